import { builtInTables } from '../../stores/tables.js';

export interface WebhookRow {
  id: string;
  organization_id: string;
  url: string;
  /** A JSON array of patterns. */
  events: string;
  /** It is sealed. So is the one before it, which signs too until its time. */
  secret: string;
  former_secret: string | null;
  former_until: number | null;
  enabled: boolean;
  created_at: number;
}

export const DELIVERY_STATES = ['pending', 'delivered', 'failed'] as const;

export interface DeliveryRow {
  /** It begins with the event's id, and so sorts by time. */
  id: string;
  webhook_id: string;
  body: string;
  status: (typeof DELIVERY_STATES)[number];
  tries: number;
  /** Of the last try: the status of the answer, or why none has come. */
  answer: string | null;
  tried_at: number | null;
}

export const WEBHOOK_TABLES = builtInTables('webhooks', [
  {
    createTable: 'webhooks',
    columns: {
      id: 'string',
      organization_id: 'string',
      url: 'text',
      events: 'text',
      secret: 'text',
      former_secret: 'text?',
      former_until: 'integer?',
      enabled: 'boolean',
      created_at: 'integer',
    },
    primaryKey: ['id'],
  },
  { table: 'webhooks', createIndex: ['organization_id'] },
  {
    createTable: 'webhook_deliveries',
    columns: {
      id: 'string',
      webhook_id: 'string',
      body: 'text',
      status: 'string',
      tries: 'integer',
      answer: 'string?',
      tried_at: 'integer?',
    },
    primaryKey: ['id'],
  },
  { table: 'webhook_deliveries', createIndex: ['webhook_id', 'id'] },
]);
