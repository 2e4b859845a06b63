import { Injectable } from '@nestjs/common';
import { Auth } from 'nestjs-secured';
import { TestIssuer } from 'nestjs-secured/testing';
import { onCleanup, outcome, PASSWORD, temporaryFolder } from '../support/app.js';
import { startGitHub } from '../support/sign-in.js';
import { startWorld, tokensIn } from '../support/world.js';

const USERS = '/auth/admin/users';
const jwt = { claims: ({ profile }) => ({ ...profile.claims, name: profile.name }) };

describe("an administrator's tick", () => {
  const BOSS = 'user7@example.test';
  it.each([
    [
      'on a new account',
      (support) => support.call(`POST ${USERS}`, { email: BOSS, emailVerified: true, password: PASSWORD }).expect(201),
    ],
    [
      'on a changed address',
      async (support, app) =>
        support
          .call(`PATCH ${USERS}/${(await app.person('puppet')).id}`, { email: BOSS, emailVerified: true })
          .expect(200),
    ],
  ])('%s proves no password', async (_, prepare) => {
    const { entry, stepsAt } = await startGitHub({ roles: () => ['ADMIN'] });
    const app = stepsAt(await startWorld({ signIn: { github: entry } }));
    await prepare(await app.person('support', { roles: ['SUPPORT'] }), app);
    const planted = app.as(tokensIn(await app.login(BOSS).expect(200)).access_token);
    const key = await planted.key();

    await app.callbackAfter(await app.begin()).expect(302);
    expect((await app.accounts.find(BOSS)).roles).toEqual(['ADMIN']);
    expect(await outcome(app.login(BOSS))).toBe('401 credentials_invalid');
    expect(await key.tries('GET /whoami')).toBe('401 token_revoked');
  });
});

describe('a lesser administrator', () => {
  async function start(options = { jwt }) {
    const app = await startWorld(options);
    const support = await app.person('support', {
      roles: ['SUPPORT'],
      profile: { claims: { permissions: ['tickets'], tenant: 'a' } },
    });
    return { app, support, user: await app.person('user'), admin: await app.person('admin', { roles: ['ADMIN'] }) };
  }

  it.each([
    [{ permissions: ['tickets', 'billing'] }, 'permission_missing'],
    [{ role: 'ADMIN' }, 'role_missing'],
    [{ groups: ['finance'] }, 'group_missing'],
    [{ scp: ['write'] }, 'scope_missing'],
    [{ tenant: 'rival' }, 'permission_missing'],
  ])('gives nobody the claims %j by a profile, and an administrator may', async (claims, code) => {
    const { app, support, user, admin } = await start();
    const profile = { claims };
    expect({
      own: await support.tries(`PATCH ${USERS}/${support.id}`, { profile }),
      other: await support.tries(`PATCH ${USERS}/${user.id}`, { profile }),
      made: await support.tries(`POST ${USERS}`, { username: 'puppet', password: PASSWORD, profile }),
    }).toEqual({ own: `403 ${code}`, other: `403 ${code}`, made: `403 ${code}` });
    expect([(await app.accounts.find(user.id)).profile, await app.accounts.find('puppet')]).toEqual([{}, undefined]);
    expect(await admin.tries(`PATCH ${USERS}/${user.id}`, { profile })).toBe(200);
  });

  it('edits what gives nothing, and hands on what they have', async () => {
    const { support, user } = await start();
    const profile = { name: 'New Name', note: 'called', claims: { permissions: ['tickets'], tenant: 'a' } };
    for (const { id } of [support, user]) expect(await support.tries(`PATCH ${USERS}/${id}`, { profile })).toBe(200);
    expect(await support.tries(`POST ${USERS}`, { username: 'new', profile })).toBe(201);
    expect(await support.tries(`PATCH ${USERS}/${user.id}`, { email: 'new@example.test' })).toBe(200);
  });

  it('gives no account an address by which the claims grant more', async () => {
    const claims = ({ email }) => ({
      permissions: email?.endsWith('@board.example.test') ? ['everything'] : ['basics'],
    });
    const { support, user } = await start({ jwt: { claims } });
    const email = 'me@board.example.test';
    expect(await support.tries(`PATCH ${USERS}/${user.id}`, { email })).toBe('403 permission_missing');
    expect(await support.tries(`POST ${USERS}`, { email, password: PASSWORD })).toBe('403 permission_missing');
    expect(await support.tries(`POST ${USERS}`, { email: 'new@example.test' })).toBe(201);
  });

  it('does not confirm an address of their own', async () => {
    const { support } = await start({});
    expect(
      await support.tries(`PATCH ${USERS}/${support.id}`, { email: 'boss@example.test', emailVerified: true }),
    ).toBe('403 role_missing');
    expect(await support.tries(`PATCH ${USERS}/${support.id}`, { email: support.email, emailVerified: true })).toBe(
      200,
    );
  });

  it('takes over no account to which the claims give more', async () => {
    const { app, support } = await start();
    const boss = await app.person('boss', { profile: { claims: { role: 'ADMIN' } } });
    const clerk = await app.person('clerk', { profile: { claims: { permissions: ['billing'] } } });
    expect(await support.tries(`POST ${USERS}/${boss.id}/impersonate`)).toBe('403 role_missing');
    expect(await support.tries(`DELETE ${USERS}/${boss.id}/mfa`)).toBe('403 role_missing');
    expect(await support.tries(`PATCH ${USERS}/${clerk.id}`, { email: 'mine@example.test' })).toBe(
      '403 permission_missing',
    );
    expect(await support.tries(`PATCH ${USERS}/${clerk.id}`, { disabled: true })).toBe(200);
  });
});

@Injectable()
class ByScope {
  canAccess = ({ request }) => request.user.groups.includes('staff') && Auth.user().groups.includes('staff');
}

describe.each([
  ['groups', { groups: ['staff'] }],
  ['permissions from the claims', { permissions: ['manage'] }],
  ['a condition', { condition: ({ user }) => user.groups.includes('staff') }],
  ['an evaluator', { evaluator: ByScope }],
  ['roles and a condition', { roles: ['USER'], condition: ({ principal }) => principal.groups.includes('staff') }],
])('administrators who are named by %s', (_, rule) => {
  async function start() {
    const app = await startWorld(
      { jwt, accounts: { admin: { ...rule, impersonation: true } } },
      { providers: [ByScope] },
    );
    const staff = { profile: { claims: { groups: ['staff'], permissions: ['manage'] } } };
    return {
      app,
      one: await app.person('one', staff),
      two: await app.person('two', staff),
      user: await app.person('user'),
    };
  }

  it('impersonate a user, and not each other', async () => {
    const { one, two, user } = await start();
    expect(await one.tries(`POST ${USERS}/${two.id}/impersonate`)).toBe('403 permission_missing');
    expect(await one.tries(`POST ${USERS}/${user.id}/impersonate`)).toBe(200);
  });

  it('remove each other, and never themselves', async () => {
    const { one, two, user } = await start();
    for (const [line, body] of [
      [`DELETE ${USERS}/${one.id}`],
      ['DELETE /auth/account'],
      [`PATCH ${USERS}/${one.id}`, { disabled: true }],
      [`PATCH ${USERS}/${one.id}`, { profile: { claims: null } }],
    ])
      expect([line, body, await one.tries(line, body)]).toEqual([line, body, '409 last_admin']);
    expect(await user.tries('DELETE /auth/account')).toBe(204);
    expect(await one.tries(`DELETE ${USERS}/${two.id}`)).toBe(204);
  });

  it('leave one when two remove each other at once', async () => {
    const { app, one, two } = await start();
    await Promise.all([one.tries(`DELETE ${USERS}/${two.id}`), two.tries(`DELETE ${USERS}/${one.id}`)]);
    expect([await app.accounts.find(one.id), await app.accounts.find(two.id)].filter(Boolean)).toHaveLength(1);
  });
});

describe('an impersonation ends with the sign-in that it came from', () => {
  const REVOKED = '401 token_revoked';
  async function start(options) {
    const app = await startWorld(options);
    return { app, admin: await app.person('admin', { roles: ['ADMIN'] }), user: await app.person('user') };
  }

  it('at its logout, and not at that of another session', async () => {
    const { app, admin, user } = await start();
    const acting = await admin.impersonate(user);
    await (await app.sessionOf(admin)).call('POST /auth/logout').expect(204);
    expect(await acting.tries('GET /whoami')).toBe(200);
    await admin.call('POST /auth/logout').expect(204);
    expect(await acting.tries('GET /whoami')).toBe(REVOKED);
  });

  it("for good, though it outlives the session's own access token", async () => {
    const store = `sqlite:${temporaryFolder()}/auth.db`;
    const { app, admin, user } = await start({ store });
    app.clock.advance(14 * 60);
    const acting = await admin.impersonate(user);
    await admin.call('POST /auth/logout').expect(204);
    app.clock.advance(14 * 60);
    const later = await startWorld({ store }, { clock: app.clock });
    expect(await later.as(acting.token).tries('GET /whoami')).toBe(REVOKED);
  });

  it('at refresh.maxAge', async () => {
    const { app, admin, user } = await start({ accounts: { refresh: { maxAge: '10m' } } });
    app.clock.advance(9 * 60);
    const acting = await admin.impersonate(user);
    app.clock.advance(2 * 60);
    expect(await acting.tries('GET /whoami')).toBe('401 token_expired');
  });

  it('when everyone is signed out, however the administrator came, and the next one works', async () => {
    const partner = await TestIssuer.start();
    onCleanup(() => partner.stop());
    const { app, admin, user } = await start({ issuers: [{ ...partner.options, idPrefix: 'partner:' }] });
    const outsider = app.as(partner.sign({ roles: ['ADMIN'] }));
    const byBasic = await app.post(`${USERS}/${user.id}/impersonate`).auth(admin.email, PASSWORD).expect(200);
    const all = [await admin.impersonate(user), await outsider.impersonate(user), app.as(byBasic.body.access_token)];
    await app.accounts.revokeAllSessions();
    for (const acting of all) expect(await acting.tries('GET /whoami')).toBe(REVOKED);
    expect(await (await outsider.impersonate(user)).tries('GET /whoami')).toBe(200);
  });
});
