import fc from 'fast-check';
import { AuthError } from 'nestjs-secured';
import { readCredentials } from '../../src/accounts/bodies/credentials.js';
import { USUAL_FIELDS } from '../../src/accounts/users/user-fields.js';
import { addressKey } from '../../src/core/address.js';
import { toSeconds } from '../../src/core/duration.js';
import { InvalidValue } from '../../src/core/problems.js';
import { readKeySet } from '../../src/issuers/jwks.js';
import { readPrivateKey, readPublicKey, readSecret } from '../../src/tokens/read-key.js';
import { PLATFORMS, startApp, SECRET } from '../support/app.js';
import { holds, TIMEOUT } from '../support/properties.js';
import { newKey } from '../support/provider.js';

const ANYTHING = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withTypedArray: true,
  withUnicodeString: true,
});
const joined = (...pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...pieces), fc.string({ maxLength: 3 })))
    .map((all) => all.join(''));
const damaged = (...texts) =>
  fc
    .tuple(fc.constantFrom(...texts), fc.nat(), fc.nat(40), fc.string({ maxLength: 3 }))
    .map(([text, place, length, other]) => {
      const at = place % text.length;
      return text.slice(0, at) + other + text.slice(at + length);
    });

/** The value, or nothing after the parser's own error. */
function parsed(parse, OwnError = InvalidValue) {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof OwnError)) throw error;
  }
}

describe('a duration', () => {
  it(
    'is seconds within a century, or refused',
    () => {
      const inputs = fc.oneof(ANYTHING, joined('1', '0.5', '-', '9e99', ' ', 's', 'ms', 'min', 'd', 'y', 'Infinity'));
      holds(
        1000,
        fc.property(inputs, (input) => {
          const seconds = parsed(() => toSeconds(input)) ?? 0;
          expect(seconds).toBeGreaterThanOrEqual(0);
          expect(seconds).toBeLessThanOrEqual(100 * 365 * 86_400);
        }),
      );
    },
    TIMEOUT,
  );

  it(
    'is the sum of its parts',
    () => {
      const parts = fc.array(
        fc.tuple(
          fc.nat(99),
          fc.constantFrom('', ' '),
          fc.constantFrom(['s', 1], ['Min', 60], ['hours', 3_600], ['d', 86_400]),
        ),
        { minLength: 1 },
      );
      holds(
        200,
        fc.property(parts, (all) => {
          const text = all.map(([amount, gap, [unit]]) => amount + gap + unit).join(' ');
          expect(toSeconds(text)).toBe(all.reduce((sum, [amount, , [, seconds]]) => sum + amount * seconds, 0));
        }),
      );
    },
    TIMEOUT,
  );
});

it(
  'a key is one of the wanted kind, or refused',
  () => {
    const pairs = ['RS256', 'ES256', 'EdDSA'].map((alg) => newKey('k1', alg));
    const texts = pairs.flatMap(({ publicKey, privateKey, jwk }) => [
      publicKey.export({ type: 'spki', format: 'pem' }),
      publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
      privateKey.export({ type: 'pkcs8', format: 'pem' }),
      JSON.stringify(privateKey.export({ format: 'jwk' })),
      JSON.stringify(jwk),
      JSON.stringify({ keys: [jwk] }),
    ]);
    const oddJwk = fc
      .tuple(
        fc.constantFrom(...pairs),
        fc.constantFrom('kty', 'crv', 'x', 'n', 'e', 'd', 'alg', 'kid', 'use'),
        ANYTHING,
      )
      .map(([{ jwk }, name, value]) => ({ ...jwk, [name]: value }));
    const inputs = fc.oneof(
      ANYTHING,
      fc.uint8Array(),
      damaged(...texts),
      damaged(...texts).map((text) => Buffer.from(text, 'utf16le')),
      oddJwk,
      oddJwk.map((jwk) => ({ keys: [jwk] })),
    );
    holds(
      600,
      fc.property(inputs, (input) => {
        for (const [type, read] of Object.entries({
          public: readPublicKey,
          private: readPrivateKey,
          secret: readSecret,
        }))
          expect([type, undefined]).toContain(parsed(() => read(input))?.type);
        for (const { key } of parsed(() => readKeySet(input, undefined)) ?? []) expect(key.type).toBe('public');
      }),
    );
  },
  TIMEOUT,
);

it(
  'a Basic header is a name and a password, or refused',
  () => {
    const headers = fc.oneof(
      joined('Basic ', 'dTpw', '=', ':'),
      fc.uint8Array().map((bytes) => `Basic ${Buffer.from([...bytes, 58, ...bytes]).toString('base64')}`),
    );
    holds(
      500,
      fc.property(headers, (authorization) => {
        const found = parsed(() => readCredentials({ headers: { authorization } }, USUAL_FIELDS), AuthError);
        if (found) expect(found).toEqual({ login: expect.stringMatching(/\S/), password: expect.any(String) });
      }),
    );
  },
  TIMEOUT,
);

it(
  'a forwarded address is counted as an address, a network or unknown',
  () => {
    holds(
      1000,
      fc.property(
        fc.oneof(fc.ipV4Extended(), fc.ipV6(), joined('::', ':', 'ffff', '1.2.3.4', '[', ']', '%', '80')),
        (text) => {
          expect(addressKey(text)).toMatch(/^(unknown|\d+(\.\d+){3}|([\da-f]{1,4}:){4}:\/64)$/);
        },
      ),
    );
  },
  TIMEOUT,
);

it.each(PLATFORMS)(
  'odd headers get a refusal with a code, on %s',
  async (platform) => {
    const app = await startApp({ jwt: { secret: SECRET }, token: { cookie: 'token' } }, { platform });
    const good = await app.sign();
    const value = fc.oneof(
      damaged(`Bearer ${good}`, `a=b; token=${good}`),
      joined('Bearer', ' ', '.', 'e30', 'bnVsbA', 'token=', ';', '"', '%', '%ff', 'é', ','),
    );
    const headers = fc.record(
      { authorization: value, cookie: value, origin: joined('null', 'http://', 'a.test', ':') },
      { requiredKeys: [] },
    );
    await holds(
      150,
      fc.asyncProperty(headers, async (sent) => {
        fc.pre(!Object.values(sent).join().includes(good));
        const { status, body } = await app.get('/whoami').set(sent);
        expect([status, body.errorCode]).toEqual([401, expect.stringMatching(/^token_|^signature_invalid$/)]);
      }),
    );
  },
  TIMEOUT,
);
