import type { AccountCore } from '../../accounts/account-core.js';
import type { DomainsPort, OrganizationsPort } from '../../accounts/organizations-port.js';
import { isSameAddress } from '../../accounts/users/login-name.js';
import { type User, mailAddressOf, withHash } from '../../accounts/users/user-source.js';
import { AuthError, retryAfter } from '../../core/auth-error.js';
import type { MemberRecord } from '../../stores/organization-store.js';
import { type GroupGrants, defaultRoleOf } from './grants.js';
import { ScimError } from './protocol/scim-error.js';
import { addressKey } from './resource-rows.js';
import type { DirectoryRow, DirectoryUserRow, ScimTables } from './scim-tables.js';

// They go to other people's addresses, and a directory's requests pass no other limit.
const INVITATIONS = { count: 1_000, seconds: 86_400 };

/** What a directory says of a person, as far as their membership depends on it. */
export interface Stated {
  readonly isActive: boolean;
  /** The preferred one first. */
  readonly addresses: readonly string[];
}

/** What is to happen to the membership. `create` becomes `join` once the account is there. */
export type Plan = { readonly email: string | undefined } & (
  | { readonly kind: 'nothing' | 'invite' | 'create'; readonly userId?: undefined }
  | { readonly kind: 'join'; readonly userId: string }
  | { readonly kind: 'leave'; readonly userId: string | undefined }
);

/** Something that a plan rests on has changed since. */
export class Overtaken extends Error {}

/** Brings the membership in line with a directory's user. It never changes an account's address or password. */
export class Provisioning {
  constructor(
    private readonly core: Pick<AccountCore, 'users' | 'ownership' | 'counters' | 'changes'>,
    private readonly organizations: OrganizationsPort,
    private readonly domains: DomainsPort,
    private readonly tables: ScimTables,
    private readonly grants: GroupGrants,
  ) {}

  /** It is no part of a change, since an account may have to be made. */
  async plan(
    { id, organization_id: organizationId }: DirectoryRow,
    before: DirectoryUserRow | undefined,
    { isActive, addresses }: Stated,
  ): Promise<Plan> {
    const { users } = this.core;
    const own = await this.firstInDomains(organizationId, addresses);
    const email = own ?? addresses[0];
    const linked = before?.user_id ?? undefined;
    if (linked !== undefined && !isActive) return { kind: 'leave', email, userId: linked };
    if (linked !== undefined && before?.active) return { kind: 'nothing', email };

    // One who comes back is the account that they were, unless that has moved to another address.
    const former = before?.account_id ? await users.findById(before.account_id) : undefined;
    if (former && (await this.domains.has(organizationId, mailAddressOf(former))))
      return { kind: 'join', email, userId: this.organizations.userIdOf(former.id) };
    const found = email === undefined ? undefined : await users.findByLogin(email);
    const account = found && isSameAddress(mailAddressOf(found), email) ? found : undefined;
    const userId = account && this.organizations.userIdOf(account.id);
    const isMember =
      userId !== undefined && (await this.organizations.membersAmong(organizationId, [userId])).length > 0;
    if (!isActive) return { kind: 'leave', email, userId: isMember || own !== undefined ? userId : undefined };
    if (account && userId !== undefined && (isMember || (own !== undefined && (await this.isOwnersAlone(account)))))
      return { kind: 'join', email, userId };
    if (own !== undefined && !found) return { kind: 'create', email };
    if (email === undefined || (before?.active && before.address_key === addressKey(organizationId, email)))
      return { kind: 'nothing', email };
    const { used, resetsInMs } = await this.core.counters.take(`directory invitations ${organizationId}`, INVITATIONS);
    if (used <= INVITATIONS.count) return { kind: 'invite', email };
    throw new AuthError('rate_limited', {
      message: `Directories can send ${INVITATIONS.count} invitations a day.`,
      detail: `the directory ${id} has reached that`,
      headers: retryAfter(resetsInMs),
    });
  }

  /** The lock that a change takes before the member's and the organization's. */
  accountLocksOf({ userId }: Plan): string[] {
    return [(userId && this.organizations.accountIdOf(userId)) ?? []].flat();
  }

  /** Returns what the user's row has to say of the plan. This and `carryOut` are parts of one change, with the write of the row between them. */
  async prepare(
    directory: DirectoryRow,
    before: DirectoryUserRow | undefined,
    plan: Plan,
  ): Promise<Pick<DirectoryUserRow, 'address_key' | 'user_id' | 'account_id' | 'invitation_id'>> {
    const { members } = this.organizations;
    const { organization_id: id } = directory;
    const { kind, email, userId } = plan;
    const key = email === undefined ? null : addressKey(id, email);
    const { user_id = null, account_id = null, invitation_id = null } = before ?? {};
    if (kind === 'nothing' && (user_id !== null || key === before?.address_key))
      return { address_key: key, user_id, account_id, invitation_id };
    // An invitation is for its address, and never passes to another.
    if (invitation_id !== null) await members.withdraw(id, invitation_id);
    const invitation =
      kind === 'invite'
        ? await members.invite(id, email ?? '', defaultRoleOf(directory, this.organizations.roles))
        : undefined;
    // Someone who was only named as inactive has never been the directory's, and is looked for anew when they become active.
    const linked = kind === 'leave' ? user_id : (userId ?? null);
    return {
      address_key: key,
      user_id: linked,
      account_id: (linked && this.organizations.accountIdOf(linked)) ?? null,
      invitation_id: invitation?.id ?? null,
    };
  }

  /** `row` is undefined for a user who has been deleted. */
  async carryOut(directory: DirectoryRow, row: DirectoryUserRow | undefined, plan: Plan): Promise<void> {
    const { organization_id: id } = directory;
    if (plan.kind === 'nothing') return;
    const [accountId] = this.accountLocksOf(plan);
    const account = accountId === undefined ? undefined : await this.core.users.findById(accountId);
    const address = account && mailAddressOf(account);
    const keys = [
      ...new Set([plan.email, address].flatMap((each) => (each === undefined ? [] : addressKey(id, each)))),
    ];
    const [member] = plan.userId === undefined ? [] : await this.organizations.membersAmong(id, [plan.userId]);
    await this.tables.dismissals.remove({ organization_id: id, address_key: { in: keys } });
    if (plan.kind === 'leave') {
      await this.tables.dismissals.insertAll(keys.map((key) => ({ organization_id: id, address_key: key })));
      if (member) await this.organizations.members.remove(member);
      if (accountId !== undefined) await this.domains.endSessions(id, accountId);
    } else if (plan.kind === 'join' && row) {
      if (
        (await this.tables.users.all({ user_id: plan.userId })).some(
          (other) => other.directory_id === directory.id && other.active && other.id !== row.id,
        )
      )
        throw new ScimError('uniqueness', 'Another active user of this directory has this address.');
      if (member) return this.grants.restore(directory, row);
      if (!(await this.domains.has(id, address))) throw new Overtaken();
      const role = defaultRoleOf(directory, this.organizations.roles);
      await this.organizations.members.admit(
        { organizationId: id, userId: plan.userId, role, email: address },
        { directoryId: directory.id },
      );
    }
  }

  /** It is a part of the change in which someone joins, in whichever way. The directory may have been waiting for them. */
  async afterJoin({ organizationId, userId, email }: MemberRecord): Promise<void> {
    const { users, directories } = this.tables;
    const waiting = email === undefined ? [] : await users.all({ address_key: addressKey(organizationId, email) });
    for (const { id, invitation_id: invitationId } of waiting.filter((row) => row.active && row.user_id === null)) {
      if (invitationId !== null) await this.organizations.members.withdraw(organizationId, invitationId);
      await users.set(
        { id },
        { user_id: userId, account_id: this.organizations.accountIdOf(userId) ?? null, invitation_id: null },
      );
    }
    for (const row of (await users.all({ user_id: userId })).filter(
      (each) => each.organization_id === organizationId && each.active,
    )) {
      const directory = await directories.find({ id: row.directory_id });
      if (directory) await this.grants.restore(directory, row);
    }
  }

  private async firstInDomains(organizationId: string, addresses: readonly string[]): Promise<string | undefined> {
    for (const address of addresses) if (await this.domains.has(organizationId, address)) return address;
    return undefined;
  }

  /** Anyone can register another's address, and wait there for the membership. Such an account gets an invitation, which needs the mail. */
  private async isOwnersAlone(user: User): Promise<boolean> {
    const { ownership, users } = this.core;
    if (!user.emailVerified) return false;
    return (
      (await ownership.isProved(user)) ||
      ((await withHash(user, users))?.passwordHash === '' && !(await ownership.isDoubted(user)))
    );
  }
}
