import { OAuthClients } from 'nestjs-secured';
import { PASSWORD } from '../../support/app.js';
import { enroll } from '../../support/factors.js';
import { Users } from '../../support/users.js';
import { clientOf, Directory } from '../../support/world.js';

const CLIENTS = [clientOf('partner'), clientOf('own', { firstParty: true })];
const createClients = (app) => Promise.all(CLIENTS.map((client) => app.nest.get(OAuthClients).create(client)));

const list = (app, email) =>
  app.nest.get(Directory).people.set(email, { subject: email, username: email, email, emailVerified: true });

async function addRole(app, { id }, role) {
  await app.accounts.setRoles(id, [...(await app.accounts.find(id)).roles, role]);
}

/** An organization keeps one owner, so its last can neither go nor be removed. */
const handOver = async (app, { team }) => app.organizations.addMember(team, (await app.someone()).id, 'owner');

/**
 * How each event comes about, for a user (`happen`) or for all at once (`happenToAll`). `undo` takes back whatever of it can
 * be taken back. `account` makes a user that it can happen to, and `cannotHave` names what such a user never has.
 */
export const EVENTS = {
  passwordChanged: { happen: (app, { id }) => app.accounts.setPassword(id, 'another good password') },
  recovered: { happen: (app, { email }) => app.reset(email) },
  addressProved: {
    cannotHave: Object.fromEntries(
      ['connectionLink', 'session 2'].map((means) => [means, 'Linking it has shown that the address is their own.']),
    ),
    // An administrator's tick confirms the address, and does not show that its owner has chosen the password.
    async account(app, email) {
      const support = await app.someone({ roles: ['ADMIN'] });
      const user = { email, emailVerified: true, password: PASSWORD };
      return (await support.call('POST /auth/admin/users', user).expect(201)).body;
    },
    async happen(app, { email }) {
      const owner = { user: { id: email }, email: { email, verified: true } };
      await app.callbackAfter(await app.begin(), 'github', owner).expect(302);
    },
  },
  signedOutEverywhere: {
    happen: async (app, user) => (await app.signIn(user)).call('POST /auth/logout', { everywhere: true }).expect(204),
  },
  sessionsRevoked: { happen: (app, { id }) => app.accounts.revokeSessions(id) },
  everyoneSignedOut: { happenToAll: (app) => app.accounts.revokeAllSessions() },
  rolesChanged: { happen: (app, user) => addRole(app, user, 'EDITOR') },
  factorAdded: {
    cannotHave: { factor: 'The new app takes its place.' },
    happen: async (app, user) => enroll(app, (await app.signIn(user)).token),
  },
  factorsReset: { happen: (app, { id }) => app.accounts.resetMfa(id) },
  factorRequired: {
    happen: (app, user) => addRole(app, user, 'STAFF'),
    async undo(app, { id }) {
      await app.accounts.setRoles(
        id,
        (await app.accounts.find(id)).roles.filter((role) => role !== 'STAFF'),
      );
    },
  },
  addressUnconfirmed: {
    options: { accounts: { requireVerifiedEmail: true } },
    happen: (app, { id }) => app.accounts.update(id, { emailVerified: false }),
    undo: (app, { id }) => app.accounts.verifyEmail(id),
  },
  disabled: { happen: (app, { id }) => app.accounts.disable(id), undo: (app, { id }) => app.accounts.enable(id) },
  removed: {
    async happen(app, user) {
      await handOver(app, user);
      await app.accounts.remove(user.id);
    },
    undo: (app, { email }) => app.accounts.create({ email, emailVerified: true, password: 'another good password' }),
  },
  idReused: {
    options: { accounts: { users: Users } },
    async happen(app, user) {
      await handOver(app, user);
      const next = { email: `successor-${user.email}`, passwordHash: '=another good password', roles: [] };
      Object.assign(
        app.nest.get(Users).rows.find(({ id }) => String(id) === user.id),
        next,
      );
      await app.login(next.email, 'another good password').expect(200);
    },
  },
  adopted: {
    options: { accounts: { credentials: Directory } },
    cannotHave: Object.fromEntries(
      [
        'basic',
        'password',
        'firstPartyToken 2',
        'pausedSignIn',
        'providerLink',
        'connectionLink',
        'session 2',
        'passkey',
      ].map((means) => [means, 'An account with a password or another way in is never taken over.']),
    ),
    account: (app, email) => app.accounts.create({ username: email, email, emailVerified: true }),
    async happen(app, { id, email }) {
      list(app, email);
      const { body } = await app.login(email);
      expect(body.user?.id ?? body.errorCode).toMatch(new RegExp(`^(${id}|mfa_required)$`));
    },
  },
  leftDirectory: {
    options: { accounts: { credentials: Directory } },
    cannotHave: Object.fromEntries(
      ['providerLink', 'connectionLink', 'session 2', 'passkey', 'resetLink', 'mailedCode'].map((means) => [
        means,
        "It opens no directory's account at any time, since nobody says who has left.",
      ]),
    ),
    async account(app, email) {
      list(app, email);
      return (await app.login(email).expect(200)).body.user;
    },
    happen: (app, { email }) => app.nest.get(Directory).people.delete(email),
    // That long, an instance believes a password that it has checked.
    happenToAll: (app) => app.clock.advance(61),
    undo: (app, { email }) => list(app, email),
  },
  clientRemoved: {
    options: { oauth: { clients: [] } },
    prepare: createClients,
    happenToAll: (app) => Promise.all(CLIENTS.map(({ id }) => app.nest.get(OAuthClients).remove(id))),
    undoForAll: createClients,
  },
  memberRemoved: {
    async happen(app, user) {
      await handOver(app, user);
      await app.organizations.removeMember(user.team, user.id);
    },
  },
};
