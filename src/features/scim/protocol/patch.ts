import { isDeepStrictEqual } from 'node:util';
import { quote } from '../../../core/quote.js';
import { type Fields, asList, isList, isRecord, scalarText } from '../../../core/values.js';
import { type Attribute, type ResourceType, attributesAlong, keyIn, valueIn } from './attributes.js';
import { matchesFilter } from './filter-match.js';
import { type ScimFilter, type Target, parsePath } from './filter-parser.js';
import { ScimError } from './scim-error.js';
import { complexOf, readResource, readValue } from './values.js';

export const MOST_OPERATIONS = 1_000;
// Each operation may look through a whole list, so lists must not grow from one to the next without end.
const MOST_VALUES = 100;

/** One step of a PATCH. One without a path has been taken apart into one for each of its attributes. */
export interface Operation extends Target {
  readonly op: 'add' | 'replace' | 'remove';
  readonly value: unknown;
}

/** RFC 7644 §3.5.2, as Entra and Okta send it. `id` is that of the resource. */
export function readOperations(type: ResourceType, body: unknown, id: string): Operation[] {
  const given = valueIn(body, 'Operations');
  if (!isList(given) || given.length === 0)
    throw new ScimError('invalidSyntax', 'The body must have a list of Operations.');
  const operations = given.slice(0, MOST_OPERATIONS + 1).flatMap((each) => {
    const [op, path, value] = [
      scalarText(valueIn(each, 'op'))?.toLowerCase(),
      valueIn(each, 'path') ?? '',
      valueIn(each, 'value'),
    ];
    if (op !== 'add' && op !== 'replace' && op !== 'remove')
      throw new ScimError('invalidSyntax', 'op must be add, replace or remove.');
    if (typeof path !== 'string') throw new ScimError('invalidPath', 'path must be a string.');
    if (op !== 'remove' && value === undefined) throw new ScimError('invalidValue', `${op} needs a value.`);
    if (path !== '') return [{ op, path, value } as const];
    if (op === 'remove') throw new ScimError('noTarget', 'remove needs a path.');
    if (!isRecord(value)) throw new ScimError('invalidValue', 'Without a path, the value must be an object.');
    // Okta sends the id along with a new name.
    const named = Object.entries(value).filter(
      ([name, inner]) => !/^(schemas|meta)$/i.test(name) && !(name === 'id' && inner === id),
    );
    return named.map(([name, inner]) => ({ op, path: name, value: inner }) as const);
  });
  if (operations.length > MOST_OPERATIONS || given.length > MOST_OPERATIONS)
    throw new ScimError('tooMany', `A PATCH can have ${MOST_OPERATIONS} operations.`);
  return operations.map(({ op, path, value }) => {
    if (/(^|:core:2\.0:User:)password$/i.test(path))
      throw new ScimError('mutability', 'A directory sets no password here.');
    const target = parsePath(type, path);
    const fixed = target.path.find(({ mutability }) => mutability === 'readOnly');
    if (fixed) throw new ScimError('mutability', `${fixed.name} cannot be changed.`);
    return { op, value, ...target };
  });
}

/** Returns the resource after all operations. It throws if one of them fails, and never changes `before`. */
export function patched(type: ResourceType, before: Fields, operations: readonly Operation[]): Fields {
  const resource = structuredClone(before);
  for (const operation of operations) apply(resource, operation);
  return readResource(type, resource);
}

function apply(holder: Fields, operation: Operation): void {
  const { op, where, value } = operation;
  const [attribute, next, ...rest] = operation.path as [Attribute, ...Attribute[]];
  const key = keyIn(holder, attribute.name);
  const known = valueIn(holder, key);
  const set = (changed: unknown): void => {
    if (isList(changed) && changed.length > MOST_VALUES)
      throw new ScimError('tooMany', `${attribute.name} can have ${MOST_VALUES} values.`);
    const isEmpty = changed === undefined || (typeof changed === 'object' && Object.keys(changed ?? {}).length === 0);
    if (isEmpty) Reflect.deleteProperty(holder, key);
    else holder[key] = changed;
  };
  if (next && !attribute.multiValued) {
    const inner = isRecord(known) ? known : {};
    apply(inner, { ...operation, path: [next, ...rest] });
    set(inner);
  } else if (next ?? where)
    set(withChosen(attribute, asList(known ?? []), { ...operation, part: next ?? operation.part }));
  else if (attribute.multiValued) set(withValues(attribute, asList(known ?? []), operation));
  else if (op === 'remove' || value === null || (value === '' && attribute.type === 'complex')) set(undefined);
  else if (attribute.type === 'complex' || (attribute.type === 'any' && isRecord(value)))
    set(merged(attribute, known, value, op));
  else set(readValue(attribute, value));
}

/** What is not named stays, also under `replace`. */
function merged(attribute: Attribute, known: unknown, given: unknown, op: Operation['op']): Fields {
  const inner = isRecord(known) ? known : {};
  for (const [name, value] of Object.entries(complexOf(attribute, given))) {
    const path = name === 'schemas' ? [] : attributesAlong(attribute, name);
    if (!path) throw new ScimError('invalidPath', `${attribute.name} has no attribute ${quote(name)}.`);
    if (path.length > 0) apply(inner, { op, path, value });
  }
  return inner;
}

/** For an operation on a whole list. */
function withValues(attribute: Attribute, known: readonly unknown[], { op, value }: Operation): unknown[] {
  const given = asList(readValue(attribute, value) ?? []);
  if (op === 'replace' || given.length > MOST_VALUES) return given;
  if (op === 'add')
    return withOnePrimary(
      [...known.filter((each) => !given.some((other) => isDeepStrictEqual(each, other))), ...given],
      given,
    );
  // The RFC would have all of them go. Entra names those that it means.
  const isNamed = (each: unknown): boolean =>
    given.some((other) => Object.entries(other as Fields).every(([name, part]) => valueIn(each, name) === part));
  return value === undefined || value === null ? [] : known.filter((each) => !isNamed(each));
}

/** For an operation on the values that a filter chooses, or on one part of them. */
function withChosen(attribute: Attribute, known: readonly unknown[], { op, where, part, value }: Operation): unknown[] {
  const matching = known.filter((each): each is Fields => isRecord(each) && (!where || matchesFilter(where, each)));
  const removes = op === 'remove' || value === null;
  if (removes && !part) return known.filter((each) => !matching.includes(each as Fields));
  // Entra replaces `emails[type eq "work"].value` also where there is none yet.
  const added = matching.length === 0 && !removes ? [where ? describedBy(where) : {}] : [];
  const chosen = [...matching, ...added];
  for (const each of chosen) {
    if (part) apply(each, { op, path: [part], value });
    else merged(attribute, each, value, op);
  }
  return withOnePrimary([...known, ...added], chosen);
}

/** The value that has just what the filter asks for. */
function describedBy(where: ScimFilter): Fields {
  if (where.kind === 'and') return Object.assign({}, ...where.parts.map(describedBy)) as Fields;
  if (where.kind === 'compare' && where.operator === 'eq' && where.path.length === 1)
    return { [where.path[0]?.name ?? '']: where.value };
  throw new ScimError('noTarget', "No value matches the path's filter.");
}

function withOnePrimary(all: readonly unknown[], changed: readonly unknown[]): unknown[] {
  const isPrimary = (each: unknown): boolean => valueIn(each, 'primary') === true;
  const winner = changed.findLast(isPrimary);
  return all.map((each) =>
    winner && each !== winner && isPrimary(each) ? { ...(each as Fields), primary: false } : each,
  );
}
