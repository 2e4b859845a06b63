import { createHash } from 'node:crypto';
import { foldName } from '../../core/fold-name.js';

const MOST_BYTES = 80;

/** In hexadecimal, which every collation orders alike. */
export function searchPrefix(folded: string): string {
  // A sigma takes its final form at the end of a search, and not within the name.
  return Buffer.from(folded.replaceAll('ς', 'σ')).toString('hex', 0, MOST_BYTES);
}

/** What an account is found and ordered by. No two keys are equal, so one of them marks a place in the list. */
export function searchKeysOf(
  id: string,
  username: string | null | undefined,
  email: string | null | undefined,
): { username_key: string; email_key: string } {
  const suffix = `00${createHash('sha256').update(id).digest('hex').slice(0, 20)}`;
  const keyOf = (name: string | null | undefined): string => (name ? searchPrefix(foldName(name)) + suffix : '');
  return { username_key: keyOf(username), email_key: keyOf(email) };
}
