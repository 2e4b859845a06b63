import { comeBack } from '../../support/sso.js';
import { outcome, PASSWORD } from '../../support/app.js';
import { addPasskey, codeAt, enroll, mailedCode } from '../../support/factors.js';
import { RESOURCE, tokensIn } from '../../support/world.js';
import { OUTSIDE } from './instances.js';

const bearer = ({ token }) => ({ authorization: `Bearer ${token}` });
const isOk = async (request) => (await request).ok;
const isProved = async (request) => [200, '403 mfa_required'].includes(await outcome(request));
const unusedCode = (app, { secret }) => codeAt(secret, app.clock.now() + 30_000);

/** Another's organization, which has the user's domain, and to which their own session has linked them. */
async function linkedTo(app, user) {
  const customer = await app.customer(user.email.split('@')[1], { owner: await app.someone() });
  const link = async (at) =>
    customer.signIn({ email: user.email }, at, (await at.signIn(user)).call('POST /auth/sso/link'));
  return { ...customer, link, session: await link(app) };
}

/** The user's own organization, which goes on under a second owner. */
async function setUpBy(app, user) {
  const domain = `people.${user.email.split('@')[1]}`;
  const customer = await app.customer(domain, { owner: user });
  await app.organizations.addMember(customer.id, (await app.someone()).id, 'owner');
  return customer;
}

const ofSession = (user) => ({
  ...bearer(user),
  async renew(app) {
    const answer = await app.post('/auth/refresh', { refresh_token: user.refresh_token });
    return bearer({ token: tokensIn(answer).access_token });
  },
});

function ofClient(client, more) {
  return async (_, user) => {
    const tokens = await user.approve(client, more);
    return {
      ...bearer(tokens),
      renew: async (app) => bearer({ token: (await app.renew(client, tokens)).body.access_token }),
    };
  };
}

/**
 * How a user comes by each kind of credential. A list holds several ways. Each gives the Authorization header, and `renew`,
 * by which its holder tries to get a working one back.
 */
export const CREDENTIALS = {
  session: [async (_, user) => ofSession(user), async (app, user) => ofSession((await linkedTo(app, user)).session)],
  async basic(_, user) {
    const held = {
      authorization: `Basic ${btoa(`${user.email}:${PASSWORD}`)}`,
      transports: ['HTTP', 'GraphQL', 'socket'],
    };
    // Its socket cannot show the password again, so it is closed on any change to the account.
    return {
      ...held,
      mayReconnect: true,
      renew: (app) =>
        app.accounts.resetMfa(user.id).then(
          () => held,
          () => held,
        ),
    };
  },
  signedToken: async (app, { id }) => bearer({ token: await app.sign({ sub: id }) }),
  outsideToken: async (_, { id }) => bearer({ token: await OUTSIDE.sign(id) }),
  vouchedUser: async (_, { id }) => ({ authorization: `Vouched ${id}`, transports: ['HTTP', 'GraphQL'] }),
  ownKey: async (_, user) => bearer(await user.key()),
  scopedKey: async (_, user) => bearer(await user.key({ scopes: ['read'] })),
  organizationKey: async (_, user) => bearer(await user.key({}, user.team)),
  scopedOrganizationKey: async (_, user) => bearer(await user.key({ scopes: ['read'] }, user.team)),
  clientToken: ofClient('partner'),
  firstPartyToken: [
    ofClient('own'),
    async (app, { email }) => {
      const { body } = await app.grant('partner', { grant_type: 'password', username: email, password: PASSWORD });
      const renew = async (at) => bearer({ token: (await at.renew('partner', body)).body.access_token });
      return { ...bearer({ token: body.access_token }), renew };
    },
  ],
  serviceToken: async (app) =>
    bearer({ token: (await app.grant('partner', { grant_type: 'client_credentials' })).body.access_token }),
  resourceToken: ofClient('own', { resource: RESOURCE }),
  scopedResourceToken: ofClient('partner', { resource: RESOURCE }),
  impersonation: [
    async (app, user) => bearer(await (await app.someone({ roles: ['SUPPORT'] })).impersonate(user)),
    // The events are then the administrator's.
    async (app, user) => {
      await app.accounts.setRoles(user.id, ['SUPPORT']);
      return bearer(await (await app.signIn(user)).impersonate(await app.someone()));
    },
  ],
};

/**
 * How a user comes by each standing way in. Each gives `works`, which may use it up, and `restore`, by which the owner ends a
 * suspension. One that `needsSignIn` cannot be tried while the account is in a state that keeps its user out.
 */
export const STANDING_WAYS = {
  password: async (_, { email }) => ({ works: (app) => isProved(app.login(email)) }),
  async providerLink(first, user) {
    const who = { user: { id: `linked-${user.email}` }, email: { email: `private-${user.email}`, verified: true } };
    const link = async (app) => app.callbackAfter(await app.link((await app.signIn(user)).token), 'github', who);
    await link(first);
    return {
      restore: link,
      async works(app) {
        const answer = await app.callbackAfter(await app.begin(), 'github', who);
        if (!answer.redirect) return false;
        const code = app.codeOf(answer);
        if (code) return isProved(app.exchange(code));
        return (await app.get('/whoami', tokensIn(answer).access_token)).body.id === user.id;
      },
    };
  },
  async connectionLink(first, user) {
    const { idp, begin, link } = await linkedTo(first, user);
    return {
      restore: link,
      // Under another address, since the account's own would link it anew.
      async works(app) {
        const answer = await comeBack(app, idp, await begin(app), { sub: user.email, email: `alias-${user.email}` });
        if (!answer.redirect) return false;
        const code = app.codeOf(answer);
        return code
          ? isProved(app.exchange(code))
          : (await app.get('/whoami', tokensIn(answer).access_token)).body.id === user.id;
      },
    };
  },
  async connection(first, user) {
    const { signIn } = await setUpBy(first, user);
    return { works: async (app) => typeof (await signIn('ann', app)) === 'object' };
  },
  async directoryToken(first, user) {
    const { scim } = await setUpBy(first, user);
    return { works: (at) => isOk(scim('GET /Users', undefined, { at })) };
  },
  async passkey(app, user) {
    const passkey = await addPasskey(app, user.token);
    return {
      works: async (at) => isOk(at.post('/auth/passkeys/login', await passkey.assert())),
      restore: async (at) =>
        (await at.signIn(user)).call('POST /auth/reauthenticate', { passkey: await passkey.assert() }),
    };
  },
  async factor(app, user) {
    const factor = await enroll(app, user.token);
    return {
      needsSignIn: true,
      works: async (at) =>
        isOk((await at.signIn(user)).call('POST /auth/reauthenticate', { code: unusedCode(at, factor) })),
    };
  },
  async consent(_, user) {
    await user.approve('partner');
    return {
      needsSignIn: true,
      works: async (app) => (await (await app.signIn(user)).authorize('partner')).searchParams.has('code'),
    };
  },
  membership: async (_, { id, team }) => ({
    works: async (app) => (await app.organizations.roleOf(team, id)) !== undefined,
  }),
  async sentInvitation(app, user) {
    const guest = await app.someone();
    const token = await user.invite(user.team, guest.email);
    return { works: async (at) => (await (await at.signIn(guest)).accept(token)) === 200 };
  },
  async receivedInvitation(app, user) {
    const colleague = await app.someone();
    await app.organizations.addMember(user.team, colleague.id, 'admin');
    const token = await colleague.invite(user.team, user.email, 'admin');
    return { needsSignIn: true, works: async (at) => (await (await at.signIn(user)).accept(token)) === 200 };
  },
  async resetLink(app, { email }) {
    await app.post('/auth/password/forgot', { email }).expect(202);
    const token = await app.mailer.token('password-reset', email);
    return { works: (at) => isOk(at.post('/auth/password/reset', { token, password: 'a password from the link' })) };
  },
  async confirmationLink(app, { id, email }) {
    await app.accounts.update(id, { emailVerified: false });
    await app.post('/auth/email/resend', { email }).expect(202);
    const token = await app.mailer.token('email-verification', email);
    await app.confirmAgain(id);
    return { works: (at) => isOk(at.post('/auth/email/verify', { token })) };
  },
  async addressChangeLink(app, user) {
    const email = `next-${user.email}`;
    await user.call('POST /auth/email/change', { email }).expect(202);
    const token = await app.mailer.token('email-change', email);
    return { works: (at) => isOk(at.post('/auth/email/verify', { token })) };
  },
  async mailedCode(app, { id, email }) {
    const { token } = await mailedCode(app, app.mailer, email);
    return { works: async (at) => (await at.post('/auth/email/login', { token })).body.user?.id === id };
  },
  async pausedSignIn(app, user) {
    const factor = await enroll(app, user.token);
    const { mfa_token } = (await app.login(user.email).expect(403)).body;
    return { works: (at) => isOk(at.post('/auth/mfa/verify', { mfa_token, code: unusedCode(at, factor) })) };
  },
};
