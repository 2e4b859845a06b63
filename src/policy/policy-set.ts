import { type MembershipEnvironment, type Memberships, statedMembership } from '../access/member/member-roles.js';
import type { Clock } from '../core/clock.js';
import { andThen, type MaybeAsync } from '../core/maybe-async.js';
import { Problems } from '../core/problems.js';
import type { Principal } from '../identity/principal.js';
import type { ProviderFinder } from '../nest/provider-finder.js';
import type { PolicyAdapter, PolicyField } from './adapter.js';
import { CompiledPolicy } from './compiled-policy.js';
import { Reliances } from './condition-reader.js';
import { type Sent, type Viewer, withheldOperand } from './operands.js';
import type { Policy, WrittenPolicy } from './policy.js';
import { readPolicies, type ReadPolicy } from './read-policies.js';
import { RuleBuilder } from './rule-builder.js';
import { combine } from './tree.js';
import { cellReader } from './values.js';
import { withhold } from './withheld.js';

export interface PolicyEnvironment {
  readonly providers: ProviderFinder;
  readonly clock: Clock;
  readonly memberships: MembershipEnvironment | undefined;
}

const NO_TIES: ReadonlySet<string> = new Set();

/** All policies of an application, compiled together because they refer to each other. Needs the application's providers. */
export class PolicySet {
  readonly problems = new Problems();
  readonly reliances = new Reliances();
  readonly compiled = new Map<Policy, CompiledPolicy>();
  readonly byAdapter = new Map<PolicyAdapter, CompiledPolicy>();
  readonly hidesFields: boolean;

  constructor(
    listed: readonly WrittenPolicy[],
    private readonly environment: PolicyEnvironment,
  ) {
    const all = readPolicies(listed, environment, this.reliances, this.problems);
    // A cycle could not be written out.
    const usable = this.problems.any ? [] : all.map((read) => this.heldToDemands(read));
    const builder = new RuleBuilder(new Map(usable.map((read) => [read.adapter, read])));
    for (const read of usable) {
      const compiled = new CompiledPolicy(read, builder, this.tiesOf(read.adapter), this.problems);
      this.compiled.set(read.policy, compiled);
      this.byAdapter.set(read.adapter, compiled);
    }
    this.hidesFields = all.some(({ fields }) => fields.read.size > 0);
  }

  tiesOf(adapter: PolicyAdapter): ReadonlySet<string> {
    return this.reliances.ties.get(adapter) ?? NO_TIES;
  }

  /** For a caller whose memberships have been read before, it makes no promise. */
  viewer(principal: Principal | undefined, sent: Sent | undefined): MaybeAsync<Viewer> {
    const { clock } = this.environment;
    if (!principal || !this.reliances.needsMemberships)
      return { principal, memberships: undefined, withheld: undefined, sent, clock, now: undefined };
    return andThen(this.membershipsOf(principal), (all) => {
      const { memberships, withheld } = all ? withhold(all, principal, clock) : {};
      return { principal, memberships, withheld, sent, clock, now: undefined };
    });
  }

  /** Asks the databases what only they know. Throws a `BootError`. */
  async verify(): Promise<void> {
    const problems = new Problems();
    for (const [adapter, fields] of this.reliances.compared)
      for (const problem of (await adapter.verify?.([...fields])) ?? []) problems.add('policies', problem);
    problems.throwIfAny();
  }

  /** Returns undefined unless conditions name just one field of the row as its organization. */
  organizationFieldOf(adapter: PolicyAdapter): PolicyField | undefined {
    const [field, ...others] = this.reliances.organizationFields.get(adapter) ?? [];
    return others.every(({ name }) => name === field?.name) ? field : undefined;
  }

  /** Closes the rows of an organization to a member who does not meet its demands, also those that they have as the author. */
  private heldToDemands(read: ReadPolicy): ReadPolicy {
    const field = this.organizationFieldOf(read.adapter);
    const { roles } = this.environment.memberships ?? {};
    // A follower cannot know at boot whether its issuer has any.
    if (!field || (roles && !roles.extensions.hasDemands)) return read;
    const part = {
      kind: 'field',
      field,
      cell: cellReader(read.adapter, field),
      operand: withheldOperand(field),
    } as const;
    const open = { kind: 'not', part } as const;
    return {
      ...read,
      actions: new Map([...read.actions].map(([action, tree]) => [action, combine('all', [tree, open])])),
    };
  }

  private membershipsOf(principal: Principal): MaybeAsync<Memberships | undefined> {
    const source = this.environment.memberships?.source();
    const stated = statedMembership(principal);
    if (!source || !stated) return source?.membershipsOf(principal.id);
    // A made-up caller who is in "this" organization is in none that a row could name.
    return typeof stated.organization === 'string'
      ? new Map([[stated.organization, source.roles.accessOf(stated.role, stated)]])
      : undefined;
  }
}
