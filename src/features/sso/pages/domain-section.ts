import type { Row } from '../../../pages/view/parts.js';
import { type Content, html } from '../../../core/html.js';
import type { FormHandler, PageRequest } from '../../../pages/page-request.js';
import { idIn, onItem, organizationLink } from '../../../pages/tabs.js';
import { dangerous } from '../../../pages/view/dangerous.js';
import { form, itemButton } from '../../../pages/view/form.js';
import { valueToCopy } from '../../../pages/view/guides.js';
import { list } from '../../../pages/view/list.js';
import { badge, link, named, rows, section, warning } from '../../../pages/view/parts.js';
import { SSO } from '../sso.endpoints.js';
import type { Domain } from '../sso.js';

export function domainSection(page: PageRequest, domains: readonly Domain[]): Content {
  const { t } = page;
  const open =
    domains.find(({ id }) => id === page.query('domain')) ??
    domains.find(({ verified, lapsesAt }) => !verified || lapsesAt);
  const toRow = (each: Domain): Row => ({
    title: [
      link(organizationLink(page, { domain: each.id }), named(each.domain)),
      each.verified ? badge(t('Verified'), 'good') : badge(t('Not verified')),
    ],
    actions: dangerous(page, {
      intent: 'removeDomain',
      item: each.id,
      label: each.domain,
      summary: t('Remove'),
      loses: [
        each.verified
          ? t(
              'Addresses at {name} can no longer use your provider. Everyone who has signed in through it must do so again.',
              { name: each.domain },
            )
          : t('This cannot be undone.'),
      ],
      submit: t('Yes, remove'),
    }),
  });
  return section(
    `1. ${t('Domains')}`,
    t('Your provider can sign in only addresses at the domains that you have verified.'),
    list(page, {
      name: 'domains',
      items: domains,
      size: 5,
      textOf: ({ domain }) => domain,
      show: (shown) => rows(shown.map(toRow)),
    }),
    open && recordView(page, open),
    form(page, {
      intent: 'addDomain',
      fields: [{ name: 'domain', label: t('New domain'), isLiteral: true }],
      submit: t('Add'),
      tone: domains.length > 0 ? 'plain' : 'primary',
      isInline: true,
    }),
  );
}

function recordView(page: PageRequest, { id, domain: name, record, lapsesAt }: Domain): Content {
  const { t } = page;
  return [
    lapsesAt &&
      warning([t('The TXT record of {name} is gone. Put it back before:', { name }), ' ', page.texts.time(lapsesAt)]),
    html`
      <p>${t('Add this TXT record to the DNS of {name}, and leave it there.', { name })}</p>
    `,
    valueToCopy(page, t('Name'), record.name),
    valueToCopy(page, t('Value'), record.value),
    itemButton(page, 'verifyDomain', id, t('Check the record'), 'primary'),
  ];
}

export const domainForms: Record<string, FormHandler> = {
  async addDomain(page) {
    const { id, domain } = await page.call(SSO.addDomain, page.sent('domain'), idIn(page));
    return page.tell(
      page.t('The domain {label} was added.', { label: domain }),
      organizationLink(page, { domain: id }),
    );
  },
  async verifyDomain(page) {
    const { domain } = await page.call(SSO.verifyDomain, {}, { ...idIn(page), domainId: page.value('item') ?? '' });
    return page.tell(page.t('The domain {label} is verified.', { label: domain }), organizationLink(page));
  },
  removeDomain: onItem(SSO.removeDomain, 'domainId', (t, label) => t('The domain {label} was removed.', { label })),
};
