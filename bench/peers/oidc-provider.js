// oidc-provider with the same key, tokens and database as this module. Its setup comes as JSON.
import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import pg from 'pg';

const { store, privateKey, client, challenge, audience } = JSON.parse(process.argv[2]);
const pool = new pg.Pool({ connectionString: store }).on('error', () => undefined);
await pool.query('create table oidc (id text primary key, payload jsonb not null)');

class Adapter {
  constructor(model) {
    this.model = model;
  }

  async upsert(id, payload) {
    await pool.query('insert into oidc values ($1, $2) on conflict (id) do update set payload = $2', [
      this.model + id,
      payload,
    ]);
  }

  async find(id) {
    return (await pool.query('select payload from oidc where id = $1', [this.model + id])).rows[0]?.payload;
  }

  async consume(id) {
    await pool.query('update oidc set payload = payload || $2 where id = $1', [
      this.model + id,
      { consumed: Date.now() },
    ]);
  }
}

const provider = new Provider('http://localhost', {
  adapter: Adapter,
  clients: [
    {
      client_id: client.id,
      client_secret: client.secret,
      grant_types: client.grants,
      redirect_uris: client.redirectUris,
    },
  ],
  jwks: { keys: [createPrivateKey(privateKey).export({ format: 'jwk' })] },
  routes: { token: '/oauth/token' },
  ttl: { ClientCredentials: 900, AccessToken: 900, IdToken: 900, RefreshToken: 86_400, Grant: 86_400 },
  findAccount: async (_, sub) =>
    (await new Adapter('Account').find(sub)) && { accountId: sub, claims: () => ({ sub }) },
  issueRefreshToken: () => true,
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    resourceIndicators: {
      defaultResource: () => audience,
      useGrantedResource: () => true,
      getResourceServerInfo: () => ({ audience, scope: 'read', accessTokenFormat: 'jwt' }),
    },
  },
});

const about = { accountId: 'user1', clientId: client.id };
await new Adapter('Account').upsert(about.accountId, {});
const grant = new provider.Grant(about);
grant.addOIDCScope('openid');
grant.addResourceScope(audience, 'read');
const grantId = await grant.save();

/** In place of its authorization endpoint, which is not measured. */
async function giveCode(response) {
  const code = new provider.AuthorizationCode({
    ...{ ...about, grantId, scope: 'openid read', resource: audience, redirectUri: client.redirectUris[0] },
    ...{ codeChallenge: challenge, codeChallengeMethod: 'S256' },
  });
  response.writeHead(303, { location: `${client.redirectUris[0]}?code=${await code.save()}` }).end();
}

const handle = provider.callback();
const server = createServer((request, response) =>
  request.method === 'GET' ? giveCode(response) : handle(request, response),
);
await once(server.listen(0, '127.0.0.1'), 'listening');
process.on('disconnect', () => process.exit());
process.send({ url: `http://127.0.0.1:${server.address().port}` });
