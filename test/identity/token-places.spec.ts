import { Controller, Post } from '@nestjs/common';
import { CurrentUser, Public } from 'nestjs-secured';
import { outcome, PLATFORMS, startWith, WhoAmIController } from '../support/app.js';

@Controller()
class Writes {
  @Post('write') write() {}
  @Public() @Post('open') open(@CurrentUser('id') id) {
    return { id };
  }
}

describe.each(PLATFORMS)('where a token is read on %s', (platform) => {
  async function start(token) {
    const app = await startWith([WhoAmIController, Writes], { token }, { platform });
    return { app, token: await app.sign(), withHeader: (name, value) => outcome(app.get('/whoami').set(name, value)) };
  }

  it('takes Bearer in any letter case, and nothing else by default', async () => {
    const { app, token, withHeader } = await start();
    for (const prefix of ['Bearer ', 'bearer ', 'BEARER   '])
      expect(await withHeader('Authorization', prefix + token)).toBe(200);
    for (const value of [token, `Bearer${token}`, `Basic ${token}`, 'Bearer', ''])
      expect(await withHeader('Authorization', value)).toBe('401 token_missing');
    expect(await withHeader('Cookie', `access_token=${token}`)).toBe('401 token_missing');
    expect(await outcome(app.get(`/whoami?access_token=${token}`))).toBe('401 token_missing');
  });

  it('answers any junk in the header with token_malformed', async () => {
    const { token, withHeader } = await start();
    const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
    const junk = [
      'undefined',
      '..',
      'a.b.c',
      `"${token}"`,
      `Bearer ${token}`,
      `${token}.x.y`,
      `${token} ${token}`,
      'ÿ\t%00',
      'x'.repeat(15_000),
      `${part(null)}.${part({})}.`,
      `${part({ alg: 'HS256' })}.${part([])}.x`,
    ];
    for (const value of junk)
      expect([value, await withHeader('Authorization', `Bearer ${value}`)]).toEqual([value, '401 token_malformed']);
    for (const header of [{}, { alg: ['HS256'] }, { alg: 'HS256', kid: {} }, { alg: 'constructor' }]) {
      expect(await withHeader('Authorization', `Bearer ${part(header)}.${part({ iss: {} })}.AAAA`)).toBe(
        '401 signature_invalid',
      );
    }
  });

  it('takes another header and prefix, or none', async () => {
    const prefixed = await start({ header: 'X-Token', prefix: 'JWT' });
    expect(await prefixed.withHeader('x-token', `jwt ${prefixed.token}`)).toBe(200);
    expect(await prefixed.withHeader('Authorization', `Bearer ${prefixed.token}`)).toBe('401 token_missing');
    const bare = await start({ header: 'X-Token', prefix: '' });
    expect(await bare.withHeader('x-token', bare.token)).toBe(200);
  });

  it('takes the header before the cookie, and the cookie before the query', async () => {
    const { app, token, withHeader } = await start({ cookie: 'jwt', query: 'access_token' });
    expect(await withHeader('Cookie', `notjwt=x; jwt="${token}"; other=%`)).toBe(200);
    expect(await withHeader('Cookie', 'jwt=%E0%A4%A')).toBe('401 token_malformed');
    expect(await outcome(app.get(`/whoami?access_token=${token}`))).toBe(200);
    expect(await outcome(app.get(`/whoami?access_token=${token}&access_token=${token}`))).toBe('401 token_malformed');
    expect(await outcome(app.get('/whoami', 'junk').set('Cookie', `jwt=${token}`))).toBe('401 token_malformed');
    expect(await outcome(app.get(`/whoami?access_token=${token}`).set('Cookie', 'jwt=junk'))).toBe(
      '401 token_malformed',
    );
  });

  it('refuses a write that another origin authenticates by the cookie', async () => {
    const { app, token } = await start({ cookie: 'jwt', trustedOrigins: ['https://app.example.test'] });
    const write = (headers, path = '/write') => app.post(path).set({ Cookie: `jwt=${token}`, ...headers });
    for (const headers of [
      {},
      { Origin: app.url },
      { 'Sec-Fetch-Site': 'same-origin' },
      { Origin: 'https://app.example.test', 'Sec-Fetch-Site': 'cross-site' },
    ]) {
      expect(await outcome(write(headers))).toBe(201);
    }
    for (const headers of [
      { Origin: 'https://other.example.test' },
      { Origin: 'null' },
      { 'Sec-Fetch-Site': 'same-site' },
      { 'Sec-Fetch-Site': 'cross-site' },
    ]) {
      expect(await outcome(write(headers))).toBe('403 csrf_failed');
      await write(headers, '/open').expect(201, {});
      expect(await outcome(app.post('/write', {}, token).set(headers))).toBe(201);
    }
  });
});
