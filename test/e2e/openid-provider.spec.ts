import { Controller, Get, Query } from '@nestjs/common';
import { BindClaim, MatchClaim, Secured } from 'nestjs-secured';
import { outcome, PLATFORMS, startApp } from '../support/app.js';
import { API, startOpenIdProvider } from '../support/openid-provider.js';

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
    const issuers = [{ issuer: provider.url, audience: API, jwksUri: `${provider.url}/jwks` }];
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
