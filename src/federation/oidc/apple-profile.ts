import type { SignInProfile } from '../../accounts/sign-in/sign-in-protocol.js';
import { type Fields, isRecord, parseJson } from '../../core/values.js';
import type { Claims } from '../../tokens/decode-token.js';
import { usualProfile } from './usual-profile.js';

export const APPLE_ISSUER = 'https://appleid.apple.com';

/** Apple sends the name at the first sign-in only, and beside the ID token. The email there is not signed, and is not read. */
export function appleProfile(
  claims: Claims,
  _: unknown,
  callback: Readonly<Record<string, string | undefined>>,
): SignInProfile {
  const user = parseJson(callback.user ?? '');
  const { firstName, lastName } = isRecord(user) && isRecord(user.name) ? user.name : ({} as Fields);
  const name = [firstName, lastName].filter((part) => typeof part === 'string').join(' ') || undefined;
  return { ...usualProfile(claims), name };
}
