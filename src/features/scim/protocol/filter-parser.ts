import { quote } from '../../../core/quote.js';
import { parseJson } from '../../../core/values.js';
import { type Attribute, type ResourceType, attributesAlong } from './attributes.js';
import { ScimError } from './scim-error.js';
import { flagOf } from './values.js';

// RFC 7644 §3.4.2.2 and §3.5.2. The parser reads each token once, and these bound all that a text can cost.
const LONGEST = 1_000;
const DEEPEST = 8;
const MOST_TESTS = 20;

const OPERATORS = ['eq', 'ne', 'co', 'sw', 'ew', 'gt', 'ge', 'lt', 'le'] as const;
export type Operator = (typeof OPERATORS)[number];

/** A `path` has the attributes on the way from the resource, or from one value within brackets. */
export type ScimFilter =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly ScimFilter[] }
  | { readonly kind: 'not'; readonly part: ScimFilter }
  | { readonly kind: 'present'; readonly path: readonly Attribute[] }
  | {
      readonly kind: 'compare';
      readonly path: readonly Attribute[];
      readonly operator: Operator;
      readonly value: string | number | boolean;
    }
  | { readonly kind: 'some'; readonly path: readonly Attribute[]; readonly where: ScimFilter };

/** What an operation of a PATCH is about: an attribute, perhaps only some of its values, and perhaps only one part of those. */
export interface Target {
  readonly path: readonly Attribute[];
  readonly where?: ScimFilter | undefined;
  readonly part?: Attribute | undefined;
}

export function parseFilter(type: ResourceType, text: string): ScimFilter {
  const parser = new Parser(text, 'invalidFilter');
  return parser.whole(parser.anyOf(type, 0));
}

export function parsePath(type: ResourceType, text: string): Target {
  const parser = new Parser(text, 'invalidPath');
  return parser.whole(parser.target(type, 0));
}

class Parser {
  private readonly tokens: string[] = [];
  private at = 0;
  private tests = 0;

  constructor(
    text: string,
    private readonly fault: 'invalidFilter' | 'invalidPath',
  ) {
    if (text.length > LONGEST) throw this.refusal(`has more than ${LONGEST} characters`);
    const token = /\s*([()[\]]|"(?:[^"\\]|\\.)*"|[^\s()[\]"]+)/y;
    for (const { length } = text.trimEnd(); token.lastIndex < length;) {
      const [, found] = token.exec(text) ?? [];
      if (found === undefined) throw this.refusal('has a quote that is not closed');
      this.tokens.push(found);
    }
  }

  whole<T>(result: T): T {
    if (this.at < this.tokens.length) throw this.refusal('goes on after its end');
    return result;
  }

  anyOf(parent: Attribute, depth: number): ScimFilter {
    if (depth > DEEPEST) throw this.refusal(`is nested more than ${DEEPEST} levels deep`);
    return this.joined('or', () => this.joined('and', () => this.term(parent, depth)));
  }

  target(parent: Attribute, depth: number): Target {
    const path = this.path(parent, this.next());
    const last = path.at(-1) as Attribute;
    if (!this.takes('[')) return { path };
    if (last.type !== 'any' && !(last.multiValued && last.type === 'complex'))
      throw this.refusal(`has brackets after ${last.name}, which is no list of objects`);
    const where = this.anyOf(last, depth + 1);
    this.expect(']');
    const [part, more] = this.tokens[this.at]?.startsWith('.') ? this.path(last, this.next().slice(1)) : [];
    if (more) throw this.refusal('goes too deep after its brackets');
    return { path, where, part };
  }

  private joined(kind: 'and' | 'or', read: () => ScimFilter): ScimFilter {
    const parts = [read()];
    while (this.takes(kind)) parts.push(read());
    return parts.length > 1 ? { kind, parts } : (parts[0] as ScimFilter);
  }

  private term(parent: Attribute, depth: number): ScimFilter {
    const isNegated = this.takes('not');
    if (isNegated) this.expect('(');
    if (isNegated || this.takes('(')) {
      const part = this.anyOf(parent, depth + 1);
      this.expect(')');
      return isNegated ? { kind: 'not', part } : part;
    }
    const { path, where, part } = this.target(parent, depth);
    if (!where) return this.test(path);
    // Entra asks for `emails[type eq "work"].value eq "…"`, which the grammar does not have.
    return { kind: 'some', path, where: part ? { kind: 'and', parts: [where, this.test([part])] } : where };
  }

  private test(given: readonly Attribute[]): ScimFilter {
    if (++this.tests > MOST_TESTS) throw this.refusal(`has more than ${MOST_TESTS} comparisons`);
    if (this.takes('pr')) return { kind: 'present', path: given };
    const word = this.next().toLowerCase();
    const operator = OPERATORS.find((each) => each === word);
    if (!operator) throw this.refusal('lacks an operator such as eq');
    const named = given.at(-1) as Attribute;
    const path = named.type === 'complex' ? [...given, ...this.path(named, 'value')] : given;
    const literal = this.next();
    const value = parseJson(literal.startsWith('"') ? literal : literal.toLowerCase());
    if (value === null && (operator === 'eq' || operator === 'ne'))
      return operator === 'ne' ? { kind: 'present', path } : { kind: 'not', part: { kind: 'present', path } };
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean')
      throw this.refusal('has a value that is not JSON. Put a text in double quotes');
    if (path.at(-1)?.type !== 'boolean') return { kind: 'compare', path, operator, value };
    const flag = flagOf(value);
    if (flag === undefined || (operator !== 'eq' && operator !== 'ne'))
      throw this.refusal(`can only ask whether ${named.name} is true or false`);
    return { kind: 'compare', path, operator, value: flag };
  }

  private path(parent: Attribute, text: string): Attribute[] {
    const path = attributesAlong(parent, text);
    if (path) return path;
    throw this.refusal(`names ${quote(text)}, which is no attribute of ${parent.name}`);
  }

  private next(): string {
    const token = this.tokens[this.at++];
    if (token !== undefined) return token;
    throw this.refusal('ends too early');
  }

  private takes(word: string): boolean {
    const isThere = this.tokens[this.at]?.toLowerCase() === word;
    if (isThere) this.at += 1;
    return isThere;
  }

  private expect(word: string): void {
    if (!this.takes(word)) throw this.refusal(`lacks a ${word}`);
  }

  private refusal(reason: string): ScimError {
    return new ScimError(this.fault, `The ${this.fault === 'invalidFilter' ? 'filter' : 'path'} ${reason}.`);
  }
}
