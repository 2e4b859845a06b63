import type { Connection, ConnectionInput, Domain, SecurityDemands } from './sso.js';

/** What `SsoService` does. It is apart from that class, which is always loaded. */
export interface SsoCalls {
  readonly domains: { addTrusted(id: string, domain: unknown): Promise<Domain> };
  readonly connections: {
    create(id: string, given: object): Promise<Connection>;
    update(id: string, connectionId: unknown, given: object): Promise<Connection>;
  };
  readonly security: { update(id: string, given: object): Promise<SecurityDemands> };
}

/**
 * Sets up an organization's own sign-in from the application's code, as when you move customers here, or help one who is shut out.
 *
 * @example
 * await sso.setSecurity(organization.id, { requireSso: false });
 */
export class SsoService {
  /** @internal */
  constructor(private readonly configured: SsoCalls | undefined) {}

  /** On your word alone: it needs no TXT record, and never lapses. */
  async addVerifiedDomain(organizationId: string, domain: string): Promise<Domain> {
    return this.calls.domains.addTrusted(organizationId, domain);
  }

  /** It is not enabled yet. Its addresses begin with `accounts.pages.url`, or else with the origin of `jwt.issuer`. */
  async createConnection(
    organizationId: string,
    connection: ConnectionInput & Pick<Connection, 'type'>,
  ): Promise<Connection> {
    return this.calls.connections.create(organizationId, connection);
  }

  async updateConnection(
    organizationId: string,
    connectionId: string,
    changes: ConnectionInput & { enabled?: boolean },
  ): Promise<Connection> {
    return this.calls.connections.update(organizationId, connectionId, changes);
  }

  async setSecurity(organizationId: string, changes: Partial<SecurityDemands>): Promise<SecurityDemands> {
    return this.calls.security.update(organizationId, changes);
  }

  private get calls(): SsoCalls {
    if (this.configured) return this.configured;
    throw new Error('SsoService is switched off. Set organizations: { sso: true } in the options of AuthModule.');
  }
}
