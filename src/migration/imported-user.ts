import { accountKey } from '../accounts/users/login-name.js';
import type { Fields } from '../core/values.js';
import type { DocumentRecord } from '../stores/auth-store.js';
import type { FactorRecord } from '../stores/factor-store.js';

/** A user as a file describes them. Nothing in it has been checked yet. */
export interface ImportedUser {
  /** In the system that they come from. */
  readonly id?: string | undefined;
  readonly username?: string | undefined;
  readonly email?: string | undefined;
  readonly emailVerified: boolean;
  readonly passwordHash?: string | undefined;
  readonly roles?: readonly string[] | undefined;
  readonly disabled: boolean;
  readonly profile?: Fields | undefined;
  readonly createdAt?: number | undefined;
  /** By the usual name of each provider, such as `google`. */
  readonly identities?: readonly { readonly provider: string; readonly subject: string }[] | undefined;
  /** In base 32. */
  readonly totpSecret?: string | undefined;
  /** What they had there and will not have here, such as "a security key". */
  readonly leftOut?: readonly string[] | undefined;
  /** From `user export`. */
  readonly stored?: StoredParts | undefined;
}

/** An account's links and factors, in the form that the store has them. */
export interface StoredParts {
  readonly documents: readonly Omit<DocumentRecord, 'accountId'>[];
  /** Where `isPlain`, `data` is an authenticator app's secret that is not encrypted. */
  readonly factors: readonly (Omit<FactorRecord, 'accountId'> & { readonly isPlain?: boolean })[];
}

/** For `leftOut`. Nobody is told of it where another row of the same user has the secret. */
export const FACTOR_WITHOUT_SECRET = 'a second factor, whose secret is not in the file';

/** Each line of `user export` begins with it. */
export const EXPORT_FORMAT = 'nestjs-secured/1';

/** The documents that decide how an account can be signed in to. */
export const EXPORTED_KINDS = [
  'identity',
  'lasting-identities',
  'links-stamp',
  'links-suspended',
  'passkeys-stamp',
  'passkey-handle',
  'email-ownership',
  'email-doubt',
  'credentials-subject',
  'credentials-link',
  'credentials-login',
];

/** Most are named after their account, whose id may be another after an import. */
export function forAccount(document: Omit<DocumentRecord, 'accountId'>, accountId: string): DocumentRecord {
  const { kind, name, details } = document;
  const isOfSubject = kind === 'identity' || kind === 'credentials-subject';
  return { kind, name: isOfSubject ? name : accountKey(accountId), details, accountId };
}

/** Two rows of one user as one. Whatever stops either stops the user. */
export function joined(first: ImportedUser, second: ImportedUser): ImportedUser {
  const identities = [...(first.identities ?? []), ...(second.identities ?? [])];
  const hasSecret = (first.totpSecret ?? second.totpSecret) !== undefined;
  return {
    ...second,
    ...Object.fromEntries(Object.entries(first).filter(([, value]) => value !== undefined)),
    emailVerified: first.emailVerified || second.emailVerified,
    disabled: first.disabled || second.disabled,
    roles: (first.roles ?? second.roles) && [...new Set([...(first.roles ?? []), ...(second.roles ?? [])])],
    profile: { ...second.profile, ...first.profile },
    identities: [...new Map(identities.map((each) => [JSON.stringify(each), each])).values()],
    leftOut: [...new Set([...(first.leftOut ?? []), ...(second.leftOut ?? [])])].filter(
      (each) => !hasSecret || each !== FACTOR_WITHOUT_SECRET,
    ),
  };
}
