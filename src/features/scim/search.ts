import { foldName } from '../../core/fold-name.js';
import { type Fields, isUuid, scalarText } from '../../core/values.js';
import { type OwnTable, type Where, inPages } from '../../stores/tables.js';
import { type ResourceType, valueIn } from './protocol/attributes.js';
import { LARGEST_PAGE } from './protocol/discovery.js';
import { demandedTexts, matchesFilter } from './protocol/filter-match.js';
import { type ScimFilter, parseFilter } from './protocol/filter-parser.js';
import { Projection } from './protocol/projection.js';
import { ScimError } from './protocol/scim-error.js';
import { keyOf } from './resource-rows.js';
import type { DirectoryRow, ResourceRow } from './scim-tables.js';

const USUAL_PAGE = 100;
// A filter that no index serves reads each resource.
const MOST_SCANNED = 20_000;

/** One kind of resource in one directory, as a search sees it. */
export interface Searchable<Row extends ResourceRow> {
  readonly type: ResourceType;
  readonly table: OwnTable<Row>;
  /** A condition that every match meets, and that an index serves. */
  narrow(directory: DirectoryRow, filter: ScimFilter): Where<Row> | undefined;
  /** Returns the resources with as much as a filter needs, or as a projection wants. For the latter they may be only the first few. */
  present(directory: DirectoryRow, rows: readonly Row[], purpose: ScimFilter | Projection): Promise<Fields[]>;
}

export interface Paging {
  /** From 1. */
  readonly startIndex: number;
  readonly count: number;
}

/** RFC 7644 §3.4.2.4: a number that is out of range counts as the nearest one within it. */
export function readScimPaging(input: unknown): Paging {
  const read = (name: string, usual: number, least: number, most: number): number => {
    const given = scalarText(valueIn(input, name) ?? usual) ?? '';
    if (/^[+-]?\d+$/.test(given)) return Math.min(Math.max(Number(given), least), most);
    throw new ScimError('invalidValue', `${name} must be a whole number.`);
  };
  return { startIndex: read('startIndex', 1, 1, 1e9), count: read('count', USUAL_PAGE, 0, LARGEST_PAGE) };
}

/** One page of the matches, the oldest first. `input` is the query, or the body of a search. */
export async function search<Row extends ResourceRow>(
  kind: Searchable<Row>,
  directory: DirectoryRow,
  input: unknown,
  { startIndex, count }: Paging,
): Promise<{ total: number; resources: Fields[] }> {
  const text = valueIn(input, 'filter') ?? '';
  if (typeof text !== 'string') throw new ScimError('invalidFilter', 'There must be one filter, as a text.');
  const own = { directory_id: directory.id } as Where<Row>;
  const found = text === '' ? undefined : await matching(kind, directory, parseFilter(kind.type, text));
  const rows =
    found?.slice(startIndex - 1, startIndex - 1 + count) ?? (await kind.table.slice(own, 'id', startIndex - 1, count));
  const projection = new Projection(kind.type, input);
  const resources = await kind.present(directory, rows, projection);
  return {
    total: found?.length ?? (await kind.table.count(own)),
    resources: resources.map((each) => projection.apply(each)),
  };
}

/** What `narrow` gives for the keys that all resources have. `name` is the attribute that is unique. */
export function byKeys(directory: DirectoryRow, filter: ScimFilter, name: string): Where<ResourceRow> | undefined {
  const [ids, names, externals] = ['id', name, 'externalId'].map((path) => demandedTexts(filter, path));
  if (ids) return { id: { in: ids.filter(isUuid) } };
  if (names) return { name_key: { in: names.map((each) => keyOf(directory, foldName(each))) } };
  return externals && { external_key: { in: externals.map((each) => keyOf(directory, each)) } };
}

async function matching<Row extends ResourceRow>(
  kind: Searchable<Row>,
  directory: DirectoryRow,
  filter: ScimFilter,
): Promise<Row[]> {
  const own = { directory_id: directory.id } as Where<Row>;
  const narrowed = kind.narrow(directory, filter);
  if (!narrowed && (await kind.table.count(own)) > MOST_SCANNED)
    throw new ScimError(
      'tooMany',
      `Among more than ${MOST_SCANNED}, a filter must ask with eq for id, externalId, userName or the work address.`,
    );
  const found: Row[] = [];
  for await (const all of narrowed ? [await kind.table.all(narrowed)] : inPages(kind.table, own)) {
    const rows = all.filter((row) => row.directory_id === directory.id);
    const resources = await kind.present(directory, rows, filter);
    found.push(...rows.filter((_, index) => matchesFilter(filter, resources[index])));
  }
  return found.sort((a, b) => (a.id < b.id ? -1 : 1));
}
