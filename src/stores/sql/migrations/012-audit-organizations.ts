import { sql as raw } from 'kysely';
import type { Sql } from '../schema.js';

// Earlier releases have the organization of these events only among their data.
const ACTIONS = [
  ...['organization_create', 'organization_update', 'organization_remove', 'invite', 'invite_withdraw'],
  ...['member_add', 'member_role', 'member_remove', 'api_key_create', 'api_key_remove'],
];
const PAGE = 500;

export async function auditOrganizations(sql: Sql): Promise<void> {
  await sql.schema.alterTable('auth_audit_events').addColumn('organization_id', 'varchar(255)').execute();
  await sql.schema
    .createIndex('auth_audit_events_owner')
    .on('auth_audit_events')
    .columns(['organization_id', 'id'])
    .execute();
  for (const action of ACTIONS)
    for (let after: string | undefined = ''; after !== undefined;) after = await fillPage(sql, `auth.${action}`, after);
}

/** Returns the last id, or undefined after the last page. */
async function fillPage(sql: Sql, action: string, after: string): Promise<string | undefined> {
  const rows = await sql
    .selectFrom('auth_audit_events')
    .select(['id', 'details'])
    .where('action', '=', action)
    .where('id', '>', after)
    .orderBy('id')
    .limit(raw.lit(PAGE))
    .execute();
  const found = rows.flatMap(({ id, details }) => {
    const { organizationId } = (JSON.parse(details) as { data?: { organizationId?: unknown } }).data ?? {};
    return typeof organizationId === 'string' ? [{ id, organizationId }] : [];
  });
  const cases = found.map(({ id, organizationId }) => raw`when ${id} then ${organizationId}`);
  if (found.length > 0)
    await sql
      .updateTable('auth_audit_events')
      .set({ organization_id: raw<string>`case id ${raw.join(cases, raw` `)} end` })
      .where(
        'id',
        'in',
        found.map(({ id }) => id),
      )
      .execute();
  return rows.length === PAGE ? rows.at(-1)?.id : undefined;
}
