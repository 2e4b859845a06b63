import { createHash } from 'node:crypto';
import { domainToASCII, domainToUnicode } from 'node:url';
import { isEmail } from 'class-validator';
import { foldName, visibleForm } from '../../core/fold-name.js';

export const LONGEST_NAME = 254;

/** A username or email as it is stored and shown. */
export function tidyName(name: string): string {
  return name.trim().normalize('NFC');
}

/** A name without invisible characters, and with one form for each letter. */
export function plainName(name: string): string {
  return tidyName(visibleForm(name));
}

/**
 * The key by which a name is unique. It is stored, so it must never change.
 * A hash has one length however folding expands the name, and no database's collation can merge two of them.
 */
export function loginKey(name: string): string {
  return createHash('sha256').update(foldName(name)).digest('hex');
}

export function loginKeysOf({ username, email }: Partial<Record<'username' | 'email', string | undefined>>): string[] {
  const names = [username, email].filter((name) => name !== undefined);
  return [...new Set(names.flatMap(spellingsOf).map(loginKey))];
}

/** The name, and after it the other spelling of an international domain (RFC 5890). Browsers send either. */
export function spellingsOf(name: string): string[] {
  const ascii = asciiSpelling(name);
  return [...new Set([name, ascii, withDomain(ascii, domainToUnicode)])];
}

/** The one spelling that all of `spellingsOf` share. */
export function asciiSpelling(name: string): string {
  return withDomain(name, domainToASCII);
}

/** Only ASCII case is set aside, since folding would let a look-alike pass. */
export function comparableAddress(address: string): string {
  return asciiSpelling(address).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** A missing address is the same as no other. */
export function isSameAddress(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && other !== undefined && comparableAddress(one) === comparableAddress(other);
}

/** Whether the name has the key of some email address. */
export function isAddress(name: string): boolean {
  return isEmail(foldName(name));
}

function withDomain(name: string, convert: (domain: string) => string): string {
  const at = name.lastIndexOf('@') + 1;
  const domain = name.slice(at);
  // The URL parser would also decode a percent sign, and stop at a slash.
  const isInternational = at > 0 && /[^\p{ASCII}]|xn--/iu.test(domain) && !/[%/\\?#:\s]/.test(domain);
  return name.slice(0, at) + ((isInternational && convert(domain)) || domain);
}

/** What an account is counted by, whichever name found it. No name has this key. */
export function accountKey(id: string): string {
  return `#${createHash('sha256').update(id).digest('hex')}`;
}
