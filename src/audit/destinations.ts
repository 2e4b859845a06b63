import { Logger } from '@nestjs/common';
import { oneLine } from '../core/quote.js';
import type { ProviderFinder } from '../nest/provider-finder.js';
import type { AuditRecord, AuditStore } from '../stores/auth-store.js';
import type { AuditEvent, AuditLevel, AuditSink } from './audit-event.js';
import type { Destination } from './audit-queue.js';
import type { AuditSettings } from './audit.options.js';

const logger = new Logger('Audit');

export function destinationOf(
  { sink, retentionMs }: AuditSettings,
  store: AuditStore | undefined,
  providers: ProviderFinder,
): Destination {
  if (sink === 'store')
    return {
      batchSize: 100,
      tries: Infinity,
      write: (batch) => store?.append(batch.map((event) => toRecord(event, retentionMs))),
    };
  if (sink === 'log') return { batchSize: 100, tries: 1, write: (batch) => batch.forEach(toLog) };
  return {
    batchSize: 1,
    tries: 3,
    async write([event]) {
      const target =
        typeof sink === 'function' ? ((await providers.find(sink, ['write'])()) as unknown as AuditSink) : sink;
      if (event) await target.write(event);
    },
  };
}

const LOGGED_AS: Record<AuditLevel, 'debug' | 'log' | 'warn' | 'error'> = {
  debug: 'debug',
  info: 'log',
  warn: 'warn',
  error: 'error',
  low: 'log',
  medium: 'log',
  high: 'warn',
  critical: 'error',
};

function toLog(event: AuditEvent): void {
  logger[LOGGED_AS[event.level]](oneLine(JSON.stringify(event)));
}

/** Text that every database takes in an indexed column. The event itself keeps the whole. */
export function indexable(text: string): string {
  return text.slice(0, 255).replace(/[\0\p{Cs}]/gu, '\ufffd');
}

export function toRecord(event: AuditEvent, retentionMs: number | undefined): AuditRecord {
  return {
    id: event.id,
    userId: event.userId && indexable(event.userId),
    actorId: event.actorId && indexable(event.actorId),
    organizationId: event.organizationId && indexable(event.organizationId),
    action: indexable(event.action),
    details: { ...event },
    expiresAt: retentionMs === undefined ? Number.MAX_SAFE_INTEGER : Date.parse(event.time) + retentionMs,
  };
}
