import { mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { All, Body, Controller, Get, Param, Post, VersioningType } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import fc from 'fast-check';
import { AccessMap, Audit, Public, Secured } from 'nestjs-secured';
import { accessMatrix } from 'nestjs-secured/testing';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { compareLocks } from '../../src/cli/lock/compare-locks.js';
import { formatLock, lockOf, parseLock } from '../../src/cli/lock/access-lock.js';
import { bootError, eventually, outcome, PLATFORMS, SECRET, startWith, temporaryFolder } from '../support/app.js';
import { holds, TIMEOUT } from '../support/properties.js';

@Controller()
class Site {
  @Get('status') status() {
    return 'up';
  }
  @Get('admin/status') adminStatus() {
    return 'up';
  }
  @Audit('report.read') @Get('admin/report') report() {
    return 'SECRET';
  }
  @Secured('AUDITOR') @Get('admin/books') books() {
    return 'SECRET';
  }
  @Public() @Get('pages/:name') page(@Param('name') name) {
    return name.toLowerCase() === 'draft' ? 'SECRET' : 'page';
  }
  @Public() @Get(['open', 'admin/alias']) alias() {
    return 'alias';
  }
  @Post('teams/:id/notes') note(@Body() body) {
    return body;
  }
  @All('jobs') jobs() {
    return 'jobs';
  }
}

const PATHS = {
  '/admin{/*rest}': { roles: ['ADMIN'] },
  'GET /admin/status': 'public',
  'GET /status': 'public',
  '/pages/draft': 'ADMIN',
  '/docs{*rest}': ['STAFF'],
  '/queues{/*rest}': 'ADMIN',
  '/files/private{/*rest}': 'ADMIN',
  'DELETE /jobs': 'ADMIN',
  '/teams/:team{/*rest}': { condition: ({ user, params, body }) => user.groups.includes(params.team) && !body.forged },
};

function mountExtras(nest) {
  const root = temporaryFolder();
  for (const [folder, content] of [
    ['private', 'SECRET'],
    ['public', 'hello'],
  ]) {
    mkdirSync(join(root, folder));
    writeFileSync(join(root, folder, 'a.txt'), content);
  }
  nest.use('/queues', (_request, response) => response.end('SECRET'));
  if (nest.getHttpAdapter().getType() === 'fastify') nest.useStaticAssets({ root, prefix: '/files/' });
  else nest.useStaticAssets(root, { prefix: '/files/' });
  SwaggerModule.setup(
    'docs',
    nest,
    SwaggerModule.createDocument(nest, new DocumentBuilder().setTitle('SECRET').build()),
  );
}

/** Sends the target as it is. Clients would tidy it. */
async function raw({ url }, target, token) {
  const socket = connect(new URL(url).port, '127.0.0.1');
  const authorization = token ? `Authorization: Bearer ${token}\r\n` : '';
  socket.write(`GET ${target} HTTP/1.1\r\nHost: localhost\r\n${authorization}Connection: close\r\n\r\n`);
  return text(socket);
}

describe.each(PLATFORMS)('paths on %s', (platform) => {
  const start = (options = {}, configure = mountExtras) =>
    startWith([Site], { paths: PATHS, ...options }, { platform, configure });

  it('closes Swagger UI, static files and mounted routers, and leaves the rest as it was', async () => {
    const app = await start();
    const [user, admin] = [await app.sign({}), await app.sign({ roles: ['ADMIN', 'STAFF'] })];
    for (const path of [
      '/docs',
      '/docs-json',
      '/docs/swagger-ui-init.js',
      '/queues',
      '/queues/mail',
      '/files/private/a.txt',
    ]) {
      const answers = [
        await outcome(app.get(path)),
        await outcome(app.get(path, user)),
        await outcome(app.get(path, admin)),
      ];
      expect([path, ...answers]).toEqual([path, '401 token_missing', '403 role_missing', 200]);
    }
    await app.get('/docs').expect('WWW-Authenticate', 'Bearer realm="api"');
    await app.call('head', '/files/private/a.txt').expect(401);
    await app.get('/files/public/a.txt').expect(200, 'hello');
    await app.get('/administrators').expect(404);
    expect(app.logs.join('\n')).toContain('Refused ALL /queues{/*rest} for "u1" with role_missing');
  });

  it('adds to decorators, opens handlers, and takes the place of the default rule', async () => {
    const app = await start({ defaultRule: 'USER' });
    const as = async (method, path, ...roles) => outcome(app.call(method, path, await app.sign({ roles })));
    expect([await as('get', '/admin/books', 'ADMIN'), await as('get', '/admin/books', 'AUDITOR')]).toEqual([
      '403 role_missing',
      '403 role_missing',
    ]);
    expect([await as('get', '/admin/books', 'ADMIN', 'AUDITOR'), await as('get', '/admin/report', 'ADMIN')]).toEqual([
      200, 200,
    ]);
    expect([
      await as('get', '/jobs', 'USER'),
      await as('delete', '/jobs', 'USER'),
      await as('delete', '/jobs', 'USER', 'ADMIN'),
    ]).toEqual([200, '403 role_missing', 200]);
    for (const path of ['/status', '/admin/status', '/open', '/pages/about']) await app.get(path).expect(200);
    for (const path of ['/admin/alias', '/pages/draft', '/admin/status/x']) await app.get(path).expect(401);
    await app.post('/admin/status').expect(401);
  });

  it("gives a condition the pattern's parameters, and asks it again once the body is there", async () => {
    const app = await start();
    const token = await app.sign({ groups: ['red team'] });
    await app.post('/teams/red%20team/notes', {}, token).expect(201);
    expect(await outcome(app.post('/teams/blue/notes', {}, token))).toBe('403 condition_failed');
    expect(await outcome(app.post('/teams/red%20team/notes', { forged: true }, token))).toBe('403 condition_failed');
  });

  it('lets a preflight pass CORS, and a page read the refusal', async () => {
    const app = await start({}, (nest) => (mountExtras(nest), nest.enableCors()));
    const preflight = (each) =>
      each
        .call('options', '/queues')
        .set({ Origin: 'https://app.example.test', 'Access-Control-Request-Method': 'GET' });
    await preflight(app).expect(204);
    await app
      .get('/admin/report')
      .set('Origin', 'https://app.example.test')
      .expect(401)
      .expect('Access-Control-Allow-Origin', '*');
    await preflight(await start()).expect(401);
  });

  it("records the refusal in the handler's audit, once", async () => {
    const events = [];
    const app = await start({ audit: { sink: { write: (event) => events.push(event) } } });
    await app.get('/admin/report', await app.sign({})).expect(403);
    await app.get('/admin/report', await app.sign({ roles: ['ADMIN'] })).expect(200);
    await eventually(() =>
      expect(events.map(({ action, outcome }) => `${action} ${outcome}`)).toEqual([
        'report.read denied',
        'report.read success',
      ]),
    );
  });

  it.each([
    ['', []],
    ['/api', ['/v1', '/v2']],
  ])(
    'lets no spelling get round a rule, under the prefix "%s"',
    async (prefix, versions) => {
      const app = await start({}, (nest) => {
        if (prefix)
          nest.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI, defaultVersion: ['1', '2'] });
        mountExtras(nest);
      });
      const admin = await app.sign({ roles: ['ADMIN', 'STAFF'] });
      const mounts = prefix ? versions.map((version) => prefix + version) : [''];
      const targets = [
        ...mounts.flatMap((mount) => [`${mount}/admin/report`, `${mount}/pages/draft`]),
        '/queues/mail',
        '/files/private/a.txt',
        '/docs-json',
      ];
      const hex = (character) => `%${character.charCodeAt(0).toString(16)}`;
      const ofSlash = [
        '//',
        '/./',
        '/x/../',
        '/public/../',
        '/../',
        '/%2e/',
        '/x/%2e%2e/',
        '/x/..%2f',
        '%2f',
        '\\',
        '%5c',
        ';a/',
        '/;/',
        '%252f',
        '/x/..\\',
      ];
      const spellings = fc.record({
        target: fc.constantFrom(...targets),
        edits: fc.array(fc.tuple(fc.nat(40), fc.nat(99)), { maxLength: 3 }),
        before: fc.constantFrom('', '', '', '', 'http://localhost', 'HTTPS://a@b:1', '/'),
        after: fc.constantFrom(
          '',
          '',
          '',
          '/',
          '//',
          '?',
          '?/status',
          '#',
          '#/../status',
          ';x',
          '/.',
          '.',
          '%20',
          '%00',
        ),
      });
      let reached = 0;
      await holds(
        400,
        fc.asyncProperty(spellings, async ({ target, edits, before, after }) => {
          const characters = [...target];
          for (const [place, choice] of edits) {
            const [index, old] = [place % target.length, target[place % target.length]];
            const forms =
              old === '/'
                ? ofSlash
                : [old.toUpperCase(), hex(old), hex(old.toUpperCase()), hex(old).replace('%', '%25')];
            characters[index] = forms[choice % forms.length];
          }
          const spelling = before + characters.join('') + after;
          expect(await raw(app, spelling)).not.toContain('SECRET');
          if (spelling !== target && (await raw(app, spelling, admin)).includes('SECRET')) reached += 1;
        }),
      );
      // Or the spellings would all be ones that the router turns away.
      expect(reached).toBeGreaterThan(30);
    },
    TIMEOUT,
  );
});

describe('paths', () => {
  it('shows in the map, the matrix, explain and the lock, where a removed entry widens access', async () => {
    const app = await startWith([Site], { paths: PATHS });
    const rules = Object.fromEntries(
      app.nest
        .get(AccessMap)
        .routes()
        .map(({ handler, rule }) => [handler, rule]),
    );
    expect(rules).toMatchObject({
      "paths['/docs{*rest}']": 'role STAFF',
      'Site.books': 'role ADMIN; role AUDITOR',
      'Site.adminStatus': 'public',
      'Site.page': 'public; at /pages/draft: role ADMIN',
      'Site.jobs': 'at DELETE /jobs: role ADMIN',
    });
    expect(accessMatrix(app.nest, { stranger: null, admin: { roles: ['ADMIN'] } })).toMatchObject({
      'ALL /queues{/*rest}': { stranger: 'refused', admin: 'allowed' },
      'GET /status': { stranger: 'allowed' },
      'GET /pages/:name': { stranger: 'depends on the request' },
    });
    const [inspector, token] = [inspectorOf(app.nest), await app.sign({})];
    const explain = async (method, path) => (await inspector.explain({ token, method, path, headers: {} })).outcome;
    expect(
      await Promise.all([
        explain('GET', '/Queues/x'),
        explain('GET', '/pages/draft'),
        explain('GET', '/pages/x'),
        explain('DELETE', '/jobs'),
        explain('GET', '/jobs'),
      ]),
    ).toEqual(['refused', 'refused', 'allowed', 'refused', 'allowed']);

    const locked = formatLock(lockOf(inspector));
    expect(locked).toMatch(/\[paths\]\n(.+\n)*ALL \/queues\{\/\*rest\} => role ADMIN\n/);
    const fewer = await startWith([Site], {
      paths: Object.fromEntries(Object.entries(PATHS).filter(([key]) => !key.includes('queues'))),
    });
    expect(compareLocks(parseLock(locked, 'lock'), lockOf(inspectorOf(fewer.nest)))).toMatchObject([
      { name: 'ALL /queues{/*rest}', widened: true },
    ]);
  });

  it.each([
    [{ '/admin/books': 'public' }, "paths['/admin/books']: is 'public', and Site.books has @Secured."],
    [{ '/docs/**': 'ADMIN' }, "Write '/docs{/*rest}'"],
    [{ docs: 'ADMIN' }, 'must be a path such as'],
    [{ 'get /docs': 'ADMIN' }, "get is no HTTP method. Did you mean 'GET'?"],
    [{ '/docs{/x': 'ADMIN' }, 'has a brace without its partner'],
    [{ '/a/../b': 'ADMIN' }, 'A pattern has only text'],
    [{ '/docs': undefined }, "must be 'public' or a rule"],
    [{ '/docs': { role: 'ADMIN' } }, "Did you mean 'roles'?"],
    [{ '/x/:a': 'ADMIN', '/x/:b': 'public' }, 'contradict each other'],
  ])('stops the boot for %j', async (paths, message) => {
    expect(await bootError({ jwt: { secret: SECRET }, paths }, { controllers: [Site] })).toContain(message);
  });

  it.each(PLATFORMS)(
    "warns on %s of Swagger's document beside a closed Swagger UI, and of an overruled @Public",
    async (platform) => {
      const app = await startWith(
        [Site],
        { paths: { '/docs{/*rest}': 'STAFF', '/pages/:any': 'STAFF' } },
        { platform, configure: mountExtras },
      );
      expect(app.logs.join('\n')).toContain('leaves /docs-json and /docs-yaml open');
      expect(app.logs.join('\n')).toContain("Site.page: is public, and paths['/pages/:any'] closes it.");
      await app.get('/pages/about').expect(401);
    },
  );
});
