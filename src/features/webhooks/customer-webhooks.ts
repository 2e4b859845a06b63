import { randomUUID } from 'node:crypto';
import { readFlag } from '../../accounts/bodies/body-fields.js';
import { readAddress } from '../../accounts/bodies/customer-address.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import type { Actor, OrganizationChange, OrganizationsPort } from '../../accounts/organizations-port.js';
import type { Page } from '../../accounts/users/account-query.js';
import { pageOf } from '../../accounts/users/paging.js';
import { matchesAction } from '../../audit/event-patterns.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { OrganizationAction } from '../../core/event-actions.js';
import { asList, type Fields, isUuid } from '../../core/values.js';
import type { Destinations } from '../../egress/destinations.js';
import type { OwnTable } from '../../stores/tables.js';
import type { Deliveries } from './deliveries.js';
import type { WebhookSecrets } from './webhook-secrets.js';
import { newWebhookSecret } from './webhook-sender.js';
import type { WebhookRow } from './webhook-tables.js';
import { type Delivery, type Webhook, WEBHOOKS } from './webhooks.endpoints.js';
import type { CustomerSettings } from './webhooks.options.js';

const FORMER_SECRET_MS = 86_400_000;

type WithSecret = Webhook & { secret: string };

/** Lets an organization manage its webhooks. Its arguments come unchecked. */
export class CustomerWebhooks {
  constructor(
    private readonly organizations: OrganizationsPort,
    private readonly table: OwnTable<WebhookRow>,
    private readonly deliveries: Deliveries,
    private readonly secrets: WebhookSecrets,
    private readonly destinations: Destinations,
    private readonly settings: CustomerSettings,
    private readonly clock: Clock,
  ) {}

  async list(id: string, query: unknown): Promise<Page<Webhook>> {
    return pageOf((await this.table.all({ organization_id: id })).map(toWebhook), query, (webhook) => webhook.id);
  }

  async existing(organizationId: string, id: unknown): Promise<WebhookRow> {
    const row = isUuid(id) ? await this.table.find({ id, organization_id: organizationId }) : undefined;
    if (row) return row;
    throw new AuthError('not_found', { message: 'The organization has no webhook with this id.' });
  }

  async create(organizationId: string, given: Fields, actor: Actor): Promise<WithSecret> {
    const events = this.readEvents(given.events ?? ['*']);
    const url = await readAddress(this.destinations, given.url, 'url');
    return this.organizations.change('createWebhook', organizationId, actor, async (change) => {
      const { max } = this.settings;
      if ((await this.table.count({ organization_id: organizationId })) >= max)
        throw new AuthError('limit_reached', {
          message: `An organization can have ${max} webhook${max === 1 ? '' : 's'}. Remove one first.`,
        });
      const [id, secret] = [randomUUID(), newWebhookSecret()];
      const row = {
        id,
        organization_id: organizationId,
        url,
        events,
        secret: this.secrets.seal(id, secret),
        former_secret: null,
        former_until: null,
        enabled: true,
        created_at: Math.floor(this.clock.now()),
      };
      await this.table.insertAll([row]);
      await this.record('webhook_create', change, row);
      return { ...toWebhook(row), secret };
    });
  }

  async update(id: string, webhookId: unknown, given: Fields, actor: Actor): Promise<Webhook> {
    const enabled = readFlag(given, 'enabled');
    const changes = {
      ...(given.events !== undefined && { events: this.readEvents(given.events) }),
      ...(given.url !== undefined && { url: await readAddress(this.destinations, given.url, 'url') }),
      ...(enabled !== undefined && { enabled }),
    };
    return this.change('updateWebhook', id, webhookId, actor, async (change, before) => {
      if (Object.keys(changes).length === 0) return toWebhook(before);
      await this.table.set({ id: before.id }, changes);
      await this.record('webhook_update', change, { ...before, ...changes }, { enabled });
      return toWebhook({ ...before, ...changes });
    });
  }

  /** For a receiver that has answered 410. It is left on if it has been given another address since. */
  async switchOff({ id, organization_id, url }: WebhookRow): Promise<void> {
    await this.change('updateWebhook', organization_id, id, undefined, async (change, row) => {
      if (!row.enabled || row.url !== url) return;
      await this.table.set({ id }, { enabled: false });
      await this.record('webhook_update', change, row, { enabled: false });
    });
  }

  rotate(id: string, webhookId: unknown, actor: Actor): Promise<WithSecret> {
    return this.change('rotateWebhookSecret', id, webhookId, actor, async (change, row) => {
      const secret = newWebhookSecret();
      const former = { former_secret: row.secret, former_until: Math.floor(this.clock.now()) + FORMER_SECRET_MS };
      await this.table.set({ id: row.id }, { secret: this.secrets.seal(row.id, secret), ...former });
      await this.record('webhook_rotate', change, row);
      return { ...toWebhook(row), secret };
    });
  }

  remove(id: string, webhookId: unknown, actor: Actor): Promise<void> {
    return this.change('removeWebhook', id, webhookId, actor, async (change, row) => {
      await this.deliveries.removeOf([row.id]);
      await this.table.remove({ id: row.id });
      await this.record('webhook_remove', change, row);
    });
  }

  resend(id: string, webhookId: unknown, deliveryId: unknown, actor: Actor): Promise<Delivery> {
    return this.change('resendDelivery', id, webhookId, actor, async (_, row) => {
      if (!row.enabled) throw invalidField('enabled', 'enabled must be true. Switch the webhook on first');
      return this.deliveries.resend(row, deliveryId);
    });
  }

  /** It is a part of the change that deletes the organization. */
  async removeAllOf(organizationId: string): Promise<void> {
    await this.deliveries.removeOf((await this.table.all({ organization_id: organizationId })).map(({ id }) => id));
    await this.table.remove({ organization_id: organizationId });
  }

  private change<T>(
    endpoint: keyof typeof WEBHOOKS,
    id: string,
    webhookId: unknown,
    actor: Actor | undefined,
    work: (change: OrganizationChange, webhook: WebhookRow) => Promise<T>,
  ): Promise<T> {
    return this.organizations.change(endpoint, id, actor, async (change) =>
      work(change, await this.existing(id, webhookId)),
    );
  }

  /** The rest of the address may be a secret. */
  private record(
    action: OrganizationAction,
    change: OrganizationChange,
    { id, url }: WebhookRow,
    more: Fields = {},
  ): Promise<void> {
    return this.organizations.record(action, change, { webhookId: id, host: new URL(url).host, ...more });
  }

  /** Returns them as they are stored. */
  private readEvents(given: unknown): string {
    const { offered } = this.settings;
    const patterns = [...new Set(asList(given))];
    const fits = (pattern: unknown): boolean =>
      typeof pattern === 'string' && offered.some((action) => matchesAction([pattern], action));
    if (patterns.length > 0 && patterns.length <= 100 && patterns.every(fits)) return JSON.stringify(patterns);
    throw invalidField(
      'events',
      `events must be one or more of ${offered.join(', ')}, or the start of some with a * after it`,
    );
  }
}

function toWebhook({ id, url, events, enabled, created_at }: WebhookRow): Webhook {
  return { id, url, events: JSON.parse(events) as string[], enabled, createdAt: new Date(created_at) };
}
