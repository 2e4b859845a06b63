import { MemberDemand } from '../access/member/member-demand.js';
import type { MemberAccess, MembershipEnvironment, Memberships } from '../access/member/member-roles.js';
import { hasSecondFactor } from '../access/secured/step-up-checks.js';
import type { Clock } from '../core/clock.js';
import { OptionReader, toText } from '../core/option-reader.js';
import { InvalidValue, Problems } from '../core/problems.js';
import { kindOf, quote, word } from '../core/quote.js';
import { didYouMean } from '../core/suggest.js';
import { asList, dataReader, isRecord, pathReader } from '../core/values.js';
import type { Principal } from '../identity/principal.js';
import { withoutRolePrefix } from '../identity/role-model.js';
import type { PolicyField } from './adapter.js';
import type { CallerFacts, Term } from './conditions.js';
import { toOperand, type Value } from './values.js';
import type { Withheld } from './withheld.js';

/** The parts of a request that `sent` reads. */
export type Sent = Partial<Record<'query' | 'params' | 'body' | 'headers', unknown>>;

/** All that a condition can ask about a call. */
export interface Viewer {
  /** It is undefined for a stranger. */
  readonly principal: Principal | undefined;
  /** They are read only if a policy asks for them. */
  readonly memberships: Memberships | undefined;
  /** By the organization's id. These are not among `memberships`. */
  readonly withheld: ReadonlyMap<string, Withheld> | undefined;
  readonly sent: Sent | undefined;
  readonly clock: Clock;
  /** It is set when it is first needed, so that one decision has one time. */
  now: number | undefined;
}

/** Several values. It is partial where the caller has one that the field cannot hold. */
export class ValueSet extends Set<Value> {
  isPartial = false;
}

/** What a field is compared with. */
export interface Operand {
  readonly words: string;
  readonly from: 'policy' | 'caller' | 'request';
  /** It is set where that is one value, which is written in the policy. */
  readonly constant?: Value | undefined;
  /** Whether the module has added the test, which the policy does not have. */
  readonly isImplied?: boolean;
  /** Returns undefined where the value is missing. */
  read(viewer: Viewer): Value | ValueSet | undefined;
}

export function fixed(value: Value | ValueSet, words: string): Operand {
  return { words, from: 'policy', constant: typeof value === 'object' ? undefined : value, read: () => value };
}

export function constantOf(field: PolicyField, given: unknown): Value {
  const value = isOfType(field, given) ? toOperand(field, given) : undefined;
  if (value !== undefined) return value;
  const fix = field.values ? didYouMean(String(given), field.values) || ` It has ${field.values.join(', ')}.` : '';
  throw new InvalidValue(
    `${field.name} is of the type ${field.values ? 'enum' : field.type}, and cannot be ${quote(given)}.${fix}`,
  );
}

// A caller's value is converted. One that is written in a policy must be of the right type.
function isOfType({ type, values }: PolicyField, given: unknown): boolean {
  if (type === 'text' && !values) return typeof given === 'string';
  return type !== 'date' || given instanceof Date;
}

export function constantWords(given: unknown): string {
  return typeof given === 'bigint' ? String(given) : JSON.stringify(given);
}

/** One value that is known only at the call. */
export function singleOperand(field: PolicyField, { $term: kind, of }: Term<string>): Operand {
  const convert = (given: unknown): Value | undefined => (given === '' ? undefined : toOperand(field, given));
  if (kind === 'now') {
    if (field.type !== 'date') throw new InvalidValue(`${field.name} is no date, and cannot be compared with now.`);
    return { words: 'now', from: 'policy', read: (viewer) => (viewer.now ??= viewer.clock.now()) };
  }
  if (kind === 'id') {
    if (field.type === 'date' || field.type === 'boolean')
      throw new InvalidValue(`${field.name} is a ${field.type}, and cannot be me.id.`);
    return { words: "the caller's id", from: 'caller', read: ({ principal }) => convert(principal?.id) };
  }
  if (kind === 'claim') {
    const claim = dataReader(toText(of));
    return {
      words: `the claim ${word(of as string)}`,
      from: 'caller',
      read: ({ principal }) => convert(claim(principal?.claims)),
    };
  }
  if (kind === 'sent') {
    const read = sentReader(of);
    return { words: `the sent ${word(of as string)}`, from: 'request', read: (viewer) => convert(read(viewer.sent)) };
  }
  throw new InvalidValue(
    kind === 'organizations' || kind === 'teams'
      ? `me.${kind}() is a list. Write { ${field.name}: { in: me.${kind}() } }.`
      : `${field.name} is a field, and ${kind}() is for a relation or a row.`,
  );
}

export function sentReader(path: unknown): (sent: Sent | undefined) => unknown {
  if (typeof path === 'string' && /^(query|params|body|headers)\.[^.]/.test(path)) {
    const [, part = '', name = ''] = /^(\w+)\.(.*)$/s.exec(path) ?? [];
    const read = pathReader(part === 'headers' ? name.toLowerCase() : name);
    return (sent) => read(sent?.[part as keyof Sent]);
  }
  throw new InvalidValue(`sent(${quote(path)}) must begin with query, params, body or headers, as in 'query.key'.`);
}

/** What `in` takes in place of a list. */
export function listOperand(
  field: PolicyField,
  { $term: kind, of }: Term<string>,
  memberships: MembershipEnvironment | undefined,
): Operand {
  if (field.type === 'date' || field.type === 'boolean')
    throw new InvalidValue(`${field.name} is a ${field.type}, and cannot be in a list of the caller's.`);
  if (kind === 'organizations') return organizations(field, of as unknown[], memberships);
  if (kind === 'teams') return teams(field, memberships);
  // With a list from the request, one call could try many keys.
  if (kind !== 'claim')
    throw new InvalidValue(
      `in takes a list, me.claim(), me.organizations() or me.teams(). Write one value without in.`,
    );
  const claim = dataReader(toText(of));
  return {
    words: `in the claim ${word(of as string)}`,
    from: 'caller',
    read({ principal }) {
      const given = claim(principal?.claims);
      return given === undefined || given === null ? undefined : setOf(field, asList(given));
    },
  };
}

function organizations(field: PolicyField, as: unknown[], memberships: MembershipEnvironment | undefined): Operand {
  if (!memberships) throw new InvalidValue('me.organizations() needs the option organizations. Set it.');
  const demand = demandOf(as);
  const [mistake] = memberships.roles ? demand.mistakes(memberships.roles) : [];
  if (mistake) throw new InvalidValue(mistake.text);
  return fromMemberships(field, `in the caller's organizations${demand.describe(memberships.roles)}`, (id, access) =>
    demand.isMetBy(access) ? [id] : [],
  );
}

function demandOf(as: unknown[]): MemberDemand {
  if (as.length === 0) return new MemberDemand(undefined, undefined);
  const [wanted] = as;
  const name = isRecord(wanted) ? wanted.permission : wanted;
  if (typeof name !== 'string')
    throw new InvalidValue(`me.organizations() takes a role or { permission }, and has ${kindOf(name)}.`);
  return isRecord(wanted) ? new MemberDemand(undefined, [name]) : new MemberDemand([name], undefined);
}

function teams(field: PolicyField, memberships: MembershipEnvironment | undefined): Operand {
  if (!memberships || (memberships.roles && !memberships.roles.extensions.hasTeams))
    throw new InvalidValue('me.teams() needs the option organizations.teams. Set it.');
  return fromMemberships(field, "in the caller's teams", (_, access) => access.teams ?? []);
}

function fromMemberships(
  field: PolicyField,
  words: string,
  idsOf: (organizationId: string, access: MemberAccess) => readonly string[],
): Operand {
  // The memberships of a user stay one object until they change.
  const known = new WeakMap<object, ValueSet>();
  return {
    words,
    from: 'caller',
    read({ memberships, withheld }) {
      if (!memberships) return undefined;
      const ids =
        known.get(memberships) ??
        setOf(
          field,
          [...memberships].flatMap(([id, access]) => idsOf(id, access)),
        );
      known.set(memberships, ids);
      // A weaker sign-in must not get anyone past a rule that shuts members out.
      if (withheld) ids.isPartial = true;
      return ids;
    },
  };
}

/** The organizations whose demands the caller does not meet. */
export function withheldOperand(field: PolicyField): Operand {
  const none = new ValueSet();
  return {
    words: '',
    from: 'caller',
    isImplied: true,
    read: ({ withheld }) =>
      withheld
        ? setOf(
            field,
            [...withheld.keys()].filter((id) => toOperand(field, id) !== undefined),
          )
        : none,
  };
}

function setOf(field: PolicyField, given: readonly unknown[]): ValueSet {
  const values = new ValueSet();
  for (const each of given) {
    const value = each === '' ? undefined : toOperand(field, each);
    if (value === undefined) values.isPartial = true;
    else values.add(value);
  }
  return values;
}

const LISTS = ['roles', 'permissions', 'scopes', 'groups'] as const;

/** The tests of `me.is`, which must all hold. */
export function callerTests(facts: unknown): { words: string; test: (principal: Principal) => boolean }[] {
  const problems = new Problems();
  const options = new OptionReader<CallerFacts>(facts, [...LISTS, 'mfa'], 'me.is', problems).neverUndefined(
    ...LISTS,
    'mfa',
  );
  const tests = LISTS.flatMap((list) => {
    const names = options.list(list)?.map((name) => (list === 'roles' ? withoutRolePrefix(name) : name));
    if (!names) return [];
    const words = `the caller has the ${list.slice(0, -1)} ${names.map(word).join(' or ')}`;
    return [{ words, test: (principal: Principal) => names.some((name) => principal[list].includes(name)) }];
  });
  if (options.oneOf('mfa', [true]))
    tests.push({ words: 'the caller has used a second factor', test: ({ claims }) => hasSecondFactor(claims) });
  if (problems.any) throw new InvalidValue(problems.list().join(' '));
  if (tests.length === 0)
    throw new InvalidValue('me.is() asks for nothing. Give roles, permissions, scopes, groups or mfa.');
  return tests;
}
