import type { PasswordHasher } from './passwords.js';

// The first of OWASP's recommended settings. The library's default variant is argon2id.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export function isArgon2Hash(hash: string): boolean {
  return /^\$argon2(id|i|d)\$(v=\d+\$)?m=\d+,t=\d+,p=\d+\$[A-Za-z\d+/]{11,}\$[A-Za-z\d+/]{14,}$/.test(hash);
}

/** Hashes on the thread pool, not on the event loop. The native library loads on first use. */
export const argon2Hasher: PasswordHasher = {
  async hash(password) {
    const argon2 = await import('@node-rs/argon2');
    return argon2.hash(password, COST);
  },

  async verify(password, hash) {
    if (!isArgon2Hash(hash)) return false;
    const argon2 = await import('@node-rs/argon2');
    return argon2.verify(hash, password).catch(() => false);
  },
};
