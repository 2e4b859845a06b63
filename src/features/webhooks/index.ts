export type { OrganizationWebhooksOptions, WebhookEndpointOptions, WebhooksOptions } from './webhooks.options.js';
