import type { Role } from '../identity/role-model.js';

/** A part of a condition, as one of this file's functions makes it. */
export interface Term<Kind extends string, Of = unknown> {
  readonly $term: Kind;
  readonly of: Of;
}

// Each carries its type under a name of its own, which is never set. So the compiler can tell from the place of a call what it may hold.
export interface Not<Of> extends Term<'not'> {
  readonly negated?: Of;
}

export interface All<Of> extends Term<'all'> {
  readonly joined?: Of;
}

export interface Some<Of> extends Term<'some'> {
  readonly related?: Of;
}

/** Every part given must hold. Of each list the caller needs any entry. */
export interface CallerFacts {
  roles?: Role | readonly Role[];
  permissions?: string | readonly string[];
  scopes?: string | readonly string[];
  groups?: string | readonly string[];
  /** The caller has signed in with more than one factor. */
  mfa?: true;
}

type Combined<Of> = Of | Not<Combined<Of>> | All<Combined<Of>> | readonly Combined<Of>[];
type CallerValue = Term<'id' | 'claim' | 'sent'>;
type Operand<T> = T | CallerValue | (T extends Date ? Term<'now'> : never);

type ValueTest<T> =
  | Operand<T>
  | { in: readonly (Operand<T> | null)[] | Term<'claim' | 'organizations' | 'teams'> }
  | ([T] extends [boolean] ? never : Partial<Record<'lt' | 'lte' | 'gt' | 'gte', Bound<T>>>);

// Drivers give a decimal or a large integer as text, so a text may be a number.
type Bound<T> = T extends Date
  ? Operand<Date>
  : string extends T
    ? Operand<number | bigint>
    : T extends string
      ? never
      : Operand<T>;

type TestOf<T> = [T] extends [string | number | bigint | boolean | Date]
  ? ValueTest<T>
  : [T] extends [{ toHexString(): string }]
    ? ValueTest<string> | Term<'can'>
    : [T] extends [{ toFixed(): string }]
      ? ValueTest<number>
      : [T] extends [readonly (infer Item)[]]
        ? Some<Combined<TestOf<Item> | true>>
        : RowTest<T> | CallerValue;

// The compiler also looks up the positions of a list here, which must not pass for fields without a type.
type FieldTests<Row> = {
  [Name in keyof Row as Row[Name] extends (...given: never[]) => unknown ? never : Name]?: Name extends `${number}`
    ? never
    : unknown extends Row[Name]
      ? unknown
      : Combined<TestOf<NonNullable<Awaited<Row[Name]>>> | null>;
};

type RowTest<Row> = boolean | Term<'can', string> | Term<'is'> | FieldTests<Row>;

/** What a row and its caller must be. A list is "any of", and an object "all of". `Action` is what its `can` may name. */
export type Condition<Row, Action extends string = never> =
  | boolean
  | Term<'can', Action>
  | Term<'is'>
  | FieldTests<Row>
  | Not<Combined<RowTest<Row>>>
  | All<Combined<RowTest<Row>>>
  | readonly Condition<Row, Action>[];

/** What the place of a call expects. Where the compiler cannot tell, only the boot checks it. */
type Expected<Of> = NoInfer<[Of] extends [never] ? unknown : Of>;

function term<Kind extends string, Of>(kind: Kind, of: Of): Term<Kind, Of> {
  return Object.freeze({ $term: kind, of });
}

/** Holds where `condition` does not, also for a null. */
export function not<Of = never>(condition: Expected<Of>): Not<Of> {
  return term('not', condition);
}

export function all<Of = never>(...conditions: Expected<Of>[]): All<Of> {
  return term('all', conditions);
}

/**
 * Holds if one of the related rows meets `condition`, or without it if there is any.
 *
 * @example
 * { shares: some({ userId: me.id }) }
 */
export function some<Of = never>(...condition: [Expected<Of>] | []): Some<Of> {
  // An argument that is undefined by mistake must not mean any row.
  return term('some', condition.length === 0 ? true : condition[0]);
}

/**
 * Holds if the caller may do `action` with this row, or with the related one.
 *
 * @example
 * read: [can('update'), { folder: can('read') }]
 */
export function can<const Action extends string>(action: Action): Term<'can', Action> {
  return term('can', action);
}

/** The caller. A value that they do not have never grants. */
export const me = {
  id: term('id', undefined) as Term<'id'>,

  /** A claim of the caller's token, by its name or a dotted path. */
  claim: (name: string): Term<'claim'> => term('claim', name),

  /** The ids of the caller's organizations: all, or those where they have this role or a higher one, or this permission. */
  organizations: (...as: [string | { permission: string }] | []): Term<'organizations'> => term('organizations', as),

  /** The ids of the caller's teams, in all of their organizations. */
  teams: (): Term<'teams'> => term('teams', undefined),
  is: (facts: CallerFacts): Term<'is'> => term('is', facts),
} as const;

/** The time of the call. */
export const now: Term<'now'> = term('now', undefined);

/**
 * One value of the request, such as the key of a share link.
 *
 * @example
 * { linkKey: sent('query.key') }
 */
export function sent(path: `${'query' | 'params' | 'body' | 'headers'}.${string}`): Term<'sent'> {
  return term('sent', path);
}

export function termOf(value: unknown): Term<string> | undefined {
  return typeof (value as Partial<Term<string>> | null | undefined)?.$term === 'string'
    ? (value as Term<string>)
    : undefined;
}
