import { Controller, Get } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Secured } from 'nestjs-secured';
import { accessMatrix, testToken } from 'nestjs-secured/testing';
import { formatLock, lockOf } from '../../src/cli/lock/access-lock.js';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { bootError, outcome, SECRET, startWith } from '../support/app.js';
import { newKey, startKeyServer } from '../support/provider.js';

@Controller()
class Api {
  @Secured({ mfa: true }) @Get('strong') strong() {}
  @Secured({ acr: ['gold', 'urn:x:2'], maxAge: '5m' }) @Get('gold') gold() {}
}

describe('step-up rules', () => {
  it("read an outside issuer's amr, acr and auth_time, and refuse with the challenge of RFC 9470", async () => {
    const key = newKey();
    const app = await startWith([Api], {
      issuers: [(await startKeyServer(key)).entry],
      jwt: { secret: SECRET, idPrefix: 'own:' },
    });
    const ask = async (path, claims) => outcome(app.get(path, await key.sign(claims)));
    for (const amr of [['mfa'], ['pwd', 'otp'], [{ method: 'password' }, { method: 'totp' }]])
      expect(await ask('/strong', { amr })).toBe(200);
    for (const amr of [undefined, 'mfa', [], ['pwd'], ['otp', 'sms'], ['pwd', 'kba'], [['mfa']], [null]])
      expect([amr, await ask('/strong', { amr })]).toEqual([amr, '401 step_up_required']);
    const now = Math.floor(Date.now() / 1000);
    expect(await ask('/gold', { acr: 'gold', auth_time: now })).toBe(200);
    for (const claims of [
      { acr: 'silver', auth_time: now },
      { acr: ['gold'], auth_time: now },
      { acr: 'gold', auth_time: now - 400 },
      { acr: 'gold' },
    ])
      await app
        .get('/gold', await key.sign(claims))
        .expect(401)
        .expect(
          'WWW-Authenticate',
          'Bearer error="insufficient_user_authentication", acr_values="gold urn:x:2", max_age="300"',
        );
  });

  it('show in the lock, OpenAPI, testToken and accessMatrix', async () => {
    const app = await startWith([Api]);
    expect(formatLock(lockOf(inspectorOf(app.nest)))).toContain(
      'GET /gold => acr gold or urn:x:2; signed in within 300 s\nGET /strong => a second factor\n',
    );
    expect(SwaggerModule.createDocument(app.nest, new DocumentBuilder().build()).paths['/strong'].get.description).toBe(
      'Access: a second factor.',
    );
    const personas = {
      plain: {},
      strong: { mfa: true, acr: 'gold', signedInAgo: '1m' },
      stale: { mfa: true, acr: 'gold', signedInAgo: '1h' },
    };
    expect(accessMatrix(app.nest, personas)).toEqual({
      'GET /gold': { plain: 'refused', strong: 'allowed', stale: 'refused' },
      'GET /strong': { plain: 'refused', strong: 'allowed', stale: 'allowed' },
    });
    expect(
      await Promise.all(
        Object.values(personas).map((persona) => outcome(app.get('/gold', testToken(app.nest, persona)))),
      ),
    ).toEqual(['401 step_up_required', 200, '401 step_up_required']);
    expect(await bootError({ jwt: { secret: SECRET }, defaultRule: { acr: 'a "b"', mfa: undefined } })).toMatch(
      /mfa: is undefined[^]*acr: .* is not one value/,
    );
  });
});
