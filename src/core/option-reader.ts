import { toSeconds } from './duration.js';
import { InvalidValue, type Problems } from './problems.js';
import { kindOf } from './quote.js';
import { didYouMean } from './suggest.js';
import { asList, type Fields, isList, isRecord } from './values.js';

type Name<T> = keyof T & string;

/**
 * Reads one object of options that the type checker may never have seen.
 * A bad value is recorded under its place and read as absent, so reading goes on and finds the rest.
 */
export class OptionReader<T> {
  private readonly values: Fields;

  constructor(
    value: unknown,
    known: readonly Name<T>[],
    readonly place: string,
    readonly problems: Problems,
  ) {
    this.values = isRecord(value) ? value : {};
    if (value !== undefined && !isRecord(value)) this.problem(`must be an object, but is ${kindOf(value)}.`);
    for (const name of Object.keys(this.values)) {
      if ((known as readonly string[]).includes(name)) continue;
      const hint = didYouMean(name, known) || ` The options here are ${known.join(', ')}.`;
      problems.add(this.placeOf(name), `is not an option.${hint}`);
    }
  }

  placeOf(name: string): string {
    return this.place === '' ? name : `${this.place}.${name}`;
  }

  problem(text: string): void {
    this.problems.add(this.place || 'options', text);
  }

  problemWith(name: Name<T>, text: string): void {
    this.problems.add(this.placeOf(name), text);
  }

  raw(name: Name<T>): unknown {
    return this.values[name];
  }

  has(name: Name<T>): boolean {
    return this.values[name] !== undefined;
  }

  /** Whether the option is written down, even as `undefined`. */
  names(name: Name<T>): boolean {
    return name in this.values;
  }

  /** Refuses `undefined` where it would switch a check off, as after a missing environment variable. */
  neverUndefined(...names: Name<T>[]): this {
    for (const name of names.filter((each) => this.names(each) && !this.has(each))) {
      this.problemWith(name, 'is undefined. Is an environment variable or an import missing? Give it a value.');
    }
    return this;
  }

  /** For an option that may be `undefined` in development, and seldom is on purpose in production. */
  warnIfUndefined(name: Name<T>, consequence: string): this {
    if (this.names(name) && !this.has(name)) this.problems.warn(this.placeOf(name), `is undefined, so ${consequence}.`);
    return this;
  }

  required(...names: Name<T>[]): this {
    for (const name of names.filter((each) => !this.names(each))) this.problemWith(name, 'is required.');
    return this.neverUndefined(...names);
  }

  read<V>(name: Name<T>, convert: (value: unknown) => V): V | undefined {
    return this.has(name) ? this.problems.attempt(this.placeOf(name), () => convert(this.values[name])) : undefined;
  }

  section<S>(name: Name<T>, known: readonly Name<S>[]): OptionReader<S> {
    return new OptionReader<S>(this.values[name], known, this.placeOf(name), this.problems);
  }

  /** A section that may also be `true` (the defaults) or `false` (off, read as nothing). */
  switchable<S>(name: Name<T>, known: readonly Name<S>[]): OptionReader<S> | undefined {
    const value = this.values[name];
    if (value === false) return undefined;
    return new OptionReader<S>(value === true ? {} : value, known, this.placeOf(name), this.problems);
  }

  /** A switchable section that is off unless it is given. */
  optIn<S>(name: Name<T>, known: readonly Name<S>[]): OptionReader<S> | undefined {
    return this.has(name) ? this.switchable<S>(name, known) : undefined;
  }

  record(name: Name<T>): Fields | undefined {
    return this.read(name, (value) => expect(value, isRecord, 'an object'));
  }

  /** An object whose keys the user chooses. */
  entries<V>(name: Name<T>, convert: (value: unknown) => V): [string, V][] {
    return Object.entries(this.record(name) ?? {}).flatMap(([key, value]): [string, V][] => {
      const converted = this.problems.attempt(`${this.placeOf(name)}.${key}`, () => convert(value));
      return converted === undefined ? [] : [[key, converted]];
    });
  }

  /** A list whose entries the caller reads. */
  items(name: Name<T>): unknown[] {
    return [...(this.read(name, (value) => expect(value, isList, 'a list')) ?? [])];
  }

  text(name: Name<T>): string | undefined {
    return this.read(name, toText);
  }

  textOrEmpty(name: Name<T>): string | undefined {
    return this.read(name, (value) => expect(value, (each) => typeof each === 'string', 'a string'));
  }

  /** One string or several. */
  list(name: Name<T>): string[] | undefined {
    return this.read(name, toTextList);
  }

  boolean(name: Name<T>): boolean | undefined {
    return this.read(name, (value) => expect(value, (each) => typeof each === 'boolean', 'true or false'));
  }

  integer(name: Name<T>, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
    return this.read(name, (value) => {
      if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return value as number;
      const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
      throw new InvalidValue(
        `must be a whole number ${range}, but is ${typeof value === 'number' ? value : kindOf(value)}.`,
      );
    });
  }

  seconds(name: Name<T>, least = 0, most = Infinity): number | undefined {
    return this.read(name, (value) => {
      const seconds = toSeconds(value);
      if (seconds < least) throw new InvalidValue(`must be at least ${least} s, but is ${seconds} s.`);
      if (seconds > most) throw new InvalidValue(`must be at most ${most} s, but is ${seconds} s.`);
      return seconds;
    });
  }

  oneOf<const V>(name: Name<T>, allowed: readonly V[]): V | undefined {
    return this.read(name, (value) => toOneOf(value, allowed));
  }

  callback<K extends Name<T>>(name: K): NonNullable<T[K]> | undefined {
    return this.read(name, (value) => expect(value, (each) => typeof each === 'function', 'a function')) as
      | NonNullable<T[K]>
      | undefined;
  }
}

function expect<V>(value: unknown, fits: (value: unknown) => value is V, wanted: string): V {
  if (fits(value)) return value;
  throw new InvalidValue(`must be ${wanted}, but is ${kindOf(value)}.`);
}

export function toText(value: unknown): string {
  return expect(value, (each): each is string => typeof each === 'string' && each.trim() !== '', 'a non-empty string');
}

export function toTextList(value: unknown): string[] {
  const entries = asList(value);
  if (entries.length === 0) throw new InvalidValue('is an empty list. Name at least one, or leave it out.');
  return Array.from(entries, (entry) => {
    if (typeof entry === 'string' && entry.trim() !== '') return entry;
    throw new InvalidValue(`must be one or more non-empty strings, but holds ${kindOf(entry)}.`);
  });
}

export function toOneOf<const V>(value: unknown, allowed: readonly V[]): V {
  if (allowed.includes(value as V)) return value as V;
  throw new InvalidValue(`must be one of ${allowed.join(', ')}.`);
}
