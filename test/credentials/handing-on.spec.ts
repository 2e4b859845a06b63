import { Controller, Get } from '@nestjs/common';
import { RateLimit } from 'nestjs-secured';
import { TestIssuer } from 'nestjs-secured/testing';
import { onCleanup, outcome, PASSWORD } from '../support/app.js';
import { enroll } from '../support/factors.js';
import { startWorld } from '../support/world.js';

const fromProfile = { claims: ({ profile }) => profile };
const principalOf = async (caller) => (await caller.call('GET /principal').expect(200)).body;

describe("a client's token for a user", () => {
  it.each(['scope', 'scopes', 'scp'])('has only the scopes of the grant, when jwt.claims gives %s', async (name) => {
    const app = await startWorld({ jwt: fromProfile });
    const user = await app.person('user', { profile: { [name]: ['read', 'write'] } });
    const byPassword = await app.grant('partner', {
      grant_type: 'password',
      username: user.email,
      password: PASSWORD,
      scope: 'read',
    });
    const renewed = await app.renew('partner', await user.approve('partner'));

    expect((await principalOf(await user.approve('partner', { scope: 'openid' }))).scopes).toEqual(['openid']);
    for (const client of [
      await user.approve('own'),
      app.as(byPassword.body.access_token),
      app.as(renewed.body.access_token),
    ]) {
      const { scopes, claims } = await principalOf(client);
      expect({ scopes, stated: [claims.scope, claims.scopes, claims.scp] }).toEqual({
        scopes: ['read'],
        stated: ['read', undefined, undefined],
      });
    }
  });

  it('has only the scopes of the grant, when jwt.beforeSign adds some', async () => {
    const app = await startWorld({ jwt: { beforeSign: ({ claims }) => ({ claims: { ...claims, scp: ['write'] } }) } });
    expect((await principalOf(await (await app.person('user')).approve('partner'))).scopes).toEqual(['read']);
  });

  it.each(['role', 'roles', 'authorities', 'permissions', 'groups'])(
    'has nothing of the claim %s, with userRoles: false',
    async (name) => {
      const app = await startWorld({ jwt: fromProfile, oauth: { userRoles: false } });
      const user = await app.person('user', { profile: { [name]: ['STAFF'] } });
      expect(await principalOf(await user.approve('partner'))).toMatchObject({
        roles: [],
        permissions: [],
        groups: [],
      });
    },
  );

  it('has no scope that its user lacks, unless oauth.userScopes says so', async () => {
    for (const [oauth, scopes] of [
      [{}, ['openid', 'read']],
      [{ userScopes: (_, asked) => asked.scopes }, ['openid', 'read', 'write']],
    ]) {
      const app = await startWorld({ jwt: fromProfile, oauth });
      const user = await app.person('user', { profile: { scope: 'read' } });
      expect((await principalOf(await user.approve('partner', { scope: 'openid read write' }))).scopes).toEqual(scopes);
    }
  });

  it('manages no account, whatever type jwt.beforeSign gives it', async () => {
    const app = await startWorld({ jwt: { beforeSign: ({ header }) => ({ header: { ...header, typ: 'JWT' } }) } });
    const admin = await app.person('admin', { roles: ['ADMIN'] });
    const { body } = await app.grant('own', { grant_type: 'password', username: admin.email, password: PASSWORD });
    expect(await app.as(body.access_token).tries('POST /auth/admin/users', { username: 'new' })).toBe(
      '403 session_required',
    );
  });

  it('is not what a session becomes by a claim named client_id', async () => {
    const app = await startWorld({ jwt: { claims: () => ({ client_id: 'customer 7' }) } });
    expect(await (await app.person('user')).tries('POST /auth/api-keys', { name: 'Script' })).toBe(201);
  });
});

describe('the scopes of a key', () => {
  const start = (userScopes) =>
    startWorld({
      jwt: fromProfile,
      apiKeys: { scopes: ['read', 'write'], ...(userScopes !== undefined && { userScopes }) },
    });
  const makes = async (user, scopes) =>
    user.tries(`POST /auth/organizations/${await user.organization()}/api-keys`, { name: 'Script', scopes });

  it("are among those of whoever makes an organization's key", async () => {
    const user = await (await start()).person('user', { profile: { scope: 'write' } });
    expect(await makes(user, ['read', 'write'])).toBe('403 scope_missing');
    expect(await makes(user, ['write'])).toBe(201);
  });

  it('are none for a user without a scope, with userScopes: true', async () => {
    const user = await (await start(true)).person('user');
    expect(await makes(user, ['read'])).toBe('403 scope_missing');
    expect(await (await user.key({ scopes: ['read'] })).tries('GET /read')).toBe('403 scope_missing');
    expect((await user.approve('partner', { scope: 'openid read' })).scope).toBe('openid');
  });

  it.each([false, undefined])('are as asked for a user without a scope, with userScopes: %s', async (userScopes) => {
    const user = await (await start(userScopes)).person('user');
    expect(await makes(user, ['read'])).toBe(201);
    expect(await (await user.key({ scopes: ['read'] })).tries('GET /read')).toBe(200);
  });

  it.each([
    [undefined, true],
    [true, false],
    [false, false],
  ])('are warned of at boot with userScopes: %s', async (userScopes, warns) => {
    expect((await start(userScopes)).logs.some((line) => line.startsWith('warn: apiKeys.userScopes'))).toBe(warns);
  });
});

describe("a user's own key", () => {
  it('is held up from a promotion until the account has the factor that it then needs', async () => {
    const app = await startWorld({ accounts: { mfa: { required: ['ADMIN'] } } });
    const user = await app.person('user');
    const key = await user.key();
    expect(await key.tries('GET /whoami')).toBe(200);
    await app.accounts.setRoles(user.id, ['ADMIN']);
    expect(await key.tries('GET /whoami')).toBe('403 mfa_enrollment_required');

    await enroll(app, undefined, { mfa_token: (await app.login(user.email)).body.mfa_token });
    expect(await key.tries('GET /whoami')).toBe(200);
    await app.accounts.resetMfa(user.id);
    expect(await key.tries('GET /whoami')).toBe('403 mfa_enrollment_required');
  });

  it('is held up while the address is unconfirmed, where a sign-in is too', async () => {
    const app = await startWorld({ accounts: { requireVerifiedEmail: true } });
    const user = await app.person('user');
    const key = await user.key();
    expect(await key.tries('GET /whoami')).toBe(200);
    await app.accounts.update(user.id, { email: 'other@example.test' });
    expect(await key.tries('GET /whoami')).toBe('403 email_unverified');
    await app.accounts.verifyEmail(user.id);
    expect(await key.tries('GET /whoami')).toBe(200);
  });
});

describe("an organization's key", () => {
  it('stops while no owner is enabled', async () => {
    const app = await startWorld();
    const [first, second, admin] = [await app.person('first'), await app.person('second'), await app.person('admin')];
    const id = await first.organization();
    await app.organizations.addMember(id, second.id, 'owner');
    await app.organizations.addMember(id, admin.id, 'admin');
    const key = await admin.key({}, id);
    const after = async (change) => (await change, key.tries('GET /whoami'));

    expect(await after(app.accounts.disable(first.id))).toBe(200);
    expect(await after(app.accounts.disable(second.id))).toBe('401 token_revoked');
    expect(await after(app.accounts.enable(first.id))).toBe(200);
    expect(await after(app.organizations.removeMember(id, first.id))).toBe('401 token_revoked');
    expect(await after(app.organizations.setRole(id, admin.id, 'owner'))).toBe(200);
  });

  it('has our issuer only if its maker had', async () => {
    const partner = await TestIssuer.start();
    onCleanup(() => partner.stop());
    const app = await startWorld({ issuers: [{ ...partner.options, idPrefix: 'partner:' }] });
    const [guest, user] = [app.as(partner.sign({ scope: 'write' })), await app.person('user')];
    const id = await guest.organization();
    await app.organizations.addMember(id, user.id, 'admin');
    const [theirs, ours] = [await guest.key({}, id), await user.key({}, id)];
    await app.accounts.remove(user.id);

    expect(await theirs.tries('GET /whoami')).toBe(200);
    expect(await theirs.tries('GET /ours')).toBe('401 issuer_untrusted');
    expect(await ours.tries('GET /ours')).toBe(200);
    expect(await guest.tries(`POST /auth/organizations/${id}/api-keys`, { name: 'Script', scopes: ['read'] })).toBe(
      '403 scope_missing',
    );
  });

  it("counts against its maker's limit", async () => {
    @Controller()
    class Search {
      @RateLimit({ requests: 1, window: '1h', perUser: true }) @Get('search') search() {}
    }
    const user = await (await startWorld({}, { controllers: [Search] })).person('user');
    const key = await user.key({}, await user.organization());
    expect([await user.tries('GET /search'), await key.tries('GET /search')]).toEqual([200, '429 rate_limited']);
  });
});

describe('an impersonation', () => {
  it("changes nobody's access to an organization, and reads it", async () => {
    const app = await startWorld({ accounts: { endpoints: { register: { roles: ['USER'] } } } });
    const [support, owner, member] = [
      await app.person('support', { roles: ['SUPPORT'] }),
      await app.person('owner'),
      await app.person('member'),
    ];
    const id = await owner.organization();
    await app.organizations.addMember(id, member.id);
    const path = `/auth/organizations/${id}`;
    const invitation = (await owner.call(`POST ${path}/invitations`, { email: 'new@example.test' })).body;
    const token = await member.invite(await member.organization(), owner.email);
    const acting = await support.impersonate(owner);

    for (const [line, body] of [
      [`POST ${path}/invitations`, { email: support.email, role: 'owner' }],
      [`DELETE ${path}/invitations/${invitation.id}`],
      [`PATCH ${path}/members/${member.id}`, { role: 'owner' }],
      [`DELETE ${path}/members/${member.id}`],
      [`POST ${path}/api-keys`, { name: 'Script' }],

      [`DELETE ${path}`],

      ['POST /auth/invitations/accept', { token }],
      ['POST /auth/register', { username: 'puppet', password: PASSWORD }],
    ])
      expect([line, await acting.tries(line, body)]).toEqual([line, '403 session_required']);
    expect(await acting.tries(`GET ${path}/members`)).toBe(200);
  });
});

describe('an invitation', () => {
  async function start() {
    const app = await startWorld();
    const [owner, guest] = [await app.person('owner'), await app.person('guest')];
    const id = await owner.organization();
    const open = async () => (await owner.call(`GET /auth/organizations/${id}/invitations`)).body.items.length;
    return { app, owner, guest, id, open };
  }
  const DEAD = '400 validation_failed';

  it('that a key has sent works while the key does', async () => {
    const { owner, guest, id, open } = await start();
    const [key, other] = [await owner.key(), await owner.key()];
    const token = await key.invite(id, guest.email);
    await owner.call(`DELETE /auth/api-keys/${other.id}`).expect(204);
    expect([await open(), await guest.accept(token)]).toEqual([1, 200]);
  });

  it.each([
    ['is removed', ({ owner }, key) => owner.call(`DELETE /auth/api-keys/${key.id}`).expect(204)],
    ['expires', ({ app }) => app.clock.advance(61)],
  ])('that a key has sent ends when the key %s', async (_, end) => {
    const world = await start();
    const key = await world.owner.key({ expiresIn: '1m' });
    const token = await key.invite(world.id, world.guest.email, 'owner');
    await end(world, key);
    expect([await world.open(), await world.guest.accept(token)]).toEqual([0, DEAD]);
  });

  it.each([
    [
      'is removed',
      ({ owner, guest, id }) => owner.call(`DELETE /auth/organizations/${id}/members/${guest.id}`).expect(204),
    ],
    ['leaves', ({ guest, id }) => guest.call(`DELETE /auth/organizations/${id}/members/${guest.id}`).expect(204)],
    ['is removed by the application', ({ app, guest, id }) => app.organizations.removeMember(id, guest.id)],
  ])('to a member ends when the member %s, and a later one works', async (_, remove) => {
    const world = await start();
    const { app, owner, guest, id, open } = world;
    await app.organizations.addMember(id, guest.id);
    const token = await owner.invite(id, guest.email.toUpperCase(), 'admin');
    await remove(world);
    expect([await open(), await guest.accept(token)]).toEqual([0, DEAD]);
    expect(await guest.accept(await owner.invite(id, guest.email))).toBe(200);
  });

  it('to a member is of no use to them after their removal, whatever address they had then', async () => {
    const { app, owner, guest, id } = await start();
    await app.organizations.addMember(id, guest.id);
    const token = await owner.invite(id, guest.email, 'admin');
    await app.accounts.update(guest.id, { email: 'hiding@example.test' });
    await app.organizations.removeMember(id, guest.id);
    await app.accounts.update(guest.id, { email: guest.email });
    expect(await guest.accept(token)).toBe(DEAD);
  });

  it('to a member ends with their account, though the address signs up again', async () => {
    const { app, owner, guest, id } = await start();
    await app.organizations.addMember(id, guest.id);
    const invitation = await owner.invite(id, guest.email, 'admin');
    await app.accounts.remove(guest.id);
    expect(await outcome(app.post('/auth/register', { email: guest.email, password: PASSWORD, invitation }))).toBe(
      DEAD,
    );
  });
});

it('holds both organizations.creators and a rule on endpoints.organizations', async () => {
  const app = await startWorld({
    organizations: { creators: 'SALES' },
    accounts: { endpoints: { organizations: { roles: ['STAFF'] } } },
  });
  const outcomes = {};
  for (const roles of [['SALES'], ['STAFF'], ['SALES', 'STAFF']])
    outcomes[roles] = await (
      await app.person(roles.join('-'), { roles })
    ).tries('POST /auth/organizations', { name: 'Team' });
  expect(outcomes).toEqual({ SALES: '403 role_missing', STAFF: '403 role_missing', 'SALES,STAFF': 201 });
});
