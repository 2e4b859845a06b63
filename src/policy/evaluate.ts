import { asList, type Fields, isRecord } from '../core/values.js';
import type { Principal } from '../identity/principal.js';
import type { ValueSet, Viewer } from './operands.js';
import type { Related, Rule, Sign } from './rule.js';
import type { Comparison, Order } from './tree.js';
import type { Cell, Value } from './values.js';

/** It is undefined where the row does not say. */
export type Answer = boolean | undefined;

/**
 * Decides on a row in memory, as far as that is exact. A relation that an ORM has loaded may be cut short or stale, so
 * relations are read only with `isWhole`, for rows that no database stands behind.
 */
export function evaluate(rule: Rule, row: object, viewer: Viewer, isWhole: boolean): Answer {
  return testOf(rule)(row, viewer, isWhole);
}

type Test = (row: object, viewer: Viewer, isWhole: boolean) => Answer;

const tests = new WeakMap<object, Test>();

function testOf(rule: Rule): Test {
  if (typeof rule === 'boolean') return () => rule;
  let test = tests.get(rule);
  if (!test) tests.set(rule, (test = compile(rule)));
  return test;
}

function compile(rule: Exclude<Rule, boolean>): Test {
  switch (rule.kind) {
    case 'field':
      return (row, viewer) => compare(rule, rule.cell(row), viewer);
    case 'caller':
      return (_, { principal }) => (principal ? rule.test(principal) !== rule.negated : rule.ifMissing);
    case 'related':
      return (row, viewer, isWhole) =>
        isWhole ? follow(rule, (row as Fields)[rule.relation.name], viewer) : undefined;
    default:
      return (rule.kind === 'or' ? byValue(rule.parts) : undefined) ?? inTurn(rule.kind, rule.parts);
  }
}

function inTurn(kind: 'and' | 'or', parts: readonly Rule[]): Test {
  const decisive = kind === 'or';
  const all = parts.map(testOf);
  return (row, viewer, isWhole) => {
    let answer: Answer = !decisive;
    for (const test of all) {
      const each = test(row, viewer, isWhole);
      if (each === decisive) return decisive;
      if (each === undefined) answer = undefined;
    }
    return answer;
  };
}

/** Where alternatives each ask for another text in one field, such as a status, a row is tried only on those for its own. */
function byValue(parts: readonly Rule[]): Test | undefined {
  const demands = parts.map(demandOf);
  const lead = demands.find(Boolean);
  const texts = demands.map((demand) => (demand?.field === lead?.field ? demand?.operand?.constant : undefined));
  if (!lead || texts.filter((text) => text !== undefined).length < 2) return undefined;
  const forText = (own: unknown): Test =>
    inTurn(
      'or',
      parts.filter((_, index) => texts[index] === undefined || texts[index] === own),
    );
  const [known, others, all] = [
    new Map(texts.map((text) => [text, forText(text)])),
    forText(undefined),
    inTurn('or', parts),
  ];
  return (row, viewer, isWhole) => {
    const value = lead.cell(row);
    return (typeof value === 'string' ? (known.get(value) ?? others) : all)(row, viewer, isWhole);
  };
}

/** A test without which the rule cannot hold: that a field is one certain text. */
function demandOf(rule: Rule): Comparison | undefined {
  if (typeof rule === 'boolean') return undefined;
  if (rule.kind === 'and') return rule.parts.map(demandOf).find(Boolean);
  return rule.kind === 'field' && !rule.negated && !rule.order && typeof rule.operand?.constant === 'string'
    ? rule
    : undefined;
}

/** `loaded` is what the row has under the relation's name. */
export function follow({ where, negated }: Related, loaded: unknown, viewer: Viewer): Answer {
  const answers = (loaded === null ? [] : asList(loaded)).map((each) =>
    // Anything but a row has not been loaded, and neither has a promise.
    isRecord(each) && typeof each.then !== 'function' ? evaluate(where, each, viewer, true) : undefined,
  );
  return answers.includes(true) ? !negated : answers.includes(undefined) ? undefined : negated;
}

export function compare(test: Comparison & Sign, cell: Cell, viewer: Viewer): Answer {
  const { operand, negated, order } = test;
  if (!operand) return cell === undefined ? undefined : (cell === null) !== negated;
  const wanted = operand.constant ?? operand.read(viewer);
  if (isMissing(wanted, test)) return test.ifMissing;
  if (operand.isImplied && !viewer.withheld) return negated;
  if (cell === undefined) return undefined;
  if (cell === null) return negated;
  const holds =
    typeof cell === 'object' ? cell.some((item) => matches(item, wanted, order)) : matches(cell, wanted, order);
  return holds !== negated;
}

/** A list that has lost a value is missing where the lost one could have refused. */
export function isMissing(wanted: Value | ValueSet | undefined, { negated, ifMissing }: Sign): wanted is undefined {
  return wanted === undefined || (typeof wanted === 'object' && wanted.isPartial && negated !== ifMissing);
}

function matches(value: Value, wanted: Value | ValueSet, order: Order | undefined): boolean {
  if (typeof wanted === 'object') return wanted.has(value);
  if (order === undefined) return value === wanted;
  return order === 'lt'
    ? value < wanted
    : order === 'lte'
      ? value <= wanted
      : order === 'gt'
        ? value > wanted
        : value >= wanted;
}

/** What the rule says for every row and request. Returns undefined where that depends on them. */
export function foresee(rule: Rule, principal: Principal): Answer {
  if (typeof rule === 'boolean') return rule;
  if (rule.kind === 'caller') return rule.test(principal) !== rule.negated;
  if (!('parts' in rule)) return undefined;
  const answers = rule.parts.map((part) => foresee(part, principal));
  const decisive = rule.kind === 'or';
  return answers.includes(decisive) ? decisive : answers.includes(undefined) ? undefined : !decisive;
}
