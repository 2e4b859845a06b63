import { isDeepStrictEqual } from 'node:util';
import type { Verdict } from '../access/check.js';
import { AuthError } from '../core/auth-error.js';
import { quote } from '../core/quote.js';
import { idText } from '../core/values.js';
import type { PolicyAdapter, PolicyField } from './adapter.js';
import { type Mention, mentionsIn, slotOf, UNCLEAR, valueOf } from './body-fields.js';
import type { CompiledPolicy } from './compiled-policy.js';
import { Draft, givenCell, slotOfLeaf } from './draft.js';
import { fixed, type Viewer } from './operands.js';
import type { PolicySet } from './policy-set.js';
import { leavesOf, type Rule } from './rule.js';
import { type Cell, cellReader, rawReader, toOperand } from './values.js';

/** A body, and the object in it that should hold the row's fields. */
export interface Body {
  readonly whole: unknown;
  readonly stated: unknown;
}

/** Holds one body to the rules for writing. */
export class Write {
  private readonly adapter: PolicyAdapter;
  /** By slot. */
  private readonly mentions = new Map<string, Mention[]>();

  constructor(
    private readonly set: PolicySet,
    private readonly policy: CompiledPolicy,
    private readonly viewer: Viewer,
    { whole, stated }: Body,
  ) {
    this.adapter = policy.rows.adapter;
    for (const mention of mentionsIn(this.adapter, whole, stated)) {
      const slot = slotOf(this.adapter, mention.name);
      this.mentions.set(slot, [...(this.mentions.get(slot) ?? []), mention]);
    }
  }

  /** The new row that the body describes. */
  draft(): Draft {
    return new Draft(
      this.policy.rows,
      new Map([...this.mentions.keys()].map((slot) => [slot, this.outcomeOf(slot)])),
      undefined,
    );
  }

  /** What the body sets this field to. */
  stated(field: PolicyField): Cell {
    const slot = slotOf(this.adapter, field.name);
    return this.mentions.has(slot) ? givenCell(field, this.outcomeOf(slot)) : undefined;
  }

  async judgeCreation(): Promise<Verdict> {
    const { policy, viewer, adapter } = this;
    const draft = this.draft();
    const rule = policy.rule('create');
    if (!(await draft.holds(rule, viewer)))
      return new AuthError('action_denied', {
        detail: `the policy of ${policy.name} does not allow create for this body`,
      });
    const judged = leavesOf(rule).flatMap((leaf) =>
      leaf.kind === 'caller' || (leaf.kind === 'field' && leaf.operand?.isImplied) ? [] : [slotOfLeaf(adapter, leaf)],
    );
    return this.refuse(this.mentions.keys(), async (slot) => {
      const value = this.outcomeOf(slot);
      if (slot === policy.rows.key.name && value !== null) {
        // An ORM's save would take it for a change of the row that has this key.
        const key = toOperand(policy.rows.key, value);
        if (key === undefined || (await policy.rows.exists(key))) return false;
      }
      if (value !== UNCLEAR && judged.includes(slot)) return true;
      const rules = this.rulesOf(policy.writes, slot);
      if (rules.length === 0) return !this.reachesOthers(slot) && !(value === UNCLEAR && this.isNestedTie(slot));
      return everyAsync(rules, (each) => draft.holds(each, viewer));
    });
  }

  async judgeChange(stored: object): Promise<Verdict> {
    const { policy, viewer } = this;
    const changes = new Map<string, unknown>();
    for (const slot of this.mentions.keys())
      if (!(await this.isUnchanged(slot, stored))) changes.set(slot, this.outcomeOf(slot));
    const draft = new Draft(policy.rows, changes, stored);
    return this.refuse(changes.keys(), async (slot) => {
      const rules = this.rulesOf(policy.writes, slot);
      if (slot === policy.rows.key.name) return false;
      if (rules.length === 0) return !this.isTie(slot) && !this.reachesOthers(slot);
      return everyAsync(rules, async (rule) =>
        this.isTie(slot) ? draft.holds(rule, viewer) : policy.rows.decide(rule, stored, viewer),
      );
    });
  }

  private async refuse(slots: Iterable<string>, isAllowed: (slot: string) => Promise<boolean>): Promise<Verdict> {
    const names = new Set<string>();
    for (const slot of slots)
      if (!(await isAllowed(slot))) for (const { name } of this.mentions.get(slot) ?? []) names.add(name);
    if (names.size === 0) return undefined;
    return new AuthError('field_denied', {
      fields: Object.fromEntries([...names].map((name) => [name, [`${name} may not be set to this by you`]])),
      detail: `the policy of ${this.policy.name} does not let the caller write ${quote([...names])}`,
    });
  }

  /** It is clear only where the body states it in the expected place, and says nothing else anywhere. */
  private outcomeOf(slot: string): unknown {
    const mentions = this.mentions.get(slot) ?? [];
    const [first, ...others] = mentions.map((mention) => valueOf(this.adapter, mention));
    const isClear = mentions.some(({ isStated }) => isStated) && others.every((other) => isSame(other, first));
    return isClear ? first : UNCLEAR;
  }

  /** A front end may send the whole row back. A hidden field never counts as unchanged, or its value could be guessed. */
  private async isUnchanged(slot: string, stored: object): Promise<boolean> {
    const { adapter, policy, viewer } = this;
    const holds = async (rule: Rule): Promise<boolean> => policy.rows.decide(rule, stored, viewer);
    const field = adapter.field(slot);
    const matches = async (value: unknown): Promise<boolean> => {
      if (value === UNCLEAR) return false;
      if (!field) return holds(refersTo(adapter, slot, value));
      const raw = rawReader(adapter, field)(stored);
      const cell = field.type === 'other' ? undefined : givenCell(field, value);
      if (cell !== undefined) return isDeepStrictEqual(cell, cellReader(adapter, field)(stored));
      return raw !== undefined && typeof raw !== 'bigint' && isDeepStrictEqual(value, JSON.parse(JSON.stringify(raw)));
    };
    const values = (this.mentions.get(slot) ?? []).map((mention) => valueOf(adapter, mention));
    return (await everyAsync([...new Set(values)], matches)) && everyAsync(this.rulesOf(policy.reads, slot), holds);
  }

  private rulesOf(rules: ReadonlyMap<string, Rule>, slot: string): Rule[] {
    return [...rules].flatMap(([name, rule]) =>
      slotOf(this.adapter, name) === slot || slot.startsWith(`${name}.`) ? [rule] : [],
    );
  }

  private isTie(slot: string): boolean {
    return isTie(this.set, this.adapter, slot);
  }

  private isNestedTie(slot: string): boolean {
    const isNested = ({ name, value }: Mention): boolean =>
      this.adapter.relation(name) !== undefined &&
      !this.adapter.relation(name)?.isEmbedded &&
      typeof value === 'object';
    return this.isTie(slot) && (this.mentions.get(slot) ?? []).some(isNested);
  }

  /** Whether a nested write could change what a policy guards in other rows. */
  private reachesOthers(slot: string): boolean {
    const pending = (this.mentions.get(slot) ?? []).map((mention) => ({ adapter: this.adapter, mention }));
    for (const { adapter, mention } of pending) {
      const { target, inverse } = adapter.relation(mention.name) ?? {};
      if (!target || typeof valueOf(adapter, mention) !== 'symbol') continue;
      const isGuarded = (name: string): boolean =>
        isTie(this.set, target, slotOf(target, name)) || this.set.byAdapter.get(target)?.writes.has(name) === true;
      const nested = mentionsIn(target, mention.value, undefined).filter(({ name }) => name !== target.key?.name);
      if ((inverse !== undefined && isGuarded(inverse)) || nested.some(({ name }) => isGuarded(name))) return true;
      pending.push(...nested.map((each) => ({ adapter: target, mention: each })));
    }
    return false;
  }
}

function isTie(set: PolicySet, adapter: PolicyAdapter, slot: string): boolean {
  return [...set.tiesOf(adapter)].some((name) => slotOf(adapter, name) === slot);
}

/** The rule that a relation without a field of its own names this row. */
function refersTo(adapter: PolicyAdapter, name: string, value: unknown): Rule {
  const relation = adapter.relation(name);
  const field = relation?.reference && relation.target.field(relation.reference.to);
  const key = field && toOperand(field, value);
  if (!field || key === undefined) return false;
  const sign = { negated: false, ifMissing: false };
  const where: Rule = {
    kind: 'field',
    field,
    cell: cellReader(relation.target, field),
    operand: fixed(key, ''),
    ...sign,
  };
  return { kind: 'related', relation, where, ...sign };
}

// A path parameter is text where the body has a number.
function isSame(a: unknown, b: unknown): boolean {
  return a === b || (idText(a) !== undefined && idText(a) === idText(b));
}

async function everyAsync<T>(items: readonly T[], holds: (item: T) => Promise<boolean>): Promise<boolean> {
  for (const item of items) if (!(await holds(item))) return false;
  return true;
}
