import { createPrivateKey } from 'node:crypto';
import { hash as bcrypt } from '@node-rs/bcrypt';
import {
  AccountsService,
  AuditTrail,
  OAuthClients,
  OrganizationsService,
  SsoService,
  SigningKeys,
  TeamsService,
} from 'nestjs-secured';
import { defineEndpoint, defineFeature } from 'nestjs-secured/feature';
import { eventually, outcome, TestClock, PASSWORD, startAccounts } from '../../support/app.js';
import { addPasskey, Authenticator, codeAt, enroll, ORIGIN } from '../../support/factors.js';
import { sendJson, startServer } from '../../support/provider.js';

export const ODD_NAME = "o'neil\\ 😀";

const notes = defineFeature({
  id: 'notes',
  migrations: [
    { createTable: 'notes', columns: { id: 'integer', owner: 'string' }, primaryKey: ['id'], accountColumn: 'owner' },
    { table: 'notes', addColumn: 'text', type: 'text?' },
  ],
  endpoints: { notes: defineEndpoint({ method: 'POST', path: 'notes', caller: 'signed in', status: 200 }) },
  start: ({ table }) => ({
    handlers: {
      async notes({ accountId: owner }) {
        return [await table('notes').insert({ id: 1, owner, text: ODD_NAME }), await table('notes').list()];
      },
    },
  }),
});

/** An application that uses every table. */
export async function startOn(store, clock) {
  const { url } = await startServer((request, response) =>
    sendJson(response, request.url === '/token' ? { access_token: 'a', token_type: 'bearer' } : { sub: 'p1' }),
  );
  const mails = [];
  const mailer = {
    send: (mail) => (mail.to === mailer.unreachable ? Promise.reject(new Error('421')) : mails.push(mail)),
  };
  const app = await startAccounts(
    { mailer, mfa: true, passkeys: { origin: ORIGIN } },
    {
      store,
      jwt: {
        algorithm: 'ES256',
        issuer: 'https://auth.example.test',
        keyEncryptionSecret: 'a secret for the stored formats alone',
      },
      oauth: {},
      features: [notes],
      organizations: {
        teams: true,
        customRoles: true,
        audit: true,
        sso: { resolveTxt: () => [] },
        scim: true,
        permissions: { owner: ['pay'] },
      },
      webhooks: { organizations: true },
      egress: { resolve: () => [] },
      apiKeys: true,
      audit: { sink: 'store' },
      signIn: {
        company: {
          clientId: 'site',
          authorizationUrl: 'https://id.example.test/authorize',
          tokenUrl: `${url}/token`,
          userinfoUrl: `${url}/user`,
        },
      },
    },
    { clock },
  );
  async function signInThroughProvider() {
    const { headers } = await app.get('/auth/sign-in/company');
    const { headers: ended } = await app
      .get(`/auth/sign-in/company/callback?code=c&state=${new URL(headers.location).searchParams.get('state')}`)
      .set('Cookie', headers['set-cookie'][0].split(';')[0]);
    const code = new URL(ended.location, url).searchParams.get('code');
    return (await app.post('/auth/sign-in/exchange', { code }).expect(200)).body;
  }
  const clientToken = (id, secret) =>
    app.call('post', '/oauth/token').auth(id, secret).type('form').send({ grant_type: 'client_credentials' });
  return { ...app, mails, mailer, signInThroughProvider, clientToken };
}

/** A second organization, which has its own provider and directory. `hooked` is one whose webhook is to have a delivery. */
async function liveAsCustomer(app, ownerId, session, hooked) {
  const [organizations, sso] = [OrganizationsService, SsoService].map((service) => app.nest.get(service));
  const { id } = await organizations.create({ name: 'Acme', ownerId });
  await sso.addVerifiedDomain(id, 'acme.test');
  const connection = await sso.createConnection(id, {
    type: 'oidc',
    issuer: 'https://id.acme.test',
    clientId: 'app',
    clientSecret: 'a secret',
  });
  await sso.updateConnection(id, connection.id, { enabled: true });
  const { url, token } = (await app.post(`/auth/organizations/${id}/directories`, {}, session).expect(201)).body;
  const base = new URL(url).pathname;
  const create = async (kind, body) => (await app.post(`${base}/${kind}`, body, token).expect(201)).body;
  const [ann, bob] = [
    await create('Users', { userName: 'ann@acme.test', title: ODD_NAME }),
    await create('Users', { userName: 'bob@acme.test' }),
  ];
  await create('Groups', { displayName: 'Sales', members: [{ value: ann.id }] });
  await app.call('delete', `${base}/Users/${bob.id}`, token).expect(204);
  await sso.setSecurity(id, { requireSso: true });
  const { id: annId } = await app.nest.get(AccountsService).find(ann.userName);
  await app.nest.get(AccountsService).update(annId, { email: 'ann@private.test' });
  await organizations.addMember(hooked, annId);
  return { id, annId, base, token };
}

async function useCustomer(app, { id, annId, base, token }) {
  const { Resources } = (await app.get(`${base}/Users`, token).expect(200)).body;
  expect(Resources).toMatchObject([{ title: ODD_NAME, groups: [{ display: 'Sales' }] }]);
  const { access_token } = await app.nest.get(AccountsService).startSession(annId);
  expect((await app.get(`/auth/organizations/${id}`, access_token)).body.errorCode).toBe('sso_required');
  // The secret is opened before the provider is looked for.
  expect((await app.get('/auth/sso?email=cem@acme.test')).body.errorCode).toBe('issuer_unavailable');
}

/** Fills the store, and gives what its users are left holding. */
export async function live(app) {
  const [accounts, clients] = [app.nest.get(AccountsService), app.nest.get(OAuthClients)];
  const email = 'one@example.test';
  const account = await accounts.create({
    username: ODD_NAME,
    email,
    password: PASSWORD,
    roles: ['ADMIN'],
    profile: { city: 'Łódź' },
    emailVerified: true,
  });
  await accounts.create({ username: 'imported', passwordHash: await bcrypt(PASSWORD, 4) });
  await accounts.disable((await accounts.create({ username: 'disabled', password: PASSWORD })).id);
  await app.register('locked');
  for (let tries = 0; tries < 5; tries++) await app.login('locked', 'wrong').expect(401);

  const signIn = async () => (await app.login(email).expect(200)).body;
  const [spent, loggedOut] = [await signIn(), await signIn()];
  const underOldKey = (await app.refresh(spent.refresh_token).expect(200)).body;
  await app.post('/auth/logout', {}, loggedOut.access_token).expect(204);
  const demoted = await app.signUp('demoted');
  await accounts.setRoles(demoted.user.id, []);

  const [client, removed] = [
    await clients.create({ id: 'crm', scopes: ['read'] }),
    await clients.create({ id: 'removed' }),
  ];
  const ofRemovedClient = (await app.clientToken(removed.id, removed.secret).expect(200)).body;
  await clients.remove(removed.id);

  await app.nest.get(SigningKeys).rotate();
  app.clock.advance(600);
  const linked = await app.signInThroughProvider();
  await app.post('/auth/password/forgot', { email });
  const protectedSession = (await app.signUp('protected')).access_token;
  const { device } = await addPasskey(app, protectedSession);
  const { secret, recoveryCodes } = await enroll(app, protectedSession);
  const passkey = {
    id: device.id.toString('hex'),
    userHandle: device.userHandle,
    key: device.keys.privateKey.export({ format: 'jwk' }),
  };
  const organization = (await app.post('/auth/organizations', { name: ODD_NAME }, protectedSession).expect(201)).body;
  const invitation = { email: 'invited@example.test' };
  await app.post(`/auth/organizations/${organization.id}/invitations`, invitation, protectedSession).expect(201);
  invitation.token = await eventually(() => app.mails.find(({ kind }) => kind === 'invitation').token);
  const make = async (kind, body) =>
    (await app.post(`/auth/organizations/${organization.id}/${kind}`, body, protectedSession).expect(201)).body.id;
  const [team, role] = [
    await make('teams', { name: ODD_NAME }),
    await make('roles', { name: ODD_NAME, permissions: ['pay'] }),
  ];
  const ownerId = (await accounts.find('protected')).id;
  await app.nest.get(TeamsService).addMember(organization.id, team, ownerId);
  await app.nest.get(OrganizationsService).setCustomRoles(organization.id, ownerId, [role]);
  const webhook = await make('webhooks', { url: 'https://hooks.example.test', events: ['auth.member_add'] });
  const customer = await liveAsCustomer(app, ownerId, protectedSession, organization.id);
  const { key } = (await app.post('/auth/api-keys', { name: 'CI' }, protectedSession).expect(201)).body;
  const resetToken = await eventually(() => app.mails.find(({ kind }) => kind === 'password-reset').token);
  const [, noted] = (await app.post('/auth/notes', {}, linked.access_token).expect(200)).body;
  const awaitsMail = (app.mailer.unreachable = 'waiting@example.test');
  await app.post('/auth/register', { email: awaitsMail, password: PASSWORD }).expect(201);
  return {
    writtenAt: app.clock.now(),
    awaitsMail,
    noted,
    account,
    client,
    linkedId: linked.user.id,
    accessTokens: [underOldKey.access_token, linked.access_token],
    revokedTokens: [loggedOut, demoted, ofRemovedClient].map((each) => each.access_token),
    refreshToken: underOldKey.refresh_token,
    spentToken: spent.refresh_token,
    resetToken,
    tenant: { organization, invitation, key, team, role, webhook },
    customer,
    factors: { secret, recoveryCode: recoveryCodes[0], passkey },
    keys: (await app.get('/.well-known/jwks.json')).body,
  };
}

export async function useFactors(app, { secret, recoveryCode, passkey: { id, userHandle, key } }) {
  app.clock.advance(30);
  for (const code of [codeAt(secret, app.clock.now()), recoveryCode])
    await app.post('/auth/mfa/verify', { mfa_token: (await app.login('protected')).body.mfa_token, code }).expect(200);
  const keys = { privateKey: createPrivateKey({ key, format: 'jwk' }) };
  const device = Object.assign(new Authenticator(), { id: Buffer.from(id, 'hex'), userHandle, keys });
  await app.post('/auth/passkeys/login', device.get((await app.post('/auth/passkeys/login/options')).body)).expect(200);
}

/** Uses all that `live` has left in the store. */
export async function expectWhole(url, held) {
  const app = await startOn(url, Object.assign(new TestClock(), { offset: held.writtenAt - Date.now() }));

  expect(await app.nest.get(AuditTrail).query()).toHaveLength(held.audited);
  expect(JSON.parse(JSON.stringify(await app.nest.get(AccountsService).find(ODD_NAME.toUpperCase())))).toMatchObject(
    held.account,
  );
  await app.get('/.well-known/jwks.json').expect(200, held.keys);
  for (const token of held.accessTokens)
    expect((await app.get('/auth/sessions', token).expect(200)).body).toMatchObject([
      { current: true, address: '127.0.0.1' },
    ]);
  for (const token of held.revokedTokens) expect(await outcome(app.get('/whoami', token))).toBe('401 token_revoked');

  if (held.noted) await app.post('/auth/notes', {}, held.accessTokens[1]).expect(200, [false, held.noted]);

  const logins = [ODD_NAME, 'one@example.test', 'imported', 'disabled', 'locked'].map((login) =>
    outcome(app.login(login)),
  );
  expect(await Promise.all(logins)).toEqual([200, 200, 200, '401 credentials_invalid', '429 account_locked']);
  expect((await app.signInThroughProvider()).user.id).toBe(held.linkedId);
  expect((await app.clientToken(held.client.id, held.client.secret).expect(200)).body.scope).toBe('read');

  const { access_token } = (await app.refresh(held.refreshToken).expect(200)).body;
  expect(await outcome(app.refresh(held.spentToken))).toBe('401 refresh_invalid');
  expect(await outcome(app.get('/whoami', access_token))).toBe('401 token_revoked');
  await app.post('/auth/password/reset', { token: held.resetToken, password: 'another password' }).expect(204);
  if (held.tenant) {
    const {
      organization,
      invitation: { email, token: invitation },
      key,
    } = held.tenant;
    await app.post('/auth/register', { email, password: 'another password', invitation }).expect(201);
    await app.get(`/auth/organizations/${organization.id}`, key).expect(200, organization);
    const read = async (part) =>
      (await app.get(`/auth/organizations/${organization.id}/${part}`, key).expect(200)).body.items;
    expect((await read('audit')).map(({ action }) => action)).toEqual(
      expect.arrayContaining(['auth.organization_create', 'auth.invite']),
    );
    const { team, role, webhook } = held.tenant;
    if (team) {
      expect(await read(`teams/${team}/members`)).toMatchObject([{ username: 'protected', customRoles: [role] }]);
      await eventually(async () =>
        expect(await read(`webhooks/${webhook}/deliveries`)).toMatchObject([{ error: 'host_not_found' }, {}]),
      );
    }
  }
  if (held.customer) await useCustomer(app, held.customer);
  if (held.factors) await useFactors(app, held.factors);
  if (held.awaitsMail) {
    const token = await eventually(() => app.mails.find(({ to }) => to === held.awaitsMail).token);
    await app.post('/auth/email/verify', { token }).expect(204);
  }
}
