import { randomUUID } from 'node:crypto';
import { hashOfToken } from '../../accounts/opaque-token.js';
import { comparableAddress } from '../../accounts/users/login-name.js';
import { AuthError } from '../../core/auth-error.js';
import { foldName } from '../../core/fold-name.js';
import { type Fields, isUuid } from '../../core/values.js';
import type { OwnTable, Where } from '../../stores/tables.js';
import type { ResourceType } from './protocol/attributes.js';
import { ScimError } from './protocol/scim-error.js';
import type { DirectoryRow, ResourceRow } from './scim-tables.js';

const LARGEST_RESOURCE = 32 * 1024;

let last = 0;

/** A UUID of version 7 (RFC 9562 §5.7), so that lists keep the order in which things were made. Its first random bits count within a millisecond. */
export function orderedId(time: number): string {
  const stamp = Math.floor(time);
  last = (last + 1) % 0x1000;
  const hex = stamp.toString(16).padStart(12, '0');
  return `${hex.slice(0, 8)}-${hex.slice(8)}-7${last.toString(16).padStart(3, '0')}${randomUUID().slice(18)}`;
}

/** Each key has the directory in it, so that its index alone finds the row. It is stored, so it must never change. */
export function keyOf({ id }: Pick<DirectoryRow, 'id'>, text: string): string {
  return hashOfToken(JSON.stringify([id, text]));
}

/** One for all spellings of an address within an organization. */
export function addressKey(organizationId: string, email: string): string {
  return keyOf({ id: organizationId }, comparableAddress(email));
}

export function attributesOf({ attributes }: { attributes: string }): Fields {
  return JSON.parse(attributes) as Fields;
}

/** The columns that users and groups share. `name` is the attribute that must be unique. */
export function resourceRow(
  directory: DirectoryRow,
  before: ResourceRow | undefined,
  resource: Fields,
  name: string,
  time: number,
): ResourceRow {
  const attributes = JSON.stringify(resource);
  if (Buffer.byteLength(attributes) > LARGEST_RESOURCE)
    throw new ScimError('invalidValue', `A resource can have ${LARGEST_RESOURCE} bytes as JSON, without its members.`);
  return {
    id: before?.id ?? orderedId(time),
    directory_id: directory.id,
    organization_id: directory.organization_id,
    name_key: keyOf(directory, foldName(String(resource[name]))),
    external_key: typeof resource.externalId === 'string' ? keyOf(directory, resource.externalId) : null,
    attributes,
    created_at: before?.created_at ?? Math.floor(time),
    updated_at: Math.floor(time),
  };
}

export function locationOf({ url }: DirectoryRow, { name }: ResourceType, id: string): string {
  return `${url}/${name}s/${id}`;
}

/** The resource as a client gets it. `more` has the attributes that are kept in other tables. */
export function toResource(directory: DirectoryRow, type: ResourceType, row: ResourceRow, more: Fields): Fields {
  const attributes = attributesOf(row);
  const [created, lastModified] = [row.created_at, row.updated_at].map((time) => new Date(time).toISOString());
  return {
    schemas: [type.schema, ...Object.keys(attributes).filter((name) => /^urn:/i.test(name))],
    id: row.id,
    ...attributes,
    ...more,
    meta: { resourceType: type.name, created, lastModified, location: locationOf(directory, type, row.id) },
  };
}

/** Another directory's id finds nothing. */
export async function existingRow<Row extends ResourceRow>(
  table: OwnTable<Row>,
  directory: DirectoryRow,
  type: ResourceType,
  id: string,
): Promise<Row> {
  const row = isUuid(id) ? await table.find({ id } as Where<Row>) : undefined;
  if (row?.directory_id === directory.id) return row;
  throw new AuthError('not_found', { message: `The directory has no ${type.name.toLowerCase()} with this id.` });
}

/** A table takes a thousand values in one condition. */
export function inThousands<Item>(items: readonly Item[], size = 1_000): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
