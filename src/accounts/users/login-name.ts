import { createHash } from 'node:crypto';

export const LONGEST_NAME = 254;

/** A username or email as it is stored and shown. */
export function tidyName(name: string): string {
  return name.trim().normalize('NFC');
}

/** What is left of a name when letter case, Unicode form and invisible characters are set aside. */
export function foldName(name: string): string {
  const visible = name.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  // Through upper case, so that "ß" meets "ss" and a final sigma meets the other one.
  return visible.toLowerCase().toUpperCase().toLowerCase().normalize('NFKC').trim();
}

/**
 * The key by which a name is unique. It is stored, so it must never change.
 * A hash has one length however folding expands the name, and no database's collation can merge two of them.
 */
export function loginKey(name: string): string {
  return createHash('sha256').update(foldName(name)).digest('hex');
}

export function loginKeysOf({
  username,
  email,
}: {
  username: string | undefined;
  email: string | undefined;
}): string[] {
  return [...new Set([username, email].filter((name) => name !== undefined).map(loginKey))];
}

/** What an account is counted by, whichever name found it. No name has this key. */
export function accountKey(id: string): string {
  return `#${createHash('sha256').update(id).digest('hex')}`;
}
