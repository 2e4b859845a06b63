import { types } from 'node:util';
import { OptionReader } from '../core/option-reader.js';
import { InvalidValue, Problems } from '../core/problems.js';
import { dataReader, idText } from '../core/values.js';
import type { AuditStore } from '../stores/auth-store.js';
import type { AuditEvent } from './audit-event.js';
import { idAt } from './audit-recorder.js';
import { indexable } from './destinations.js';

export interface AuditQuery {
  userId?: string | number;
  /** What this administrator has done, or whoever else has acted on another's account. */
  actorId?: string | number;
  organizationId?: string;
  action?: string | undefined;
  /** Inclusive. */
  from?: Date | string | undefined;
  /** Exclusive. */
  to?: Date | string | undefined;
  /** The `id` of the last event of the page before. */
  before?: string | undefined;
  /** At most 1,000. Default: 100. */
  limit?: number | undefined;
}

/**
 * Reads what the sink `store` has recorded.
 *
 * @example
 * const latest = await trail.query({ userId: user.id, action: 'auth.login', limit: 10 });
 */
export class AuditTrail {
  /** @internal */
  constructor(private readonly store: AuditStore | undefined) {}

  /** The latest first. */
  async query(query: AuditQuery = {}): Promise<AuditEvent[]> {
    if (!this.store)
      throw new Error("AuditTrail is switched off. Set audit: { sink: 'store' } in the options of AuthModule.");
    const problems = new Problems();
    const options = new OptionReader<AuditQuery>(
      query,
      ['userId', 'actorId', 'organizationId', 'action', 'from', 'to', 'before', 'limit'],
      'AuditTrail.query',
      problems,
    );
    const filter = {
      // A missing id must not list everyone's events.
      userId: options.neverUndefined('userId').read('userId', toIndexed),
      actorId: options.neverUndefined('actorId').read('actorId', toIndexed),
      organizationId: options.neverUndefined('organizationId').read('organizationId', toIndexed),
      action: options.read('action', toIndexed),
      from: options.read('from', toId),
      below: [options.read('to', toId), options.read('before', toIndexed)].sort()[0],
      limit: options.integer('limit', 1, 1_000) ?? 100,
    };
    problems.throwAsTypeError();
    const found: AuditEvent[] = [];
    for (let { below } = filter; ;) {
      const page = (await this.store.query({ ...filter, below })) as unknown as AuditEvent[];
      const fits = (event: AuditEvent): boolean =>
        (['actorId', 'organizationId'] as const).every(
          (name) => filter[name] === undefined || indexable(event[name] ?? '') === filter[name],
        );
      found.push(...page.map(withOrganization).filter(fits));
      if (page.length < filter.limit || found.length >= filter.limit) return found.slice(0, filter.limit);
      below = page.at(-1)?.id;
    }
  }
}

/** Earlier releases have the organization of the module's own events only among their data. */
function withOrganization(event: AuditEvent): AuditEvent {
  const isOwn = /^auth\.(organization_|member_|invite|api_key_)/.test(event.action) && event.route === undefined;
  const organizationId = isOwn ? dataReader('organizationId')(event.data) : undefined;
  return typeof organizationId === 'string' ? { organizationId, ...event } : event;
}

function toIndexed(value: unknown): string {
  const text = idText(value);
  if (text !== undefined) return indexable(text);
  throw new InvalidValue('must be a non-empty string.');
}

function toId(value: unknown): string {
  const time = types.isDate(value) ? value.getTime() : typeof value === 'string' ? Date.parse(value) : NaN;
  if (!Number.isNaN(time)) return idAt(time);
  throw new InvalidValue('must be a Date, or a time in ISO 8601.');
}
