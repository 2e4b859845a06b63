import type { Provider } from '@nestjs/common';
import { AccountsService } from '../accounts/accounts.service.js';
import { argon2Hasher } from '../accounts/passwords/argon2-hasher.js';
import { ACCOUNTS } from '../accounts/endpoints/auth.controller.js';
import { type PasswordHasher, Passwords } from '../accounts/passwords/passwords.js';
import { Clock } from '../core/clock.js';
import { key, provide } from '../core/provide.js';
import { ProviderFinder } from '../core/provider-finder.js';
import { RevocationList } from '../identity/revocation-list.js';
import type { AuthStore } from '../stores/auth-store.js';
import { storedKeys } from '../stores/stored-keys.js';
import { TokenSigner } from '../tokens/token-signer.js';
import { Settings } from './settings.js';

/** `null` when there is nothing to store. */
export const STORE = key<AuthStore | null>('AuthStore');

export const HASHER_METHODS = ['hash', 'verify'];

export const accountsProviders: Provider[] = [
  provide(STORE, [Settings, Clock], async ({ storePath }, clock) => {
    if (storePath === undefined) return null;
    const { openSqlite } = await import('../stores/sql/open-sqlite.js');
    return openSqlite(storePath, clock.now());
  }),
  provide(TokenSigner, [Settings, STORE, Clock], async ({ jwt, codecs }, store, clock) => {
    const keys = jwt.key ? [jwt.key] : store ? await storedKeys(store.keys, jwt.algorithm, clock) : [];
    return new TokenSigner(jwt, keys, codecs, clock);
  }),
  provide(Passwords, [Settings, ProviderFinder], ({ accounts }, providers) => {
    const hasher = accounts?.hasher ?? argon2Hasher;
    return new Passwords(() =>
      typeof hasher === 'function' ? (providers.find(hasher, HASHER_METHODS)() as unknown as PasswordHasher) : hasher,
    );
  }),
  provide(
    ACCOUNTS,
    [Settings, STORE, TokenSigner, RevocationList, Passwords, Clock],
    async ({ accounts, jwt, roles }, store, signer, revocations, passwords, clock) => {
      if (!accounts || !store) return null;
      const { createAccounts } = await import('../accounts/create-accounts.js');
      return createAccounts(accounts, { jwt, roles, store, signer, revocations, passwords, clock });
    },
  ),
  provide(AccountsService, [ACCOUNTS], (accounts) => new AccountsService(accounts?.directory)),
];
