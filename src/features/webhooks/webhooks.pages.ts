import type { Content } from '../../core/html.js';
import type { FeaturePages, PagePart, PageRequest } from '../../pages/page-request.js';
import type { View } from '../../pages/page.js';
import { idIn, organizationLink } from '../../pages/tabs.js';
import { dangerous } from '../../pages/view/dangerous.js';
import type { Field } from '../../pages/view/field.js';
import { form, itemButton } from '../../pages/view/form.js';
import { allOf, cursorPager, list } from '../../pages/view/list.js';
import {
  badge,
  buttonLink,
  copyable,
  disclosure,
  link,
  named,
  type Row,
  rows,
  section,
  warning,
} from '../../pages/view/parts.js';
import { type Delivery, type Webhook, WEBHOOKS } from './webhooks.endpoints.js';

const webhookIn = (page: PageRequest): { id: string; webhookId: string } => ({
  ...idIn(page),
  webhookId: page.query('webhook') ?? '',
});

/** `offered` are the actions that an organization can get. */
export function pagesOf(offered: readonly string[]): FeaturePages {
  const patterns = patternsOf(offered);
  const webhooksTab: PagePart = {
    page: 'organizations',
    slot: 'webhooks',
    title: 'Webhooks',
    position: 800,
    needs: WEBHOOKS.webhooks,
    async show(page) {
      const all = await allOf((paging) => page.call(WEBHOOKS.webhooks, paging, idIn(page)));
      const open = all.find(({ id }) => id === page.query('webhook'));
      return open ? oneWebhook(page, open, patterns) : allWebhooks(page, all, patterns);
    },
    forms: {
      createWebhook: async (page) =>
        secretView(
          page,
          await page.call(WEBHOOKS.createWebhook, { events: [], ...page.sent('url', 'events') }, idIn(page)),
        ),
      async updateWebhook(page) {
        const changes = { events: [], ...page.sent('url', 'events'), enabled: page.value('enabled') === 'true' };
        await page.call(WEBHOOKS.updateWebhook, changes, webhookIn(page));
        return page.done('saved');
      },
      rotateSecret: async (page) =>
        secretView(page, await page.call(WEBHOOKS.rotateWebhookSecret, {}, webhookIn(page))),
      async removeWebhook(page) {
        await page.call(WEBHOOKS.removeWebhook, {}, webhookIn(page));
        return page.tell(
          page.t('The webhook to {host} was removed.', { host: page.value('label') ?? '' }),
          organizationLink(page),
        );
      },
      async resendDelivery(page) {
        await page.call(WEBHOOKS.resendDelivery, {}, { ...webhookIn(page), deliveryId: page.value('item') ?? '' });
        return page.tell(page.t('It is being sent again. Reload this page to see the answer.'));
      },
    },
    once: ['createWebhook', 'rotateSecret'],
  };
  return { parts: [webhooksTab] };
}

/** One box for all, one for each family of the module's events, and one for each of the application's. */
function patternsOf(offered: readonly string[]): string[] {
  const families = offered.map((action) => action.replace(/^(auth\.(?:api_key|custom_role|[a-z]+)).*/, '$1*'));
  return ['*', ...new Set(families)];
}

function fieldsOf({ t }: PageRequest, patterns: readonly string[], webhook?: Webhook): Field[] {
  const events = webhook?.events ?? ['*'];
  const choices = [...new Set([...patterns, ...events])].map(
    (each) => [each, each === '*' ? t('All events') : each] as const,
  );
  return [
    { name: 'url', label: t('Address of your receiver'), value: webhook?.url, isLiteral: true },
    { name: 'events', label: t('Events'), type: 'checkboxes', value: events, choices },
  ];
}

function allWebhooks(page: PageRequest, items: readonly Webhook[], patterns: readonly string[]): Content {
  const { t } = page;
  const toRow = ({ id, url, events, enabled }: Webhook): Row => ({
    title: [link(organizationLink(page, { webhook: id }), named(url)), !enabled && badge(t('Off'), 'bad')],
    facts: [events.includes('*') ? t('All events') : events.join(', ')],
  });
  return section(
    t('Webhooks'),
    t('Your server is told what happens in this organization.'),
    list(page, {
      name: 'webhooks',
      items,
      textOf: ({ url }) => url,
      show: (shown) => rows(shown.map(toRow)),
      whenEmpty: t('No webhooks yet.'),
    }),
    disclosure(page, t('New webhook'), {
      intent: 'createWebhook',
      fields: fieldsOf(page, patterns),
      submit: t('Create'),
    }),
  );
}

async function oneWebhook(page: PageRequest, webhook: Webhook, patterns: readonly string[]): Promise<Content> {
  const { t } = page;
  const { host } = new URL(webhook.url);
  const found = await page.call(
    WEBHOOKS.webhookDeliveries,
    { cursor: page.query('cursor'), limit: 10 },
    webhookIn(page),
  );
  const enabled: Field = { name: 'enabled', label: t('Send events to it'), type: 'checkbox', value: webhook.enabled };
  return [
    section(
      t('Deliveries'),
      [named(host), link(organizationLink(page), t('All webhooks'))],
      !webhook.enabled && warning(t('This webhook is off. It gets no events.')),
      rows(
        found.items.map((delivery) => deliveryRow(page, delivery, webhook.enabled)),
        t('Nothing has been sent yet.'),
      ),
      cursorPager(page, found),
    ),
    section(
      t('Settings'),
      undefined,
      form(page, {
        intent: 'updateWebhook',
        fields: [...fieldsOf(page, patterns, webhook), enabled],
        submit: t('Save'),
      }),
      dangerous(page, {
        intent: 'rotateSecret',
        summary: t('Replace the secret'),
        loses: [t('The present secret signs for one more day, beside the new one.')],
        submit: t('Yes, replace it'),
      }),
      dangerous(page, {
        intent: 'removeWebhook',
        label: host,
        summary: t('Remove'),
        loses: [t('This cannot be undone.')],
        submit: t('Yes, remove'),
      }),
    ),
  ];
}

function deliveryRow(
  page: PageRequest,
  { id, type, status, tries, statusCode, error, createdAt }: Delivery,
  mayResend: boolean,
): Row {
  const { t, texts } = page;
  const states = {
    pending: badge(t('Waiting')),
    delivered: badge(t('Delivered'), 'good'),
    failed: badge(t('Given up'), 'bad'),
  };
  const errors: Partial<Record<string, string>> = {
    address_refused: t('The address is not public.'),
    host_not_found: t('The host was not found.'),
    timeout: t('No answer came in time.'),
    certificate_invalid: t('The certificate is not valid.'),
    connection_failed: t('The connection failed.'),
  };
  return {
    title: [type, ' ', states[status]],
    facts: [
      texts.time(createdAt),
      tries > 0 && t('Tries: {count}', { count: tries }),
      statusCode === undefined ? errors[error ?? ''] : `HTTP ${statusCode}`,
    ],
    actions: mayResend && itemButton(page, 'resendDelivery', id, t('Send again')),
  };
}

function secretView(page: PageRequest, { id, secret }: { id: string; secret: string }): View {
  const { t } = page;
  return {
    title: t('The secret of this webhook'),
    lead: [t('Your receiver checks signatures with it.'), ' ', t('Copy it now. It is not shown again.')],
    body: [copyable(page, secret), buttonLink(organizationLink(page, { webhook: id }), t('Done'))],
  };
}
