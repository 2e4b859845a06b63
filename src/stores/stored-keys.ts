import { createPrivateKey } from 'node:crypto';
import type { Clock } from '../core/clock.js';
import type { Algorithm } from '../tokens/algorithms.js';
import { generateSigningKey, SigningKey } from '../tokens/signing-key.js';
import type { KeyStore } from './auth-store.js';

/** The stored key for `algorithm`, generated on first use, and after it the keys for algorithms used before. */
export async function storedKeys(
  store: KeyStore,
  algorithm: Algorithm,
  clock: Clock,
): Promise<[SigningKey, ...SigningKey[]]> {
  const keys = (await store.list()).map(
    (record) => new SigningKey(createPrivateKey(record.privateKey), record.algorithm as Algorithm),
  );
  const current = keys.find((key) => key.algorithm === algorithm);
  if (current) return [current, ...keys.filter((key) => key !== current)];

  const key = await generateSigningKey(algorithm);
  await store.append(
    { kid: key.kid ?? '', algorithm, privateKey: key.export().toString(), createdAt: clock.now() },
    keys.length,
  );
  return storedKeys(store, algorithm, clock);
}
