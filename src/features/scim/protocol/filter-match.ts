import { foldName } from '../../../core/fold-name.js';
import { type Attribute, valueIn } from './attributes.js';
import type { ScimFilter } from './filter-parser.js';

type Comparison = Extract<ScimFilter, { kind: 'compare' }>;

export function matchesFilter(filter: ScimFilter, resource: unknown): boolean {
  switch (filter.kind) {
    case 'and':
      return filter.parts.every((part) => matchesFilter(part, resource));
    case 'or':
      return filter.parts.some((part) => matchesFilter(part, resource));
    case 'not':
      return !matchesFilter(filter.part, resource);
    case 'present':
      return valuesAt(filter.path, resource).some((value) => value !== '');
    case 'some':
      return valuesAt(filter.path, resource).some((value) => matchesFilter(filter.where, value));
    case 'compare': {
      const values = valuesAt(filter.path, resource);
      return values.length === 0 ? filter.operator === 'ne' : values.some((value) => compares(value, filter));
    }
  }
}

/**
 * The texts of which the attribute at `path`, such as `emails.value`, must equal one for the filter to hold. Returns undefined
 * where it could hold without any.
 */
export function demandedTexts(filter: ScimFilter, path: string): string[] | undefined {
  if (filter.kind === 'compare')
    return filter.operator === 'eq' && nameOfPath(filter.path) === path ? [String(filter.value)] : undefined;
  if (filter.kind === 'some') {
    const start = `${nameOfPath(filter.path)}.`;
    return path.startsWith(start) ? demandedTexts(filter.where, path.slice(start.length)) : undefined;
  }
  if (!('parts' in filter)) return undefined;
  const each = filter.parts.map((part) => demandedTexts(part, path));
  if (filter.kind === 'and') return each.find(Boolean);
  return each.includes(undefined) ? undefined : (each.flat() as string[]);
}

/** The parts of the filter that look at this attribute of the resource. */
export function testsOf(filter: ScimFilter, name: string): ScimFilter[] {
  if ('parts' in filter) return filter.parts.flatMap((part) => testsOf(part, name));
  if (filter.kind === 'not') return testsOf(filter.part, name);
  return filter.path[0]?.name === name ? [filter] : [];
}

function nameOfPath(path: readonly Attribute[]): string {
  return path.map(({ name }) => name).join('.');
}

function valuesAt(path: readonly Attribute[], resource: unknown): unknown[] {
  return path.reduce((holders, { name }) => holders.flatMap((holder) => valueIn(holder, name) ?? []), [resource]);
}

function compares(given: unknown, { path, operator, value: wanted }: Comparison): boolean {
  const { type, caseExact } = path.at(-1) as Attribute;
  const comparable = (value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    return type === 'dateTime' ? Date.parse(value) : caseExact ? value : foldName(value);
  };
  const [one, other] = [comparable(given), comparable(wanted)] as [string | number, string | number];
  if (operator === 'eq' || operator === 'ne') return (one === other) === (operator === 'eq');
  if (typeof one !== typeof other) return false;
  const [text, part] = [String(one), String(other)];
  return {
    co: text.includes(part),
    sw: text.startsWith(part),
    ew: text.endsWith(part),
    gt: one > other,
    ge: one >= other,
    lt: one < other,
    le: one <= other,
  }[operator];
}
