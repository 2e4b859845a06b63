import type { AccountCore } from '../../accounts/account-core.js';
import { accountName } from '../../accounts/users/change-event.js';
import { isAddress } from '../../accounts/users/login-name.js';
import { mailAddressOf, type User, usersByIds } from '../../accounts/users/user-source.js';
import type { Caller } from '../../identity/caller.js';
import { asClient } from '../../identity/client-token.js';
import type { MemberRecord } from '../../stores/organization-store.js';

/** Knows which members have an account here. The others are an outside issuer's users. */
export class People {
  /** `idPrefix` is that of our own tokens, and nothing where the application signs none. */
  constructor(
    private readonly core: Pick<AccountCore, 'users' | 'store' | 'outsideChanges' | 'removal' | 'ownership' | 'events'>,
    private readonly idPrefix: string | undefined,
    private readonly outsidePrefixes: readonly string[],
  ) {}

  userIdOf(accountId: string): string {
    return (this.idPrefix ?? '') + accountId;
  }

  /** The user ids of those whose accounts are being removed. */
  async leaving(): Promise<string[]> {
    return (await this.core.removal.marked()).map((id) => this.userIdOf(id));
  }

  /** Returns undefined for an id that no account can have. */
  accountIdOf(userId: string): string | undefined {
    const { idPrefix } = this;
    if (idPrefix === undefined || !userId.startsWith(idPrefix)) return undefined;
    const id = userId.slice(idPrefix.length);
    const isOutsiders = this.outsidePrefixes.some(
      (prefix) => prefix.length > idPrefix.length && userId.startsWith(prefix),
    );
    return isOutsiders || id.startsWith(asClient('')) ? undefined : id;
  }

  async accountOf(userId: string): Promise<User | undefined> {
    const id = this.accountIdOf(userId);
    return id === undefined ? undefined : this.core.users.findById(id);
  }

  /** What an invitation says of its sender. An address that is not confirmed could be anyone's. */
  async senderName(userId: string | undefined): Promise<string | undefined> {
    const { email, emailVerified, username } = (userId === undefined ? undefined : await this.accountOf(userId)) ?? {};
    if (emailVerified && email !== undefined) return email;
    return isAddress(username ?? '') ? undefined : username;
  }

  /** In the order of `userIds`. */
  accountsOf(userIds: readonly string[]): Promise<(User | undefined)[]> {
    return usersByIds(
      this.core,
      userIds.map((userId) => this.accountIdOf(userId)),
    );
  }

  /** For an event. It is not looked up where no event is kept. */
  async nameOf({ userId, email }: Pick<MemberRecord, 'userId' | 'email'>): Promise<string | undefined> {
    const account = this.core.events.isRecorded ? await this.accountOf(userId) : undefined;
    return account ? accountName(account) : email;
  }

  /** Nothing is known against someone who has never had an account here. The application may have deleted one without a word. */
  async isEnabled(userId: string): Promise<boolean> {
    const id = this.accountIdOf(userId);
    if (id === undefined) return true;
    const account = await this.core.users.findById(id);
    return account ? !account.disabled : !(await this.core.outsideChanges.hasKnown(id));
  }

  /** Where another source's users may have such an id too, only an account that is still there shows it. */
  async isOwnUser(userId: string): Promise<boolean> {
    if (this.idPrefix === undefined || !userId.startsWith(this.idPrefix)) return false;
    const { length } = this.idPrefix;
    const isAmbiguous = this.outsidePrefixes.some((prefix) => prefix.length >= length && userId.startsWith(prefix));
    return !isAmbiguous || (await this.accountOf(userId)) !== undefined;
  }

  /** The address whose mail the caller is known to read. Anyone can register another's, and its owner may well confirm it. */
  async provedEmailOf({ credential: { accountId }, principal }: Caller): Promise<string | undefined> {
    const user = accountId === undefined ? undefined : await this.core.users.findById(accountId);
    if (!user) return principal.emailVerified === true ? principal.email : undefined;
    return user.emailVerified && (await this.core.ownership.isProved(user)) ? user.email : undefined;
  }

  /** An account's address as it is now, and else the token's. One that its issuer calls unproved is none. */
  async emailOf(caller: Caller): Promise<string | undefined> {
    const { accountId } = caller.credential;
    const user = accountId === undefined ? undefined : await this.core.users.findById(accountId);
    if (user) return mailAddressOf(user);
    return caller.principal.emailVerified === false ? undefined : caller.principal.email;
  }
}
