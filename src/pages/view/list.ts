import type { Page } from '../../accounts/users/account-query.js';
import { foldName } from '../../core/fold-name.js';
import { type Content, type Html, html } from '../../core/html.js';
import type { Query } from '../page-addresses.js';
import type { PageRequest } from '../page-request.js';
import type { Field } from './field.js';
import { form } from './form.js';
import { buttonLink, rows } from './parts.js';

/** A list that is read whole, and searched, ordered and cut into pages here. */
export interface List<Item> {
  /** Its parameters in the address begin with this. `page` is for the only list of a page, whose search is `search`. */
  readonly name: string;
  readonly items: readonly Item[];
  readonly show: (items: readonly Item[]) => Content;
  readonly whenEmpty?: string;
  /** What the search looks through. The list is in the order of these texts. */
  readonly textOf: (item: Item) => string;
  /** With it, the person may choose the order of these times. */
  readonly timeOf?: (item: Item) => Date | string;
  /** Default: `name`. `given` leaves the items as they are. */
  readonly order?: 'name' | 'newest' | 'given';
  readonly size?: number;
  readonly searchLabel?: string;
}

// A shorter list is seen at a glance.
const LEAST_SEARCHED = 6;

export function list<Item>(
  page: PageRequest,
  { name, items, show, whenEmpty, textOf, timeOf, size = 10, ...rest }: List<Item>,
): Content {
  const { t } = page;
  if (items.length === 0) return rows([], whenEmpty);
  const searchName = name === 'page' ? 'search' : `${name}-search`;
  const search = page.query(searchName);
  const order = page.query(`${name}-order`) ?? rest.order ?? 'name';
  const { compare } = new Intl.Collator(page.texts.language, { numeric: true });
  const age = (item: Item): number => new Date(timeOf?.(item) ?? 0).getTime() * (order === 'newest' ? -1 : 1);
  const found = items.filter((item) => foldName(textOf(item)).includes(foldName(search?.trim() ?? '')));
  if (order !== 'given')
    found.sort((a, b) => (order === 'name' ? 0 : age(a) - age(b)) || compare(textOf(a), textOf(b)));
  // The last item of the last page may have been removed.
  const start =
    Math.max(0, Math.min(Math.floor(Number(page.query(name)) / size) || 0, Math.ceil(found.length / size) - 1)) * size;
  const shown = found.slice(start, start + size);
  const isLong = items.length >= LEAST_SEARCHED || search !== undefined;
  const fields = [
    { name: searchName, label: rest.searchLabel ?? t('Name'), type: 'search' } as const,
    timeOf && orderField(page, `${name}-order`, order, ['name', 'newest', 'oldest']),
  ];
  return [
    isLong && filters(page, fields, [name]),
    shown.length > 0 ? show(shown) : rows([], t('Nothing was found.')),
    isLong &&
      pager(page, {
        start,
        count: shown.length,
        total: found.length,
        previous: start > 0 && { [name]: start > size ? String(start - size) : undefined },
        next: start + size < found.length && { [name]: String(start + size) },
      }),
  ];
}

/** Reads all pages of a list whose length the options limit. */
export async function allOf<Item>(
  read: (paging: { limit: number; cursor: string | undefined }) => Promise<Page<Item>>,
): Promise<Item[]> {
  const all: Item[] = [];
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await read({ limit: 1_000, cursor });
    all.push(...items);
    cursor = nextCursor;
  } while (cursor !== undefined);
  return all;
}

export function orderField(
  { t }: PageRequest,
  name: string,
  value: string,
  orders: readonly ('name' | 'newest' | 'oldest')[],
): Field {
  const labels = { name: t('By name'), newest: t('Newest first'), oldest: t('Oldest first') };
  return { name, label: t('Order'), type: 'select', value, choices: orders.map((order) => [order, labels[order]]) };
}

/** The form above a list. Sending it drops the parameters `places`, and so goes back to the first page. */
export function filters(
  page: PageRequest,
  given: readonly (Field | false | undefined)[],
  places = CURSOR_PLACES,
): Html {
  const fields = given.flatMap((field) =>
    field ? [{ value: page.query(field.name), isLiteral: true, ...field, isOptional: true }] : [],
  );
  const own = [...places, ...fields.map(({ name }) => name)];
  const hidden = Object.fromEntries(Object.entries(page.lasting).filter(([name]) => !own.includes(name)));
  return form(page, { hidden, fields, submit: page.t('Search'), tone: 'plain', isInline: true });
}

const CURSOR_PLACES = ['cursor', 'trail', 'start'];
const LONGEST_TRAIL = 3_000;

/** For a list that its endpoint gives page by page. A cursor only leads forward, so the address keeps the latest ones. */
export function cursorPager(
  page: PageRequest,
  { items, nextCursor, total }: Page<unknown> & { total?: number | undefined },
): Content {
  const cursor = page.query('cursor');
  const start = Math.max(0, Math.floor(Number(page.query('start'))) || 0);
  // Each step of the trail is a page's start and its cursor.
  const trail = page.query('trail')?.split(' ') ?? [];
  const [lastStart, lastCursor] = trail.at(-1)?.split(/\.(.*)/s) ?? [];
  const previous = { cursor: lastCursor, start: lastStart, trail: trail.slice(0, -1).join(' ') };
  const longer = cursor === undefined ? [] : [...trail, `${start}.${cursor}`];
  while (longer.join().length > LONGEST_TRAIL) longer.shift();
  const next = { cursor: nextCursor, start: String(start + items.length), trail: longer.join(' ') };
  const isLast = nextCursor === undefined;
  return pager(page, {
    start,
    count: items.length,
    total: total ?? (isLast ? start + items.length : undefined),
    previous: cursor !== undefined && previous,
    next: !isLast && next,
  });
}

interface Place {
  readonly start: number;
  readonly count: number;
  readonly total: number | undefined;
  readonly previous: Query | false;
  readonly next: Query | false;
}

function pager(page: PageRequest, { start, count, total, previous, next }: Place): Content {
  const { t } = page;
  const range = `${start + 1}–${start + count}`;
  return (
    (count > 0 || previous) &&
    html`
      <div class="pager">
        <span class="hint">
          ${count > 0 && (total === undefined ? range : t('{range} of {total}', { range, total }))}
        </span>
        ${previous && buttonLink(page.here(previous), t('Previous page'), 'plain')}
        ${next && buttonLink(page.here(next), t('Next page'), 'plain')}
      </div>
    `
  );
}

/** For the filter `to` of a list, whose last day counts too. */
export function endOfDay(day: string | undefined): string | undefined {
  const start = Date.parse(day ?? '');
  return Number.isNaN(start) || !/^\d{4}-/.test(day ?? '') ? day : new Date(start + 86_400_000).toISOString();
}
