import * as v from 'valibot';
import { defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, objectOf, pageSchema, PAGING, titled } from '../../accounts/endpoints/schemas.js';
import { DELIVERY_STATES } from './webhook-tables.js';

const { text, texts, time, flag, integer, record } = FIELD;

const webhook = titled('Webhook', objectOf({ id: text, url: text, events: texts, enabled: flag, createdAt: time }));
const withSecret = v.object({ ...webhook.entries, secret: text });
const delivery = titled(
  'Delivery',
  objectOf(
    { id: text, type: text, status: v.picklist(DELIVERY_STATES), tries: integer, createdAt: time, body: record },
    { statusCode: integer, error: text, triedAt: time },
  ),
);
const paging = objectOf({}, PAGING);

// An address may hold a secret of the receiver's, so staff who act as the user do not read these either.
const reads = {
  follows: 'organizations',
  method: 'GET',
  caller: 'signed in',
  credential: 'self',
  member: 'manager',
} as const;
const writes = { ...reads, method: 'POST', credential: 'person' } as const;

export const WEBHOOKS = inClient({
  webhooks: defineEndpoint({
    ...reads,
    path: ':id/webhooks',
    summary: 'Its webhooks',
    input: paging,
    output: pageSchema(webhook),
  }),
  createWebhook: defineEndpoint({
    ...writes,
    path: ':id/webhooks',
    status: 201,
    summary: 'Add a webhook, whose secret is shown this once',
    input: objectOf({ url: text }, { events: texts }),
    output: withSecret,
    refusals: [400, 409, 429],
  }),
  updateWebhook: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: ':id/webhooks/:webhookId',
    summary: 'Change a webhook, or switch it on or off',
    input: objectOf({}, { url: text, events: texts, enabled: flag }),
    output: webhook,
    refusals: [400, 404, 429],
  }),
  removeWebhook: defineEndpoint({
    ...writes,
    method: 'DELETE',
    path: ':id/webhooks/:webhookId',
    summary: 'Remove a webhook',
    refusals: [404],
  }),
  rotateWebhookSecret: defineEndpoint({
    ...writes,
    path: ':id/webhooks/:webhookId/secret',
    summary: 'Give a webhook a new secret. The old one signs too for a day',
    output: withSecret,
    refusals: [404],
  }),
  webhookDeliveries: defineEndpoint({
    ...reads,
    path: ':id/webhooks/:webhookId/deliveries',
    sharesLeast: 'webhooks',
    summary: "A webhook's deliveries, the latest first",
    input: paging,
    output: pageSchema(delivery),
    refusals: [400, 404],
  }),
  resendDelivery: defineEndpoint({
    ...writes,
    path: ':id/webhooks/:webhookId/deliveries/:deliveryId/resend',
    status: 202,
    summary: 'Send a delivery again',
    output: delivery,
    refusals: [400, 404, 429],
  }),
});

export type Webhook = v.InferOutput<typeof webhook>;
export type Delivery = v.InferOutput<typeof delivery>;
