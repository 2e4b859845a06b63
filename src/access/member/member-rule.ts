import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { andThen, isAsync, type MaybeAsync } from '../../core/maybe-async.js';
import type { OptionReader } from '../../core/option-reader.js';
import { kindOf, quote, word } from '../../core/quote.js';
import { idText } from '../../core/values.js';
import { callerOf } from '../../identity/caller.js';
import type { Principal } from '../../identity/principal.js';
import { standingOf } from '../../identity/token-watch.js';
import type { Call, Check, Verdict } from '../check.js';
import type { CompilerEnvironment } from '../compiler-environment.js';
import type { Handler } from '../handler.js';
import { keepOwned } from '../owner/owned-entity.js';
import { hasSecondFactor } from '../secured/step-up-checks.js';
import { isAudited, noteOrganization } from './call-organization.js';
import { MemberDemand } from './member-demand.js';
import {
  type MemberAccess,
  type MemberRoles,
  type MembershipEnvironment,
  statedMembership,
  OWNER,
} from './member-roles.js';
import { type MemberOptions, MEMBERSHIP, type Membership } from './member.decorator.js';
import { UnmetDemand, unmetDemand } from './organization-demands.js';

/** What every form of `@Member` shares: which members pass, and how others are refused. */
export class MemberRule {
  private readonly demand: MemberDemand;
  private readonly words: string;
  private readonly bypassRoles: readonly string[];
  private readonly injects: boolean;
  private readonly isAudited: boolean;
  /** Whether what it admits may stay open, as a socket or a stream does. A service may be called from either. */
  private readonly lasts: boolean;
  /** Whether it guards one of the endpoints by which an organization is managed. */
  private readonly manages: boolean;
  private readonly clock: Clock;

  constructor(
    options: OptionReader<MemberOptions>,
    handler: Handler,
    private readonly memberships: MembershipEnvironment,
    { adminRole, clock }: Pick<CompilerEnvironment, 'adminRole' | 'clock'>,
  ) {
    const { roles: model } = memberships;
    this.demand = new MemberDemand(options.list('roles'), options.list('permissions'));
    for (const { kind, text } of model ? this.demand.mistakes(model) : []) options.problemWith(kind, text);
    this.words = this.demand.describe(model);
    this.bypassRoles = options.boolean('adminBypass') ? [adminRole] : [];
    this.injects = handler.parameters.some(({ data }) => data === MEMBERSHIP);
    this.isAudited = isAudited(handler);
    this.manages = handler.endpoint !== undefined;
    this.clock = clock;
    this.lasts = handler.streams === true || ['ws', 'rpc', 'service'].includes(handler.transport);
  }

  describe(subject: string): Pick<Check, 'description' | 'bypassRoles' | 'foresee' | 'observe'> {
    const bypass = this.bypassRoles.map((role) => `, or role ${word(role)}`).join('');
    return {
      description: `member of ${subject}${this.words}${bypass}`,
      bypassRoles: this.bypassRoles,
      foresee: ({ principal }) => {
        if (this.bypasses(principal)) return true;
        const stated = statedMembership(principal);
        if (typeof stated?.organization !== 'boolean') return undefined;
        return stated.organization && this.demand.isMetBy(this.model.accessOf(stated.role, stated));
      },
      observe: ({ principal }) => ({ id: principal.id }),
    };
  }

  /** Refuses unless the caller is in the organization `given`, which was found at `where`. */
  judge(call: Call, given: unknown, where: string): MaybeAsync<Verdict> {
    const id = idText(given);
    if (id === undefined)
      return new AuthError('not_member', {
        detail: `expected an organization's id as ${where}, received ${kindOf(given)}`,
      });
    const { principal } = call.caller;
    return andThen(this.accessOf(principal, id), (access) => {
      const bypasses = this.bypasses(principal);
      // What a stranger tries stays out of the organization's log, which they could otherwise fill.
      if (this.isAudited && (access || bypasses)) noteOrganization(call.context, id);
      const refusal = bypasses ? undefined : this.refusalOf(access, id, principal);
      if (refusal) return this.mayMend(call, access, refusal) ? this.noteBypass(call, id) : refusal;
      if (this.injects) keepOwned(call.context, membershipOf(id, access), MEMBERSHIP);
      // Under Auth.runAs it is someone else's membership.
      if (this.lasts && !bypasses && callerOf(call.request)?.principal === principal)
        standingOf(call.request).set(`member ${id}${this.words}`, () =>
          andThen(this.accessOf(principal, id), (now) => this.refusalOf(now, id, principal)),
        );
      return undefined;
    });
  }

  private get model(): MemberRoles {
    return this.memberships.roles ?? this.memberships.source().roles;
  }

  private accessOf(principal: Principal, id: string): MaybeAsync<MemberAccess | undefined> {
    const stated = statedMembership(principal);
    if (stated)
      return stated.organization === true || stated.organization === id
        ? this.model.accessOf(stated.role, stated)
        : undefined;
    const all = this.memberships.source().membershipsOf(principal.id);
    return isAsync(all) ? all.then((known) => known.get(id)) : all.get(id);
  }

  /** A provider that is broken, or a demand that nobody can meet, must not shut out the one who can mend it. */
  private mayMend(
    { caller: { credential, principal } }: Call,
    access: MemberAccess | undefined,
    refusal: AuthError,
  ): boolean {
    return (
      this.manages &&
      refusal instanceof UnmetDemand &&
      access?.role === OWNER &&
      credential.kind === 'session' &&
      hasSecondFactor(principal.claims)
    );
  }

  private async noteBypass({ request }: Call, id: string): Promise<undefined> {
    await this.memberships.source().noteBypass?.(id, request);
  }

  private refusalOf(access: MemberAccess | undefined, id: string, principal: Principal): Verdict {
    if (!access)
      return new AuthError('not_member', {
        detail: `the caller is not in the organization ${quote(id)}, or there is none`,
      });
    const { demands } = access;
    const unmet = demands && unmetDemand(demands, principal, this.clock);
    if (unmet) return new UnmetDemand(unmet, id, demands);
    if (this.demand.isMetBy(access)) return undefined;
    // A follower cannot find these at boot.
    const mistakes = this.demand.mistakes(this.model).map(({ text }) => `. At the issuer, ${text}`);
    return new AuthError(this.demand.hasRole(access) ? 'permission_missing' : 'role_missing', {
      message: `This needs a member${this.words || ' with a known role'}.`,
      detail: `expected a member of ${quote(id)}${this.words}, received the role ${quote(access.role)}${mistakes.join('')}`,
    });
  }

  private bypasses({ roles }: Principal): boolean {
    return this.bypassRoles.some((role) => roles.includes(role));
  }
}

function membershipOf(organizationId: string, access: MemberAccess | undefined): Membership {
  const { role, permissions = [], teams } = access ?? {};
  return teams ? { organizationId, role, permissions, teams } : { organizationId, role, permissions };
}
