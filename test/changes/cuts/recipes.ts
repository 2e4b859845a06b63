import { comeBack } from '../../support/sso.js';
import { PASSWORD } from '../../support/app.js';
import { CALLBACK, s256, VERIFIER } from '../../support/authorization.js';
import { addPasskey, Authenticator, codeAt, enroll } from '../../support/factors.js';

const NEXT = 'the next password';
const SESSION = /^(sessions|refresh_tokens|audit_events auth.login)/;
const AUTHORIZATION = {
  ...{ response_type: 'code', redirect_uri: CALLBACK, scope: 'read' },
  ...{ code_challenge: s256(VERIFIER), code_challenge_method: 'S256' },
};

// What stays of a sign-up that is taken back after its hook has run, which may have signed a token for the account.
const undone = { 'revocations subject written': 1 };

let serial = 0;
const newName = () => `user${++serial}`;
const newAddress = () => `${newName()}@example.test`;
const person = (app, more) => app.person(newName(), more);
const admin = (app) => person(app, { roles: ['ADMIN'] });

/** A request by this caller. */
const by = (caller, line, body) => () => caller.call(line, body);

/** Someone with all that a recovery or a removal has to reach. */
async function regular(app) {
  const [user, { id, owner }] = [await person(app), await team(app)];
  await app.organizations.addMember(id, user.id, 'admin');
  await user.key();
  await user.key({}, id);
  await user.invite(id, newAddress());
  await user.approve('partner');
  await owner.invite(id, user.email);
  return user;
}

async function team(app) {
  const [owner, member] = [await person(app), await person(app)];
  const id = await owner.organization();
  await app.organizations.addMember(id, member.id, 'admin');
  await member.invite(id, newAddress());
  return { id, owner, member, path: `/auth/organizations/${id}` };
}

/** An organization whose member is in a team and has a custom role. */
async function equipped(app) {
  const all = await team(app);
  const { owner, member, path } = all;
  const make = async (kind, body) => (await owner.call(`POST ${path}/${kind}`, body).expect(201)).body.id;
  const [teamId, roleId] = [
    await make('teams', { name: 'Design' }),
    await make('roles', { name: 'Clerk', permissions: ['bill'] }),
  ];
  await owner.call(`PUT ${path}/teams/${teamId}/members/${member.id}`).expect(204);
  await owner.call(`PATCH ${path}/members/${member.id}`, { customRoles: [roleId] }).expect(200);
  return { ...all, teamPath: `${path}/teams/${teamId}`, rolePath: `${path}/roles/${roleId}`, roleId };
}

/** An organization with a webhook that has had one delivery. */
async function hooked(app) {
  const all = await team(app);
  const { id } = (await all.owner.call(`POST ${all.path}/webhooks`, { url: app.receiver.url }).expect(201)).body;
  const hookPath = `${all.path}/webhooks/${id}`;
  return { ...all, hookPath, delivery: (await all.owner.call(`GET ${hookPath}/deliveries`)).body.items[0].id };
}

/** The owner's request, or with `isAdmin` an administrator's, about what `make` has made. */
const managing = (make, lineOf, bodyOf, isAdmin) =>
  async function (app) {
    const made = await make(app);
    const line = isAdmin ? lineOf(made).replace('/auth/', '/auth/admin/') : lineOf(made);
    return by(isAdmin ? await admin(app) : made.owner, line, bodyOf?.(made, app));
  };

const customer = (app) => app.customer(`${newName()}.test`);

/** An organization that has one person by its provider, who is in a group of its directory. */
async function provided(app) {
  const all = await customer(app);
  const [user] = [await all.provision('ann'), await all.signIn('ann')];
  const { body: group } = await all
    .scim('POST /Groups', { displayName: 'Sales', members: [{ value: user.id }] })
    .expect(201);
  await all.owner.call(`PATCH ${all.directoryPath}/groups/${group.id}`, { role: 'admin' }).expect(200);
  return { ...all, user, group };
}

async function unverified(app) {
  const all = await team(app);
  const { id, record } = (await all.owner.call(`POST ${all.path}/domains`, { domain: `${newName()}.test` })).body;
  app.records.set(record.name, record.value);
  return { ...all, domainId: id };
}

/** A request by the directory of an organization that `make` has set up. */
const byDirectory = (make, lineOf, bodyOf) =>
  async function (app) {
    const made = await make(app);
    return { undone, send: () => made.scim(lineOf(made), bodyOf?.(made)) };
  };

async function withFactor(app) {
  const user = await person(app);
  return { ...user, ...(await enroll(app, user.token)) };
}

async function mailedCode(app, email) {
  const { challenge } = (await app.post('/auth/email/code', { email }).expect(202)).body;
  return { challenge, code: (await app.mailer.take('sign-in', email)).code };
}

async function deviceCodes(app) {
  const form = { client_id: 'partner', client_secret: 'partner-secret', scope: 'read' };
  return (await app.call('post', '/oauth/device').type('form').send(form).expect(200)).body;
}

/** The provider's next user, who has come back from it. */
function returned(app, begun) {
  Object.assign(app.hub, { user: { id: ++serial }, email: { email: newAddress(), verified: true } });
  return begun;
}

async function linked(app) {
  const user = await person(app);
  await app.callbackAfter(returned(app, await app.link(user.token))).expect(302);
  return user;
}

/** An administrator's request about a user. */
const administering = (line, body, make = person) =>
  async function (app) {
    const [caller, user] = [await admin(app), await make(app)];
    return by(caller, line.replace(' ', ` /auth/admin/users/${user.id}`).replace(/\/$/, ''), body?.());
  };

/**
 * By the name of each endpoint that changes something, and perhaps a word for the case: gets ready, and gives the request. Where
 * a request makes a second change, `later` matches the rows of that one.
 */
export const RECIPES = {
  async register(app) {
    const body = { email: newAddress(), password: PASSWORD };
    return { undone, send: () => app.post('/auth/register', body) };
  },
  async 'register with an invitation'(app) {
    const [{ id, owner }, email] = [await team(app), newAddress()];
    const invitation = await owner.invite(id, email);
    return { undone, send: () => app.post('/auth/register', { email, password: PASSWORD, invitation }) };
  },
  async login(app) {
    const { email } = await person(app);
    return () => app.login(email);
  },
  async refresh(app) {
    const { refresh_token } = await person(app);
    return () => app.post('/auth/refresh', { refresh_token });
  },
  async 'refresh with a replayed token'(app) {
    const { refresh_token } = await person(app);
    await app.post('/auth/refresh', { refresh_token }).expect(200);
    app.clock.advance(11);
    return { status: 401, send: () => app.post('/auth/refresh', { refresh_token }) };
  },
  logout: async (app) => by(await person(app), 'POST /auth/logout'),
  'logout everywhere': async (app) => by(await regular(app), 'POST /auth/logout', { everywhere: true }),
  async removeSession(app) {
    const user = await person(app);
    const [{ id }] = await app.accounts.sessions(user.id);
    return by(await app.sessionOf(user), `DELETE /auth/sessions/${id}`);
  },
  reauthenticate: async (app) => by(await person(app), 'POST /auth/reauthenticate', { password: PASSWORD }),
  async 'reauthenticate with a recovery code'(app) {
    const user = await withFactor(app);
    return by(user, 'POST /auth/reauthenticate', { code: user.recoveryCodes[0] });
  },

  changePassword: async (app) =>
    by(await regular(app), 'POST /auth/password/change', { currentPassword: PASSWORD, newPassword: NEXT }),
  async forgotPassword(app) {
    const { email } = await person(app);
    return () => app.post('/auth/password/forgot', { email });
  },
  async resetPassword(app) {
    const { email } = await regular(app);
    await app.post('/auth/password/forgot', { email }).expect(202);
    const token = await app.mailer.token('password-reset', email);
    return () => app.post('/auth/password/reset', { token, password: NEXT });
  },
  async resendVerification(app) {
    const { email } = await person(app, { emailVerified: false });
    return () => app.post('/auth/email/resend', { email });
  },
  async verifyEmail(app) {
    const { email } = await person(app, { emailVerified: false });
    await app.post('/auth/email/resend', { email }).expect(202);
    const token = await app.mailer.token('email-verification', email);
    return () => app.post('/auth/email/verify', { token, password: PASSWORD });
  },
  async 'verifyEmail for a new address'(app) {
    const email = newAddress();
    await (await person(app)).call('POST /auth/email/change', { email }).expect(202);
    const token = await app.mailer.token('email-change', email);
    return () => app.post('/auth/email/verify', { token });
  },
  changeEmail: async (app) => by(await person(app), 'POST /auth/email/change', { email: newAddress() }),
  updateAccount: async (app) =>
    by(await person(app, { username: newName() }), 'PATCH /auth/account', { username: newName() }),
  removeAccount: async (app) => by(await regular(app), 'DELETE /auth/account'),
  setPassword: async (app) =>
    by(await app.sessionOf(await app.accounts.create({ email: newAddress() })), 'POST /auth/password/set', {
      password: NEXT,
    }),

  async emailCode(app) {
    const { email } = await person(app);
    return () => app.post('/auth/email/code', { email });
  },
  async emailLogin(app) {
    const body = await mailedCode(app, (await person(app)).email);
    return () => app.post('/auth/email/login', body);
  },

  beginTotp: async (app) => by(await person(app), 'POST /auth/mfa/totp'),
  async confirmTotp(app) {
    const user = await person(app);
    await app.sessionOf(user);
    const { secret } = (await user.call('POST /auth/mfa/totp').expect(200)).body;
    return () => user.call('POST /auth/mfa/totp/confirm', { code: codeAt(secret, app.clock.now()) });
  },
  async 'confirmTotp in a sign-in that waits for it'(app) {
    const { email } = await app.accounts.create({ email: newAddress(), password: PASSWORD, roles: ['GUARDED'] });
    const { mfa_token } = (await app.login(email).expect(403)).body;
    const { secret } = (await app.post('/auth/mfa/totp', { mfa_token }).expect(200)).body;
    return () => app.post('/auth/mfa/totp/confirm', { mfa_token, code: codeAt(secret, app.clock.now()) });
  },
  removeTotp: async (app) => by(await withFactor(app), 'DELETE /auth/mfa/totp'),
  recoveryCodes: async (app) => by(await withFactor(app), 'POST /auth/mfa/recovery-codes'),
  async verifyMfa(app) {
    const { email, recoveryCodes } = await withFactor(app);
    const { mfa_token } = (await app.login(email).expect(403)).body;
    return () => app.post('/auth/mfa/verify', { mfa_token, code: recoveryCodes[0] });
  },

  passkeyOptions: async (app) => by(await person(app), 'POST /auth/passkeys/options'),
  passkeyLoginOptions: (app) => () => app.post('/auth/passkeys/login/options'),
  async addPasskey(app) {
    const user = await person(app);
    const options = (await user.call('POST /auth/passkeys/options').expect(200)).body;
    return by(user, 'POST /auth/passkeys', new Authenticator().create(options));
  },
  async renamePasskey(app) {
    const user = await person(app);
    return by(user, `PATCH /auth/passkeys/${(await addPasskey(app, user.token)).id}`, { name: 'Phone' });
  },
  async removePasskey(app) {
    const user = await person(app);
    return by(user, `DELETE /auth/passkeys/${(await addPasskey(app, user.token)).id}`);
  },
  async passkeyLogin(app) {
    const assertion = await (await addPasskey(app, (await person(app)).token)).assert();
    // The count of signatures is stored when the signature has been checked, so that no copy of the key can repeat it.
    return { later: SESSION, send: () => app.post('/auth/passkeys/login', assertion) };
  },

  signIn: (app) => () => app.begin(),
  link: async (app) => by(await person(app), 'POST /auth/sign-in/github/link'),
  async callback(app) {
    const begun = returned(app, await app.begin());
    return { undone, later: SESSION, send: () => app.callbackAfter(begun) };
  },
  async 'callback that links'(app) {
    const begun = returned(app, await app.link((await person(app)).token));
    return { later: SESSION, send: () => app.callbackAfter(begun) };
  },
  async exchange(app) {
    await enroll(app, (await linked(app)).token);
    const code = app.codeOf(await app.callbackAfter(await app.begin()));
    return { status: 403, send: () => app.exchange(code) };
  },
  async signInWithToken(app) {
    const email = newAddress();
    const proof = await app.sdk.proof({ sub: email, email }, { now: app.clock.now() });
    const later = new RegExp(`${SESSION.source}|app-id-token`);
    return { undone, later, send: () => app.post('/auth/sign-in/google/token', proof) };
  },
  removeIdentity: async (app) => by(await linked(app), 'DELETE /auth/identities/github'),

  createOrganization: async (app) => by(await person(app), 'POST /auth/organizations', { name: 'Team' }),
  async updateOrganization(app) {
    const { owner, path } = await team(app);
    return by(owner, `PATCH ${path}`, { name: 'Crew' });
  },
  async removeOrganization(app) {
    const { id, owner, path } = await equipped(app);
    await owner.key({}, id);
    return by(owner, `DELETE ${path}`);
  },
  async updateMember(app) {
    const { owner, member, path } = await team(app);
    return by(owner, `PATCH ${path}/members/${member.id}`, { role: 'member' });
  },
  async removeMember(app) {
    const { id, owner, member, path } = await equipped(app);
    await owner.invite(id, newAddress());
    return by(owner, `DELETE ${path}/members/${member.id}`);
  },
  async invite(app) {
    const [{ id, owner, path }, email] = [await team(app), newAddress()];
    await owner.invite(id, email);
    return by(owner, `POST ${path}/invitations`, { email });
  },
  async removeInvitation(app) {
    const { owner, path } = await team(app);
    const [{ id }] = (await owner.call(`GET ${path}/invitations`)).body.items;
    return by(owner, `DELETE ${path}/invitations/${id}`);
  },
  async acceptInvitation(app) {
    const [{ id, owner }, guest] = [await team(app), await person(app)];
    return by(guest, 'POST /auth/invitations/accept', { token: await owner.invite(id, guest.email) });
  },

  async declineInvitation(app) {
    const [{ id }, guest] = [await team(app), await person(app)];
    return by(guest, `DELETE /auth/invitations/${(await app.organizations.invite(id, guest)).id}`);
  },
  'updateMember with custom roles': managing(
    equipped,
    ({ path, owner }) => `PATCH ${path}/members/${owner.id}`,
    ({ roleId }) => ({ customRoles: [roleId] }),
  ),
  createTeam: managing(
    team,
    ({ path }) => `POST ${path}/teams`,
    () => ({ name: 'Design' }),
  ),
  updateTeam: managing(
    equipped,
    ({ teamPath }) => `PATCH ${teamPath}`,
    () => ({ name: 'Art' }),
  ),
  removeTeam: managing(equipped, ({ teamPath }) => `DELETE ${teamPath}`),
  addTeamMember: managing(equipped, ({ teamPath, owner }) => `PUT ${teamPath}/members/${owner.id}`),
  removeTeamMember: managing(equipped, ({ teamPath, member }) => `DELETE ${teamPath}/members/${member.id}`),
  createCustomRole: managing(
    team,
    ({ path }) => `POST ${path}/roles`,
    () => ({ name: 'Clerk', permissions: [] }),
  ),
  updateCustomRole: managing(
    equipped,
    ({ rolePath }) => `PATCH ${rolePath}`,
    () => ({ permissions: [] }),
  ),
  removeCustomRole: managing(equipped, ({ rolePath }) => `DELETE ${rolePath}`),
  createWebhook: managing(
    team,
    ({ path }) => `POST ${path}/webhooks`,
    (_, app) => ({ url: app.receiver.url }),
  ),
  updateWebhook: managing(
    hooked,
    ({ hookPath }) => `PATCH ${hookPath}`,
    () => ({ events: ['auth.webhook*'] }),
  ),
  removeWebhook: managing(hooked, ({ hookPath }) => `DELETE ${hookPath}`),
  rotateWebhookSecret: managing(hooked, ({ hookPath }) => `POST ${hookPath}/secret`),
  resendDelivery: managing(hooked, ({ hookPath, delivery }) => `POST ${hookPath}/deliveries/${delivery}/resend`),
  addDomain: managing(
    team,
    ({ path }) => `POST ${path}/domains`,
    () => ({ domain: 'acme.test' }),
  ),
  verifyDomain: managing(unverified, ({ path, domainId }) => `POST ${path}/domains/${domainId}/verify`),
  removeDomain: managing(provided, ({ path, proved }) => `DELETE ${path}/domains/${proved.id}`),
  createConnection: managing(
    customer,
    ({ path }) => `POST ${path}/connections`,
    ({ idp }) => idp.settings,
  ),
  updateConnection: managing(
    provided,
    ({ connectionPath }) => `PATCH ${connectionPath}`,
    ({ idp }) => ({ ...idp.settings, issuer: `${idp.url}/next` }),
  ),
  removeConnection: managing(provided, ({ connectionPath }) => `DELETE ${connectionPath}`),
  testConnection: managing(customer, ({ connectionPath }) => `POST ${connectionPath}/test`),
  linkSso: async (app) => by(await (await customer(app)).signIn('ann'), 'POST /auth/sso/link'),
  async ssoCallback(app) {
    const { idp, begin, domain } = await customer(app);
    const send = async () => {
      const begun = await begin();
      return begun.status >= 400 ? begun : comeBack(app, idp, begun, { email: `ann@${domain}` });
    };
    return { undone, send, later: new RegExp(`${SESSION.source}|^members|member_add|^revocations`) };
  },
  updateSecurity: managing(
    customer,
    ({ path }) => `PATCH ${path}/security`,
    () => ({ requireSso: true }),
  ),
  createDirectory: managing(team, ({ path }) => `POST ${path}/directories`),
  updateDirectory: managing(
    customer,
    ({ directoryPath }) => `PATCH ${directoryPath}`,
    () => ({ defaultRole: 'admin' }),
  ),
  rotateDirectoryToken: managing(customer, ({ directoryPath }) => `POST ${directoryPath}/token`),
  removeDirectory: managing(provided, ({ directoryPath }) => `DELETE ${directoryPath}`),
  updateDirectoryGroup: managing(
    provided,
    ({ directoryPath, group }) => `PATCH ${directoryPath}/groups/${group.id}`,
    () => ({ role: null }),
  ),
  scimCreate: byDirectory(
    customer,
    () => 'POST /Users',
    ({ domain }) => ({ userName: `ann@${domain}` }),
  ),
  'scimCreate with an invitation': byDirectory(
    customer,
    () => 'POST /Users',
    ({ domain }) => ({ userName: `ann@outside.${domain}` }),
  ),
  scimReplace: byDirectory(
    provided,
    ({ group }) => `PUT /Groups/${group.id}`,
    () => ({ displayName: 'Nobody' }),
  ),
  scimPatch: byDirectory(
    provided,
    ({ user }) => `PATCH /Users/${user.id}`,
    () => ({ Operations: [{ op: 'replace', path: 'active', value: false }] }),
  ),
  scimDelete: byDirectory(provided, ({ group }) => `DELETE /Groups/${group.id}`),
  adminUpdateOrganization: managing(
    team,
    ({ path }) => `PATCH ${path}`,
    () => ({ name: 'Crew', metadata: { seats: 9 } }),
    true,
  ),
  adminRemoveOrganization: managing(hooked, ({ path }) => `DELETE ${path}`, undefined, true),
  adminUpdateMember: managing(
    team,
    ({ path, member }) => `PATCH ${path}/members/${member.id}`,
    () => ({ role: 'member' }),
    true,
  ),
  adminRemoveMember: managing(team, ({ path, member }) => `DELETE ${path}/members/${member.id}`, undefined, true),
  createApiKey: async (app) => by(await person(app), 'POST /auth/api-keys', { name: 'Script' }),
  async removeApiKey(app) {
    const user = await person(app);
    return by(user, `DELETE /auth/api-keys/${(await user.key()).id}`);
  },
  async createOrganizationKey(app) {
    const { owner, path } = await team(app);
    return by(owner, `POST ${path}/api-keys`, { name: 'Script', scopes: ['read'] });
  },
  async removeOrganizationKey(app) {
    const { id, owner, path } = await team(app);
    return by(owner, `DELETE ${path}/api-keys/${(await owner.key({}, id)).id}`);
  },

  adminCreateUser: async (app) => ({
    undone,
    send: by(await admin(app), 'POST /auth/admin/users', { email: newAddress(), password: PASSWORD }),
  }),
  adminUpdateUser: administering('PATCH /', () => ({ email: newAddress(), roles: [], disabled: true }), admin),
  adminRemoveUser: administering('DELETE /', undefined, regular),
  adminEndSessions: administering('DELETE /sessions'),
  adminResetMfa: administering('DELETE /mfa', undefined, withFactor),
  adminUnlock: administering('POST /unlock'),
  adminResetPassword: administering('POST /password-reset'),
  impersonate: administering('POST /impersonate'),
  async adminEndSession(app) {
    const user = await person(app);
    const [{ id }] = await app.accounts.sessions(user.id);
    return by(await admin(app), `DELETE /auth/admin/users/${user.id}/sessions/${id}`);
  },
  async adminRemoveKey(app) {
    const user = await person(app);
    return by(await admin(app), `DELETE /auth/admin/users/${user.id}/api-keys/${(await user.key()).id}`);
  },

  async authorize(app) {
    const user = await person(app);
    return () => user.call('GET /oauth/authorize').query({ ...AUTHORIZATION, client_id: 'own' });
  },
  async decideConsent(app) {
    const user = await person(app);
    const request = (await user.authorize('partner')).searchParams.get('request');
    return by(user, 'POST /auth/consents/request', { request, decision: 'allow' });
  },
  removeConsent: async (app) => by(await regular(app), 'DELETE /auth/consents/partner'),
  async token(app) {
    const code = (await (await person(app)).authorize('own')).searchParams.get('code');
    return () =>
      app.grant('own', { grant_type: 'authorization_code', code, redirect_uri: CALLBACK, code_verifier: VERIFIER });
  },
  async 'token for a device'(app) {
    const { user_code, device_code } = await deviceCodes(app);
    await (await person(app)).call('POST /auth/consents/device', { user_code, decision: 'allow' }).expect(204);
    return () => app.grant('partner', { grant_type: 'urn:ietf:params:oauth:grant-type:device_code', device_code });
  },
  async revoke(app) {
    const { refresh_token: token } = await (await person(app)).approve('partner');
    return () => app.call('post', '/oauth/revoke').auth('partner', 'partner-secret').type('form').send({ token });
  },
  device: (app) => () =>
    app.call('post', '/oauth/device').auth('partner', 'partner-secret').type('form').send({ scope: 'read' }),
  decideDevice: async (app) =>
    by(await person(app), 'POST /auth/consents/device', {
      user_code: (await deviceCodes(app)).user_code,
      decision: 'allow',
    }),
  async endSession(app) {
    const user = await person(app);
    const { id_token } = await user.approve('own', { scope: 'openid' });
    return () => user.call('GET /oauth/logout').query({ id_token_hint: id_token });
  },
  registerClient: (app) => () => app.post('/oauth/register', { redirect_uris: [CALLBACK] }),
};

/** They are posted to, and change nothing of their own: they read, or lead to an endpoint above. */
export const UNCHANGING = [
  'introspect',
  'checkToken',
  'userinfoByPost',
  'authorizeByPost',
  'endSessionByPost',
  'callbackByPost',
  'ssoCallbackByPost',
];
