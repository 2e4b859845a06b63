import { ForbiddenException, Injectable } from '@nestjs/common';
import { bootError, outcome, PASSWORD, SECRET } from '../support/app.js';
import { startSaas } from '../support/organizations.js';
import { describeWith, ONE_ENGINE, throwawayDatabase } from '../support/services.js';
import { startGitHub } from '../support/sign-in.js';
import { Users } from '../support/users.js';

const seats = {
  beforeAddMember({ metadata }, _, { memberCount }) {
    if (memberCount >= (metadata?.seats ?? Infinity)) throw new ForbiddenException('No seat is left.');
  },
};

describe('organizations.hooks', () => {
  for (const engine of ONE_ENGINE)
    describeWith([engine], `on two instances over ${engine}`, () =>
      it('gives the last seat to one of those who come at once', async () => {
        const options = { store: (await throwawayDatabase(engine)).url, organizations: { hooks: seats } };
        const apps = [await startSaas({}, options), await startSaas({}, options)];
        const [app] = apps;
        const { id } = await app.organizations.create({ name: 'x', ownerId: 'boss', metadata: { seats: 2 } });
        const guests = [];
        for (const name of ['a', 'b', 'c', 'd']) {
          const guest = await app.person(name);
          guests.push({ ...guest, invitation: (await app.organizations.invite(id, { email: guest.email })).token });
        }
        const accept = ({ token, invitation }, index) =>
          apps[index % 2].as(token).tries('POST /auth/invitations/accept', { token: invitation });
        expect((await Promise.all(guests.map(accept))).sort()).toEqual([200, 403, 403, 403]);
        await app.organizations.update(id, { metadata: { seats: 9 } });
        expect((await Promise.all(guests.map(accept))).filter((each) => each === 200)).toHaveLength(3);
      }),
    );

  it.each([
    ['our users', {}],
    ['accounts.users', { users: Users }],
  ])('refuses a sign-up with an invitation whole, with %s', async (_, accounts) => {
    const asked = [];
    const beforeAddMember = (...all) => (asked.push(all[1].userId), seats.beforeAddMember(...all));
    const app = await startSaas(accounts, { organizations: { hooks: { beforeAddMember } } });
    const { id } = await app.organizations.create({ name: 'x', ownerId: 'boss', metadata: { seats: 1 } });
    const email = 'new@example.test';
    const body = { email, password: PASSWORD, invitation: (await app.organizations.invite(id, { email })).token };
    await app.post('/auth/register', body).expect(403);
    expect(await app.accounts.find(email)).toBeUndefined();
    await app.organizations.update(id, { metadata: { seats: null } });
    await app.post('/auth/register', body).expect(201);
    expect(asked.at(-1)).toBe((await app.accounts.find(email)).id);
  });

  it('tells a provider of each change, and only logs a failure afterwards', async () => {
    const calls = [];
    const note = (name) => (first, second) =>
      void calls.push([name, first.name, second.role ?? second.ownerId].filter(Boolean).join(' '));
    @Injectable()
    class Hooks {
      beforeCreate({ name }) {
        if (name === 'Taken') throw new ForbiddenException();
      }
      beforeInvite(_, { email }) {
        if (email.endsWith('.invalid.test')) throw new ForbiddenException();
      }
      beforeRemove({ metadata }) {
        if (metadata?.owes) throw new ForbiddenException();
      }
      afterCreate = note('created');
      afterAddMember = note('added');
      afterRemoveMember = note('removed');
      afterRemove() {
        throw new Error('billing is down');
      }
    }
    const app = await startSaas({}, { organizations: { hooks: Hooks } }, { providers: [Hooks] });
    const [owner, member] = [await app.person('owner'), await app.person('member')];
    expect(await owner.tries('POST /auth/organizations', { name: 'Taken' })).toBe(403);
    const { id } = (await owner.call('POST /auth/organizations', { name: 'Shop' }).expect(201)).body;
    expect(await owner.tries(`POST /auth/organizations/${id}/invitations`, { email: 'a@b.invalid.test' })).toBe(403);
    await app.organizations.addMember(id, member.id);
    await app.accounts.remove(member.id);
    await app.organizations.update(id, { metadata: { owes: true } });
    expect(await owner.tries(`DELETE /auth/organizations/${id}`)).toBe(403);
    await app.organizations.update(id, { metadata: { owes: null } });
    expect(await owner.tries(`DELETE /auth/organizations/${id}`)).toBe(204);
    expect(calls).toEqual([`created Shop ${owner.id}`, 'added Shop member', 'removed Shop member']);
    expect(app.logs.join()).toContain('organizations.hooks.afterRemove failed: billing is down');
  });

  it('stops the boot for a misspelt one', async () => {
    const organizations = { hooks: { beforeAddMembers() {} } };
    expect(await bootError({ jwt: { secret: SECRET }, store: 'sqlite::memory:', organizations })).toContain(
      "Did you mean 'beforeAddMember'?",
    );
  });
});

it('keeps metadata for the application alone, within its limit, and finds by slug', async () => {
  const app = await startSaas();
  const { id, path, owner } = await app.team();
  await app.organizations.update(id, { slug: 'shop', metadata: { plan: 'free', seats: 3 } });
  await app.organizations.update(id, { metadata: { seats: null, since: 1 } });
  expect(
    (await owner.call(`PATCH ${path}`, { name: 'New', metadata: { plan: 'gold' } }).expect(200)).body,
  ).not.toHaveProperty('metadata');
  const { body } = await owner
    .call('POST /auth/organizations', { name: 'Free', metadata: { plan: 'gold' } })
    .expect(201);
  expect(await app.organizations.find(body.id)).not.toHaveProperty('metadata');
  expect((await owner.call(`GET ${path}`)).body).not.toHaveProperty('metadata');
  for (const metadata of [{ text: 'x'.repeat(8_192) }, [], { big: 1n }])
    await expect(app.organizations.update(id, { name: 'Lost', metadata })).rejects.toMatchObject({
      errorCode: 'validation_failed',
    });
  expect(await app.organizations.findBySlug('shop')).toMatchObject({
    id,
    name: 'New',
    metadata: { plan: 'free', since: 1 },
  });
  expect([await app.organizations.findBySlug('SHOP'), await app.organizations.findBySlug({})]).toEqual([
    undefined,
    undefined,
  ]);
});

it('holds each endpoint to organizations.least, and searches among members', async () => {
  const least = { members: 'member', invite: 'member', removeMember: 'owner' };
  const app = await startSaas(
    {},
    { organizations: { roles: ['owner', 'admin', 'member', 'guest'], least, teams: true } },
  );
  const { id, path, owner, admin, member } = await app.team();
  await app.organizations.setRole(id, member.id, 'member');
  const guest = await app.person('guest');
  const { token } = (await member.call(`POST ${path}/invitations`, { email: guest.email }).expect(201)).body;
  await guest.call('POST /auth/invitations/accept', { token }).expect(200);
  const team = (await owner.call(`POST ${path}/teams`, { name: 'x' })).body.id;
  expect([
    await guest.tries(`GET ${path}/members`),
    await guest.tries(`GET ${path}/teams/${team}/members`),
    await guest.tries(`POST ${path}/invitations`, { email: 'a@example.test' }),
    await member.tries(`POST ${path}/invitations`, { email: 'a@example.test', role: 'admin' }),
    await admin.tries(`DELETE ${path}/members/${guest.id}`),
  ]).toEqual(Array(5).fill('403 role_missing'));

  const found = async (query) => (await member.call(`GET ${path}/members?${query}`).expect(200)).body;
  expect((await found('search=UES')).items).toMatchObject([{ username: 'guest' }]);
  expect((await found('search=outsider')).items).toEqual([]);
  const first = await found('search=@example&limit=3');
  expect([first.items.length, (await found(`search=@example&cursor=${first.nextCursor}`)).items.length]).toEqual([
    3, 1,
  ]);
  expect(await guest.tries(`DELETE ${path}/members/${guest.id}`)).toBe(204);
});

it('shows users the invitations to an address that they have proved, and no others', async () => {
  const app = await startSaas({}, { organizations: { ownInvitations: true } });
  const { id, other, member: unproved } = await app.team();
  const account = await app.accounts.create({ email: 'new@example.test', emailVerified: true });
  const guest = app.as((await app.accounts.startSession(account.id)).access_token);
  const [first, second] = [
    await app.organizations.invite(id, { email: 'New@example.test', role: 'admin' }),
    await app.organizations.invite(other, account),
  ];
  const foreign = await app.organizations.invite(other, unproved);
  expect((await unproved.call('GET /auth/invitations')).body.items).toEqual([]);
  expect((await guest.call('GET /auth/invitations')).body.items.map((each) => each.organization.id).sort()).toEqual(
    [id, other].sort(),
  );
  for (const who of [unproved, guest])
    expect([
      await who.tries('POST /auth/invitations/accept', { id: foreign.id }),
      await who.tries(`DELETE /auth/invitations/${foreign.id}`),
    ]).toEqual(['404 not_found', '404 not_found']);
  const key = app.as((await guest.call('POST /auth/api-keys', { name: 'x' })).body.key);
  expect(await key.tries('POST /auth/invitations/accept', { id: first.id })).toBe('403 session_required');
  await guest
    .call('POST /auth/invitations/accept', { id: first.id })
    .expect(200, { organizationId: id, role: 'admin' });
  await guest.call(`DELETE /auth/invitations/${second.id}`).expect(204);
  expect((await app.organizations.invitationsTo(account.email)).items).toEqual([]);
});

it("lets the application's administrators manage organizations that they are not in", async () => {
  const app = await startSaas({ admin: { organizations: true } });
  const { id, other, owner, member } = await app.team();
  const root = await app.person('root', ['ADMIN']);
  const path = `/auth/admin/organizations/${id}`;
  expect([
    await owner.tries('GET /auth/admin/organizations'),
    await owner.tries(`PATCH ${path}`, { metadata: {} }),
  ]).toEqual(['403 role_missing', '403 role_missing']);
  await root.call(`PATCH ${path}`, { name: '100% Shop', metadata: { plan: 'gold' } }).expect(200);
  expect((await root.call(`GET ${path}`)).body.metadata).toEqual({ plan: 'gold' });
  expect((await root.call('GET /auth/admin/organizations?search=%25')).body.items).toMatchObject([{ id }]);
  expect(await root.tries(`DELETE ${path}/members/${owner.id}`)).toBe('409 last_owner');
  await root.call(`PATCH ${path}/members/${member.id}`, { role: 'owner' }).expect(200);
  await root.call(`DELETE ${path}/members/${owner.id}`).expect(204);
  expect((await root.call(`GET ${path}/members`)).body.items).toHaveLength(2);
  await root.call(`DELETE ${path}`).expect(204);
  expect((await app.organizations.list()).items).toMatchObject([{ id: other }]);
});

it("finds many accounts, and links and finds one by a provider's id", async () => {
  const { entry, stepsAt } = await startGitHub();
  const app = stepsAt(await startSaas({}, { signIn: { github: entry } }));
  const [one, two] = [await app.person('one'), await app.person('two')];
  expect((await app.accounts.findMany([two.id, 'none', one.id, {}, two.id])).map(({ username }) => username)).toEqual([
    'two',
    'one',
  ]);
  await app.accounts.link(one.id, 'github', app.hub.user.id);
  await app.accounts.link(one.id, 'github', app.hub.user.id);
  await expect(app.accounts.link(two.id, 'github', app.hub.user.id)).rejects.toMatchObject({
    errorCode: 'account_exists',
  });
  await expect(app.accounts.link(two.id, 'gitlab', 1)).rejects.toMatchObject({ errorCode: 'validation_failed' });
  expect([
    (await app.accounts.findByIdentity('github', app.hub.user.id)).id,
    await app.accounts.findByIdentity('github', 'other'),
  ]).toEqual([one.id, undefined]);
  const exchange = app.exchange(app.codeOf(await app.callbackAfter(await app.begin())));
  expect([await outcome(exchange), (await exchange).body.user.id]).toEqual([200, one.id]);
});
