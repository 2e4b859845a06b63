import { readHash } from './hashes/formats.js';
import type { PasswordHasher } from './passwords.js';

// The first of OWASP's recommended settings. The library's default variant is argon2id.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const OUR_FORM = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$`;

/** Writes argon2id, and reads other systems' hashes too. The native libraries load on first use. */
export const argon2Hasher: PasswordHasher = {
  async hash(password) {
    const argon2 = await import('@node-rs/argon2');
    return argon2.hash(password, COST);
  },

  verify: (password, hash) => readHash(hash)?.check(password) ?? false,

  canVerify: (hash) => readHash(hash) !== undefined,

  // Costlier argon2id too: a hash that takes another time than the rest tells a stranger that the name exists.
  needsRehash: (hash) => !hash.startsWith(OUR_FORM),
};
