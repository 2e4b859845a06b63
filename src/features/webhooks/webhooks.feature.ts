import type { Feature } from '../../accounts/feature.js';
import { WEBHOOK_TABLES } from './webhook-tables.js';
import { readCustomerSettings, readOwnEndpoints, type WebhooksOptions } from './webhooks.options.js';

interface WebhooksTypes {
  root: {
    /** Sends events to other servers, by the Standard Webhooks specification. */
    webhooks?: WebhooksOptions;
  };
}

/** Webhooks: the application's own, and those of organizations. */
export const webhooks: Feature<WebhooksTypes> = {
  id: 'webhooks',
  after: ['organizations'],
  options: { root: ['webhooks'] },
  tables: WEBHOOK_TABLES,
  texts: () => import('./texts.js'),
  async configure({ root, egress }) {
    const options = root.optIn<WebhooksOptions>('webhooks', ['endpoints', 'organizations']);
    if (!options) return undefined;
    const [own, customers] = [readOwnEndpoints(options, egress), readCustomerSettings(options, root)];
    if (!options.has('endpoints') && !options.has('organizations'))
      options.problem('needs endpoints or organizations. Set one.');
    return {
      ...(customers && {
        endpoints: (await import('./webhooks.endpoints.js')).WEBHOOKS,
        pages: async () => ({ PAGES: (await import('./webhooks.pages.js')).pagesOf(customers.offered) }),
        tables: WEBHOOK_TABLES,
        sealsSecrets: 'webhooks.organizations',
      }),
      start: async (core) => (await import('./start-webhooks.js')).startWebhooks(core, own, customers),
    };
  },
};
