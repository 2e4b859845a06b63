import type { AccountCore } from '../../accounts/account-core.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { MemberLinks } from '../../accounts/member-links.js';
import {
  type Actor,
  type DomainsPort,
  type OrganizationPart,
  type OrganizationsPort,
  actorOf,
} from '../../accounts/organizations-port.js';
import { sessionDetails } from '../../accounts/sessions/session-details.js';
import { returnAddress } from '../../accounts/sign-in/return-to.js';
import { type User, mailAddressOf } from '../../accounts/users/user-source.js';
import { loadSamlLibraries } from '../../federation/saml/libraries.js';
import { tripsOf } from '../../federation/trips.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { ownTable } from '../../stores/sql/sql-table.js';
import type { OwnTable } from '../../stores/tables.js';
import { Arrivals } from './arrivals.js';
import { ConnectionAccounts } from './connection-accounts.js';
import { ConnectionClients } from './connection-clients.js';
import { ConnectionLinks } from './connection-links.js';
import { enabledAmong, providerNameOf } from './connection-rows.js';
import { ConnectionTests } from './connection-tests.js';
import { Connections } from './connections.js';
import { Domains } from './domains.js';
import { ProviderReader } from './provider-settings.js';
import { recheckDaily } from './rechecks.js';
import { Security } from './security.js';
import { SsoFlow } from './sso-flow.js';
import { type DomainRow, SSO_TABLES } from './sso-tables.js';
import { SSO } from './sso.endpoints.js';
import type { SsoCalls } from './sso.service.js';
import { type TripSettings, tripHandlers } from './trip-handlers.js';
import { TxtRecords } from './txt-records.js';

interface SsoSettings extends TripSettings {
  readonly resolveTxt: ((name: string) => unknown) | undefined;
}

export async function startSso(core: AccountCore, settings: SsoSettings): Promise<RunningFeature> {
  const { store, added, limiter, clock } = core;
  const organizations = added.organizations as OrganizationsPort;
  const table = <Row extends object>(name: string): OwnTable<Row> => ownTable(store, SSO_TABLES, name);
  const saml = await loadSamlLibraries('organizations.sso');
  const trips = tripsOf(core);

  const links = new ConnectionLinks(table('connection_links'), core.links);
  const connections = new Connections(
    core,
    organizations,
    table('connections'),
    new ProviderReader(core.egress, saml.parser),
    links,
  );
  const bound = new MemberLinks<'domain_id'>(table('bound_members'), 'domain_id');
  const afterLoss = async ({ id, organization_id: organizationId }: DomainRow): Promise<void> => {
    await bound.removeAll(id);
    // A session does not say which address it was for.
    await connections.endSessionsOf(organizationId);
    await organizations.announce(organizationId);
  };
  const domains = new Domains(organizations, table('domains'), new TxtRecords(settings.resolveTxt), afterLoss, clock);
  const security = new Security(core, organizations, table('organization_security'), bound, domains, connections);
  const clients = new ConnectionClients(core, saml);
  const accounts = new ConnectionAccounts(core, trips.accounts, domains, links);
  const arrivals = new Arrivals(
    organizations,
    added.organizationParts,
    connections,
    accounts,
    domains,
    table('former_members'),
  );
  const tests = new ConnectionTests(core, connections, clients, accounts, trips.requests);
  const flow = new SsoFlow(core, trips, domains, connections, clients, accounts);
  recheckDaily(core, 'domain', domains.table, (id) => domains.recheck(id));
  recheckDaily(core, 'connection', connections.table, (id) => connections.recheck(id));

  const part: OrganizationPart = {
    demandsOf: (members) => security.demandsOf(members),
    async removeMemberships(userId, organizationIds) {
      await bound.removeMemberships(userId, organizationIds);
      await arrivals.noteLeaving(userId, organizationIds);
    },
    async removeOrganization(id) {
      await connections.removeAllOf(id);
      await security.removeOrganization(id);
      await arrivals.forget(id);
      await domains.table.remove({ organization_id: id });
    },
  };
  const port: DomainsPort = {
    has: (id, email) => domains.has(id, email),
    async endSessions(id, accountId) {
      const own = (await connections.of(id)).map((row) => row.id);
      const sessions = (await store.sessions.listOf(accountId)).filter((each) =>
        own.includes(sessionDetails(each).connection?.id ?? ''),
      );
      if (sessions.length > 0) await core.revoker.endSessions(sessions.map((each) => each.id));
      // A code that has not been exchanged, or a sign-in that waits for its factor, would become one.
      await core.stamps.signIn.rotate(accountId);
    },
  };
  const linkedConnections = async (user: User): Promise<string[]> => {
    const domain = await domains.of(mailAddressOf(user));
    const names = enabledAmong(domain ? await connections.of(domain.organization_id) : []).map(providerNameOf);
    return names.length === 0
      ? []
      : (await core.links.listOf(user.id))
          .filter((link) => !link.isSuspended && names.includes(link.provider))
          .map(({ provider }) => provider);
  };

  /** Each of these has this server ask another. */
  const counted = async (request: AuthRequest): Promise<Actor> => {
    await limiter.count('connections', request);
    return actorOf(request);
  };

  const implementation: SsoCalls = { domains, connections, security };
  return {
    implementation,
    adds: {
      hasConnections: true,
      domains: port,
      organizationParts: [part],
      signInRecorders: [(signIn) => arrivals.admit(signIn)],
      renewalConditions: [(_user, session) => arrivals.requireLive(session)],
      addressChangeSteps: [(before) => security.afterAddressChange(before)],
      signInMethods: [{ namesOf: linkedConnections }],
    },
    handlers: {
      ...tripHandlers(core, settings, { flow, tests, connections, clients }),
      ...handlersFor(SSO, {
        domains: ({ params, sent }) => domains.list(params.id, sent()),
        addDomain: ({ request, params, sent }) => domains.add(params.id, sent().domain, actorOf(request)),
        verifyDomain: async ({ request, params }) => domains.verify(params.id, params.domainId, await counted(request)),
        removeDomain: ({ request, params }) => domains.remove(params.id, params.domainId, actorOf(request)),
        connections: ({ params, sent }) => connections.list(params.id, sent()),
        createConnection: async ({ request, params }) =>
          connections.create(params.id, request.body, await counted(request)),
        updateConnection: async ({ request, params }) =>
          connections.update(params.id, params.connectionId, request.body, await counted(request)),
        removeConnection: ({ request, params }) => connections.remove(params.id, params.connectionId, actorOf(request)),
        async testConnection({ request, params, read }) {
          await counted(request);
          const { returnTo } = read();
          const allowed = [...settings.returnTo, ...(added.pages ? [added.pages.address('organizations')] : [])];
          return {
            url: await tests.prepare(
              await connections.existing(params.id, params.connectionId),
              returnTo && returnAddress(returnTo, allowed),
            ),
          };
        },
        connectionTest: async ({ params }) => ({
          result: await tests.resultOf(await connections.existing(params.id, params.connectionId)),
        }),
        security: ({ params }) => security.of(params.id),
        updateSecurity: ({ request, params, sent }) => security.update(params.id, sent(), actorOf(request)),
      }),
    },
    async onApplicationBootstrap() {
      if (core.secrets.hasEarlierSecrets) await connections.reseal();
    },
    stop: () => clients.stop(),
  };
}
