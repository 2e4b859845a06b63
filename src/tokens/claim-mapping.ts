import { type OptionReader, toTextList } from '../core/option-reader.js';
import { dataReader, idText, isList, scalarText } from '../core/values.js';
import type { Claims } from './decode-token.js';

/** A claim's name, several names, or a function of all claims. */
export type ClaimSelector = string | readonly string[] | ((claims: Claims) => unknown);

/** Where each field of the Principal is found. Of several names, a text takes the first found and a list takes all. */
export interface ClaimMappingOptions {
  /** Default: `sub`, `user_name`, `client_id`. */
  id?: ClaimSelector;
  /** Default: `preferred_username`, `username`, `user_name`. */
  username?: ClaimSelector;
  /** Default: `email`. */
  email?: ClaimSelector;
  /** Default: `email_verified`. */
  emailVerified?: ClaimSelector;
  /** Default: `client_id`, `azp`. */
  clientId?: ClaimSelector;
  /** Default: `roles`, `authorities`, `role`. */
  roles?: ClaimSelector;
  /** Default: `permissions`. */
  permissions?: ClaimSelector;
  /** Default: `scope`, `scp`, `scopes`. */
  scopes?: ClaimSelector;
  /** Default: `groups`. */
  groups?: ClaimSelector;
}

type Field = keyof ClaimMappingOptions;
type Reader = (claims: Claims) => unknown;

const DEFAULTS: Record<Field, readonly string[]> = {
  id: ['sub', 'user_name', 'client_id'],
  username: ['preferred_username', 'username', 'user_name'],
  email: ['email'],
  emailVerified: ['email_verified'],
  clientId: ['client_id', 'azp'],
  roles: ['roles', 'authorities', 'role'],
  permissions: ['permissions'],
  scopes: ['scope', 'scp', 'scopes'],
  groups: ['groups'],
};

/** The claims from which our own tokens give these fields of the Principal. */
export function claimNamesOf(...fields: Field[]): string[] {
  return fields.flatMap((field) => DEFAULTS[field]);
}

/** Spread over some claims, it takes away all that would give these fields. */
export function withoutClaims(...fields: Field[]): Claims {
  return Object.fromEntries(claimNamesOf(...fields).map((name) => [name, undefined]));
}

export const MAPPED_FIELDS = Object.keys(DEFAULTS) as Field[];

export class ClaimMapping {
  private readonly readers: Record<Field, readonly Reader[]>;
  private readonly statesVerified: boolean;

  constructor(selectors: ClaimMappingOptions = {}) {
    this.statesVerified = selectors.emailVerified !== undefined;
    const entries = MAPPED_FIELDS.map((field) => {
      const selector = selectors[field] ?? DEFAULTS[field];
      return [field, typeof selector === 'function' ? [selector] : [selector].flat().map(dataReader)];
    });
    this.readers = Object.fromEntries(entries) as Record<Field, Reader[]>;
  }

  text(field: Field, claims: Claims): string | undefined {
    for (const read of this.readers[field]) {
      const value = read(claims);
      // Only an absent claim gives way to the next. An unusable `sub` must not turn a user into their client.
      if (value !== undefined && value !== null && value !== '') return idText(value);
    }
    return undefined;
  }

  /** Returns undefined where the token does not say. */
  isVerified(email: string, claims: Claims): boolean | undefined {
    const value = this.readers.emailVerified.map((read) => scalarText(read(claims))).find((each) => each !== undefined);
    // The usual claim speaks of the claim `email`, and of no other that has been mapped to the field.
    return value === undefined ? undefined : value === 'true' && (this.statesVerified || email === claims.email);
  }

  list(field: Field, claims: Claims): string[] {
    const entries: string[] = [];
    for (const read of this.readers[field]) {
      const value = read(claims);
      if (value === undefined) continue;
      for (const entry of splitList(value, field === 'scopes' ? ' ' : ',')) {
        const text = idText(entry);
        if (text !== undefined) entries.push(text);
      }
    }
    return entries.length > 1 ? [...new Set(entries)] : entries;
  }
}

/** A claim as a list: an array as it is, a string split at `separator`. */
export function splitList(value: unknown, separator: string): unknown[] {
  if (isList(value)) return value;
  if (typeof value !== 'string') return value === undefined ? [] : [value];
  // Spring's roles come joined by spaces too. Their prefix tells that from one role whose name has a space.
  return value
    .split(/^ROLE_\S+( +ROLE_\S+)+$/.test(value) ? /[ ,]/ : separator)
    .map((entry) => entry.trim())
    .filter(Boolean);
}

export function readClaimMapping(options: OptionReader<ClaimMappingOptions>): ClaimMapping {
  const selectors = MAPPED_FIELDS.map((field) => [
    field,
    options.neverUndefined(field).read(field, (value) => (typeof value === 'function' ? value : toTextList(value))),
  ]);
  return new ClaimMapping(Object.fromEntries(selectors) as ClaimMappingOptions);
}
