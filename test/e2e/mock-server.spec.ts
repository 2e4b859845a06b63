import { OAuth2Server } from 'oauth2-mock-server';
import { onCleanup, outcome, startApp } from '../support/app.js';

async function startMockServer(algorithm) {
  const server = new OAuth2Server();
  await server.issuer.keys.generate(algorithm);
  await server.start(0, '127.0.0.1');
  onCleanup(() => server.stop());
  const url = (server.issuer.url = `http://127.0.0.1:${server.address().port}`);
  async function token() {
    const body = new URLSearchParams({ grant_type: 'password', username: 'user1', scope: 'read' });
    return (await (await fetch(`${url}/token`, { method: 'POST', body })).json()).access_token;
  }
  return { server, url, token };
}

describe('oauth2-mock-server', () => {
  it('is enough with issuer alone, two at once, across a new key', async () => {
    const [one, two] = [await startMockServer('RS256'), await startMockServer('ES256')];
    const app = await startApp({
      issuers: [
        { issuer: one.url, audience: false },
        { issuer: two.url, audience: false, idPrefix: 'two:' },
      ],
    });
    expect((await app.get('/whoami', await one.token()).expect(200)).body).toMatchObject({
      id: 'user1',
      scopes: ['read'],
    });
    expect((await app.get('/whoami', await two.token()).expect(200)).body.id).toBe('two:user1');

    const { kid } = await one.server.issuer.keys.generate('PS256');
    const signedBy = (provider, options) =>
      provider.server.issuer.buildToken({
        ...options,
        scopesOrTransform: (_, claims) => Object.assign(claims, { sub: 'user1', iss: one.url }),
      });
    expect(await outcome(app.get('/whoami', await signedBy(one, { kid })))).toBe(200);
    expect(await outcome(app.get('/whoami', await signedBy(two)))).toBe('401 signature_invalid');
  });

  it("has its userinfo merged only when it is about the token's subject", async () => {
    const { server, url, token } = await startMockServer('RS256');
    const app = await startApp({ issuers: [{ issuer: url, audience: false, userinfo: true }], tokenCache: false });
    expect(await outcome(app.get('/whoami', await token()))).toBe('401 token_rejected');
    expect(app.logs.at(-1)).toContain('expected issuers[0].userinfo to describe "user1"');

    server.service.on('beforeTokenSigning', ({ payload }) => (payload.jti = 'another'));
    server.service.on('beforeUserinfo', (response) => (response.body = { sub: 'user1', groups: ['g'] }));
    expect((await app.get('/whoami', await token()).expect(200)).body.groups).toEqual(['g']);
  });
});
