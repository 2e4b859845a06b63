import { accountIdOf } from '../accounts/endpoints/callers.js';
import { mailAddressOf, type User, type UserSource } from '../accounts/users/user-source.js';
import type { Caller } from '../identity/caller.js';

/** Knows which members have an account here. The others are an outside issuer's users. */
export class People {
  /** `idPrefix` is that of our own tokens, and nothing where the application signs none. */
  constructor(
    private readonly users: UserSource,
    private readonly idPrefix: string | undefined,
  ) {}

  userIdOf(accountId: string): string {
    return (this.idPrefix ?? '') + accountId;
  }

  async accountOf(userId: string): Promise<User | undefined> {
    const { idPrefix } = this;
    return idPrefix !== undefined && userId.startsWith(idPrefix)
      ? this.users.findById(userId.slice(idPrefix.length))
      : undefined;
  }

  /** An account's address as it is now, and else the token's. One that its issuer calls unproved is none. */
  async emailOf(caller: Caller): Promise<string | undefined> {
    const accountId = accountIdOf(caller);
    const user = accountId === undefined ? undefined : await this.users.findById(accountId);
    if (user) return mailAddressOf(user);
    return caller.principal.emailVerified === false ? undefined : caller.principal.email;
  }
}
