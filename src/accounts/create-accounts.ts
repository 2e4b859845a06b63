import type { Clock } from '../core/clock.js';
import type { RevocationList } from '../identity/revocation-list.js';
import type { RoleModel } from '../identity/role-model.js';
import type { AuthStore } from '../stores/auth-store.js';
import type { JwtSettings } from '../tokens/jwt.options.js';
import type { TokenSigner } from '../tokens/token-signer.js';
import { AccountDirectory } from './account-directory.js';
import { AccountEndpoints } from './endpoints/account-endpoints.js';
import type { Account } from './account.js';
import type { AccountsSettings } from './accounts.options.js';
import { isArgon2Hash } from './passwords/argon2-hasher.js';
import { BodyReader } from './bodies/body-reader.js';
import { createDevUser } from './dev-user.js';
import { Lockout } from './passwords/lockout.js';
import { PasswordLogin } from './passwords/password-login.js';
import type { Passwords } from './passwords/passwords.js';
import { profileReader } from './bodies/register-dto.js';
import { Revoker } from './sessions/revoker.js';
import { Sessions } from './sessions/sessions.js';

export interface AccountsDependencies {
  readonly jwt: JwtSettings<Account>;
  readonly roles: RoleModel;
  readonly store: AuthStore;
  readonly signer: TokenSigner;
  readonly revocations: RevocationList;
  readonly passwords: Passwords;
  readonly clock: Clock;
}

export interface Accounts {
  readonly directory: AccountDirectory;
  readonly endpoints: AccountEndpoints;
  onApplicationBootstrap(): Promise<void>;
  beforeApplicationShutdown(): void;
}

/** Loaded on demand, so that an application which only verifies tokens never loads what accounts need. */
export async function createAccounts(
  settings: AccountsSettings,
  dependencies: AccountsDependencies,
): Promise<Accounts> {
  const { jwt, roles, store, signer, revocations, passwords, clock } = dependencies;
  const { refresh, minPasswordLength, devUsername } = settings;
  const subjectLifetimeMs = Math.max(refresh.lifetimeMs, jwt.expiresInSeconds * 1000);
  const revoker = new Revoker(store, revocations, { clockSkewMs: jwt.clockSkewMs, subjectLifetimeMs }, clock);
  await revoker.load();

  const bodies = new BodyReader(minPasswordLength, settings.registerDto && (await profileReader(settings.registerDto)));
  const isVerifiable = settings.hasher ? (hash: string): boolean => hash !== '' : isArgon2Hash;
  const directory = new AccountDirectory(
    store.accounts,
    bodies,
    passwords,
    revoker,
    { defaultRoles: roles.defaults, isVerifiable },
    clock,
  );
  const passwordLogin = new PasswordLogin(store.accounts, passwords, settings.lockout && new Lockout(settings.lockout));
  const sessions = new Sessions(store, signer, revoker, { jwt, refresh }, clock);
  return {
    directory,
    endpoints: new AccountEndpoints(bodies, directory, passwordLogin, sessions, revoker, settings.rateLimit),
    async onApplicationBootstrap() {
      await passwordLogin.decoy();
      if (devUsername !== undefined) {
        await createDevUser(
          { username: devUsername, roles: [roles.admin, ...roles.defaults], minPasswordLength },
          directory,
          store.accounts,
        );
      }
      revoker.startSweeping();
    },
    beforeApplicationShutdown() {
      revoker.stopSweeping();
    },
  };
}
