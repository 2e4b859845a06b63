import { readFileSync, statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { AccountsService, ProviderTokens } from 'nestjs-secured';
import { bootError, PASSWORD, SECRET, startAccounts, TestClock } from '../support/app.js';
import { Postbox } from '../support/postbox.js';
import { sendJson, startServer } from '../support/provider.js';
import { throwawayDatabase } from '../support/services.js';
import { ReadOnlyUsers } from '../support/users.js';

const [OLD, NEW] = ['old', 'new'].map((word) => `the ${word} secret, which is longer than 32 bytes`);

/** Its refresh tokens work once. */
async function startProvider() {
  const provider = { issued: 0, refreshes: 0, claims: { sub: 7, groups: ['STAFF'] }, givesRefreshToken: true };
  const { url } = await startServer(async (request, response) => {
    const body = new URLSearchParams(await text(request));
    if (request.url === '/user') return sendJson(response, provider.claims);
    if (provider.isDown) return sendJson(response, {}, 502);
    if (body.get('grant_type') === 'refresh_token') {
      provider.refreshes += 1;
      if (body.get('refresh_token') !== provider.current) return sendJson(response, { error: 'invalid_grant' }, 400);
    }
    const fresh = provider.givesRefreshToken ? (provider.current = `refresh-${provider.issued}`) : undefined;
    sendJson(response, { access_token: `access-${++provider.issued}`, refresh_token: fresh, expires_in: 3600 });
  });
  const entry = {
    clientId: 'c',
    authorizationUrl: url,
    tokenUrl: `${url}/token`,
    userinfoUrl: `${url}/user`,
    keepTokens: true,
    roles: ({ groups }) => groups,
  };
  const clock = new TestClock();
  async function start(options = {}, accounts = true) {
    const app = await startAccounts(
      accounts,
      { signIn: { x: entry }, jwt: { keyEncryptionSecret: OLD, algorithm: 'ES256' }, ...options },
      { clock },
    );
    async function signIn(token) {
      const { headers, body } = await (token
        ? app.post('/auth/sign-in/x/link', {}, token)
        : app.get('/auth/sign-in/x'));
      const state = new URL(headers.location ?? body.url).searchParams.get('state');
      const back = await app
        .get(`/auth/sign-in/x/callback?code=1&state=${state}`)
        .set('Cookie', headers['set-cookie'][0].split(';')[0])
        .expect(302);
      return (await app.post('/auth/sign-in/exchange', { code: back.headers.location.split('code=')[1] }).expect(200))
        .body;
    }
    const tokenOf = (id) =>
      app.nest
        .get(ProviderTokens)
        .get(id, 'x')
        .catch((error) => error.errorCode);
    return { ...app, signIn, tokenOf, accounts: app.nest.get(AccountsService) };
  }
  return Object.assign(provider, { entry, start, clock });
}

describe("providers' tokens", () => {
  it('are kept encrypted, and refreshed once however many callers on two instances ask', async () => {
    const [provider, { url: store, query }] = [await startProvider(), await throwawayDatabase('sqlite')];
    const apps = [await provider.start({ store }), await provider.start({ store })];
    const { id } = (await apps[0].signIn()).user;
    const ask = async () => [
      ...new Set(await Promise.all(Array.from({ length: 50 }, (_, index) => apps[index % 2].tokenOf(id)))),
    ];
    expect(await ask()).toEqual(['access-1']);
    expect(JSON.stringify(await query('select * from auth_documents'))).not.toMatch(/access-1|refresh-0/);
    for (const count of [1, 2]) {
      provider.clock.advance(3590);
      expect([await ask(), provider.refreshes]).toEqual([[`access-${count + 1}`], count]);
    }
  });

  it('outlast an outage and a sign-in without a refresh token, and end when the provider withdraws them', async () => {
    const provider = await startProvider();
    const app = await provider.start();
    const { id } = (await app.signIn()).user;
    provider.givesRefreshToken = false;
    await app.signIn();
    provider.isDown = true;
    provider.clock.advance(3580);
    expect(await app.tokenOf(id)).toBe('access-2');
    provider.clock.advance(60);
    expect(await app.tokenOf(id)).toBe('issuer_unavailable');
    provider.isDown = false;
    expect(await app.tokenOf(id)).toBe('access-3');
    provider.current = 'withdrawn';
    provider.clock.advance(3600);
    expect([await app.tokenOf(id), await app.tokenOf(id), provider.refreshes]).toEqual(['not_found', 'not_found', 2]);
    await expect(app.nest.get(ProviderTokens).get(id, 'y')).rejects.toThrow('Set keepTokens: true');
  });

  it('go with the link: on disable, reset, unlink and remove', async () => {
    const [provider, mailer, { url: store, query }] = [
      await startProvider(),
      new Postbox(),
      await throwawayDatabase('sqlite'),
    ];
    const app = await provider.start({ store }, { mailer });
    const { id } = await app.accounts.create({ username: 'user1', email: 'a@example.test', password: PASSWORD });
    const link = async () => app.signIn((await app.login()).body.access_token);
    const kept = async () => (await query("select * from auth_documents where kind = 'provider-tokens'")).length;
    await link();
    await app.accounts.disable(id);
    expect(await app.tokenOf(id)).toBe('not_found');
    await app.accounts.enable(id);
    await app.post('/auth/password/forgot', { email: 'a@example.test' });
    await app
      .post('/auth/password/reset', { token: await mailer.token('password-reset'), password: PASSWORD })
      .expect(204);
    expect(await app.tokenOf(id)).toBe('not_found');
    for (const end of [() => app.accounts.unlink(id, 'x'), () => app.accounts.remove(id)]) {
      await link();
      expect(await kept()).toBe(1);
      await end();
      expect([await app.tokenOf(id), await kept()]).toEqual(['not_found', 0]);
    }
  });

  it('use a private file beside an SQLite database without a secret, and move to each new secret', async () => {
    const [provider, { url: store }] = [await startProvider(), await throwawayDatabase('sqlite')];
    const under = (keyEncryptionSecret) => provider.start({ store, jwt: { secret: SECRET, keyEncryptionSecret } });
    const { id } = (await (await provider.start({ store, jwt: { algorithm: 'ES256' } })).signIn()).user;
    const file = `${store.slice('sqlite:'.length)}.secret`;
    expect([statSync(file).mode & 0o777, readFileSync(file).length]).toEqual([0o600, 44]);
    const answers = [];
    for (const secret of [OLD, NEW, [NEW, OLD], NEW]) answers.push(await (await under(secret)).tokenOf(id));
    expect(answers).toEqual(['access-1', 'store_unavailable', 'access-1', 'access-1']);
    expect(
      await bootError({ accounts: true, store: 'postgres://127.0.0.1/none', signIn: { x: provider.entry } }),
    ).toContain('signIn.x.keepTokens: stores secrets, which must be encrypted. Set jwt.keyEncryptionSecret');
  });
});

describe('signIn.x.roles', () => {
  it('sets the roles at each sign-in, and stops the tokens that have the old ones', async () => {
    const provider = await startProvider();
    const app = await provider.start();
    const first = await app.signIn();
    expect([first.user.roles, (await app.signIn()).user.roles]).toEqual([['STAFF'], ['STAFF']]);
    await app.get('/whoami', first.access_token).expect(200);
    provider.claims.groups = [];
    expect((await app.signIn()).user.roles).toEqual([]);
    await app.get('/whoami', first.access_token).expect(401);
    const options = {
      accounts: { users: ReadOnlyUsers },
      store: 'sqlite::memory:',
      jwt: { secret: SECRET },
      signIn: { x: provider.entry },
    };
    expect(await bootError(options, { providers: [ReadOnlyUsers] })).toContain(
      'signIn.x.roles: needs ReadOnlyUsers to have update',
    );
  });
});
