import { Controller, Delete, Get, Query, UseGuards } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import fc from 'fast-check';
import { BindClaim, MatchClaim, Owner, Public, Secured } from 'nestjs-secured';
import { accessMatrix, TestIssuer, testToken } from 'nestjs-secured/testing';
import { onCleanup, outcome, startApp, startWith, WhoAmIController } from '../support/app.js';
import { ISSUER } from '../support/provider.js';

@Controller()
class Api {
  @Public() @Get('open') open() {}
  @UseGuards(AuthGuard('jwt')) @Get('passport') passport() {}
  @Secured('ADMIN') @Delete('users/:id') remove() {}
  @Secured({ permissions: ['read'], scopes: ['a', 'b'], requireAllScopes: true }) @Get('both') both() {}
  @Secured({ issuer: ISSUER }) @Get('issued') issued() {}
  @Owner('id') @Get('users/:id') own() {}
  @Get('match') match(@Query('plan') @MatchClaim('plan') _) {}
  @Get('bind') bind(@BindClaim('plan') _) {}
  @Secured({ roles: ['USER'], condition: () => false }) @Get('condition') condition() {}
}

// Its provider is nowhere to be reached.
const OPTIONS = {
  issuers: [
    { issuer: ISSUER, audience: 'api', jwksUri: `${ISSUER}/jwks`, fetch: () => Promise.reject(new Error('offline')) },
  ],
  roles: { hierarchy: { ADMIN: ['USER'] }, permissions: { USER: ['read'] } },
};
const start = () => startApp(OPTIONS, { controllers: [Api, WhoAmIController] });

describe('testToken', () => {
  it('is accepted by its own instance, for an hour, and by no other', async () => {
    const [app, twin] = [await start(), await start()];
    const token = testToken(app.nest, { id: 7, roles: ['ADMIN'], scopes: ['a'], claims: { plan: 'gold' } });
    testToken(twin.nest);
    expect((await app.get('/whoami', token)).body).toMatchObject({
      id: '7',
      roles: ['ADMIN', 'USER'],
      permissions: ['read'],
      scopes: ['a'],
      claims: { plan: 'gold' },
    });
    await app.get('/passport', token).expect(200);
    await twin.get('/whoami', token).expect(401);
    await app.get('/whoami', `${token.slice(0, -2)}AA`).expect(401);
    app.clock.advance(3_600);
    expect(await outcome(app.get('/whoami', token))).toBe('401 token_expired');
  });

  it('says what is wrong with its arguments', async () => {
    const { nest } = await startWith([]);
    expect(() => testToken(nest, { role: ['A'] })).toThrow(/persona.role: .*roles/);
    expect(() => testToken(nest, { id: undefined })).toThrow('persona.id');
    expect(() => testToken({}, {})).toThrow('Expected a Nest application');
  });
});

describe('accessMatrix', () => {
  it('tells who gets in where', async () => {
    const matrix = accessMatrix((await start()).nest, {
      stranger: null,
      user: { roles: ['USER'], claims: { plan: 'a' } },
      admin: { roles: ['ADMIN'] },
    });
    const [YES, NO, DEPENDS] = ['allowed', 'refused', 'depends on the request'];
    expect(Object.fromEntries(Object.entries(matrix).map(([route, row]) => [route, Object.values(row)]))).toMatchObject(
      {
        'GET /open': [YES, YES, YES],
        'DELETE /users/:id': [NO, NO, YES],
        'GET /users/:id': [NO, DEPENDS, YES],
        'GET /match': [NO, DEPENDS, NO],
        'GET /bind': [NO, YES, NO],
        'GET /condition': [NO, DEPENDS, DEPENDS],
      },
    );
  });

  it('never contradicts the guard', async () => {
    const app = await start();
    const persona = fc.record({
      roles: fc.subarray(['USER', 'ADMIN']),
      scopes: fc.subarray(['a', 'b']),
      issuer: fc.constantFrom(ISSUER, undefined),
      claims: fc.constantFrom({}, { plan: 'a' }),
    });
    const property = fc.asyncProperty(persona, async (who) => {
      for (const [route, { who: reach }] of Object.entries(accessMatrix(app.nest, { who }))) {
        const [method, path] = route.toLowerCase().split(' ');
        const { status } = await app.call(method, path, testToken(app.nest, who));
        expect([route, reach]).not.toEqual([route, status === 200 ? 'refused' : 'allowed']);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

it('TestIssuer rotates, fails and recovers', async () => {
  const provider = await TestIssuer.start();
  onCleanup(() => provider.stop());
  const app = await startApp({ issuers: [provider.options] });
  const ask = (token) => outcome(app.get('/whoami', token));
  const first = provider.sign();
  expect([await ask(first), await ask(provider.sign({ aud: 'other' }))]).toEqual([200, '401 audience_mismatch']);
  provider.fail();
  await provider.rotate();
  expect([await ask(first), await ask(provider.sign())]).toEqual([200, '503 issuer_unavailable']);
  provider.recover();
  expect([await ask(provider.sign()), await ask(first)]).toEqual([200, 200]);
  await provider.rotate({ revokePrevious: true });
  expect([await ask(provider.sign()), await ask(first)]).toEqual([200, '401 signature_invalid']);
});
