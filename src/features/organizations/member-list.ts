import { pickFields } from '../../accounts/bodies/body-fields.js';
import type { OrganizationMember } from '../../accounts/organizations-port.js';
import { type Page, readAccountQuery } from '../../accounts/users/account-query.js';
import { cutPage, readPaging, toCursor } from '../../accounts/users/paging.js';
import { foldName } from '../../core/fold-name.js';
import type { MemberRecord, OrganizationStore } from '../../stores/organization-store.js';
import { collect } from '../../stores/row-sets.js';
import type { OrganizationAccess } from './organization-access.js';
import type { People } from './people.js';

const SCANNED_AT_ONCE = 1_000;
// A search among more goes on with the next page.
const MOST_SCANNED = 10_000;

/** Shows members as people know them. Its arguments come unchecked. */
export class MemberList {
  constructor(
    private readonly store: OrganizationStore,
    private readonly access: OrganizationAccess,
    private readonly people: People,
  ) {}

  async page(id: unknown, query: unknown): Promise<Page<OrganizationMember>> {
    const { limit, after } = readPaging(query);
    const { search } = readAccountQuery(pickFields(query, ['search']));
    const { id: organizationId } = await this.access.existing(id);
    const { items, ...rest } =
      search === undefined
        ? cutPage(await this.store.members(organizationId, after, limit + 1), limit, ({ userId }) => userId)
        : await this.search(organizationId, foldName(search), after, limit);
    return { items: await this.describe(items), ...rest };
  }

  async describe(members: readonly MemberRecord[]): Promise<OrganizationMember[]> {
    const accounts = await this.people.accountsOf(members.map(({ userId }) => userId));
    return (await this.access.withHoldings(members)).map(
      ({ userId, role, email, createdAt, teams, customRoles }, index) => ({
        userId,
        role,
        username: accounts[index]?.username,
        email: accounts[index] ? accounts[index].email : email,
        joinedAt: new Date(createdAt),
        ...(teams && { teams }),
        ...(customRoles && { customRoles }),
      }),
    );
  }

  /** In the order of `userIds`. */
  async among(organizationId: string, userIds: readonly string[]): Promise<MemberRecord[]> {
    const found =
      (await this.store.membersAmong?.(organizationId, userIds)) ??
      (await collect(userIds, async (userId) => [(await this.access.memberOf(organizationId, userId)) ?? []].flat()));
    const byId = new Map(found.map((member) => [member.userId, member]));
    return userIds.flatMap((userId) => byId.get(userId) ?? []);
  }

  /** The names are not with the members, and may be in the application's own table. So it reads them all, in turn. */
  private async search(organizationId: string, text: string, from: string, limit: number): Promise<Page<MemberRecord>> {
    const found: MemberRecord[] = [];
    let after = from;
    for (let scanned = 0; scanned < MOST_SCANNED; scanned += SCANNED_AT_ONCE) {
      const members = await this.store.members(organizationId, after, SCANNED_AT_ONCE);
      const accounts = await this.people.accountsOf(members.map(({ userId }) => userId));
      for (const [index, member] of members.entries()) {
        const account = accounts[index];
        const names = account ? [account.username, account.email] : [member.email];
        if (names.some((name) => name !== undefined && foldName(name).includes(text))) found.push(member);
      }
      if (found.length > limit || members.length < SCANNED_AT_ONCE)
        return cutPage(found, limit, ({ userId }) => userId);
      after = members.at(-1)?.userId ?? '';
    }
    return { items: found, nextCursor: toCursor(after) };
  }
}
