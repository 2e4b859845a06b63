import { createHash, randomBytes } from 'node:crypto';

/** A token for its holder, and the hash that is stored in its place. */
export function newOpaqueToken(): { text: string; hash: string } {
  const text = randomBytes(32).toString('base64url');
  return { text, hash: hashOfToken(text) };
}

// 256 random bits cannot be guessed, so a fast hash is enough to make a stolen database useless.
export function hashOfToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
