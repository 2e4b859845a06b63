import { readdirSync } from 'node:fs';
import {
  All,
  Body,
  Controller,
  Get,
  HttpException,
  Inject,
  Injectable,
  Module,
  Param,
  Post,
  Req,
  Scope,
  UseInterceptors,
  Version,
  VersioningType,
} from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, REQUEST, RouterModule } from '@nestjs/core';
import { FileInterceptor } from '@nestjs/platform-express';
import { AccessMap, AccountsService, AuthModule, Cached, MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import {
  outcome,
  PASSWORD,
  PLATFORMS,
  SECRET,
  startAccounts,
  startApp,
  startWith,
  temporaryFolder,
  eventually,
  bootError,
} from '../support/app.js';
import { cacheByAddress, envelope, envelopeFilter } from '../support/globals.js';

const handlersAt = (app, path) =>
  app.nest
    .get(AccessMap)
    .routes()
    .filter((route) => route.path === path)
    .map(({ handler }) => handler);
const json = async (url, init) => (await fetch(url, init)).json();

describe.each(PLATFORMS)("beside the application's globals, on %s", (platform) => {
  const start = (setup, options, accounts = true) => startAccounts(accounts, options, { platform, ...setup });
  const oauth = { clients: [{ id: 'crm', secret: SECRET }] };

  it.each([':a/:b', platform === 'express' ? '{*rest}' : '*'])(
    'generated routes win over the pattern %s',
    async (pattern) => {
      @Controller()
      class Pages {
        @Public() @All(pattern) page() {
          return { page: true };
        }
      }
      const app = await start({ controllers: [Pages] }, { oauth, jwt: undefined });
      expect(await outcome(app.get('/auth/validate'))).toBe('401 token_missing');
      await app.call('head', '/auth/validate').expect(401);
      expect((await app.get('/.well-known/jwks.json')).body.keys).toHaveLength(1);
      await app.get('/auth/validate', (await app.signUp()).access_token).expect(200);
      expect((await app.get('/auth/other')).body).toEqual({ page: true });
    },
  );

  it('an exact twin replaces a generated route, wherever its module is', async () => {
    @Controller()
    class Own {
      @Public() @Post('auth/login') login() {
        return { own: true };
      }
    }
    @Module({ controllers: [Own] })
    class Later {}
    for (const setup of [{ controllers: [Own] }, { imports: [Later] }]) {
      const app = await start(setup);
      expect([(await app.login()).body, handlersAt(app, '/auth/login')]).toEqual([{ own: true }, ['Own.login']]);
    }
  });

  @Injectable({ scope: Scope.REQUEST })
  class ScopedCache {
    static cache;
    intercept = (context, next) => ScopedCache.cache.intercept(context, next);
  }

  it.each([
    ['one for all requests', () => ({ useValue: cacheByAddress() })],
    ['request-scoped', () => ((ScopedCache.cache = cacheByAddress()), { useClass: ScopedCache })],
  ])("a global cache that is %s gives nobody another's answer", async (_, provider) => {
    @Controller()
    class Diaries {
      @Owner({ entityField: 'owner' }) @Get('diary/:owner') find(@Param('owner') owner) {
        return { owner };
      }
    }
    const app = await start({ controllers: [Diaries], providers: [{ provide: APP_INTERCEPTOR, ...provider() }] });
    const [one, two] = [await app.signUp('user1'), await app.signUp('user2')];
    for (const { access_token, user } of [one, two]) {
      expect((await app.get('/auth/me', access_token)).body.id).toBe(user.id);
      expect((await app.get('/auth/validate', access_token)).headers['x-user-id']).toBe(user.id);
    }
    await app.get(`/diary/${one.user.id}`, one.access_token).expect(200);
    expect(await outcome(app.get(`/diary/${one.user.id}`, two.access_token))).toBe('403 not_owner');
  });

  it('@Cached keeps tenants apart that a handler reads from the request', async () => {
    let runs = 0;
    @Controller({ scope: Scope.REQUEST })
    class Scoped {
      constructor(@Inject(REQUEST) private readonly request) {}
      @Public() @Cached() @Get('scoped') read() {
        return { tenant: this.request.headers['x-tenant'], run: ++runs };
      }
    }
    @Controller()
    class Plain {
      @Public() @Cached() @Get('plain') read(@Req() request) {
        return { tenant: request.headers['x-tenant'], run: ++runs };
      }
    }
    const app = await startWith([Scoped, Plain], {}, { platform });
    for (const path of ['/scoped', '/plain']) {
      const read = async (tenant) =>
        (await app.get(path).set({ 'X-Tenant': tenant, 'X-Request-Id': `${Math.random()}` })).body;
      const first = await read('a');
      expect([(await read('b')).tenant, await read('a')]).toEqual(['b', first]);
    }
  });

  it('what a standard defines keeps its form, and the rest follows the application', async () => {
    const configure = (nest) => nest.useGlobalInterceptors(envelope).useGlobalFilters(envelopeFilter(nest, 200));
    const app = await start({ configure }, { oauth, jwt: undefined });
    expect(Object.keys(await json(`${app.url}/.well-known/jwks.json`))).toEqual(['keys']);
    expect(await outcome(app.get('/auth/validate'))).toBe('401 token_missing');
    const broken = await fetch(`${app.url}/oauth/token`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{',
    });
    expect([broken.status, (await broken.json()).error]).toEqual([400, 'invalid_request']);
    const body = new URLSearchParams({ username: 'user1', password: PASSWORD });
    expect(await json(`${app.url}/auth/register`, { method: 'POST', body })).toMatchObject({ enveloped: true });
  });

  it.each([
    { type: VersioningType.HEADER, header: 'X-Version' },
    { type: VersioningType.MEDIA_TYPE, key: 'v=' },
  ])('clients without a version reach generated routes, and the map tells versions apart (%j)', async (versioning) => {
    @Controller()
    class Api {
      @Get('orders') first() {}
      @Public() @Version('2') @Get('orders') second() {}
    }
    const configure = (nest) => nest.enableVersioning({ ...versioning, defaultVersion: '1' });
    const app = await start({ controllers: [Api], configure }, { oauth });
    await app
      .call('post', '/oauth/token')
      .auth('crm', SECRET)
      .type('form')
      .send({ grant_type: 'client_credentials' })
      .expect(200);
    await app.register().set({ 'X-Version': '1', Accept: 'application/json;v=1' }).expect(201);
    await app.login().expect(200);
    expect(
      app.nest
        .get(AccessMap)
        .routes()
        .filter(({ path }) => path === '/orders'),
    ).toMatchObject([
      { versions: ['1'], public: false },
      { versions: ['2'], public: true },
    ]);
  });

  it('well-known addresses stay at the root under RouterModule, and beside a class named AuthController', async () => {
    @Controller('own')
    class AuthController {
      @Get('keys') jwks() {}
    }
    const imports = [RouterModule.register([{ path: 'id', module: AuthModule }])];
    const configure = (nest) => nest.setGlobalPrefix('api');
    const options = { accounts: true, oauth, store: 'sqlite::memory:', jwt: { issuer: 'https://id.example.test' } };
    const app = await startApp(options, { platform, controllers: [AuthController], imports, configure });
    expect((await app.get('/.well-known/oauth-authorization-server')).body).toMatchObject({
      jwks_uri: 'https://id.example.test/.well-known/jwks.json',
      token_endpoint: 'https://id.example.test/api/id/oauth/token',
    });
    expect((await app.get('/.well-known/jwks.json')).body.keys).toHaveLength(1);
  });

  it("the root module's guards see the caller", async () => {
    const seen = [];
    const guard = { canActivate: (context) => seen.push(context.switchToHttp().getRequest().user?.id) > 0 };
    const app = await start({ providers: [{ provide: APP_GUARD, useValue: guard }] });
    await app.get('/whoami', await app.sign()).expect(200);
    expect(seen).toEqual(['u1']);
  });

  it("formatError shapes what a handler throws too, and may set a refusal's status", async () => {
    @Controller()
    class Admin {
      constructor(private readonly accounts: AccountsService) {}
      @Public() @Post('disable') disable() {
        return this.accounts.disable('nobody');
      }
    }
    const statuses = { not_found: 410, token_missing: 200 };
    const formatError = ({ errorCode }) => new HttpException({ code: errorCode }, statuses[errorCode] ?? 422);
    const app = await start({ controllers: [Admin] }, { hooks: { formatError } });
    await app.post('/disable').expect(410, { code: 'not_found' });
    await app.register('').expect(422, { code: 'validation_failed' });
    await app.get('/auth/validate').expect(401);
  });

  it('a rule sees the body as an interceptor has changed it', async () => {
    const lowerCase = {
      intercept(context, next) {
        const { body } = context.switchToHttp().getRequest();
        body.visibility = body.visibility.toLowerCase();
        return next.handle();
      },
    };
    @Controller()
    class Posts {
      @Secured({ condition: ({ body }) => body.visibility !== 'public' }) @Post() create() {}
    }
    const app = await startWith([Posts], {}, { platform, configure: (nest) => nest.useGlobalInterceptors(lowerCase) });
    const post = async (visibility) => outcome(app.post('/', { visibility }, await app.sign()));
    expect([await post('PUBLIC'), await post('PRIVATE')]).toEqual(['403 condition_failed', 201]);
  });
});

describe('a rule on an upload', () => {
  @Injectable()
  class NotPublic {
    async canAccess({ request }) {
      return request.body?.visibility !== 'public';
    }
  }

  async function start() {
    const folder = temporaryFolder();
    const Upload = () => UseInterceptors(FileInterceptor('file', { dest: folder }));
    @Controller()
    class Files {
      @Secured({ condition: ({ body }) => body.visibility !== 'public' }) @Upload() @Post('forbids') forbids() {}
      @Secured({ condition: ({ body }) => body.visibility === 'u1' }) @Upload() @Post('demands') demands() {}
      @Secured({ evaluator: NotPublic }) @Upload() @Post('evaluator') evaluator() {}
      @Owner({ requestField: 'visibility' }) @Upload() @Post('owner') owner(@Body() _) {}
      @Upload() @Post('claim') claim(@Body('visibility') @MatchClaim('sub') _) {}
    }
    const app = await startWith([Files], {}, { providers: [NotPublic] });
    const upload = async (path, visibility) =>
      outcome(
        app
          .call('post', path, await app.sign())
          .attach('file', Buffer.from('text'), 'a.txt')
          .field({ visibility }),
      );
    return { upload, stored: () => readdirSync(folder).length };
  }

  it.each(['forbids', 'demands', 'evaluator', 'owner', 'claim'])(
    'reads the fields of the form, and leaves no file when it refuses (%s)',
    async (name) => {
      const { upload, stored } = await start();
      expect([await upload(`/${name}`, 'public'), stored()]).toEqual([expect.stringMatching(/^403/), 0]);
      expect([await upload(`/${name}`, 'u1'), stored()]).toEqual([201, 1]);
    },
  );

  it('refuses before the upload is read, if it does not look at the body', async () => {
    const parse = { intercept: () => Promise.reject(new Error('The interceptor ran.')) };
    @Controller()
    class Files {
      @Secured({ condition: ({ user }) => user.id === 'u2' }) @UseInterceptors(parse) @Post() create() {}
    }
    const app = await startWith([Files]);
    expect(await outcome(app.call('post', '/', await app.sign()).field({ a: 'b' }))).toBe('403 condition_failed');
  });
});

it('names the missing parser in an application with bodyParser: false', async () => {
  const app = await startAccounts(true, {}, { nestOptions: { bodyParser: false } });
  await app.login().expect(500);
  await eventually(() => expect(app.logs.join()).toContain('bodyParser: false'));
});

it('names the scheme of token.prefix in its challenge', async () => {
  const app = await startAccounts(true, { token: { prefix: 'Token ' } });
  expect((await app.get('/whoami')).headers['www-authenticate']).toBe('Token realm="api"');
});

it('refuses to start where it cannot put generated routes before a pattern', async () => {
  @Controller()
  class Pages {
    @Public() @Get(':a/:b') page() {}
  }
  // As instrumentation does that wraps each route's handler.
  const configure = (nest) => {
    const adapter = nest.getHttpAdapter();
    for (const verb of ['get', 'post', 'delete']) {
      const mount = adapter[verb].bind(adapter);
      adapter[verb] = (path, handler) => mount(path, (...args) => handler(...args));
    }
  };
  const options = { accounts: true, store: 'sqlite::memory:', jwt: { secret: SECRET } };
  expect(await bootError(options, { controllers: [Pages], configure })).toContain(
    'Pages.page: would answer in place of GET /auth/me',
  );
});
