import { isDeepStrictEqual } from 'node:util';
import type { OrganizationDemands } from '../../access/member/organization-demands.js';
import type { AccountCore } from '../../accounts/account-core.js';
import { pickFields, readFlag } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import type { MemberLinks } from '../../accounts/member-links.js';
import type { Actor, OrganizationsPort } from '../../accounts/organizations-port.js';
import { type User, mailAddressOf } from '../../accounts/users/user-source.js';
import { toSeconds } from '../../core/duration.js';
import { Problems } from '../../core/problems.js';
import type { MemberRecord } from '../../stores/organization-store.js';
import type { OwnTable } from '../../stores/tables.js';
import { enabledAmong } from './connection-rows.js';
import type { Connections } from './connections.js';
import { domainOf } from './domain-names.js';
import type { Domains } from './domains.js';
import type { SecurityRow } from './sso-tables.js';
import type { SecurityDemands } from './sso.js';

const LONGEST_AGE_SECONDS = 366 * 86_400;

/** What organizations ask of their members' sign-ins, and whom that binds. Its arguments come unchecked. */
export class Security {
  /** `bound` has the members who have left a domain while `requireSso` was on. */
  constructor(
    private readonly core: Pick<AccountCore, 'users' | 'added' | 'endpointCalls'>,
    private readonly organizations: OrganizationsPort,
    private readonly table: OwnTable<SecurityRow>,
    private readonly bound: MemberLinks<'domain_id'>,
    private readonly domains: Domains,
    private readonly connections: Connections,
  ) {}

  async of(id: string): Promise<SecurityDemands> {
    const row = await this.table.find({ organization_id: id });
    return {
      requireSso: row?.require_sso ?? false,
      requireMfa: row?.require_mfa ?? false,
      maxAge: row?.max_age ?? null,
    };
  }

  async update(id: string, given: unknown, actor?: Actor): Promise<SecurityDemands> {
    const [sso, mfa, age] = [readFlag(given, 'requireSso'), readFlag(given, 'requireMfa'), readMaxAge(given)];
    return this.organizations.change('updateSecurity', id, actor, async (change) => {
      const from = await this.of(id);
      const to = {
        requireSso: sso ?? from.requireSso,
        requireMfa: mfa ?? from.requireMfa,
        maxAge: age === undefined ? from.maxAge : age,
      };
      if (isDeepStrictEqual(from, to)) return to;
      await this.requirePossible(id, from, to);
      await this.table.remove({ organization_id: id });
      if (to.requireSso || to.requireMfa || to.maxAge !== null)
        await this.table.insertAll([
          { organization_id: id, require_sso: to.requireSso, require_mfa: to.requireMfa, max_age: to.maxAge },
        ]);
      if (!to.requireSso) await this.bound.removeOrganization(id);
      await this.organizations.announce(id);
      await this.organizations.record('security_update', change, { from, to });
      return to;
    });
  }

  /** For the memberships of one user, in their order. */
  async demandsOf(members: readonly MemberRecord[]): Promise<(OrganizationDemands | undefined)[]> {
    const rows = await this.table.all({ organization_id: { in: members.map(({ organizationId }) => organizationId) } });
    if (rows.length === 0) return [];
    const connections = await this.connections.table.all({
      organization_id: { in: rows.map((row) => row.organization_id) },
    });
    const bound = await this.boundAmong(
      members.filter(({ organizationId }) =>
        rows.some((row) => row.require_sso && row.organization_id === organizationId),
      ),
    );
    return members.map(({ organizationId: id }) => {
      const row = rows.find((each) => each.organization_id === id);
      if (!row) return undefined;
      const own = connections.filter((each) => each.organization_id === id);
      const enabled = enabledAmong(own);
      const url = `${(enabled[0] ?? own[0])?.base_url ?? this.core.endpointCalls.pathOf('sso') ?? ''}?organization=${id}`;
      return {
        sso: bound.has(id) ? { connections: enabled.map((each) => each.id), url } : undefined,
        mfa: row.require_mfa
          ? { connections: enabled.filter((each) => each.trust_mfa).map((each) => each.id) }
          : undefined,
        maxAge: row.max_age ?? undefined,
      };
    });
  }

  /** It is a part of the change that gives the account another address, which must not free it from `requireSso`. */
  async afterAddressChange(before: User): Promise<void> {
    const userId = this.organizations.userIdOf(before.id);
    const memberships = await this.organizations.members.allOf(userId);
    if (!memberships[0]) return;
    const domain = await this.domains.of(mailAddressOf(before));
    const member = memberships.find(({ organizationId }) => organizationId === domain?.organization_id);
    if (domain && member && (await this.of(member.organizationId)).requireSso) await this.bound.add(domain.id, member);
    // The new address may bind them too.
    await this.organizations.announce(memberships[0].organizationId, userId);
  }

  async removeOrganization(id: string): Promise<void> {
    await this.table.remove({ organization_id: id });
    await this.bound.removeOrganization(id);
  }

  /** The ids of those of these organizations in whose verified domains the user is, or has been. */
  private async boundAmong(members: readonly MemberRecord[]): Promise<Set<string>> {
    if (!members[0]) return new Set();
    const { users } = this.core;
    const accountId = this.organizations.accountIdOf(members[0].userId);
    const user = accountId === undefined ? undefined : await users.findById(accountId);
    const [domains, left] = [
      await this.domains.verifiedOf(members.map(({ organizationId }) => organizationId)),
      await this.bound.of(members),
    ];
    const isBound = ({ organizationId, email }: MemberRecord, index: number): boolean => {
      // The application's own table can change an address without a word, so there the one that they have joined with counts too.
      const names = [user && mailAddressOf(user), !user || users.provider ? email : undefined].map(domainOf);
      return domains.some(
        ({ id, name, organization_id }) =>
          organization_id === organizationId && (names.includes(name) || left[index]?.includes(id)),
      );
    };
    return new Set(members.filter(isBound).map(({ organizationId }) => organizationId));
  }

  /** Refuses a new demand that nobody could meet. */
  private async requirePossible(id: string, from: SecurityDemands, to: SecurityDemands): Promise<void> {
    const enabled = enabledAmong(await this.connections.of(id));
    if (
      to.requireSso &&
      !from.requireSso &&
      (enabled.length === 0 || (await this.domains.verifiedOf([id])).length === 0)
    )
      throw invalidField('requireSso', 'requireSso needs a verified domain and a connection that is on');
    if (to.requireMfa && !from.requireMfa && !this.core.added.factorPolicy && !enabled.some((each) => each.trust_mfa))
      throw invalidField(
        'requireMfa',
        'requireMfa needs a connection with trustMfa, because accounts have no second factor here',
      );
  }
}

function readMaxAge(given: unknown): number | null | undefined {
  const { maxAge } = pickFields(given, ['maxAge']);
  if (maxAge === undefined || maxAge === null) return maxAge;
  const seconds = new Problems().attempt('', () => toSeconds(maxAge)) ?? 0;
  if (seconds >= 1 && seconds <= LONGEST_AGE_SECONDS) return Math.round(seconds);
  throw invalidField('maxAge', "maxAge must be seconds or text such as '8h', up to a year, or null");
}
