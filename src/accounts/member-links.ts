import type { MemberRecord } from '../stores/organization-store.js';
import type { OwnTable } from '../stores/tables.js';

/** A row that gives a member something of their organization, such as a team. */
export interface MemberLinkRow {
  organization_id: string;
  user_id: string;
  /**
   * When the membership began. An instance without the feature leaves these rows behind when it removes a member, and they
   * must not count if that user comes back.
   */
  member_since: number;
}

export const MEMBER_LINK_COLUMNS = { organization_id: 'string', user_id: 'string', member_since: 'integer' } as const;

/** Which members have which things of one kind. `Column` holds the thing's id. */
export class MemberLinks<Column extends string> {
  private readonly table: OwnTable<MemberLinkRow & Record<string, string | number>>;

  constructor(
    table: OwnTable<MemberLinkRow & Record<Column, string>>,
    private readonly column: Column,
  ) {
    this.table = table;
  }

  /** The ids that each member has, in the order of `members`. */
  async of(members: readonly MemberRecord[]): Promise<string[][]> {
    if (members.length === 0) return [];
    const among = (field: 'userId' | 'organizationId'): { in: string[] } => ({
      in: [...new Set(members.map((each) => each[field]))],
    });
    const held = new Map(
      members.map((each) => [keyOf(each.organizationId, each.userId, each.createdAt), [] as string[]]),
    );
    for (const row of await this.table.all({ user_id: among('userId'), organization_id: among('organizationId') }))
      held.get(keyOf(row.organization_id, row.user_id, row.member_since))?.push(String(row[this.column]));
    return members.map((each) => held.get(keyOf(each.organizationId, each.userId, each.createdAt))?.sort() ?? []);
  }

  /** By `user_id`, from after `after`. */
  holders(id: string, after: string, limit: number): Promise<MemberLinkRow[]> {
    return this.table.list({ [this.column]: id, user_id: { gt: after } }, { limit });
  }

  /** The member does not have it yet. */
  add(id: string, member: MemberRecord): Promise<void> {
    return this.addEach(id, [member]);
  }

  /** None of these members, who are at most a thousand, has it yet. */
  async addEach(id: string, members: readonly MemberRecord[]): Promise<void> {
    await this.removeEach(id, members);
    await this.table.insertAll(
      members.map(({ organizationId, userId, createdAt }) => ({
        [this.column]: id,
        organization_id: organizationId,
        user_id: userId,
        member_since: createdAt,
      })),
    );
  }

  async removeEach(id: string, members: readonly MemberRecord[]): Promise<void> {
    await this.table.remove({ [this.column]: id, user_id: { in: members.map(({ userId }) => userId) } });
  }

  remove(id: string, member: MemberRecord): Promise<void> {
    return this.removeEach(id, [member]);
  }

  async removeAll(id: string): Promise<void> {
    await this.table.remove({ [this.column]: id });
  }

  async removeMemberships(userId: string, organizationIds: readonly string[]): Promise<void> {
    await this.table.remove({ user_id: userId, organization_id: { in: organizationIds } });
  }

  async removeOrganization(id: string): Promise<void> {
    await this.table.remove({ organization_id: id });
  }
}

function keyOf(organizationId: string, userId: string, since: number): string {
  return `${organizationId} ${since} ${userId}`;
}
