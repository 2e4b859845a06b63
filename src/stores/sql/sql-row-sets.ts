import type { Revocation } from '../../core/revocation.js';
import type { ApiKeyRecord } from '../api-key-store.js';
import type { DocumentRecord } from '../auth-store.js';
import type { InvitationRecord } from '../organization-store.js';
import { collect, type RowSets } from '../row-sets.js';
import { type Database, inParts } from './database.js';
import type { Sql } from './schema.js';
import { toKey } from './sql-api-key-store.js';
import { toDocumentRow } from './sql-document-store.js';
import { toInvitation } from './sql-organization-store.js';
import { endSessions } from './sql-session-store.js';

export class SqlRowSets implements RowSets {
  constructor(protected readonly database: Database) {}

  endSessions(ids: readonly string[]): Promise<Revocation[]> {
    return this.database.write((sql) => endSessions(sql, this.database, ids));
  }

  removeDocuments(kind: string, names: readonly string[]): Promise<void> {
    return this.writeParts(names, (sql, part) =>
      sql.deleteFrom('auth_documents').where('kind', '=', kind).where('name', 'in', part).execute(),
    );
  }

  async replaceDocuments(documents: readonly DocumentRecord[]): Promise<void> {
    await this.removeDocuments(
      documents[0]?.kind ?? '',
      documents.map(({ name }) => name),
    );
    await this.writeParts(documents, (sql, part) =>
      sql.insertInto('auth_documents').values(part.map(toDocumentRow)).execute(),
    );
  }

  async withOtherMember(
    organizationIds: readonly string[],
    role: string,
    except: readonly string[],
  ): Promise<string[]> {
    const rows = await this.readParts(organizationIds, (sql, part) =>
      sql
        .selectFrom('auth_members')
        .select('organization_id')
        .distinct()
        .where('organization_id', 'in', part)
        .where('role', '=', role)
        .where('user_id', 'not in', except)
        .execute(),
    );
    return rows.map((row) => row.organization_id);
  }

  removeMemberships(userId: string, organizationIds: readonly string[]): Promise<void> {
    return this.writeParts(organizationIds, (sql, part) =>
      sql.deleteFrom('auth_members').where('user_id', '=', userId).where('organization_id', 'in', part).execute(),
    );
  }

  async invitationsOf(organizationIds: readonly string[]): Promise<InvitationRecord[]> {
    const rows = await this.readParts(organizationIds, (sql, part) =>
      sql.selectFrom('auth_invitations').selectAll().where('organization_id', 'in', part).execute(),
    );
    return rows.map(toInvitation);
  }

  removeInvitations(ids: readonly string[]): Promise<void> {
    return this.writeParts(ids, (sql, part) => sql.deleteFrom('auth_invitations').where('id', 'in', part).execute());
  }

  async apiKeysOf(organizationIds: readonly string[]): Promise<ApiKeyRecord[]> {
    const rows = await this.readParts(organizationIds, (sql, part) =>
      sql
        .selectFrom('auth_api_keys')
        .selectAll()
        .where('owner_id', 'in', part)
        .where('owner_kind', '=', 'organization')
        .execute(),
    );
    return rows.map(toKey);
  }

  removeApiKeys(ids: readonly string[]): Promise<void> {
    return this.writeParts(ids, (sql, part) => sql.deleteFrom('auth_api_keys').where('id', 'in', part).execute());
  }

  private readParts<Row>(ids: readonly string[], query: (sql: Sql, part: string[]) => Promise<Row[]>): Promise<Row[]> {
    return collect(inParts(ids), (part) => this.database.read((sql) => query(sql, part)));
  }

  private async writeParts<Item>(
    items: readonly Item[],
    statement: (sql: Sql, part: Item[]) => Promise<unknown>,
  ): Promise<void> {
    for (const part of inParts(items)) await this.database.writeAtOnce((sql) => statement(sql, part));
  }
}
