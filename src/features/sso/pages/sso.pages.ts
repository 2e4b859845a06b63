import type { Row } from '../../../pages/view/parts.js';
import { type Content, html } from '../../../core/html.js';
import type { FeaturePages, PagePart, PageRequest } from '../../../pages/page-request.js';
import { idIn, organizationLink } from '../../../pages/tabs.js';
import { itemButton } from '../../../pages/view/form.js';
import { allOf } from '../../../pages/view/list.js';
import { badge, link, named, rows, section } from '../../../pages/view/parts.js';
import { SSO } from '../sso.endpoints.js';
import type { Connection } from '../sso.js';
import { PROTOCOLS, connectionForms, connectionView, expiryWarning } from './connection-view.js';
import { domainForms, domainSection } from './domain-section.js';
import { saveSecurity, securitySection } from './security-section.js';
import { SIGN_IN_PARTS, ssoPage } from './sign-in.page.js';

/** `roles` are those that a connection may give. */
export function pagesOf(roles: readonly string[]): FeaturePages {
  const tab: PagePart = {
    page: 'organizations',
    slot: 'sso',
    title: 'Single sign-on',
    position: 300,
    needs: SSO.connections,
    async show(page) {
      const connections = await allOf((paging) => page.call(SSO.connections, paging, idIn(page)));
      const open = connections.find(({ id }) => id === page.query('connection'));
      if (open) return connectionView(page, open, roles);
      const domains = await allOf((paging) => page.call(SSO.domains, paging, idIn(page)));
      return [domainSection(page, domains), connectionSection(page, connections), await securitySection(page)];
    },
    forms: { ...domainForms, ...connectionForms, saveSecurity },
    once: ['createConnection'],
  };
  // An owner seldom opens the tab once all works.
  const warnings: PagePart = {
    page: 'organizations',
    slot: 'warnings',
    async show(page) {
      const { items = [] } = (await page.read(SSO.connections, {}, idIn(page))) ?? {};
      return items.filter(({ enabled }) => enabled).map((each) => expiryWarning(page, each));
    },
  };
  return { pages: { sso: ssoPage }, parts: [tab, warnings, ...SIGN_IN_PARTS] };
}

function connectionSection(page: PageRequest, connections: readonly Connection[]): Content {
  const { t } = page;
  const toRow = ({ id, type, issuer, enabled }: Connection): Row => ({
    title: [
      link(organizationLink(page, { connection: id }), named(issuer ?? t('Not set up yet'))),
      enabled ? badge(t('On'), 'good') : badge(t('Off')),
    ],
    facts: [PROTOCOLS[type]],
  });
  return section(
    `2. ${t('Connections')}`,
    t('Connect the provider at which your people sign in, and test it.'),
    connections.map((each) => expiryWarning(page, each)),
    rows(connections.map(toRow)),
    html`
      <div class="actions">
        ${Object.entries(PROTOCOLS).map(([type, name]) => itemButton(page, 'createConnection', type, t('Connect by {name}', { name })))}
      </div>
    `,
  );
}
