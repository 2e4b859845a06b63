import { AuthError } from '../core/auth-error.js';
import { InvalidValue } from '../core/problems.js';
import { reasonOf } from '../core/quote.js';
import { type Fields, hasMethods, isRecord } from '../core/values.js';
import type { AuthStore, ManagementStore } from './auth-store.js';
import type { StoreTransaction, TransactionStore } from './transaction-store.js';

export type Part = Exclude<keyof AuthStore, (typeof OWN_METHODS)[number]>;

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
  transactions: ['run'],
  jobs: ['insert', 'dueKinds', 'claim', 'extend', 'release', 'remove', 'backlog'],
};
const OPTIONAL_METHODS: Partial<Record<string, readonly string[]>> = {
  oneTimeTokens: ['find'],
  sessions: ['findById'],
  jobs: ['removeAll'],
  counters: ['takeAll', 'settle'],
  organizations: ['invitationsTo', 'findBySlug', 'list', 'membersAmong'],
};
const OPTIONAL_PARTS = ['audit', 'management', 'factors', 'organizations', 'apiKeys'];
// A job is written in the transaction of its change, so a store has both or neither.
const PAIRED_PARTS = ['transactions', 'jobs'];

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
  // A released store may have a member of one of these names for a purpose of its own.
  const { transactions } = value as AuthStore;
  const isAtomic = hasMethods(transactions, 'run');
  for (const [part, methods] of Object.entries(PARTS)) {
    const owner = (value as Fields)[part];
    const isWanted = PAIRED_PARTS.includes(part) ? isAtomic : owner !== undefined || !OPTIONAL_PARTS.includes(part);
    if (isWanted) store[part] = guard(owner, methods, `${part}.`);
  }
  if (missing.length > 0) throw new InvalidValue(`is not a whole AuthStore. Add ${missing.join(', ')}.`);
  (store.sessions as Fields).spendsAllTokens = (value as AuthStore).sessions.spendsAllTokens === true;
  for (const [part, methods = []] of Object.entries(OPTIONAL_METHODS)) {
    const owner = (value as Fields)[part] as Fields;
    for (const method of methods)
      if (store[part] && hasMethods(owner, method))
        (store[part] as Fields)[method] = guarded(owner, method, `${part}.`);
  }
  if (transactions && isAtomic) store.transactions = guardedTransactions(transactions);
  return store as unknown as AuthStore;
}

/** What the work itself throws is a refusal, and goes to the caller as it is. */
function guardedTransactions(transactions: TransactionStore<AuthStore>): TransactionStore<AuthStore> {
  return {
    async run(work) {
      let refusal: unknown;
      try {
        return await transactions.run((transaction) => {
          const methods = transaction as unknown as Fields;
          return work({
            // Only the outermost store needs to begin transactions.
            store: toCustomStore(Object.create(transaction.store, { transactions: { value: transactions } })),
            lock: guarded(methods, 'lock', 'transactions.'),
            reserve: guarded(methods, 'reserve', 'transactions.'),
          } as StoreTransaction<AuthStore>).catch((error: unknown) => Promise.reject((refusal = error) as Error));
        });
      } catch (error) {
        throw error === refusal ? error : asStoreFailure(error, 'transactions.run');
      }
    },
  };
}

function asStoreFailure(error: unknown, method: string): AuthError {
  if (error instanceof AuthError && ['store_unavailable', 'in_use'].includes(error.errorCode)) return error;
  return new AuthError('store_unavailable', { detail: `store.${method} failed: ${reasonOf(error)}` });
}

function guarded(owner: Fields, method: string, place: string): (...args: unknown[]) => Promise<unknown> {
  return async (...args) => {
    try {
      return await (owner[method] as (...args: unknown[]) => unknown)(...args);
    } catch (error) {
      throw asStoreFailure(error, place + method);
    }
  };
}

/** A store with the parts and methods of `base`, which hands each call to the store that `call` chooses. */
export function delegatingStore(
  base: AuthStore,
  call: (use: (store: AuthStore) => Promise<unknown>) => Promise<unknown>,
): AuthStore {
  const store: Fields = { revision: () => base.revision(), sweep: (time: number) => base.sweep(time) };
  for (const [part, required] of Object.entries(PARTS)) {
    const ownerIn = (each: AuthStore): Record<string, (...args: unknown[]) => Promise<unknown>> =>
      each[part as Part] as never;
    if (!base[part as Part] || part === 'transactions') continue;
    const methods = [...required, ...(OPTIONAL_METHODS[part] ?? [])].filter((name) => hasMethods(ownerIn(base), name));
    store[part] = Object.fromEntries(
      methods.map((name) => [name, (...args: unknown[]) => call(async (each) => ownerIn(each)[name]?.(...args))]),
    );
  }
  (store.sessions as Fields).spendsAllTokens = base.sessions.spendsAllTokens;
  return store as unknown as AuthStore;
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
