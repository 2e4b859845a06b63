import { execFileSync } from 'node:child_process';
import { createSecretKey } from 'node:crypto';
import { closeSync, openSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { CompactSign, jwtVerify } from 'jose';
import { AuthError, TokenService } from 'nestjs-secured';
import { SECRET, startApp, temporaryFolder } from '../support/app.js';
import { holds, TIMEOUT } from '../support/properties.js';
import { AUDIENCE, ISSUER, newKey, signWith } from '../support/provider.js';

const ALGORITHMS = ['RS256', 'PS256', 'ES256', 'EdDSA', 'HS256'];
const NOW = 1_800_000_000;
const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

function keyFor(alg, secret = SECRET) {
  if (alg !== 'HS256') return newKey('k1', alg);
  const key = createSecretKey(Buffer.from(secret));
  return { publicKey: key, privateKey: key };
}

/** Gives the caller's id, or nothing for a refusal. Any other error fails the test. */
async function verifierFor(alg, key, options = {}, setup = {}) {
  const entry = {
    issuer: ISSUER,
    audience: AUDIENCE,
    algorithms: [alg],
    [alg === 'HS256' ? 'secret' : 'publicKey']: key,
  };
  const tokens = (await startApp({ issuers: [entry], ...options }, setup)).nest.get(TokenService);
  return (token) =>
    tokens.verify(token).then(
      ({ id }) => id,
      (error) => {
        if (!(error instanceof AuthError) || error.getStatus() !== 401) throw error;
      },
    );
}

const splice = fc
  .tuple(
    fc.nat(),
    fc.nat(3),
    fc.oneof(fc.stringMatching(/^[\w.=+/ -]{0,3}$/), fc.string({ unit: 'binary', maxLength: 2 })),
  )
  .map(([place, length, text]) => (token) => {
    const at = place % (token.length + 1);
    return token.slice(0, at) + text + token.slice(at + length);
  });
const rewrite = (part, names, values) =>
  fc
    .tuple(fc.constantFrom(...names), fc.oneof(fc.constantFrom(...values), fc.jsonValue()))
    .map(([name, value]) => (token) => {
      const parts = token.split('.');
      return parts
        .with(part, encode({ ...JSON.parse(Buffer.from(parts[part], 'base64url')), [name]: value }))
        .join('.');
    });
const change = fc.oneof(
  splice,
  rewrite(0, ['alg', 'kid', 'typ', 'crit', 'jwk'], ['none', 'None', ...ALGORITHMS]),
  rewrite(1, ['sub', 'roles', 'exp', 'aud', 'iss'], ['u2', ['ADMIN'], 4e9]),
  fc.constantFrom(
    (token) => token.replace(/[^.]*$/, ''),
    (token) => `${token}=`,
    (token) => `${encode({ alg: 'none' })}.${token.split('.')[1]}.`,
  ),
);

describe.each(ALGORITHMS)('with %s', (alg) => {
  const [key, stranger] = [keyFor(alg), keyFor(alg, `${SECRET} too`)];

  it(
    'accepts no change to a signed token, cached or not',
    async () => {
      const verifiers = [
        await verifierFor(alg, key.publicKey),
        await verifierFor(alg, key.publicKey, { tokenCache: false }),
      ];
      const token = await signWith(key.privateKey, { alg }, { roles: ['USER'] });
      const property = fc.asyncProperty(change, async (apply) => {
        const changed = apply(token);
        fc.pre(changed !== token);
        for (const verify of verifiers) expect([await verify(token), await verify(changed)]).toEqual(['u1', undefined]);
      });
      await holds(200, property);
    },
    TIMEOUT,
  );

  it('judges a crowd of new tokens alike, also while the thread pool is full', async () => {
    const verify = await verifierFor(alg, key.publicKey, { tokenCache: false });
    const [good, forged] = await Promise.all(
      [key, stranger].map(({ privateKey }) => signWith(privateKey, { alg }, {})),
    );
    const crowd = Array.from({ length: 90 }, (_, index) => [good, forged, good.slice(0, -4)][index % 3]);
    const expected = crowd.map((token) => (token === good ? 'u1' : undefined));
    expect(await Promise.all(crowd.map(verify))).toEqual(expected);

    // Opening a pipe holds its thread until someone opens the other end.
    const pipe = `${temporaryFolder()}/pipe`;
    execFileSync('mkfifo', [pipe]);
    const blocked = Array.from({ length: Number(process.env.UV_THREADPOOL_SIZE ?? 4) }, () => open(pipe, 'r'));
    const verdicts = await Promise.race([Promise.all(crowd.map(verify)), sleep(10_000, 'stuck', { ref: false })]);
    const writer = openSync(pipe, 'r+');
    for (const handle of await Promise.all(blocked)) await handle.close();
    closeSync(writer);
    expect(verdicts).toEqual(expected);
  });

  it(
    'judges alike with the cache, without it, and as jose does, while time passes',
    async () => {
      let now = NOW;
      const setup = { clock: { now: () => now * 1000 } };
      const cached = await verifierFor(alg, key.publicKey, { tokenCache: { max: 2 } }, setup);
      const uncached = await verifierFor(alg, key.publicKey, { tokenCache: false }, setup);
      const byJose = (token) =>
        jwtVerify(token, key.publicKey, {
          issuer: ISSUER,
          audience: AUDIENCE,
          algorithms: [alg],
          requiredClaims: ['exp', 'sub'],
          clockTolerance: 30,
          currentDate: new Date(now * 1000),
        }).then(
          ({ payload }) => payload.sub,
          () => undefined,
        );

      const mostly = (usual, ...odd) => fc.oneof({ arbitrary: usual, weight: 9 }, fc.constantFrom(...odd));
      const time = fc.integer({ min: -6, max: 12 }).map((tens) => NOW + tens * 10);
      const claims = fc.record({
        iss: mostly(fc.constant(ISSUER), undefined, `${ISSUER}/`, [ISSUER]),
        aud: mostly(fc.constantFrom(AUDIENCE, ['other', AUDIENCE]), undefined, 'other', [], AUDIENCE.toUpperCase()),
        sub: mostly(fc.string({ unit: 'grapheme', minLength: 1 }), undefined),
        exp: mostly(time, undefined, null, 'soon'),
        nbf: fc.option(time, { nil: undefined, freq: 2 }),
      });
      const tokens = fc.array(fc.tuple(claims, mostly(fc.constant(key), stranger)), { minLength: 1, maxLength: 3 });
      // In steps that meet each expiry, and the second before it.
      const times = fc.array(
        fc.tuple(time, fc.nat(1)).map(([at, before]) => at - before),
        { minLength: 2, maxLength: 5 },
      );
      const seen = new Set();
      let run = 0;
      const property = fc.asyncProperty(tokens, times, async (wishes, moments) => {
        // A token of its own for each case, since the clock starts again.
        const sign = ([fields, { privateKey }]) =>
          new CompactSign(new TextEncoder().encode(JSON.stringify({ ...fields, jti: run++ })))
            .setProtectedHeader({ alg })
            .sign(privateKey);
        const signed = await Promise.all(wishes.map(sign));
        for (now of moments.toSorted()) {
          for (const token of signed) {
            const expected = await byJose(token);
            seen.add(expected === undefined);
            expect([await cached(token), await cached(token), await uncached(token)]).toEqual([
              expected,
              expected,
              expected,
            ]);
          }
        }
      });
      await holds(60, property);
      expect(seen.size).toBe(2);
    },
    TIMEOUT,
  );
});
