import type { OneTimeTokenRecord, OneTimeTokenStore } from './auth-store.js';

/** Reads a one-time token without spending it. In a store without `find`, it is gone for a moment. */
export async function peekAt(
  store: OneTimeTokenStore,
  hash: string,
  purpose: string,
): Promise<OneTimeTokenRecord | undefined> {
  if (store.find) return store.find(hash, purpose);
  const token = await store.take(hash, purpose);
  if (token) await store.insert(token);
  return token;
}
