import { AuthError } from '../core/auth-error.js';
import { InvalidValue } from '../core/problems.js';
import { reasonOf } from '../core/quote.js';
import { type Fields, hasMethods, isRecord } from '../core/values.js';
import type { AuthStore, ManagementStore } from './auth-store.js';

type Part = Exclude<keyof AuthStore, (typeof OWN_METHODS)[number]>;

const OWN_METHODS = ['revision', 'sweep'] as const;
const PARTS: { [P in Part]: readonly (keyof NonNullable<AuthStore[P]>)[] } = {
  accounts: ['insert', 'findById', 'findByLoginKey', 'update', 'remove', 'isEmpty'],
  sessions: ['insert', 'findByToken', 'listOf', 'renew', 'end', 'supersede'],
  revocations: ['add', 'since'],
  keys: ['list', 'insert', 'update', 'remove'],
  counters: ['take', 'giveBack', 'prolong', 'reset'],
  oneTimeTokens: ['insert', 'take', 'removeOf'],
  documents: ['insert', 'find', 'list', 'remove', 'removeOf'],
  audit: ['append', 'query'],
  management: ['listAccounts', 'editAccount', 'documentsOf', 'reauthenticate', 'endSessionsUntil'],
  factors: ['insert', 'find', 'listOf', 'page', 'use', 'revise', 'replace', 'remove'],
  organizations: [
    ...(['insert', 'findAll', 'update', 'remove', 'membershipsOf', 'members', 'countMembers', 'saveMember'] as const),
    ...(['removeMember', 'insertInvitation', 'findInvitation', 'invitations', 'removeInvitation'] as const),
  ],
  apiKeys: ['insert', 'findByHash', 'listOf', 'recordUses', 'remove', 'removeOf'],
};
const OPTIONAL_METHODS = { oneTimeTokens: 'find', sessions: 'findById' };
const OPTIONAL_PARTS = ['audit', 'management', 'factors', 'organizations', 'apiKeys'];

export function isCustomStore(value: unknown): boolean {
  return isRecord(value) && Object.keys(PARTS).some((part) => part in value);
}

/** The application's store, with each of its failures turned into `store_unavailable`. */
export function toCustomStore(value: unknown): AuthStore {
  const missing: string[] = [];
  const guard = (owner: unknown, methods: readonly string[], place: string): Fields => {
    missing.push(...methods.filter((method) => !hasMethods(owner, method)).map((method) => `${place}${method}()`));
    return Object.fromEntries(methods.map((method) => [method, guarded(owner as Fields, method, place)]));
  };
  const store = guard(value, OWN_METHODS, '');
  for (const [part, methods] of Object.entries(PARTS)) {
    const owner = (value as Fields)[part];
    if (owner !== undefined || !OPTIONAL_PARTS.includes(part)) store[part] = guard(owner, methods, `${part}.`);
  }
  if (missing.length > 0) throw new InvalidValue(`is not a whole AuthStore. Add ${missing.join(', ')}.`);
  (store.sessions as Fields).spendsAllTokens = (value as AuthStore).sessions.spendsAllTokens === true;
  for (const [part, method] of Object.entries(OPTIONAL_METHODS)) {
    const owner = (value as Fields)[part] as Fields;
    if (hasMethods(owner, method)) (store[part] as Fields)[method] = guarded(owner, method, `${part}.`);
  }
  return store as unknown as AuthStore;
}

function guarded(owner: Fields, method: string, place: string): (...args: unknown[]) => Promise<unknown> {
  return async (...args) => {
    try {
      return await (owner[method] as (...args: unknown[]) => unknown)(...args);
    } catch (error) {
      if (error instanceof AuthError && error.errorCode === 'store_unavailable') throw error;
      throw new AuthError('store_unavailable', { detail: `store.${place}${method} failed: ${reasonOf(error)}` });
    }
  };
}

/** For a call that the options gave no notice of, so that the boot could not check for the part. */
export function partOf<Name extends Part>(store: AuthStore, name: Name): NonNullable<AuthStore[Name]> {
  const part = store[name];
  if (part) return part;
  throw new Error(`This needs the part ${name} of AuthStore, which your store does not have. Add it.`);
}

export function managementOf(store: AuthStore): ManagementStore {
  return partOf(store, 'management');
}
