import { createSecretKey } from 'node:crypto';
import { Controller, Get, Query } from '@nestjs/common';
import { BindClaim, MatchClaim, Secured } from 'nestjs-secured';
import { outcome, PLATFORMS, startApp } from '../support/app.js';
import { API, API_CLIENT, startOpenIdProvider } from '../support/openid-provider.js';
import { newKey } from '../support/provider.js';

@Controller()
class Contacts {
  @Secured({ scopes: ['contacts.read', 'contacts.write'] })
  @Get('contacts')
  list(@Query('owner') @MatchClaim('sub') owner: string, @BindClaim('max_contacts') max: number) {
    return { owner, max };
  }
}

describe.each(PLATFORMS)('a token from oidc-provider on %s', (platform) => {
  it('passes scopes, @MatchClaim and @BindClaim, and fails each when it should', async () => {
    const provider = await startOpenIdProvider();
    const issuers = [{ issuer: provider.url, audience: API }];
    const app = await startApp({ issuers }, { platform, controllers: [Contacts] });
    const token = await provider.token('crm', { scope: 'contacts.read' });
    await app.get('/contacts?owner=crm', token).expect(200, { owner: 'crm', max: 25 });

    expect(await outcome(app.get('/contacts?owner=billing', token))).toBe('403 claim_mismatch');
    expect(await outcome(app.get('/contacts?owner=crm', await provider.token('crm', { scope: 'orders.read' })))).toBe(
      '403 scope_missing',
    );
    expect(
      await outcome(app.get('/contacts?owner=billing', await provider.token('billing', { scope: 'contacts.read' }))),
    ).toBe('403 claim_invalid');
    const elsewhere = await provider.token('crm', { scope: 'contacts.read', resource: 'https://other.example.test' });
    expect(await outcome(app.get('/contacts?owner=crm', elsewhere))).toBe('401 audience_mismatch');
  });
});

describe("oidc-provider's other tokens", () => {
  it('checks an opaque token by introspection, once per cacheFor, and notices its revocation', async () => {
    const provider = await startOpenIdProvider({ accessTokenFormat: 'opaque' });
    const app = await startApp({
      issuers: [{ issuer: provider.url, audience: API, introspection: { ...API_CLIENT, cacheFor: '30s' } }],
    });
    const token = await provider.token('crm', { scope: 'contacts.read' });
    const answers = await Promise.all(Array.from({ length: 10 }, () => app.get('/whoami', token).expect(200)));
    expect(answers[9].body).toMatchObject({
      id: 'crm',
      issuer: provider.url,
      scopes: ['contacts.read'],
      claims: { max_contacts: '25' },
    });
    await provider.revoke('crm', token);
    await app.get('/whoami', token).expect(200);
    expect([provider.count('/token/introspection'), provider.count('/jwks')]).toEqual([1, 0]);
    app.clock.advance(31);
    expect(await outcome(app.get('/whoami', token))).toBe('401 token_rejected');

    const elsewhere = await provider.token('crm', { resource: 'https://other.example.test' });
    expect(await outcome(app.get('/whoami', elsewhere))).toBe('401 audience_mismatch');
  });

  it("answers 503, not 401, when the provider refuses the application's own credentials", async () => {
    const provider = await startOpenIdProvider({ accessTokenFormat: 'opaque' });
    const app = await startApp({
      issuers: [{ issuer: provider.url, audience: API, introspection: { ...API_CLIENT, clientSecret: 'hunter2' } }],
    });
    expect(await outcome(app.get('/whoami', await provider.token('crm')))).toBe('503 issuer_unavailable');
    expect(app.logs.at(-1)).toContain('issuers[0].introspection: check clientId and clientSecret');
    expect(app.logs.join()).not.toContain('hunter2');
  });

  it("adds a user's claims from userinfo, and takes no refresh token for an access token", async () => {
    const provider = await startOpenIdProvider();
    const app = await startApp({
      issuers: [{ issuer: provider.url, audience: false, introspection: API_CLIENT, userinfo: true }],
    });
    const { access, refresh } = await provider.userTokens('user1', 'openid email');
    expect((await app.get('/whoami', access).expect(200)).body).toMatchObject({
      id: 'user1',
      email: 'user1@example.test',
      clientId: 'crm',
    });
    app.clock.advance(61);
    await app.get('/whoami', access).expect(200);
    expect([provider.count('/token/introspection'), provider.count('/me')]).toEqual([2, 1]);
    expect((await app.get('/whoami', await provider.token('crm')).expect(200)).body.id).toBe('crm');

    const plain = await startApp({ issuers: [{ issuer: provider.url, audience: false, introspection: API_CLIENT }] });
    expect(await outcome(plain.get('/whoami', refresh))).toBe('401 token_rejected');
  });

  it.each([
    ['signed and encrypted', { sign: { alg: 'RS256' } }, 200],
    ['only encrypted', undefined, '401 token_rejected'],
  ])('judges a token that is %s', async (_, signing, expected) => {
    const { publicKey, privateKey } = newKey('api', 'RS256');
    const secret = createSecretKey(Buffer.alloc(32, 7));
    // It encrypts without signing only under a shared secret.
    const encrypt = signing
      ? { alg: 'RSA-OAEP-256', enc: 'A256GCM', key: publicKey }
      : { alg: 'dir', enc: 'A256GCM', key: secret };
    const provider = await startOpenIdProvider({ jwt: { ...signing, encrypt } });
    const app = await startApp({
      issuers: [{ issuer: provider.url, audience: API, decryptionKey: [privateKey, secret] }],
    });
    const token = await provider.token('crm');
    expect(token.split('.')).toHaveLength(5);
    expect(await outcome(app.get('/whoami', token))).toBe(expected);
  });
});
