import { createPublicKey } from 'node:crypto';
import { InvalidValue } from '../core/problems.js';
import { isList, isRecord, type Fields } from '../core/values.js';
import { algorithmNamed } from '../tokens/algorithms.js';
import { readJsonDocument, readPublicKey } from '../tokens/read-key.js';
import { VerificationKey } from '../tokens/verification-key.js';
import type { ProviderHttp } from './provider-http.js';

type Allowed = readonly string[] | undefined;

/** The usable keys of a set given in the options. */
export function readKeySet(input: unknown, allowed: Allowed): VerificationKey[] {
  const jwks = signingJwks(readJsonDocument(input));
  if (!jwks) throw new InvalidValue('is not a key set. Give { keys: [ … ] }, or use publicKey for a single key.');
  const reasons = new Set<string>();
  const keys = jwks.flatMap((jwk) => {
    try {
      return [verificationKey(readPublicKey(jwk), jwk, allowed)];
    } catch (error) {
      reasons.add(` One entry ${(error as Error).message}`);
      return [];
    }
  });
  if (keys.length === 0) throw new InvalidValue(`holds no usable signing key.${[...reasons].join('')}`);
  return keys;
}

/** The usable keys at `url`. RFC 7517 §5: a key that cannot be used is skipped, and the rest still count. */
export async function fetchKeySet(url: string, http: ProviderHttp, allowed: Allowed): Promise<VerificationKey[]> {
  const [document, { default: jwksRsa }] = await Promise.all([
    http.json(url).catch((error: unknown) => Promise.reject(new Error(`at ${url}`, { cause: error }))),
    import('jwks-rsa'),
  ]);
  const jwks = signingJwks(document);
  if (!jwks) throw new Error(`the answer at ${url} is not a key set: it has no list of keys`);

  const keys = jwks.map((jwk) => ({ ...jwk, alg: algorithmNamed(jwk.alg) }));
  // Fetching and caching follow our own policy, so jwks-rsa is handed the document and only imports the keys.
  const client = new jwksRsa.JwksClient({ jwksUri: url, cache: false, fetcher: () => Promise.resolve({ keys }) });
  const imported = await client.getSigningKeys().catch((error: unknown) => {
    // It throws for a set without a usable key. That is an answer, not an outage: every key is withdrawn.
    if (error instanceof jwksRsa.JwksError) return [];
    throw error;
  });
  return imported.flatMap((entry) => {
    try {
      return [verificationKey(createPublicKey(entry.getPublicKey()), entry, allowed)];
    } catch {
      return [];
    }
  });
}

// RFC 7517 §4.2 and §4.3
function signingJwks(document: unknown): Fields[] | undefined {
  if (!isRecord(document)) return undefined;
  if (!isList(document.keys)) return fromCertificates(document);
  return document.keys
    .filter(isRecord)
    .filter(
      ({ use, key_ops: operations }) =>
        (use ?? 'sig') === 'sig' && (!isList(operations) || operations.includes('verify')),
    );
}

/** Google also publishes keys as a map from key id to certificate. */
function fromCertificates(document: Fields): Fields[] | undefined {
  const certificates = Object.entries(document);
  if (
    certificates.length === 0 ||
    !certificates.every(([, pem]) => typeof pem === 'string' && pem.startsWith('-----BEGIN CERTIFICATE-----'))
  ) {
    return undefined;
  }
  return certificates.flatMap(([kid, pem]) => {
    try {
      return [{ ...createPublicKey(pem as string).export({ format: 'jwk' }), kid }];
    } catch {
      return [];
    }
  });
}

function verificationKey(
  key: VerificationKey['key'],
  { kid, alg }: { kid?: unknown; alg?: unknown },
  allowed: Allowed,
): VerificationKey {
  // RFC 7517 §4.4: a key that names its algorithm is used with no other.
  const algorithms =
    typeof alg === 'string' ? [algorithmNamed(alg)].filter((each) => allowed?.includes(each) ?? true) : allowed;
  return new VerificationKey(key, algorithms, typeof kid === 'string' ? kid : undefined);
}
