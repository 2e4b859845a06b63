import { randomBytes } from 'node:crypto';
import type { Page } from '../../accounts/users/account-query.js';
import { cutPage, readPaging } from '../../accounts/users/paging.js';
import { usableId } from '../../accounts/users/user-source.js';
import type { AuditEvent } from '../../audit/audit-event.js';
import { idAt } from '../../audit/audit-recorder.js';
import { forCustomer } from '../../audit/customer-event.js';
import type { EventSubscriber } from '../../audit/event-feed.js';
import { matchesAction } from '../../audit/event-patterns.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { NoAnswer } from '../../egress/egress.js';
import { FinalFailure } from '../../stores/jobs/job.js';
import type { Jobs } from '../../stores/jobs/jobs.js';
import type { OwnTable } from '../../stores/tables.js';
import { DeliveryRows } from './delivery-rows.js';
import type { WebhookSecrets } from './webhook-secrets.js';
import { GONE_STATUS, isSuccess, type Message, toMessage, TRIES, type WebhookSender } from './webhook-sender.js';
import type { DeliveryRow, WebhookRow } from './webhook-tables.js';
import type { Delivery } from './webhooks.endpoints.js';
import type { CustomerSettings } from './webhooks.options.js';

/** It is stored as JSON with a job, so its names must never change. */
interface DeliveryJob {
  readonly id: string;
  readonly webhookId: string;
}

const SWEPT_AT_ONCE = 1_000;

/** Brings events to organizations' webhooks, and keeps what has become of each. */
export class Deliveries implements EventSubscriber {
  private readonly enqueue: (webhookId: string, job: DeliveryJob) => void;
  private readonly rows: DeliveryRows;

  /** `onGone` is a change that switches the webhook off. */
  constructor(
    private readonly webhooks: OwnTable<WebhookRow>,
    private readonly table: OwnTable<DeliveryRow>,
    jobs: Jobs,
    private readonly sender: WebhookSender,
    private readonly secrets: WebhookSecrets,
    private readonly onGone: (webhook: WebhookRow) => Promise<void>,
    private readonly settings: CustomerSettings,
    clock: Clock,
  ) {
    this.rows = new DeliveryRows(webhooks, table, clock);
    this.enqueue = jobs.defineGroup<DeliveryJob>('webhook', {
      ...TRIES,
      describe: ({ webhookId }) => `The webhook ${webhookId} of an organization has not got an event`,
      run: (job) => this.deliver(job),
      giveUp: ({ id }) => this.table.update({ id, status: 'pending' }, { status: 'failed' }),
    });
  }

  /** A receiver would take a refused call for one that has happened. */
  wants({ organizationId, action, outcome }: AuditEvent): boolean {
    return usableId(organizationId) !== undefined && outcome === 'success' && this.settings.offered.includes(action);
  }

  readonly keep = async (events: AuditEvent[]): Promise<void> => {
    const organizationIds = [...new Set(events.flatMap(({ organizationId }) => organizationId ?? []))];
    const webhooks = await this.webhooks.all({ organization_id: { in: organizationIds }, enabled: true });
    const rows = webhooks.flatMap((webhook) => {
      const patterns = JSON.parse(webhook.events) as string[];
      return events
        .filter(
          ({ organizationId, action }) => organizationId === webhook.organization_id && matchesAction(patterns, action),
        )
        .map((event) => newDelivery(webhook, event));
    });
    await this.table.insertAll(rows);
    for (const { id, webhook_id: webhookId } of rows) this.enqueue(webhookId, { id, webhookId });
  };

  async page({ id: webhookId }: WebhookRow, query: unknown): Promise<Page<Delivery>> {
    const { limit, after } = readPaging(query);
    const size = Math.min(limit, 999);
    const where = { webhook_id: webhookId, ...(after && { id: { lt: after } }) };
    const rows = await this.table.list(where, { descending: true, limit: size + 1 });
    return cutPage(rows.map(toDelivery), size, ({ id }) => id);
  }

  /** It is a part of a change. One that is still being tried gets a try now, beside those. */
  async resend({ id: webhookId }: WebhookRow, given: unknown): Promise<Delivery> {
    const id = usableId(given);
    const row = id === undefined ? undefined : await this.table.find({ id, webhook_id: webhookId });
    if (!row) throw new AuthError('not_found', { message: 'The webhook has no delivery with this id.' });
    await this.table.update({ id: row.id }, { status: 'pending' });
    this.enqueue(webhookId, { id: row.id, webhookId });
    return toDelivery({ ...row, status: 'pending' });
  }

  async removeOf(webhookIds: readonly string[]): Promise<void> {
    await this.table.remove({ webhook_id: { in: webhookIds } });
  }

  async sweep(time: number): Promise<void> {
    const old = { id: { lt: idAt(time - this.settings.retentionMs) } };
    for (let last; (last = (await this.table.list(old, { limit: SWEPT_AT_ONCE })).at(-1));)
      await this.table.remove({ id: { lte: last.id } });
  }

  private async deliver({ id }: DeliveryJob): Promise<void> {
    const due = await this.rows.due(id);
    if (!due) return;
    const { row, webhook } = due;
    if (!webhook.enabled) throw new FinalFailure('it is switched off');
    const receiver = { url: webhook.url, secrets: this.secrets.of(webhook) };
    const answer = await this.sender
      .send(receiver, JSON.parse(row.body) as Message)
      .catch((error: unknown) => (error as NoAnswer).reason);
    const isDelivered = typeof answer === 'number' && isSuccess(answer);
    await this.rows.record({
      id,
      status: isDelivered ? 'delivered' : 'pending',
      tries: row.tries + 1,
      answer: String(answer),
    });
    if (answer === GONE_STATUS) await this.onGone(webhook);
    if (!isDelivered) throw new (answer === GONE_STATUS ? FinalFailure : Error)(`the answer was ${answer}`);
  }
}

function newDelivery(webhook: WebhookRow, event: AuditEvent): DeliveryRow {
  const body = JSON.stringify(toMessage(forCustomer(event)));
  const id = event.id + randomBytes(6).toString('hex');
  return { id, webhook_id: webhook.id, body, status: 'pending', tries: 0, answer: null, tried_at: null };
}

function toDelivery({ id, body, status, tries, answer, tried_at }: DeliveryRow): Delivery {
  const message = JSON.parse(body) as Message;
  return {
    id,
    type: message.type,
    status,
    tries,
    ...(answer !== null && (/^\d+$/.test(answer) ? { statusCode: Number(answer) } : { error: answer })),
    createdAt: new Date(message.timestamp),
    ...(tried_at !== null && { triedAt: new Date(tried_at) }),
    body: { ...message },
  };
}
