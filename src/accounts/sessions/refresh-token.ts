import { randomBytes } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { SessionStore } from '../../stores/auth-store.js';
import { hashOfToken } from '../opaque-token.js';

// A token is 32 bytes: a secret that it shares with those before it, a secret of its own, and a checksum. By the first,
// a replay is recognised after the token's own record is gone. By the last, a damaged token is not taken for one.
const FAMILY_END = 12;
const SECRET_END = 28;
const LENGTH = 32;

/** Without `previous`, or after a token of an earlier release, it begins a family. */
export function nextRefreshToken(previous?: string): { text: string; hash: string; family: string } {
  const bytes = randomBytes(LENGTH);
  familyIn(previous ?? '')?.copy(bytes);
  bytes.writeUInt32BE(crc32(bytes.subarray(0, SECRET_END)), SECRET_END);
  const text = bytes.toString('base64url');
  return { text, hash: hashOfToken(text), family: hashOfFamily(bytes) };
}

/** A token whose record the store has dropped is found as a used one. */
export async function findRefreshToken(store: SessionStore, text: string): ReturnType<SessionStore['findByToken']> {
  const family = familyIn(text);
  return (await store.findByToken(hashOfToken(text))) ?? (family && store.findByToken(hashOfFamily(family)));
}

function familyIn(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64url');
  const isWhole =
    bytes.length === LENGTH &&
    bytes.toString('base64url') === text &&
    bytes.readUInt32BE(SECRET_END) === crc32(bytes.subarray(0, SECRET_END));
  return isWhole ? bytes.subarray(0, FAMILY_END) : undefined;
}

function hashOfFamily(bytes: Buffer): string {
  return hashOfToken(`family ${bytes.toString('hex', 0, FAMILY_END)}`);
}
