import { pickFields } from '../bodies/body-fields.js';
import type { Page } from '../users/account-query.js';
import { pageOf } from '../users/paging.js';
import type { Session } from './sessions.js';

/** The latest first: all of them, as a list, or a page if the query has `limit` or `cursor`. */
export function sessionList<Item extends Session>(
  sessions: readonly Item[],
  query: unknown,
): readonly Item[] | Page<Item> {
  if (Object.values(pickFields(query, ['limit', 'cursor'])).every((value) => value === undefined)) return sessions;
  // Every such difference has sixteen digits, so the texts sort as the numbers do.
  return pageOf(sessions, query, ({ createdAt, id }) => `${Number.MAX_SAFE_INTEGER - createdAt.getTime()} ${id}`);
}
