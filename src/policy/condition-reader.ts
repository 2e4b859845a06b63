import type { MembershipEnvironment } from '../access/member/member-roles.js';
import { InvalidValue } from '../core/problems.js';
import { kindOf } from '../core/quote.js';
import { didYouMean } from '../core/suggest.js';
import { type Fields, isList, isRecord } from '../core/values.js';
import type { PolicyAdapter, PolicyField, PolicyRelation } from './adapter.js';
import { ProvidedRows } from './adapters/provided.js';
import { termOf } from './conditions.js';
import {
  callerTests,
  constantOf,
  constantWords,
  fixed,
  listOperand,
  type Operand,
  singleOperand,
  ValueSet,
} from './operands.js';
import { actionOf } from './policy-check.js';
import type { Policy } from './policy.js';
import { combine, type Order, ORDERS, type Tree } from './tree.js';
import { cellReader } from './values.js';

const OPERATORS = ['in', ...Object.keys(ORDERS)];

/** What the conditions of all policies rely on. */
export class Reliances {
  /** The fields and relations that tie rows to callers. */
  readonly ties = new Map<PolicyAdapter, Set<string>>();
  readonly compared = new Map<PolicyAdapter, Set<PolicyField>>();
  /** The fields that are compared with `me.organizations()`. */
  readonly organizationFields = new Map<PolicyAdapter, Set<PolicyField>>();
  readonly sent = new Set<string>();
  needsMemberships = false;
}

function note<T>(all: Map<PolicyAdapter, Set<T>>, adapter: PolicyAdapter, item: T): void {
  all.set(adapter, (all.get(adapter) ?? new Set<T>()).add(item));
}

/** Whether `name` is an embedded object, whose fields have dotted names. */
export function isGroup({ names }: PolicyAdapter, name: string): boolean {
  return names.some((each) => each.startsWith(`${name}.`));
}

export function unknownName({ name: model, names }: PolicyAdapter, name: string): InvalidValue {
  return new InvalidValue(`${model} has no field ${name}.${didYouMean(name, names) || ` It has ${names.join(', ')}.`}`);
}

/** Looks up the names in a condition. Throws `InvalidValue` at the first mistake. */
export class ConditionReader {
  constructor(
    private readonly policies: ReadonlyMap<PolicyAdapter, Policy>,
    private readonly memberships: MembershipEnvironment | undefined,
    private readonly reliances: Reliances,
  ) {}

  row(adapter: PolicyAdapter, given: unknown, isOfRelated = false): Tree {
    return combined(given, (each) => {
      if (typeof each === 'boolean') return each;
      const term = termOf(each);
      if (term?.$term === 'is')
        return combine(
          'all',
          callerTests(term.of).map((test) => ({ kind: 'caller', ...test })),
        );
      if (term?.$term !== 'can') return this.members(adapter, each, '');
      const policy = this.policies.get(adapter);
      if (!policy)
        throw new InvalidValue(`can() asks the policy of ${adapter.name}, and there is none. Add it to policies.`);
      return { kind: 'can', adapter, action: actionOf(policy, term.of), isOfRelated };
    });
  }

  private members(adapter: PolicyAdapter, given: unknown, prefix: string): Tree {
    if (!isPlain(given)) {
      const found = termOf(given) ? 'a value without a field' : kindOf(given);
      throw new InvalidValue(`expected a condition on ${prefix.slice(0, -1) || adapter.name}, and found ${found}.`);
    }
    const entries = Object.entries(given);
    if (entries.length === 0) throw new InvalidValue('{} would hold for every row. If that is meant, write true.');
    return combine(
      'all',
      entries.map(([name, test]) => combined(test, (each) => this.member(adapter, prefix + name, each))),
    );
  }

  private member(adapter: PolicyAdapter, name: string, given: unknown): Tree {
    if (given === undefined || typeof given === 'function')
      throw new InvalidValue(`${name} is compared with ${kindOf(given)}. Give a value, or null.`);
    const field = adapter.field(name);
    const isNew = adapter instanceof ProvidedRows && isAboutRows(given);
    const relation = adapter.relation(name) ?? (isNew ? adapter.relate(name) : undefined);
    const isValue =
      field !== undefined &&
      !isAboutRows(given) &&
      !(relation && (typeof given === 'boolean' || (given === null && field.type === 'any')));
    // In MongoDB and in rows without a schema, one name can be both.
    if (relation && !isValue) return this.related(adapter, relation, given);
    if (field) return this.field(adapter, field, given);
    if (isGroup(adapter, name)) return this.members(adapter, given, `${name}.`);
    throw unknownName(adapter, name);
  }

  private related(adapter: PolicyAdapter, known: PolicyRelation, given: unknown): Tree {
    const { name, target, obstacle, inverse } = known;
    if (obstacle !== undefined) throw new InvalidValue(`cannot follow ${name}, ${obstacle}.`);
    const term = termOf(given);
    const isSome = term?.$term === 'some';
    const relation = adapter instanceof ProvidedRows && isSome ? { ...known, isMany: true } : known;
    if (relation.isMany !== isSome)
      throw new InvalidValue(
        isSome
          ? `${name} is one row. Write its condition without some().`
          : `${name} is a list of rows. Write some(…).`,
      );
    if (given !== null && typeof given !== 'boolean' && !isAboutRows(given) && !isSome)
      throw new InvalidValue(
        `${name} is a relation. Compare one of its fields, as in { ${name}: { ${target.key?.name ?? 'id'}: … } }.`,
      );
    note(this.reliances.ties, adapter, name);
    if (inverse !== undefined) note(this.reliances.ties, target, inverse);
    if (given === null) return { kind: 'not', part: { kind: 'related', relation, where: true } };
    return { kind: 'related', relation, where: this.row(target, isSome ? term.of : given, true) };
  }

  private field(adapter: PolicyAdapter, field: PolicyField, given: unknown): Tree {
    if (field.obstacle !== undefined) throw new InvalidValue(`cannot test ${field.name}, ${field.obstacle}.`);
    const term = termOf(given);
    if (term?.$term === 'some' && (field.isList || field.type === 'any')) {
      // A list is asked only whether it holds one of some values. Anything else would be about one item at a time.
      const { in: list, ...rest } = isPlain(term.of) ? term.of : { in: [term.of] };
      if (Object.keys(rest).length > 0 || (isList(list) && list.some((item) => item === null || item === true)))
        throw new InvalidValue(`${field.name} is a list of values. Write some(value) or some({ in }).`);
      return this.among(adapter, { ...field, isList: true }, list);
    }
    if (field.isList) throw new InvalidValue(`${field.name} is a list of values. Write some(…).`);
    if (!isPlain(given)) return this.equal(adapter, field, given);
    const tests = Object.entries(given).map(([operator, value]) => {
      if (operator === 'in') return this.among(adapter, field, value);
      if (OPERATORS.includes(operator)) return this.ordered(adapter, field, operator as Order, value);
      const fix =
        operator === 'not'
          ? ' Write not(…).'
          : didYouMean(operator, OPERATORS) || ` There are ${OPERATORS.join(', ')}.`;
      throw new InvalidValue(`${field.name} is compared by ${operator}, which is no operator.${fix}`);
    });
    if (tests.length === 0) throw new InvalidValue(`${field.name} is compared with {}. Give a value.`);
    return combine('all', tests);
  }

  private equal(adapter: PolicyAdapter, field: PolicyField, given: unknown): Tree {
    if (given === null) return { kind: 'field', field, cell: cellReader(adapter, { ...field, type: 'other' }) };
    // A database may hold finer times than a Date, so one millisecond is a range.
    if (field.type === 'date' || termOf(given)?.$term === 'now')
      return combine(
        'all',
        (['gte', 'lte'] as const).map((order) => this.ordered(adapter, field, order, given)),
      );
    return this.compare(adapter, field, this.operand(field, given));
  }

  private among(adapter: PolicyAdapter, field: PolicyField, given: unknown): Tree {
    const term = termOf(given);
    if (term?.$term === 'organizations') note(this.reliances.organizationFields, adapter, field);
    if (term?.$term === 'organizations' || term?.$term === 'teams') this.reliances.needsMemberships = true;
    if (term) return this.compare(adapter, field, listOperand(field, term, this.memberships));
    if (!isList(given)) throw new InvalidValue(`in takes a list, and ${field.name} has ${kindOf(given)}.`);
    if (
      given.length < 2 ||
      field.type === 'date' ||
      field.type === 'boolean' ||
      given.some((each) => each === null || termOf(each))
    )
      return combine(
        'any',
        given.map((each) => this.equal(adapter, field, each)),
      );
    const values = new ValueSet(given.map((each) => constantOf(comparable(field), each)));
    return this.compare(adapter, field, fixed(values, `in [${given.map(constantWords).join(', ')}]`));
  }

  private ordered(adapter: PolicyAdapter, known: PolicyField, order: Order, given: unknown): Tree {
    const isTime = given instanceof Date || termOf(given)?.$term === 'now';
    const field: PolicyField =
      known.type === 'any' ? { ...known, type: isTime ? 'date' : 'number' } : comparable(known);
    if (!['integer', 'number', 'date'].includes(field.type))
      throw new InvalidValue(
        `${field.name} is of the type ${field.type}. ${order} is for numbers and dates, which all databases order alike.`,
      );
    return this.compare(adapter, field, this.operand(field, given), order);
  }

  private operand(field: PolicyField, given: unknown): Operand {
    const term = termOf(given);
    if (term?.$term === 'sent') this.reliances.sent.add(String(term.of));
    return term ? singleOperand(field, term) : fixed(constantOf(comparable(field), given), constantWords(given));
  }

  private compare(adapter: PolicyAdapter, field: PolicyField, operand: Operand, order?: Order): Tree {
    note(this.reliances.compared, adapter, comparable(field));
    if (operand.from === 'caller') note(this.reliances.ties, adapter, field.name);
    return { kind: 'field', field, cell: cellReader(adapter, field), operand, order };
  }
}

function comparable(field: PolicyField): PolicyField {
  if (field.type !== 'other') return field;
  throw new InvalidValue(
    `${field.name} is stored in a way that a query cannot compare exactly. Compare it only with null, or use another field.`,
  );
}

/** Reads lists, `not` and `all`, which mean the same everywhere. */
function combined(given: unknown, read: (each: unknown) => Tree): Tree {
  const term = termOf(given);
  if (isList(given))
    return combine(
      'any',
      Array.from(given, (each) => combined(each, read)),
    );
  if (term?.$term === 'not') return { kind: 'not', part: combined(term.of, read) };
  if (term?.$term !== 'all') return read(given);
  const parts = term.of as unknown[];
  if (parts.length === 0) throw new InvalidValue('all() would hold for every row. If that is meant, write true.');
  return combine(
    'all',
    parts.map((each) => combined(each, read)),
  );
}

function isPlain(value: unknown): value is Fields {
  return (
    isRecord(value) &&
    !termOf(value) &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
  );
}

/** Tells a condition on related rows from a test of a value. Within `some`, `true` is any row. */
function isAboutRows(given: unknown, isInSome = false): boolean {
  const term = termOf(given);
  if (isList(given)) return given.some((each) => isAboutRows(each, isInSome));
  if (!term)
    return isPlain(given)
      ? !Object.keys(given).some((key) => OPERATORS.includes(key))
      : isInSome && typeof given === 'boolean';
  if (['some', 'not', 'all'].includes(term.$term)) return isAboutRows(term.of, isInSome || term.$term === 'some');
  return term.$term === 'can' || term.$term === 'is';
}
