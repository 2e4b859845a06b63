import { sql as raw } from 'kysely';
import type { InvitationRecord, MemberRecord, OrganizationRecord, OrganizationStore } from '../organization-store.js';
import { collect } from '../row-sets.js';
import { type Database, inParts } from './database.js';
import type { Schema } from './schema.js';

const COLUMNS = ['id', 'name', 'slug', 'created_at as createdAt'] as const;

export class SqlOrganizationStore implements OrganizationStore {
  constructor(private readonly database: Database) {}

  insert({ id, name, slug, createdAt }: OrganizationRecord, owner: MemberRecord): Promise<boolean> {
    return this.database.writeUnlessDuplicate(async (sql) => {
      await sql.insertInto('auth_organizations').values({ id, name, slug, created_at: createdAt }).execute();
      await sql.insertInto('auth_members').values(toMemberRow(owner)).execute();
    });
  }

  findAll(ids: readonly string[]): Promise<OrganizationRecord[]> {
    return this.database.read(async (sql) =>
      ids.length === 0 ? [] : sql.selectFrom('auth_organizations').select(COLUMNS).where('id', 'in', ids).execute(),
    );
  }

  findBySlug(slug: string): Promise<OrganizationRecord | undefined> {
    return this.database.read((sql) =>
      sql.selectFrom('auth_organizations').select(COLUMNS).where('slug', '=', slug).executeTakeFirst(),
    );
  }

  list(after: string, limit: number, search?: string): Promise<OrganizationRecord[]> {
    const pattern = `%${search?.replace(/[!%_]/g, '!$&') ?? ''}%`;
    const matches = raw<boolean>`(lower(name) like lower(${pattern}) escape '!' or slug like lower(${pattern}) escape '!')`;
    return this.database.read((sql) =>
      sql
        .selectFrom('auth_organizations')
        .select(COLUMNS)
        .where('slug', '>', after)
        .$if(search !== undefined, (query) => query.where(matches))
        .orderBy('slug')
        .limit(raw.lit(limit))
        .execute(),
    );
  }

  async membersAmong(organizationId: string, userIds: readonly string[]): Promise<MemberRecord[]> {
    const rows = await collect(inParts(userIds), (part) =>
      this.database.read((sql) =>
        sql
          .selectFrom('auth_members')
          .selectAll()
          .where('organization_id', '=', organizationId)
          .where('user_id', 'in', part)
          .execute(),
      ),
    );
    return rows.map(toMember);
  }

  update(id: string, { name, slug }: Pick<OrganizationRecord, 'name' | 'slug'>): Promise<boolean> {
    return this.database.writeUnlessDuplicate((sql) =>
      sql.updateTable('auth_organizations').set({ name, slug }).where('id', '=', id).execute(),
    );
  }

  remove(id: string): Promise<void> {
    return this.database.write(async (sql) => {
      for (const table of ['auth_members', 'auth_invitations'] as const)
        await sql.deleteFrom(table).where('organization_id', '=', id).execute();
      await sql.deleteFrom('auth_organizations').where('id', '=', id).execute();
    });
  }

  membershipsOf(userId: string): Promise<MemberRecord[]> {
    return this.database.read(async (sql) =>
      (
        await sql
          .selectFrom('auth_members')
          .selectAll()
          .where('user_id', '=', userId)
          .orderBy('organization_id')
          .execute()
      ).map(toMember),
    );
  }

  members(organizationId: string, after: string, limit: number, role?: string): Promise<MemberRecord[]> {
    return this.database.read(async (sql) =>
      (
        await sql
          .selectFrom('auth_members')
          .selectAll()
          .where('organization_id', '=', organizationId)
          .where('user_id', '>', after)
          .$if(role !== undefined, (query) => query.where('role', '=', role ?? ''))
          .orderBy('user_id')
          .limit(raw.lit(limit))
          .execute()
      ).map(toMember),
    );
  }

  countMembers(organizationId: string, role?: string): Promise<number> {
    return this.database.read(async (sql) => {
      const all = sql
        .selectFrom('auth_members')
        .select(({ fn }) => fn.countAll<number | string>().as('count'))
        .where('organization_id', '=', organizationId);
      return Number((await (role === undefined ? all : all.where('role', '=', role)).executeTakeFirstOrThrow()).count);
    });
  }

  saveMember(member: MemberRecord): Promise<void> {
    const key = { organization_id: member.organizationId, user_id: member.userId };
    return this.database.write(async (sql) => {
      const known = await this.database
        .locking(
          sql
            .selectFrom('auth_members')
            .select('role')
            .where((row) => row.and(key)),
        )
        .executeTakeFirst();
      await (
        known
          ? sql
              .updateTable('auth_members')
              .set({ role: member.role })
              .where((row) => row.and(key))
          : sql.insertInto('auth_members').values(toMemberRow(member))
      ).execute();
    });
  }

  removeMember(organizationId: string, userId: string): Promise<void> {
    return this.database.write(async (sql) => {
      await sql
        .deleteFrom('auth_members')
        .where((row) => row.and({ organization_id: organizationId, user_id: userId }))
        .execute();
    });
  }

  insertInvitation({
    id,
    hash,
    organizationId,
    email,
    role,
    invitedBy,
    isMailed,
    createdAt,
    expiresAt,
  }: InvitationRecord): Promise<void> {
    const row = {
      id,
      hash,
      organization_id: organizationId,
      email,
      role,
      invited_by: invitedBy ?? null,
      is_mailed: Number(isMailed),
      created_at: createdAt,
      expires_at: expiresAt,
    };
    return this.database.write(async (sql) => {
      await sql.insertInto('auth_invitations').values(row).execute();
    });
  }

  findInvitation(hash: string): Promise<InvitationRecord | undefined> {
    return this.database.read(
      async (sql) =>
        (await sql.selectFrom('auth_invitations').selectAll().where('hash', '=', hash).execute()).map(toInvitation)[0],
    );
  }

  // No index serves it. The table holds only the invitations that are open, and no guard asks this.
  invitationsTo(emails: readonly string[]): Promise<InvitationRecord[]> {
    const lowered = emails.map((email) => raw<string>`lower(${email})`);
    return this.database.read(async (sql) =>
      (
        await sql
          .selectFrom('auth_invitations')
          .selectAll()
          .where(raw<string>`lower(email)`, 'in', lowered)
          .execute()
      ).map(toInvitation),
    );
  }

  invitations(organizationId: string): Promise<InvitationRecord[]> {
    return this.database.read(async (sql) =>
      (
        await sql
          .selectFrom('auth_invitations')
          .selectAll()
          .where('organization_id', '=', organizationId)
          .orderBy('id')
          .execute()
      ).map(toInvitation),
    );
  }

  removeInvitation(id: string): Promise<boolean> {
    return this.database.write(
      async (sql) =>
        (await sql.deleteFrom('auth_invitations').where('id', '=', id).executeTakeFirstOrThrow()).numDeletedRows > 0,
    );
  }
}

function toMemberRow({ organizationId, userId, role, email, createdAt }: MemberRecord): Schema['auth_members'] {
  return { organization_id: organizationId, user_id: userId, role, email: email ?? null, created_at: createdAt };
}

function toMember({ organization_id, user_id, role, email, created_at }: Schema['auth_members']): MemberRecord {
  return { organizationId: organization_id, userId: user_id, role, email: email ?? undefined, createdAt: created_at };
}

export function toInvitation(row: Schema['auth_invitations']): InvitationRecord {
  const { id, hash, organization_id, email, role, invited_by, is_mailed, created_at, expires_at } = row;
  return {
    id,
    hash,
    organizationId: organization_id,
    email,
    role,
    invitedBy: invited_by ?? undefined,
    isMailed: is_mailed !== 0,
    createdAt: created_at,
    expiresAt: expires_at,
  };
}
