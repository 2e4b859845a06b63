import type { AccountCore } from '../../accounts/account-core.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { type Actor, actorOf, type OrganizationsPort } from '../../accounts/organizations-port.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { ownTable } from '../../stores/sql/sql-table.js';
import { CustomerWebhooks } from './customer-webhooks.js';
import { Deliveries } from './deliveries.js';
import { serveOwnEndpoints } from './own-endpoints.js';
import { WebhookSecrets } from './webhook-secrets.js';
import { WebhookSender } from './webhook-sender.js';
import { WEBHOOK_TABLES, type WebhookRow } from './webhook-tables.js';
import { WEBHOOKS } from './webhooks.endpoints.js';
import type { CustomerSettings, OwnEndpoint } from './webhooks.options.js';

const BODIES = { table: 'auth_webhook_deliveries', key: 'id', column: 'body' };

export function startWebhooks(
  core: AccountCore,
  own: readonly OwnEndpoint[],
  customers: CustomerSettings | undefined,
): RunningFeature {
  const sender = new WebhookSender(core.egress, core.clock);
  serveOwnEndpoints(core, sender, own);
  return customers ? serveCustomers(core, sender, customers) : {};
}

function serveCustomers(core: AccountCore, sender: WebhookSender, settings: CustomerSettings): RunningFeature {
  const { store, storage, egress, limiter, clock } = core;
  const table = ownTable<WebhookRow>(store, WEBHOOK_TABLES, 'webhooks');
  const secrets = new WebhookSecrets(core.secrets, table, clock);
  const deliveries: Deliveries = new Deliveries(
    table,
    ownTable(store, WEBHOOK_TABLES, 'webhook_deliveries'),
    storage.jobs,
    sender,
    secrets,
    (webhook) => webhooks.switchOff(webhook),
    settings,
    clock,
  );
  const organizations = core.added.organizations as OrganizationsPort;
  const webhooks = new CustomerWebhooks(
    organizations,
    table,
    deliveries,
    secrets,
    egress.destinations,
    settings,
    clock,
  );
  core.recorder.feed.subscribe(deliveries);
  storage.sweepers.push((time) => deliveries.sweep(time));

  /** Each of these has this server ask another. */
  const counted = async (request: AuthRequest): Promise<Actor> => {
    await limiter.count('webhooks', request);
    return actorOf(request);
  };

  return {
    adds: { eventColumns: [BODIES], organizationParts: [{ removeOrganization: (id) => webhooks.removeAllOf(id) }] },
    handlers: handlersFor(WEBHOOKS, {
      webhooks: ({ params, sent }) => webhooks.list(params.id, sent()),
      createWebhook: async ({ request, params, sent }) => webhooks.create(params.id, sent(), await counted(request)),
      updateWebhook: async ({ request, params, sent }) =>
        webhooks.update(params.id, params.webhookId, sent(), await counted(request)),
      removeWebhook: ({ request, params }) => webhooks.remove(params.id, params.webhookId, actorOf(request)),
      rotateWebhookSecret: ({ request, params }) => webhooks.rotate(params.id, params.webhookId, actorOf(request)),
      webhookDeliveries: async ({ params, sent }) =>
        deliveries.page(await webhooks.existing(params.id, params.webhookId), sent()),
      resendDelivery: async ({ request, params }) =>
        webhooks.resend(params.id, params.webhookId, params.deliveryId, await counted(request)),
    }),
    async onApplicationBootstrap() {
      if (core.secrets.hasEarlierSecrets) await secrets.reseal();
    },
  };
}
