import { pickFields } from '../bodies/body-fields.js';
import { invalidField } from '../bodies/field-errors.js';
import { readAccountQuery, type Page } from './account-query.js';

/** The `limit` and `cursor` of a query. `after` is the key of the last item of the page before, or empty. */
export function readPaging(query: unknown): { limit: number; after: string } {
  const { limit, cursor = '' } = readAccountQuery(pickFields(query, ['limit', 'cursor']));
  const after = Buffer.from(cursor, 'base64url').toString();
  if (toCursor(after) !== cursor || after.includes('\0'))
    throw invalidField('cursor', 'cursor must be the nextCursor of the page before');
  return { limit, after };
}

/** `found` is in the order of its keys, and has more than `limit` if there is a next page. */
export function cutPage<Item>(found: readonly Item[], limit: number, keyOf: (item: Item) => string): Page<Item> {
  const items = found.slice(0, limit);
  const last = found.length > limit ? items.at(-1) : undefined;
  return { items, ...(last !== undefined && { nextCursor: toCursor(keyOf(last)) }) };
}

/** For a list that is short enough to be read whole. */
export function pageOf<Item>(all: readonly Item[], query: unknown, keyOf: (item: Item) => string): Page<Item> {
  const { limit, after } = readPaging(query);
  return cutPage(
    all.filter((item) => keyOf(item) > after).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)),
    limit,
    keyOf,
  );
}

export function toCursor(key: string): string {
  return Buffer.from(key).toString('base64url');
}
