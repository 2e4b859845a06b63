import { randomUUID } from 'node:crypto';
import type { AccountCore } from '../../accounts/account-core.js';
import { pickFields, readFlag } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { publicAddress } from '../../accounts/endpoints/public-address.js';
import {
  type Actor,
  type OrganizationChange,
  type OrganizationsPort,
  readGivenRole,
} from '../../accounts/organizations-port.js';
import type { Page } from '../../accounts/users/account-query.js';
import { pageOf } from '../../accounts/users/paging.js';
import { AuthError } from '../../core/auth-error.js';
import type { OrganizationAction } from '../../core/event-actions.js';
import { type Fields, dataReader, isUuid } from '../../core/values.js';
import { type OwnTable, inPages } from '../../stores/tables.js';
import type { ConnectionLinks } from './connection-links.js';
import { enabledAmong, secretOwnerOf, toConnection } from './connection-rows.js';
import { ProviderReader, isSameIssuer, providerOf } from './provider-settings.js';
import type { ConnectionRow } from './sso-tables.js';
import type { Connection } from './sso.js';

const MOST_CONNECTIONS = 10;

type Provider = Awaited<ReturnType<ProviderReader['read']>>;

/** Lets an organization manage its connections. Its arguments come unchecked. */
export class Connections {
  constructor(
    private readonly core: Pick<AccountCore, 'secrets' | 'revoker' | 'clock' | 'added' | 'endpointCalls' | 'jwt'>,
    private readonly organizations: OrganizationsPort,
    readonly table: OwnTable<ConnectionRow>,
    private readonly reader: ProviderReader,
    private readonly links: ConnectionLinks,
  ) {}

  async find(id: unknown): Promise<ConnectionRow | undefined> {
    return isUuid(id) ? this.table.find({ id }) : undefined;
  }

  of(organizationId: string): Promise<ConnectionRow[]> {
    return this.table.all({ organization_id: organizationId });
  }

  async existing(organizationId: string, id: unknown): Promise<ConnectionRow> {
    const row = await this.find(id);
    if (row?.organization_id === organizationId) return row;
    throw new AuthError('not_found', { message: 'The organization has no connection with this id.' });
  }

  async list(id: string, query: unknown): Promise<Page<Connection>> {
    return pageOf((await this.of(id)).map(toConnection), query, (connection) => connection.id);
  }

  async create(id: string, body: unknown, actor?: Actor): Promise<Connection> {
    const given = fieldsOf(body);
    const { type } = given;
    if (type !== 'oidc' && type !== 'saml') throw invalidField('type', 'type must be oidc or saml');
    const provider = await this.reader.read(type, given, undefined);
    if (!provider && readFlag(given, 'draft') !== true) throw lacksProvider(type);
    const base = publicAddress(this.core, 'sso', actor?.request);
    return this.organizations.change('createConnection', id, actor, async (change) => {
      if ((await this.table.count({ organization_id: id })) >= MOST_CONNECTIONS)
        throw new AuthError('limit_reached', {
          message: `An organization can have ${MOST_CONNECTIONS} connections. Remove one first.`,
        });
      const blank: ConnectionRow = {
        ...{ id: randomUUID(), organization_id: id, type, base_url: base, provider: null, secret: null },
        ...{
          default_role: this.organizations.roles.lowest,
          trust_mfa: false,
          enabled_at: null,
          generation: 0,
          link_epoch: 0,
        },
        ...{ tested_at: null, checked_at: null, created_at: Math.floor(this.core.clock.now()) },
      };
      const row = this.edited(blank, given, provider, change);
      await this.table.insertAll([row]);
      await this.record('connection_create', change, row);
      return toConnection(row);
    });
  }

  async update(id: string, connectionId: unknown, body: unknown, actor?: Actor): Promise<Connection> {
    const given = fieldsOf(body);
    const enabled = readFlag(given, 'enabled');
    const seen = await this.existing(id, connectionId);
    const provider = await this.reader.read(seen.type, given, providerOf(seen));
    return this.organizations.change('updateConnection', id, actor, async (change) => {
      const before = await this.existing(id, connectionId);
      // What was left out was taken from the row as it was then, and must not meet a secret that is meant for another issuer.
      if (provider && before.link_epoch !== seen.link_epoch)
        throw invalidField('issuer', 'issuer has just been changed. Try again');
      const row = this.edited(before, given, provider, change);
      if (enabled && row.provider === null) throw lacksProvider(row.type);
      if (enabled !== undefined)
        row.enabled_at = enabled ? (row.enabled_at ?? Math.floor(this.core.clock.now())) : null;
      const isNewIssuer = provider !== undefined && !isSameIssuer(provider.settings, providerOf(before));
      if (isNewIssuer) {
        row.link_epoch += 1;
        await this.links.dropAll(before);
      }
      if (before.enabled_at !== null && (isNewIssuer || row.enabled_at === null))
        await this.core.revoker.revokeConnection(row.id, ++row.generation);
      await this.table.set({ id: row.id }, row);
      await this.organizations.announce(id);
      await this.record('connection_update', change, row);
      return toConnection(row);
    });
  }

  remove(id: string, connectionId: unknown, actor: Actor): Promise<void> {
    return this.organizations.change('removeConnection', id, actor, async (change) => {
      const row = await this.existing(id, connectionId);
      await this.delete(row);
      await this.organizations.announce(id);
      await this.record('connection_remove', change, row);
    });
  }

  /** This and the next are parts of a change that holds the organization's lock. */
  async removeAllOf(organizationId: string): Promise<void> {
    for (const row of await this.of(organizationId)) await this.delete(row);
  }

  async endSessionsOf(organizationId: string): Promise<void> {
    for (const { id, generation } of enabledAmong(await this.of(organizationId))) {
      await this.table.set({ id }, { generation: generation + 1 });
      await this.core.revoker.revokeConnection(id, generation + 1);
    }
  }

  /** Reads `metadataUrl` anew, so that the warning of an expiry is about today's certificates. Sign-ins read it themselves. */
  async recheck(id: string): Promise<void> {
    const row = await this.find(id);
    const settings = row && providerOf(row);
    if (!row || settings?.metadataUrl === undefined) return;
    const saml = await this.reader.fetch(settings.metadataUrl, settings.issuer).catch(() => undefined);
    if (saml) await this.table.set({ id, provider: row.provider }, { provider: JSON.stringify({ ...settings, saml }) });
  }

  /** Encrypts each secret anew that has an earlier `jwt.keyEncryptionSecret`, so that this one can be dropped. */
  async reseal(): Promise<void> {
    const { secrets } = this.core;
    for await (const rows of inPages(this.table, {}))
      for (const { id, secret } of rows) {
        const opened = secret === null ? undefined : secrets.open(secret, secretOwnerOf({ id }));
        if (opened?.outdated)
          await this.table.set({ id, secret }, { secret: secrets.seal(opened.text, secretOwnerOf({ id })) });
      }
  }

  private async delete(row: ConnectionRow): Promise<void> {
    await this.core.revoker.revokeConnection(row.id, row.generation + 1);
    await this.links.dropAll(row);
    await this.table.remove({ id: row.id });
  }

  private edited(before: ConnectionRow, given: Fields, provider: Provider, { own }: OrganizationChange): ConnectionRow {
    const row = { ...before, trust_mfa: readFlag(given, 'trustMfa') ?? before.trust_mfa };
    if (given.defaultRole !== undefined)
      row.default_role = readGivenRole(this.organizations.roles, given.defaultRole, 'defaultRole', own);
    if (!provider) return row;
    const { settings, secret } = provider;
    row.provider = JSON.stringify(settings);
    row.checked_at = settings.metadataUrl === undefined ? null : Math.floor(this.core.clock.now());
    if (secret !== undefined) row.secret = this.core.secrets.seal(secret, secretOwnerOf(row));
    if (secret !== undefined || row.provider !== before.provider) row.tested_at = null;
    return row;
  }

  private record(action: OrganizationAction, change: OrganizationChange, row: ConnectionRow): Promise<void> {
    const { id: connectionId, type, issuer, enabled, defaultRole, trustMfa } = toConnection(row);
    return this.organizations.record(action, change, {
      connectionId,
      protocol: type,
      issuer,
      enabled,
      defaultRole,
      trustMfa,
    });
  }
}

/** `metadata` may hold what no other field may, and so is not screened. */
function fieldsOf(body: unknown): Fields {
  const names = [
    'type',
    'issuer',
    'clientId',
    'clientSecret',
    'metadataUrl',
    'defaultRole',
    'trustMfa',
    'enabled',
    'draft',
  ];
  return { ...pickFields(body, names), metadata: dataReader('metadata')(body) };
}

function lacksProvider(type: ConnectionRow['type']): AuthError {
  return type === 'oidc'
    ? invalidField('issuer', 'issuer is required')
    : invalidField('metadata', 'metadata must be given, or else metadataUrl');
}
