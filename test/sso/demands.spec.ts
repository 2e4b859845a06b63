import { Controller, Get, Post } from '@nestjs/common';
import { SignJWT } from 'jose';
import { AuditTrail, SsoService } from 'nestjs-secured';
import { Allowed, Can, me, policy, providedBy } from 'nestjs-secured/policy';
import { eventually, outcome, PASSWORD, startApp } from '../support/app.js';
import { enroll } from '../support/factors.js';
import { Projects, Saas } from '../support/organizations.js';
import { describeWith, ONE_ENGINE, throwawayDatabase } from '../support/services.js';
import { startSso } from '../support/sso.js';
import { OURS, tokensIn } from '../support/world.js';

const own = { orgId: { in: me.organizations() } };
const projects = policy(providedBy(Projects), { allow: { read: [own, { authorId: me.id }], create: own } });
const rows = {};

@Controller('rows')
class Rows {
  @Can('read', projects) @Get(':id') read() {}
  @Can('create', projects) @Post() create() {}
  @Get() list(@Allowed('read', projects) filter) {
    return filter.keep(Object.values(rows));
  }
}

const secret = 'the secret that the second service has';
const outside = {
  issuer: 'https://outside.example.test',
  audience: 'api',
  secret: 'the outside issuer has a secret of its own',
  idPrefix: '',
};

async function start(options) {
  const app = await startSso({ policies: [projects], ...options }, { controllers: [Rows] });
  app.nest.get(Projects).rows = rows;
  return app;
}

/** A member at the domain who also has a password, and one who is at none. */
async function staffOf(app, acme) {
  const create = async (email) => {
    const account = await app.accounts.create({ email, emailVerified: true, password: PASSWORD });
    await app.organizations.addMember(acme.id, account.id);
    return app.sessionOf(account, { amr: ['pwd'] });
  };
  return [await create('ann@acme.test'), await create('guest@elsewhere.test')];
}

for (const engine of ONE_ENGINE)
  describeWith([engine], `requireSso over ${engine}`, () =>
    it('holds for @Member, policies, streams and keys, on a second instance and on a follower', async () => {
      const { url: store } = await throwawayDatabase(engine);
      const options = { store, followers: [{ name: 'second', secret }] };
      const [app, second] = [await start(options), await start(options)];
      const follower = await startApp(
        { issuers: [{ issuer: OURS, audience: false, follow: { secret, url: second.url } }], policies: [projects] },
        { controllers: [Saas, Rows], providers: [{ provide: Projects, useValue: app.nest.get(Projects) }] },
      );
      const [acme, rival] = [await app.customer('acme.test'), await app.customer('rival.test')];
      const [ann, guest] = await staffOf(app, acme);
      const bySso = await acme.signIn('ann');
      Object.assign(rows, {
        a: { id: 'a', orgId: acme.id },
        mine: { id: 'mine', orgId: acme.id, authorId: ann.id },
        loose: { id: 'loose', orgId: null, authorId: ann.id },
        other: { id: 'other', orgId: rival.id },
      });
      const callers = {
        ann,
        key: await ann.key(),
        client: await ann.approve('own'),
        bySso,
        ssoKey: await bySso.key(),
        ssoClient: await bySso.approve('own'),
      };
      const answers = (at, { token }) =>
        Promise.all([
          ...[`/orgs/${acme.id}`, '/rows/a', '/rows/mine', '/rows/other'].map((path) => outcome(at.get(path, token))),
          outcome(at.post('/rows', { orgId: acme.id }, token)),
          at.get('/rows', token).then(({ body }) => body.map(({ id }) => id).join()),
        ]);
      const OPEN = [200, 200, 200, '404 not_found', 201, 'a,mine,loose'];
      const CLOSED = [...Array(3).fill('401 sso_required'), '404 not_found', '401 sso_required', 'loose'];
      const expectAll = (closed) =>
        eventually(async () => {
          for (const at of [app, second, follower])
            for (const [name, caller] of Object.entries(callers))
              expect([name, await answers(at, caller)]).toEqual([name, closed.includes(name) ? CLOSED : OPEN]);
        });
      await expectAll([]);
      const stream = await fetch(`${second.url}/orgs/${acme.id}/events`, {
        headers: { authorization: `Bearer ${ann.token}` },
      });

      await acme.demand({ requireSso: true });
      await expectAll(['ann', 'key', 'client']);
      expect(await stream.text()).toContain('sso_required');
      const { url } = (await follower.get(`/orgs/${acme.id}`, ann.token)).body;
      expect([
        await ann.tries(`GET ${acme.path}/members`),
        await guest.tries(`GET /orgs/${acme.id}`),
        (await fetch(url, { redirect: 'manual' })).headers.get('location'),
      ]).toEqual(['401 sso_required', 200, expect.stringContaining(acme.idp.url)]);

      await app.accounts.update(ann.id, { email: 'ann@private.test', emailVerified: true });
      await app.accounts.update(guest.id, { email: 'guest@acme.test', emailVerified: true });
      expect([await ann.tries(`GET /orgs/${acme.id}`), await guest.tries(`GET /orgs/${acme.id}`)]).toEqual([
        '401 sso_required',
        '401 sso_required',
      ]);
      await acme.owner.call(`PATCH ${acme.connectionPath}`, { enabled: false }).expect(200);
      await eventually(async () => expect(await answers(follower, callers.ssoKey)).toEqual(CLOSED));
      await eventually(async () =>
        expect(await outcome(follower.get('/whoami', bySso.token))).toBe('401 token_revoked'),
      );
    }),
  );

it('takes the claim idp from nobody else', async () => {
  const forged = {};
  const app = await start({ issuers: [outside], jwt: { claims: () => forged } });
  const acme = await app.customer('acme.test');
  const [ann] = await staffOf(app, acme);
  await acme.demand({ requireSso: true });
  Object.assign(forged, { idp: acme.connection.id, idp_gen: 0, idp_time: Math.floor(Date.now() / 1000) });
  const session = await app.sessionOf(ann);
  const foreign = await new SignJWT({ ...forged, sub: ann.id, sid: 's', gen: 0, iss: outside.issuer, aud: 'api' })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('1h')
    .sign(Buffer.from(outside.secret));
  const acting = await (await app.person('support', { roles: ['SUPPORT'] })).impersonate(ann);
  for (const caller of [
    session,
    await session.key(),
    acting,
    app.as(foreign),
    app.as(await app.sign({ ...forged, sub: ann.id })),
  ])
    expect(await caller.tries(`GET /orgs/${acme.id}`)).toBe('401 sso_required');
  expect((await session.call('GET /whoami')).body.claims.idp).toBeUndefined();
});

it("requireMfa takes an own factor, or the word of the organization's own trusted provider", async () => {
  const app = await start();
  const [acme, rival] = [await app.customer('acme.test'), await app.customer('rival.test')];
  await rival.owner.call(`PATCH ${rival.connectionPath}`, { trustMfa: true }).expect(200);
  const [[, guest], ann, eve] = [
    await staffOf(app, acme),
    await acme.signIn({ email: 'ann@acme.test', amr: ['mfa'] }),
    await rival.signIn('eve'),
  ];
  await app.organizations.addMember(acme.id, eve.id);
  await acme.demand({ requireMfa: true });
  const strong = await app.sessionOf(guest, { amr: ['pwd', 'otp'] });
  const callers = [ann, eve, guest, await guest.key(), strong, await strong.key()];
  const answers = () => Promise.all(callers.map((caller) => caller.tries(`GET /orgs/${acme.id}`)));
  expect(await answers()).toEqual([...Array(4).fill('401 step_up_required'), 200, 200]);
  await app.nest.get(SsoService).updateConnection(acme.id, acme.connection.id, { trustMfa: true });
  expect(await answers()).toEqual([200, ...Array(3).fill('401 step_up_required'), 200, 200]);
});

it('maxAge goes by the provider for those whom requireSso binds, which no password can prolong', async () => {
  const app = await start({ jwt: { expiresIn: '1d' } });
  const acme = await app.customer('acme.test');
  const [[, guest], ann] = [await staffOf(app, acme), await acme.signIn('ann')];
  for (const maxAge of [0, -1, 'soon', '2y', true])
    expect(await acme.owner.tries(`PATCH ${acme.path}/security`, { maxAge })).toBe('400 validation_failed');
  expect((await acme.demand({ requireSso: true, maxAge: '1h' })).body).toEqual({
    requireSso: true,
    requireMfa: false,
    maxAge: 3600,
  });
  const open = (caller) => caller.call(`GET /orgs/${acme.id}`);
  expect([await outcome(open(ann)), await outcome(open(guest))]).toEqual([200, 200]);
  app.clock.advance(3602);
  const renewed = async (caller) =>
    app.as(tokensIn(await caller.call('POST /auth/reauthenticate', { password: PASSWORD }).expect(200)).access_token);
  expect([await outcome(open(guest)), await outcome(open(await renewed(guest)))]).toEqual([
    '401 step_up_required',
    200,
  ]);
  expect((await open(await renewed(ann))).body).toMatchObject({
    errorCode: 'step_up_required',
    url: expect.stringContaining('prompt=login'),
  });
  expect(await outcome(open(await acme.signIn('ann')))).toBe(200);
});

it('lets an owner with a second factor mend it, and records that', async () => {
  const app = await start();
  const owner = await app.sessionOf(
    await app.accounts.create({ email: 'boss@acme.test', emailVerified: true, password: PASSWORD }),
  );
  const acme = await app.customer('acme.test', { owner, enabled: false });
  expect(await owner.tries(`PATCH ${acme.path}/security`, { requireSso: true })).toBe('400 validation_failed');
  await owner.call(`PATCH ${acme.connectionPath}`, { enabled: true }).expect(200);
  await acme.demand({ requireSso: true });
  const [ann] = await staffOf(app, acme);
  await app.organizations.setRole(acme.id, ann.id, 'admin');
  const admin = await app.sessionOf(ann, { amr: ['pwd', 'otp'] });
  expect(await owner.tries(`PATCH ${acme.path}/security`, { requireSso: false })).toBe('401 sso_required');

  const factor = await enroll(app, owner.token);
  const { mfa_token } = (await app.login(owner.email)).body;
  const strong = app.as(
    tokensIn(await app.post('/auth/mfa/verify', { mfa_token, code: factor.next() }).expect(200)).access_token,
  );
  expect([
    await admin.tries(`GET ${acme.path}`),
    await (await strong.key()).tries(`GET ${acme.path}`),
    await strong.tries(`GET /orgs/${acme.id}`),
  ]).toEqual(Array(3).fill('401 sso_required'));
  expect([
    await strong.tries(`GET ${acme.path}/connections`),
    await strong.tries(`PATCH ${acme.path}/security`, { requireSso: false }),
    await admin.tries(`GET ${acme.path}`),
  ]).toEqual([200, 200, 200]);
  expect(await app.nest.get(AuditTrail).query({ action: 'auth.sso_bypass' })).toMatchObject([
    { userId: owner.id, organizationId: acme.id },
  ]);
});
