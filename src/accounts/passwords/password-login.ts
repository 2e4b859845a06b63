import { randomUUID } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { AccountRecord, AccountStore } from '../../stores/auth-store.js';
import type { Lockout } from './lockout.js';
import { loginKey } from '../users/login-name.js';
import type { Passwords } from './passwords.js';

/** Checks a name and a password. */
export class PasswordLogin {
  private decoyHash: string | undefined;

  constructor(
    private readonly accounts: AccountStore,
    private readonly passwords: Passwords,
    private readonly lockout: Lockout | undefined,
  ) {}

  /** A hash that nobody knows the password of. Checking it makes an unknown name take as long as a wrong password. */
  async decoy(): Promise<string> {
    return (this.decoyHash ??= await this.passwords.hash(randomUUID()));
  }

  async check(login: string, password: string, address: string): Promise<AccountRecord> {
    const key = loginKey(login);
    // The name stays out of the log: people type their password into the wrong field.
    let reason = 'an unknown name';
    const guess = async (): Promise<AccountRecord | undefined> => {
      const account = await this.accounts.findByLoginKey(key);
      const matches = await this.passwords.verify(password, account?.passwordHash ?? (await this.decoy()));
      if (account) reason = `${matches ? 'the disabled' : 'a wrong password for the'} account ${account.id}`;
      return matches && !account?.disabled ? account : undefined;
    };
    const account = await (this.lockout?.attempt(key, address, guess) ?? guess());
    if (account) return account;
    throw new AuthError('credentials_invalid', { detail: `${reason}, from ${address}` });
  }
}
