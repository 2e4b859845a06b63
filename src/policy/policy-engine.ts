import type { Check } from '../access/check.js';
import { AuthError } from '../core/auth-error.js';
import { isAsync, type MaybeAsync } from '../core/maybe-async.js';
import { Problems } from '../core/problems.js';
import { isList, isRecord } from '../core/values.js';
import type { Principal } from '../identity/principal.js';
import { compareWithLists } from './agreement.js';
import type { CompiledPolicy } from './compiled-policy.js';
import { admit, keyIn, PolicyFilter } from './decisions.js';
import { Enforcement } from './enforcement.js';
import type { Filter } from './filter.js';
import type { Sent, Viewer } from './operands.js';
import { actionOf, listedPolicy, type PolicyUse } from './policy-check.js';
import { type PolicyEnvironment, PolicySet } from './policy-set.js';
import type { Policy, WrittenPolicy } from './policy.js';
import { present } from './results.js';
import { orUnmetDemand } from './withheld.js';
import { Write } from './writes.js';

/** Who asks, and with which request. */
export interface Asker {
  readonly user: Principal | null | undefined;
  readonly sent: Sent | undefined;
}

/** All that policies do. It is loaded only by an application that has some. */
export class PolicyEngine {
  private known: PolicySet | undefined;

  constructor(
    private readonly listed: readonly WrittenPolicy[],
    private readonly environment: PolicyEnvironment,
  ) {}

  /** It is made on first use, when the application's providers exist. */
  private get set(): PolicySet {
    return (this.known ??= new PolicySet(this.listed, this.environment));
  }

  report(problems: Problems): void {
    problems.take(this.set.problems);
  }

  onApplicationBootstrap(): Promise<void> {
    return this.set.verify();
  }

  enforce(use: PolicyUse): Omit<Check, 'description'> | undefined {
    const policy = this.set.compiled.get(use.policy);
    return policy && new Enforcement(this.set, policy, use).behaviour();
  }

  describe(): [string, string][] {
    return [...this.set.compiled.values()]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((policy) => policy.describe());
  }

  can(asker: Asker, action: string, given: Policy, target: unknown): MaybeAsync<boolean> {
    const policy = this.compiled(given, action);
    const viewer = this.viewerOf(asker);
    return isAsync(viewer)
      ? viewer.then((known) => this.decide(policy, action, target, known))
      : this.decide(policy, action, target, viewer);
  }

  private decide(policy: CompiledPolicy, action: string, target: unknown, viewer: Viewer): MaybeAsync<boolean> {
    if (action === 'create')
      return this.writeOf(policy, viewer, target)
        .judgeCreation()
        .then((refusal) => !refusal);
    if (isRow(target)) return policy.rows.decide(policy.rule(action), target, viewer);
    const key = keyIn(policy, target);
    return key !== undefined && policy.rows.load(key, policy.rule(action), viewer).then(({ passes }) => passes);
  }

  async assert(asker: Asker, action: string, given: Policy, target: unknown, changes: unknown): Promise<unknown> {
    const policy = this.compiled(given, action);
    const judge = async (viewer: Viewer): Promise<unknown> => {
      if (action === 'create') return (await this.writeOf(policy, viewer, target).judgeCreation()) ?? target;
      const row = await admit(policy, action, isRow(target) ? { row: target } : { id: target }, viewer);
      return row instanceof AuthError ? row : ((await this.writeOf(policy, viewer, changes).judgeChange(row)) ?? row);
    };
    const viewer = await this.viewerOf(asker);
    const outcome = await judge(viewer);
    if (outcome instanceof AuthError) throw await orUnmetDemand(outcome, viewer, judge);
    return outcome;
  }

  async filter(asker: Asker, action: string, given: Policy): Promise<Filter> {
    const policy = this.compiled(given, action);
    return PolicyFilter.of(policy, policy.rule(action), await this.viewerOf(asker));
  }

  async present(asker: Asker, given: Policy, rows: unknown): Promise<unknown> {
    const all = isList(rows) ? rows : [rows];
    if (!all.every(isRow)) throw new TypeError('Policies.present takes a row or a list of rows.');
    const shown = await present(this.set, this.compiled(given), all, await this.viewerOf(asker));
    return isList(rows) ? shown : shown[0];
  }

  /** By action, the keys of the rows that both ways allow. Throws where they differ. */
  async check(
    asker: Asker,
    given: Policy,
    options: { limit: number; rows: readonly object[] | undefined },
  ): Promise<Record<string, string[]>> {
    return compareWithLists(this.compiled(given), await this.viewerOf(asker), options);
  }

  private writeOf(policy: CompiledPolicy, viewer: Viewer, body: unknown): Write {
    return new Write(this.set, policy, viewer, { whole: body, stated: body });
  }

  private viewerOf({ user, sent }: Asker): MaybeAsync<Viewer> {
    if (user && (typeof user.id !== 'string' || !isList(user.roles)))
      throw new TypeError('Policies needs a Principal, as @CurrentUser() gives it, or undefined for a stranger.');
    return this.set.viewer(user ?? undefined, sent);
  }

  private compiled(given: Policy, action?: string): CompiledPolicy {
    const policy = this.set.compiled.get(given);
    if (policy && (action === undefined || policy.actions.has(action))) return policy;
    this.set.problems.throwIfAny();
    const problems = new Problems();
    problems.attempt('Policies', () => actionOf(listedPolicy(given, this.listed), action));
    throw new TypeError(problems.list().join());
  }
}

function isRow(value: unknown): value is object {
  return isRecord(value) && typeof value.toHexString !== 'function';
}
