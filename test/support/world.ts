import { Controller, Get, Injectable } from '@nestjs/common';
import { AccountsService, CurrentUser, OrganizationsService, Secured } from 'nestjs-secured';
import { outcome, PASSWORD, SECRET, startApp } from './app.js';
import { CALLBACK, s256, VERIFIER } from './authorization.js';
import { ORIGIN } from './factors.js';
import { Saas, Projects } from './organizations.js';
import { Postbox } from './postbox.js';
import { Users } from './users.js';

export const OURS = 'https://auth.example.test';
export const RESOURCE = `${OURS}/mcp`;

export const clientOf = (id, more) => ({
  id,
  secret: `${id}-secret`,
  grants: ['authorization_code', 'refresh_token', 'client_credentials', 'password'],
  redirectUris: [CALLBACK],
  scopes: ['read', 'write'],
  ...more,
});

const hasher = { hash: async (text) => `=${text}`, verify: async (text, hash) => hash === `=${text}` };

@Controller()
class Tools {
  @Secured({ scopes: 'read' }) @Get('mcp') mcp(@CurrentUser() user) {
    return user;
  }
  @Secured({ scopes: ['read', 'write', 'openid'] }) @Get('principal') principal(@CurrentUser() user) {
    return user;
  }
  @Secured({ issuer: OURS }) @Get('ours') ours() {}
  @Secured({ maxAge: '5m' }) @Get('recent') recent() {}
}

/** A directory with whoever `people` lists, by their names. */
@Injectable()
export class Directory {
  people = new Map();
  verify({ login, password }) {
    return password === PASSWORD && this.people.get(login);
  }
}

/** The tokens that an answer has put into cookies. */
export function tokensIn({ headers }) {
  const valueOf = (name) =>
    headers['set-cookie']?.map((line) => new RegExp(`^__Host-${name}=([^;]+)`).exec(line)?.[1]).find(Boolean);
  return { access_token: valueOf('access_token'), refresh_token: valueOf('refresh_token') };
}

/** An application with every kind of credential, and short cuts to getting each. */
export async function startWorld({ accounts, oauth, jwt, ...options } = {}, setup = {}) {
  const mailer = accounts?.mailer ?? new Postbox();
  const app = await startApp(
    {
      accounts: {
        ...{ cookies: true, mailer, basic: true, emailCode: true, selfService: true, passkeys: { origin: ORIGIN } },
        ...{ admin: { roles: ['SUPPORT', 'ADMIN'], impersonation: true }, rateLimit: false, lockout: false },
        password: { hasher },
        ...accounts,
      },
      jwt: { issuer: OURS, keyEncryptionSecret: SECRET, ...jwt },
      oauth: oauth !== false && {
        ...{ loginUrl: '/login', consentUrl: '/consent', resources: [{ path: '/mcp', scopes: ['read'] }] },
        clients: [clientOf('partner'), clientOf('own', { firstParty: true })],
        ...oauth,
      },
      ...{ store: 'sqlite::memory:', organizations: true, apiKeys: { scopes: ['read', 'write'] }, context: true },
      ...options,
    },
    {
      ...setup,
      controllers: [Saas, Tools, ...(setup.controllers ?? [])],
      providers: setup.providers?.some(({ provide }) => provide === Users)
        ? [Projects, ...setup.providers]
        : [Projects, Users, Directory, ...(setup.providers ?? [])],
    },
  );
  const [service, organizations] = [app.nest.get(AccountsService), app.nest.get(OrganizationsService)];

  function as(token) {
    const call = (line, body) => app.call(line.split(' ')[0].toLowerCase(), line.split(' ')[1], token).send(body);
    const made = async (line, body, status = 201) => (await call(line, body).expect(status)).body;
    return {
      token,
      call,
      tries: (line, body) => outcome(call(line, body)),
      organization: async () => (await made('POST /auth/organizations', { name: 'Team' })).id,
      impersonate: async ({ id }) => as((await made(`POST /auth/admin/users/${id}/impersonate`, {}, 200)).access_token),
      async key(body = {}, organization = undefined) {
        const path = organization ? `/auth/organizations/${organization}/api-keys` : '/auth/api-keys';
        const { id, key } = await made(`POST ${path}`, { name: 'Script', ...body });
        return { id, ...as(key) };
      },
      async invite(organization, email, role = undefined) {
        await made(`POST /auth/organizations/${organization}/invitations`, { email, role });
        return mailer.token('invitation', email);
      },
      accept: (invitation) => outcome(call('POST /auth/invitations/accept', { token: invitation })),
      /** Where the browser is sent. */
      async authorize(client, more) {
        const query = { response_type: 'code', client_id: client, redirect_uri: CALLBACK, scope: 'read', ...more };
        const answer = await call('GET /oauth/authorize').query({
          ...query,
          code_challenge: s256(VERIFIER),
          code_challenge_method: 'S256',
        });
        return new URL(answer.headers.location, OURS);
      },
      /** Gives the client its tokens, with consent where that is asked for. */
      async approve(client, more) {
        let address = await this.authorize(client, more);
        const request = address.searchParams.get('request');
        if (request)
          address = new URL((await made('POST /auth/consents/request', { request, decision: 'allow' }, 200)).url);
        const code = address.searchParams.get('code');
        const { body } = await grant(client, {
          grant_type: 'authorization_code',
          code,
          redirect_uri: CALLBACK,
          code_verifier: VERIFIER,
        }).expect(200);
        return { ...body, ...as(body.access_token) };
      },
    };
  }

  const grant = (client, parameters) =>
    app
      .call('post', '/oauth/token')
      .type('form')
      .send({ client_id: client, client_secret: `${client}-secret`, ...parameters });

  async function sessionOf({ id, email }, options) {
    const tokens = await service.startSession(id, options);
    return { id, email, ...tokens, ...as(tokens.access_token) };
  }

  return {
    ...{ ...app, mailer, accounts: service, organizations, as, grant, sessionOf },
    renew: (client, { refresh_token }) => grant(client, { grant_type: 'refresh_token', refresh_token }),
    login: (username, password = PASSWORD) => app.post('/auth/login', { username, password }),
    person: async (name, more) =>
      sessionOf(
        await service.create({ email: `${name}@example.test`, emailVerified: true, password: PASSWORD, ...more }),
      ),
    async reset(email, password = 'another good password') {
      await app.post('/auth/password/forgot', { email }).expect(202);
      await app
        .post('/auth/password/reset', { token: await mailer.token('password-reset', email), password })
        .expect(204);
    },
  };
}
