import { AuditTrail, SsoService } from 'nestjs-secured';
import { STORAGE } from '../../src/wiring/storage.providers.js';
import { bootError, eventually, outcome, PASSWORD, PLATFORMS, startAccounts } from '../support/app.js';
import { enroll } from '../support/factors.js';
import { sendJson } from '../support/provider.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';
import { comeBack, startIdp, startSso } from '../support/sso.js';
import { Users } from '../support/users.js';

const REFUSED = '403 sign_in_refused';

for (const engine of ENGINES)
  describeWith([engine], `on two instances over ${engine}`, () =>
    it('makes one account and membership at the first sign-in, and ends its sessions with the connection', async () => {
      const { url: store, query } = await throwawayDatabase(engine);
      const [app, second] = [await startSso({ store }), await startSso({ store })];
      const acme = await app.customer('acme.test');
      const begun = await app.get('/auth/sso?email=Ann@ACME.test').expect(302);
      expect(new URL(begun.headers.location).searchParams.get('login_hint')).toBe('Ann@ACME.test');
      const [ann, twin] = await Promise.all([acme.signIn('ann', second, begun), acme.signIn('ann')]);
      expect([ann.id, ann.claims.idp, ann.claims.roles, await acme.roleOf(ann.email)]).toEqual([
        twin.id,
        acme.connection.id,
        ['USER'],
        'member',
      ]);
      expect(
        JSON.stringify([
          await query('select * from auth_connections'),
          (await acme.owner.call(`GET ${acme.path}/connections`)).body,
        ]),
      ).not.toContain('the secret of');

      const byClient = second.as((await ann.approve('own')).token);
      const otherwise = await app.sessionOf(ann);
      await acme.owner.call(`PATCH ${acme.connectionPath}`, { enabled: false }).expect(200);
      await eventually(async () =>
        expect([await ann.tries('GET /whoami'), await byClient.tries('GET /whoami')]).toEqual([
          '401 token_revoked',
          '401 token_revoked',
        ]),
      );
      expect([
        await acme.signIn('ann'),
        await otherwise.tries('GET /whoami'),
        (await app.accounts.sessions(ann.id)).length,
      ]).toEqual(['404 not_found', 200, 1]);

      await acme.owner.call(`PATCH ${acme.connectionPath}`, { enabled: true }).expect(200);
      const again = await acme.signIn('ann', second);
      expect([
        again.id,
        await again.tries(`GET /orgs/${acme.id}`),
        await outcome(app.post('/auth/refresh', { refresh_token: ann.refresh_token })),
      ]).toEqual([ann.id, 200, '401 refresh_invalid']);
      await acme.owner.call(`DELETE ${acme.path}`).expect(204);
      await eventually(async () => expect(await again.tries('GET /whoami')).toBe('401 token_revoked'));
      for (const table of ['domains', 'connections', 'connection_links', 'directories'])
        expect(await query(`select * from auth_${table}`)).toEqual([]);
    }),
  );

describe('a domain', () => {
  it('counts only with its own record, for one organization, and by its exact name', async () => {
    const app = await startSso();
    const [acme, rival] = [await app.customer('acme.test'), await app.customer('rival.test')];
    const add = (domain) => rival.owner.call(`POST ${rival.path}/domains`, { domain });
    for (const domain of [
      'gmail.com',
      'Outlook.de',
      'test',
      '*.acme.test',
      '10.0.0.1',
      'a@acme.test',
      'acme.test/x',
      'acme%2etest',
      ' ',
      7,
      'RIVAL.test.',
    ])
      expect([domain, await outcome(add(domain))]).toEqual([domain, '400 validation_failed']);
    expect((await add('Bücher.test')).body.domain).toBe('xn--bcher-kva.test');

    const { id, record } = (await add('acme.test').expect(201)).body;
    const verify = () => rival.owner.tries(`POST ${rival.path}/domains/${id}/verify`);
    expect([await verify(), await rival.signIn({ email: 'ann@acme.test' })]).toEqual([
      '409 domain_unverified',
      REFUSED,
    ]);
    app.records.set(record.name, record.value);
    expect([await verify(), await acme.owner.tries(`POST ${acme.path}/domains/${id}/verify`)]).toEqual([
      '409 domain_taken',
      '404 not_found',
    ]);
    for (const email of ['ann@sub.acme.test', 'ann@acme.test.rival.test', '"ann@acme.test"@rival.test', undefined])
      expect([email, await acme.signIn({ sub: 's', email })]).toEqual([email, REFUSED]);
    expect(await acme.signIn({ email: 'ann@acme.test', email_verified: false })).toBe(REFUSED);
    expect((await acme.signIn({ sub: 's', preferred_username: 'ann@acme.test' })).claims.email).toBe('ann@acme.test');
  });

  it('is not verified if it was replaced while its record was looked for', async () => {
    const app = await startSso();
    const { owner, path, make } = await app.customer('acme.test');
    const { id, record } = await make('domains', { domain: 'own.test' });
    app.records.set(record.name, async () => {
      await owner.call(`DELETE ${path}/domains/${id}`).expect(204);
      await make('domains', { domain: 'victim.test' });
      return [[record.value]];
    });
    expect(await owner.tries(`POST ${path}/domains/${id}/verify`)).toBe('404 not_found');
    expect((await owner.call(`GET ${path}/domains`)).body.items.map(({ verified }) => verified)).toEqual([true, false]);
  });

  it('lapses a week after its record has gone, and never for an outage of the DNS', async () => {
    const app = await startSso({ jwt: { expiresIn: '29d' }, accounts: { refresh: { expiresIn: '29d' } } });
    const acme = await app.customer('acme.test');
    const [silent, ann] = [await acme.verify('silent.test'), await acme.signIn('ann')];
    await app.nest.get(SsoService).addVerifiedDomain(acme.id, 'trusted.test');
    app.records.delete(acme.proved.record.name);
    app.records.set(silent.record.name, () => Promise.reject(Object.assign(new Error(), { code: 'ESERVFAIL' })));
    const after = async (days, expected) => {
      app.clock.advance(days * 86_400);
      await app.nest.get(STORAGE.token).sweep();
      await eventually(async () =>
        expect(
          (await acme.owner.call(`GET ${acme.path}/domains`)).body.items.map((each) =>
            [each.verified, 'lapsesAt' in each].join(),
          ),
        ).toEqual(expected),
      );
    };
    await after(2, ['true,true', 'true,false', 'true,false']);
    expect(await ann.tries('GET /whoami')).toBe(200);
    await after(8, ['false,false', 'true,false', 'true,false']);
    expect([await ann.tries('GET /whoami'), await outcome(app.get('/auth/sso?email=ann@acme.test'))]).toEqual([
      '401 token_revoked',
      '404 not_found',
    ]);
  });
});

describe("one customer's provider", () => {
  it("opens no other's account, also with the same issuer and subject", async () => {
    const app = await startSso();
    const acme = await app.customer('acme.test');
    const rival = await app.customer('rival.test', { settings: acme.idp.settings });
    const ann = await acme.signIn({ sub: 'one', email: 'ann@acme.test' });
    const through = (claims) => acme.signIn(claims, app, rival.begin());
    expect(await through({ sub: 'one', email: 'ann@acme.test' })).toBe(REFUSED);
    const other = await through({ sub: 'one', email: 'eve@rival.test' });
    expect([other.id === ann.id, await other.tries(`GET /orgs/${acme.id}`)]).toEqual([false, '403 not_member']);
  });

  it("finishes no sign-in of another's, and none after it was switched off or changed", async () => {
    const app = await startSso();
    const [acme, rival] = [await app.customer('acme.test'), await app.customer('rival.test')];
    const claims = { email: 'ann@acme.test' };
    expect(
      await outcome(comeBack(app, rival.idp, await acme.begin(), claims, `/auth/sso/${rival.connection.id}/callback`)),
    ).toBe('403 csrf_failed');

    const change = (body) => acme.owner.call(`PATCH ${acme.connectionPath}`, body).expect(200);
    const [early, late] = [await acme.begin(), await acme.begin()];
    await change({ enabled: false });
    expect(await acme.signIn('ann', app, early)).toBe(REFUSED);
    await change({ enabled: true });
    expect(await acme.signIn('ann', app, late)).toBe(REFUSED);
    expect(await app.accounts.find('ann@acme.test')).toBeUndefined();

    // It is switched off while the sign-in waits for the account's own second factor, for which no provider stands in.
    await change({ trustMfa: true });
    const factor = await enroll(app, (await acme.signIn('ann')).token);
    const { location } = (await comeBack(app, acme.idp, await acme.begin(), { ...claims, amr: ['mfa'] })).headers;
    const { body } = await app.post('/auth/sign-in/exchange', { code: location.split('code=')[1] }).expect(403);
    await change({ enabled: false });
    expect(await outcome(app.post('/auth/mfa/verify', { mfa_token: body.mfa_token, code: factor.next() }))).toBe(
      REFUSED,
    );
  });

  it('loses its links with its issuer, and an account that has moved to another address', async () => {
    const app = await startSso();
    const acme = await app.customer('acme.test');
    const [ann, bob] = [
      await acme.signIn({ sub: '1', email: 'ann@acme.test' }),
      await acme.signIn({ sub: '2', email: 'bob@acme.test' }),
    ];
    await app.accounts.update(bob.id, { email: 'bob@private.test', emailVerified: true });
    expect(await acme.signIn({ sub: '2', email: 'bob@acme.test' })).toBe(REFUSED);

    const next = await startIdp();
    expect(await acme.owner.tries(`PATCH ${acme.connectionPath}`, { issuer: next.url })).toBe('400 validation_failed');
    await acme.owner.call(`PATCH ${acme.connectionPath}`, next.settings).expect(200);
    expect([await ann.tries('GET /whoami'), (await app.accounts.export(ann.id)).identities]).toEqual([
      '401 token_revoked',
      [],
    ]);
    await comeBack(app, next, await acme.begin(), { sub: '1', email: 'cem@acme.test' }).expect(302);
    expect([(await app.accounts.export(ann.id)).identities, await acme.roleOf('cem@acme.test')]).toEqual([
      [],
      'member',
    ]);
  });

  it("opens an account with more than the default roles only once its own session has linked it, and no squatter's", async () => {
    const app = await startSso({
      jwt: { claims: ({ email }) => (email.startsWith('hidden') ? { roles: ['STAFF'] } : {}) },
    });
    const acme = await app.customer('acme.test');
    const create = (name, more) =>
      app.accounts.create({ email: `${name}@acme.test`, emailVerified: true, password: PASSWORD, ...more });
    const [admin, plain] = [
      await create('admin', { roles: ['ADMIN'] }),
      await create('plain'),
      await create('hidden'),
      await create('squatted', { emailVerified: false }),
    ];
    for (const name of ['admin', 'hidden', 'squatted'])
      expect([name, await acme.signIn(name)]).toEqual([name, '409 account_exists']);
    expect((await acme.signIn({ email: plain.email, roles: ['ADMIN'], groups: ['ADMIN'] })).claims).toMatchObject({
      sub: plain.id,
      roles: ['USER'],
    });

    const session = await app.sessionOf(admin);
    expect(await acme.signIn('colleague', app, session.call('POST /auth/sso/link'))).toBe(REFUSED);
    await acme.signIn('admin', app, session.call('POST /auth/sso/link'));
    expect((await acme.signIn('admin')).id).toBe(admin.id);
    await app.reset(admin.email);
    expect(await acme.signIn('admin')).toBe('409 account_exists');
    await app.accounts.disable(plain.id);
    expect(await acme.signIn('plain')).toBe(REFUSED);
  });

  it('holds up nobody else while it hangs', async () => {
    const app = await startSso();
    const [acme, slow] = [await app.customer('acme.test'), await app.customer('slow.test')];
    const held = [];
    slow.idp.answer = (_, response) => held.push(response);
    const waiting = Promise.all(Array.from({ length: 20 }, () => slow.signIn('sam')));
    await eventually(() => expect(held).toHaveLength(1));
    expect([(await acme.signIn('ann')).email, await slow.owner.tries(`PATCH ${slow.path}`, { name: 'Slow' })]).toEqual([
      'ann@acme.test',
      200,
    ]);
    sendJson(held[0], {}, 500);
    expect([...new Set(await waiting), held.length]).toEqual(['503 issuer_unavailable', 1]);
  });
});

it('makes a member only by a sign-in, by their invitation if they have one, and not again after a removal', async () => {
  const app = await startSso({ organizations: { max: { members: 4 }, roles: ['owner', 'admin', 'member', 'guest'] } });
  const acme = await app.customer('acme.test');
  await acme.owner.call(`PATCH ${acme.connectionPath}`, { defaultRole: 'member' }).expect(200);
  await app.accounts.create({ email: 'idle@acme.test', emailVerified: true });
  await acme.owner.invite(acme.id, 'bob@acme.test', 'admin');
  const [ann] = [await acme.signIn('ann'), await acme.signIn('bob'), await acme.signIn('cem')];
  expect([
    await acme.signIn('dan'),
    ...(await Promise.all(['idle', 'ann', 'bob'].map((name) => acme.roleOf(`${name}@acme.test`)))),
  ]).toEqual(['409 limit_reached', undefined, 'member', 'admin']);
  await app.organizations.removeMember(acme.id, ann.id);
  expect(await (await acme.signIn('ann')).tries(`GET /orgs/${acme.id}`)).toBe('403 not_member');
  await acme.owner.invite(acme.id, ann.email, 'guest');
  expect((await (await acme.signIn('ann')).call(`GET /orgs/${acme.id}`)).body.role).toBe('guest');
});

it('keeps to signUp and returnTo, and works without cookies and with users of the application', async () => {
  const closed = await startSso({ accounts: { signUp: 'closed' } });
  const acme = await closed.customer('acme.test');
  expect([await acme.signIn('ann'), (await acme.scim('POST /Users', { userName: 'bob@acme.test' })).status]).toEqual([
    '403 sign_up_closed',
    403,
  ]);
  expect(await outcome(closed.get('/auth/sso?email=a@acme.test&returnTo=https://elsewhere.test/'))).toBe(
    '400 validation_failed',
  );

  const app = await startSso({ accounts: { cookies: false, users: Users }, oauth: false });
  const own = await app.customer('acme.test');
  const [ann, bob] = [await own.signIn('ann'), await own.provision('bob')];
  expect([
    await ann.tries(`GET /orgs/${own.id}`),
    await own.roleOf(bob.userName),
    app.nest.get(Users).rows.length,
  ]).toEqual([200, 'member', 3]);
});

it.each(PLATFORMS)(
  'on %s, lets only the owner manage it, in a recent sign-in, and reaches no private address',
  async (platform) => {
    const app = await startSso({ accounts: { recentSignIn: '5m' } }, { platform });
    const [acme, rival] = [await app.customer('acme.test'), await app.customer('rival.test')];
    const [admin, support] = [await app.person('admin'), await app.person('support', { roles: ['SUPPORT'] })];
    await app.organizations.addMember(acme.id, admin.id, 'admin');
    const [key, acting] = [await acme.owner.key(), await support.impersonate(acme.owner)];
    const lines = (path) => [
      ...[`POST ${path}/domains/${acme.proved.id}/verify`, `DELETE ${path}/domains/${acme.proved.id}`],
      ...['PATCH', 'DELETE'].flatMap((verb) => [
        `${verb} ${path}/connections/${acme.connection.id}`,
        `${verb} ${path}/directories/${acme.directory.id}`,
      ]),
      ...[`POST ${path}/connections/${acme.connection.id}/test`, `POST ${path}/directories/${acme.directory.id}/token`],
    ];
    const writes = [
      ...lines(acme.path),
      ...['domains', 'connections', 'directories'].map((kind) => `POST ${acme.path}/${kind}`),
      `PATCH ${acme.path}/security`,
    ];
    const answers = async (caller, all) => [...new Set(await Promise.all(all.map((line) => caller.tries(line, {}))))];
    expect([
      await answers(admin, writes),
      await answers(rival.owner, writes),
      await answers(key, writes),
      await answers(acting, writes),
      await answers(rival.owner, lines(rival.path)),
    ]).toEqual([
      ['403 role_missing'],
      ['403 not_member'],
      ['403 session_required'],
      ['403 session_required'],
      ['404 not_found'],
    ]);

    const create = (more) => acme.owner.tries(`POST ${acme.path}/connections`, { ...acme.idp.settings, ...more });
    for (const issuer of [
      'http://id.example.test',
      'https://10.0.0.1',
      'https://[64:ff9b::7f00:1]',
      'https://inner.example.test',
      'https://0x7f.2',
      'file:///etc',
    ])
      expect([
        issuer,
        await create({ issuer }),
        await acme.owner.tries(`POST ${acme.path}/connections`, { type: 'saml', metadataUrl: issuer }),
      ]).toEqual([issuer, '400 validation_failed', '400 validation_failed']);
    for (const more of [
      { defaultRole: 'owner' },
      { clientSecret: undefined },
      { type: 'ldap' },
      { metadata: '<a/>' },
      { trustMfa: 'yes' },
    ])
      expect([more, await create(more)]).toEqual([more, '400 validation_failed']);

    const inner = {
      issuer: acme.idp.url,
      authorization_endpoint: `${acme.idp.url}/a`,
      token_endpoint: 'https://inner.example.test/token',
    };
    acme.idp.answer = (_, response) => (sendJson(response, inner), true);
    expect([await acme.signIn('ann'), app.logs.join()]).toEqual([
      '503 issuer_unavailable',
      expect.stringContaining('address refused'),
    ]);
    app.clock.advance(302);
    expect(await answers(acme.owner, writes)).toEqual(['401 step_up_required']);
  },
);

it('shows in a test what the provider said, or why it failed, and makes no account, link or session', async () => {
  const app = await startSso();
  const acme = await app.customer('acme.test', { enabled: false });
  const ticket = async () =>
    (await acme.owner.call(`POST ${acme.connectionPath}/test`).expect(200)).body.url.slice(app.url.length);
  async function test(claims) {
    const begun = await app.get(await ticket(), acme.owner.token);
    const { body, headers } = begun.redirect ? await comeBack(app, acme.idp, begun, claims) : begun;
    expect([
      String(headers['set-cookie']).includes('_token'),
      (await acme.owner.call(`GET ${acme.connectionPath}/test`)).body.result,
    ]).toEqual([false, body]);
    return body;
  }
  expect(await test({ email: acme.owner.email })).toMatchObject({
    succeeded: false,
    problem: 'domain_unverified',
    email: acme.owner.email,
  });
  expect(await test({ sub: 's', name: 'Ann' })).toMatchObject({ problem: 'email_missing', claims: { name: 'Ann' } });
  expect(await test({ email: 'ann@acme.test', aud: 'other' })).toMatchObject({
    problem: 'answer_invalid',
    detail: expect.stringContaining('"other"'),
  });
  expect(await test({ email: 'ann@acme.test' })).toMatchObject({ succeeded: true, email: 'ann@acme.test' });
  expect((await acme.owner.call(`GET ${acme.path}/connections`)).body.items[0].testedAt).toBeDefined();
  expect(
    (await acme.owner.call(`PATCH ${acme.connectionPath}`, { clientSecret: 'wrong' })).body.testedAt,
  ).toBeUndefined();
  expect(await test({ email: 'ann@acme.test' })).toMatchObject({ problem: 'client_rejected' });
  acme.idp.answer = (_, response) => response.writeHead(404).end();
  expect(await test({})).toMatchObject({ problem: 'unreachable' });
  const used = await ticket();
  expect([(await app.get(used)).status, await outcome(app.get(used))]).toEqual([200, '404 not_found']);
  expect([
    (await app.accounts.list()).items.length,
    await app.nest.get(AuditTrail).query({ action: 'auth.link' }),
  ]).toEqual([1, []]);
});

it('mounts nothing unless asked, and names what is missing at boot', async () => {
  expect(await outcome((await startAccounts(true, { organizations: true })).get('/auth/sso?email=a@acme.test'))).toBe(
    404,
  );
  expect(await bootError({ accounts: true, organizations: { scim: true } })).toContain(
    'organizations.scim: makes accounts only in verified domains',
  );
  expect(await bootError({ jwt: {}, organizations: { sso: { returnTo: '*' } } })).toMatch(
    /ends in an account[^]*sso.returnTo|sso.returnTo[^]*ends in an account/,
  );
});
