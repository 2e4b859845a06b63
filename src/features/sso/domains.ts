import { randomBytes, randomUUID } from 'node:crypto';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import type { Actor, OrganizationChange, OrganizationsPort } from '../../accounts/organizations-port.js';
import type { Page } from '../../accounts/users/account-query.js';
import { pageOf } from '../../accounts/users/paging.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { OrganizationAction } from '../../core/event-actions.js';
import { isUuid } from '../../core/values.js';
import type { OwnTable } from '../../stores/tables.js';
import { domainOf, readDomainName } from './domain-names.js';
import type { DomainRow } from './sso-tables.js';
import type { Domain } from './sso.js';
import { type TxtRecords, recordOf } from './txt-records.js';

const MOST_DOMAINS = 100;
// A record is often lost in a move to other name servers. That leaves time to notice.
const GRACE_MS = 7 * 86_400_000;

/** An organization's domains, and whether it has proved them. Its arguments come unchecked. */
export class Domains {
  /** `afterLoss` is a part of the change in which an organization loses a verified domain. */
  constructor(
    private readonly organizations: OrganizationsPort,
    readonly table: OwnTable<DomainRow>,
    private readonly records: TxtRecords,
    private readonly afterLoss: (domain: DomainRow) => Promise<void>,
    private readonly clock: Clock,
  ) {}

  /** The verified domain that the address is in. A subdomain is another domain. */
  async of(email: string | undefined): Promise<DomainRow | undefined> {
    const name = domainOf(email);
    return name === undefined ? undefined : this.table.find({ verified_name: name });
  }

  async has(organizationId: string, email: string | undefined): Promise<boolean> {
    return (await this.of(email))?.organization_id === organizationId;
  }

  async verifiedOf(organizationIds: readonly string[]): Promise<DomainRow[]> {
    return (await this.table.all({ organization_id: { in: organizationIds } })).filter(
      (row) => row.verified_name !== null,
    );
  }

  async list(id: string, query: unknown): Promise<Page<Domain>> {
    return pageOf((await this.table.all({ organization_id: id })).map(toDomain), query, ({ domain }) => domain);
  }

  async add(id: string, given: unknown, actor: Actor): Promise<Domain> {
    const name = readDomainName(given);
    return this.organizations.change('addDomain', id, actor, async (change) =>
      toDomain(await this.insert(change, name)),
    );
  }

  async addTrusted(id: string, given: unknown): Promise<Domain> {
    const name = readDomainName(given);
    return this.organizations.change('addDomain', id, undefined, async (change) => {
      const known = await this.table.find({ organization_id: change.organization.id, name });
      return this.markVerified(change, known ?? (await this.insert(change, name)), null);
    });
  }

  async verify(id: string, domainId: unknown, actor: Actor): Promise<Domain> {
    const row = await this.existing(id, domainId);
    if (row.verified_name !== null && row.checked_at === null) return toDomain(row);
    const state = await this.records.stateOf(row);
    if (state !== 'found')
      throw new AuthError('domain_unverified', {
        message: state === 'unknown' ? 'The name server has not answered. Try again.' : undefined,
        detail: `the TXT record ${recordOf(row).name} is ${state}`,
      });
    // A row's name and proof never change, so the answer is about this very row if it is still there.
    return this.organizations.change('verifyDomain', id, actor, async (change) =>
      this.markVerified(change, await this.existing(id, row.id), Math.floor(this.clock.now())),
    );
  }

  remove(id: string, domainId: unknown, actor: Actor): Promise<void> {
    return this.organizations.change('removeDomain', id, actor, async (change) => {
      const row = await this.existing(id, domainId);
      await this.table.remove({ id: row.id });
      if (row.verified_name !== null) await this.afterLoss(row);
      await this.record('domain_remove', change, row);
    });
  }

  /** A domain can be sold, and its buyer's people are not the organization's. */
  async recheck(domainId: string): Promise<void> {
    const row = await this.table.find({ id: domainId });
    if (!row?.verified_name) return;
    const state = await this.records.stateOf(row);
    const now = Math.floor(this.clock.now());
    if (state === 'found') return this.table.set({ id: row.id }, { missing_since: null });
    if (state === 'unknown') return;
    if (row.missing_since === null) return this.table.set({ id: row.id }, { missing_since: now });
    if (now < row.missing_since + GRACE_MS) return;
    await this.organizations.members.hold(row.organization_id, undefined, async (change) => {
      const lapsed = { verified_name: null, checked_at: null, missing_since: null };
      if (!(await this.table.update({ id: row.id, missing_since: row.missing_since }, lapsed))) return;
      await this.afterLoss(row);
      await this.record('domain_lapse', change, row);
    });
  }

  private async existing(organizationId: string, id: unknown): Promise<DomainRow> {
    const row = isUuid(id) ? await this.table.find({ id, organization_id: organizationId }) : undefined;
    if (row) return row;
    throw new AuthError('not_found', { message: 'The organization has no domain with this id.' });
  }

  private async insert(change: OrganizationChange, name: string): Promise<DomainRow> {
    const others = await this.table.all({ organization_id: change.organization.id });
    if (others.some((each) => each.name === name)) throw invalidField('domain', 'domain is in use already');
    if (others.length >= MOST_DOMAINS)
      throw new AuthError('limit_reached', {
        message: `An organization can have ${MOST_DOMAINS} domains. Remove one first.`,
      });
    const row = {
      id: randomUUID(),
      organization_id: change.organization.id,
      name,
      proof: randomBytes(16).toString('hex'),
      verified_name: null,
      checked_at: null,
      missing_since: null,
      created_at: Math.floor(this.clock.now()),
    };
    await this.table.insertAll([row]);
    await this.record('domain_add', change, row);
    return row;
  }

  private async markVerified(change: OrganizationChange, row: DomainRow, time: number | null): Promise<Domain> {
    const verified = { verified_name: row.name, checked_at: time, missing_since: null };
    if ((await this.table.update({ id: row.id }, verified)) === false) throw new AuthError('domain_taken');
    if (row.verified_name === null) {
      await this.organizations.announce(row.organization_id);
      await this.record('domain_verify', change, row);
    }
    return toDomain({ ...row, ...verified });
  }

  private record(action: OrganizationAction, change: OrganizationChange, { id, name }: DomainRow): Promise<void> {
    return this.organizations.record(action, change, { domainId: id, name });
  }
}

function toDomain(row: DomainRow): Domain {
  const { id, name, verified_name, missing_since } = row;
  return {
    id,
    domain: name,
    record: recordOf(row),
    verified: verified_name !== null,
    lapsesAt: missing_since === null ? undefined : new Date(missing_since + GRACE_MS),
  };
}
