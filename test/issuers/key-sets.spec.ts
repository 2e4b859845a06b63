import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeProtectedHeader } from 'jose';
import { eventually, outcome, SECRET, startApp } from '../support/app.js';
import { newKey, newPair, sendJson, signWith, startKeyServer } from '../support/provider.js';

const [first, second] = [newKey('k1'), newKey('k2')];
const down = (response) => sendJson(response, {}, 500);

/** An application that has fetched the provider's keys, with a clock that moves only when told to. */
async function start(provider, entry = {}) {
  const clock = { time: Date.now(), now: () => clock.time, advance: (seconds) => (clock.time += seconds * 1000) };
  const app = await startApp({ issuers: [{ ...provider.entry, ...entry }] }, { clock });
  return { ...app, check: async (token) => outcome(app.get('/whoami', await token)) };
}

describe('a published key set', () => {
  it.each(['RS256', 'PS512', 'ES256', 'ES512', 'EdDSA'])('verifies %s', async (algorithm) => {
    const key = newKey('k', algorithm);
    const app = await start(await startKeyServer(key));
    expect(await app.check(key.sign())).toBe(200);
    expect(await app.check(newKey('k', algorithm).sign())).toBe('401 signature_invalid');
  });

  it('is fetched once for callers who arrive together', async () => {
    const provider = await startKeyServer(first);
    provider.answer = (response) => setTimeout(() => sendJson(response, { keys: provider.keys }), 200);
    const app = await start(provider);
    expect(new Set(await Promise.all(Array.from({ length: 20 }, () => app.check(first.sign()))))).toEqual(
      new Set([200]),
    );
    expect(provider.fetches).toBe(1);
  });

  it('is fetched once per cooldown under 1,000 unknown key ids, and a rotation among them is picked up', async () => {
    const provider = await startKeyServer(first);
    const app = await start(provider);
    expect(await app.check(first.sign())).toBe(200);
    const flood = async (round) => {
      for (let batch = 0; batch < 20; batch++) {
        const outcomes = await Promise.all(
          Array.from({ length: 25 }, (_, index) => app.check(second.sign({}, { kid: `${round}-${batch}-${index}` }))),
        );
        expect(new Set(outcomes)).toEqual(new Set(['401 signature_invalid']));
      }
    };
    await flood(1);
    expect(provider.fetches).toBe(2);
    provider.keys.push(second.jwk);
    app.clock.advance(5);
    await flood(2);
    expect(await app.check(second.sign())).toBe(200);
    expect(provider.fetches).toBe(3);
  });

  it('takes a new key under an old key id, and drops the tokens of the old key from the cache', async () => {
    const provider = await startKeyServer(first);
    const app = await start(provider);
    const old = await first.sign();
    expect(await app.check(old)).toBe(200);
    const replacement = newKey('k1');
    provider.keys = [replacement.jwk];
    expect(await app.check(replacement.sign())).toBe(200);
    expect(await app.check(old)).toBe('401 signature_invalid');
  });

  it.each([
    ['another', [second.jwk]],
    ['none', []],
  ])('notices in the background that a key was withdrawn, leaving %s', async (_, keys) => {
    const provider = await startKeyServer(first);
    const app = await start(provider, { keys: { refreshEvery: '50ms' } });
    const token = await first.sign();
    expect(await app.check(token)).toBe(200);
    provider.keys = keys;
    await eventually(async () => expect(await app.check(token)).toBe('401 signature_invalid'));
  });

  it('skips the keys it cannot use, and tries each of the rest for a token without a key id', async () => {
    const rsa = newKey('pinned', 'RS256');
    const provider = await startKeyServer(first, second);
    const weak = newPair('rsa', { modulusLength: 1024 }).publicKey.export({ format: 'jwk' });
    const [encrypting, wrapping] = [newKey('enc'), newKey('ops')];
    const secret = { kty: 'oct', kid: 'oct', k: Buffer.from(SECRET).toString('base64url') };
    provider.keys.unshift(
      null,
      'junk',
      { kty: 'RSA' },
      { kty: 'AKP' },
      weak,
      secret,
      { ...encrypting.jwk, use: 'enc' },
      { ...wrapping.jwk, key_ops: ['wrapKey'] },
      { ...rsa.jwk, alg: 'RS256' },
    );
    const app = await start(provider);
    expect(await app.check(second.sign({}, { kid: undefined }))).toBe(200);
    expect(await app.check(rsa.sign())).toBe(200);
    const refused = [
      encrypting.sign(),
      wrapping.sign(),
      rsa.sign({}, { alg: 'PS256' }),
      signWith(new Uint8Array(Buffer.from(SECRET)), { alg: 'HS256', kid: 'oct' }),
    ];
    for (const token of refused) expect(await app.check(token)).toBe('401 signature_invalid');
  });

  it('may be a map of certificates', async () => {
    const samples = JSON.parse(readFileSync(new URL('../vectors/keys.json', import.meta.url), 'utf8'));
    const { publicKey, token } = samples.find(({ name }) => name === 'certificate');
    const provider = await startKeyServer();
    provider.answer = (response) => sendJson(response, { [decodeProtectedHeader(token).kid]: publicKey });
    const app = await start(provider, { audience: false });
    expect([await app.check(token), await app.check(newKey('k1', 'RS256').sign())]).toEqual([
      200,
      '401 signature_invalid',
    ]);
  });

  it('may be spread over several addresses', async () => {
    const [one, two] = [await startKeyServer(first), await startKeyServer(second)];
    const app = await start(one, { jwksUri: [one.entry.jwksUri, two.entry.jwksUri] });
    expect([await app.check(first.sign()), await app.check(second.sign())]).toEqual([200, 200]);
  });

  it("is never fetched from an address in a token's header, or for a stranger's issuer", async () => {
    const [provider, stranger] = [await startKeyServer(first), await startKeyServer(second)];
    const app = await start(provider);
    expect(await app.check(second.sign({}, { jku: stranger.entry.jwksUri, x5u: stranger.url }))).toBe(
      '401 signature_invalid',
    );
    expect(await app.check(second.sign({ iss: stranger.url }))).toBe('401 issuer_untrusted');
    expect(stranger.fetches).toBe(0);
  });

  it("goes through the entry's own fetch", async () => {
    const urls = [];
    const fetch = async (url) => (urls.push(url), Response.json({ keys: [first.jwk] }));
    const app = await start(await startKeyServer(), {
      jwksUri: 'http://keys.example.test/jwks',
      allowHttp: true,
      fetch,
    });
    expect(await app.check(first.sign())).toBe(200);
    expect(urls).toEqual(['http://keys.example.test/jwks']);
  });

  it('is left alone after the application closes', async () => {
    const provider = await startKeyServer(first);
    const app = await start(provider, { keys: { refreshEvery: '20ms' } });
    await eventually(() => expect(provider.fetches).toBeGreaterThan(2));
    await app.close();
    await sleep(100);
    const fetches = provider.fetches;
    await sleep(200);
    expect(provider.fetches).toBe(fetches);
  });
});

describe('a provider that is down', () => {
  it.each([
    ['it answered 500', down],
    ['it did not answer within 0.2 s', () => undefined],
    ['it did not answer within 0.2 s', (response) => response.writeHead(200).write('{"keys":')],
    ['fetch failed', (response) => response.destroy()],
    ['is not a JSON object', (response) => response.end('<html>')],
    ['it has no list of keys', (response) => sendJson(response, { issuer: 'x' })],
    [
      'its answer is larger than 1 MiB',
      (response) => sendJson(response, { keys: [first.jwk], padding: 'x'.repeat(1 << 20) }),
    ],
    [
      'a redirect to "/login", which is not followed',
      (response) => response.writeHead(302, { location: '/login' }).end(),
    ],
  ])('lets the application boot, gives 503, and recovers, when %s', async (reason, answer) => {
    const provider = await startKeyServer(first);
    provider.answer = answer;
    const app = await start(provider, { keys: { timeout: reason.includes('0.2') ? '200ms' : '5s' } });
    expect(await app.check(first.sign())).toBe('503 issuer_unavailable');
    expect(app.logs.at(-1)).toContain(reason);
    provider.answer = undefined;
    await eventually(async () => {
      app.clock.advance(5);
      expect(await app.check(first.sign())).toBe(200);
    });
  });

  it('answers 503 without waiting for a retry that hangs, and uses its result when it comes', async () => {
    const provider = await startKeyServer(first);
    provider.answer = down;
    const app = await start(provider, { keys: { timeout: '5m' } });
    expect(await app.check(first.sign())).toBe('503 issuer_unavailable');
    const held = [];
    provider.answer = (response) => held.push(response);
    app.clock.advance(5);
    expect(await app.check(first.sign())).toBe('503 issuer_unavailable');
    await eventually(() => expect(held).toHaveLength(1));
    sendJson(held[0], { keys: provider.keys });
    await eventually(async () => expect(await app.check(first.sign())).toBe(200));
  });

  it('serves known keys until maxStale, and cannot judge unknown ones', async () => {
    const provider = await startKeyServer(first);
    const app = await start(provider);
    const cached = await first.sign();
    expect(await app.check(cached)).toBe(200);
    provider.answer = down;
    app.clock.advance(23 * 3600);
    expect(await app.check(second.sign())).toBe('503 issuer_unavailable');
    expect(await app.check(first.sign())).toBe(200);
    expect(await app.check(newKey('k1').sign())).toBe('401 signature_invalid');
    app.clock.advance(3600);
    expect(await app.check(cached)).toBe('503 issuer_unavailable');
  });
});
