import { type Content, html } from '../../../core/html.js';
import type { FormHandler, PageRequest } from '../../../pages/page-request.js';
import { idIn, organizationLink } from '../../../pages/tabs.js';
import { dangerous } from '../../../pages/view/dangerous.js';
import type { Field } from '../../../pages/view/field.js';
import { form, itemButton } from '../../../pages/view/form.js';
import { roleChoice, valueToCopy } from '../../../pages/view/guides.js';
import { badge, link, named, rows, section, warning } from '../../../pages/view/parts.js';
import { SSO, type TestResult } from '../sso.endpoints.js';
import type { Connection } from '../sso.js';
import { providerGuides } from './provider-guides.js';

const WARNS_MS = 30 * 86_400_000;

const connectionIn = (page: PageRequest): { id: string; connectionId: string } => ({
  ...idIn(page),
  connectionId: page.query('connection') ?? '',
});

export const PROTOCOLS = { oidc: 'OpenID Connect', saml: 'SAML' };

/** It is shown from a month before. */
export function expiryWarning(page: PageRequest, { certificateExpiresAt: time, issuer = '' }: Connection): Content {
  if (!time || time.getTime() - page.site.lookups.now() > WARNS_MS) return undefined;
  return warning([
    page.t('Renew the certificate of {name}, and give its new metadata here. Its last day:', { name: issuer }),
    ' ',
    page.texts.time(time),
  ]);
}

/** The steps from a draft to a connection that is on. `roles` are those that it may give. */
export async function connectionView(
  page: PageRequest,
  connection: Connection,
  roles: readonly string[],
): Promise<Content> {
  const { t } = page;
  const { type, issuer, redirectUri, entityId, signInUrl } = connection;
  return [
    section(
      `1. ${t('Tell your provider')}`,
      [PROTOCOLS[type], ' · ', link(organizationLink(page), t('Back to single sign-on'))],
      expiryWarning(page, connection),
      valueToCopy(page, t('Reply address'), redirectUri),
      type === 'saml' && valueToCopy(page, t('Entity ID'), entityId),
      valueToCopy(page, t('Start address'), signInUrl),
      providerGuides(page, type),
    ),
    section(
      `2. ${t('Tell us')}`,
      issuer && named(issuer),
      form(page, {
        intent: 'saveProvider',
        fields: providerFields(page, connection),
        submit: t('Save'),
        tone: issuer ? 'plain' : 'primary',
      }),
    ),
    issuer !== undefined && [await testSection(page, connection), switchSection(page, connection, roles)],
    section(
      t('Settings'),
      undefined,
      dangerous(page, {
        intent: 'removeConnection',
        summary: t('Remove'),
        loses: [t('Everyone who has signed in through it is signed out. Their accounts stay.')],
        submit: t('Yes, remove'),
      }),
    ),
  ];
}

function providerFields({ t }: PageRequest, { type, issuer, clientId, metadataUrl }: Connection): Field[] {
  if (type === 'saml')
    return [
      {
        name: 'metadataUrl',
        label: t('Address of the metadata'),
        value: metadataUrl,
        isLiteral: true,
        mayBeBlank: true,
        hint: t('With an address, a new certificate is picked up by itself.'),
      },
      { name: 'metadata', label: t('Or its text or file'), type: 'textarea', mayBeBlank: true, upload: t('Metadata') },
    ];
  return [
    { name: 'issuer', label: t('Issuer'), value: issuer, isLiteral: true },
    { name: 'clientId', label: t('Client ID'), value: clientId, isLiteral: true },
    {
      name: 'clientSecret',
      label: t('Client secret'),
      type: 'password',
      autocomplete: 'new-password',
      mayBeBlank: issuer !== undefined,
      hint: issuer && t('Leave it blank to keep the present one.'),
    },
  ];
}

async function testSection(page: PageRequest, { testedAt }: Connection): Promise<Content> {
  const { t } = page;
  const { result } = await page.call(SSO.connectionTest, {}, connectionIn(page));
  page.hasWayOut = true;
  return section(
    `3. ${t('Test')}`,
    html`
      <span id="test">${t('Sign in at your provider, to see what it tells us. That changes no account.')}</span>
    `,
    result
      ? resultView(page, result)
      : testedAt && rows([{ title: badge(t('It works'), 'good'), facts: [page.texts.time(testedAt)] }]),
    itemButton(page, 'testConnection', undefined, t('Run a test'), testedAt ? 'plain' : 'primary'),
  );
}

function resultView(page: PageRequest, { time, problem, detail, email = '', name, claims }: TestResult): Content {
  const { t } = page;
  const reasons = {
    unreachable: t('We could not reach the provider, or it is none. Check its address.'),
    denied: t('The provider did not let this user in. Assign them to the application there.'),
    client_rejected: t('The provider does not accept the client ID or the client secret.'),
    answer_invalid: t('The answer of the provider does not fit these settings. Compare them on both sides.'),
    email_missing: t('The provider sent no email address. Have it send one as "email".'),
    email_unverified: t('The provider does not vouch for the address {email}.', { email }),
    domain_unverified: t('The address {email} is not at one of your verified domains.', { email }),
  };
  const said = Object.entries(claims)
    .slice(0, 15)
    .map(([claim, value]) => ({ title: named(claim), facts: [named(value)] }));
  return [
    rows([
      {
        title: problem ? badge(t('It does not work'), 'bad') : badge(t('It works'), 'good'),
        facts: [email && named(email), name && named(name), page.texts.time(new Date(time))],
      },
    ]),
    problem && warning(reasons[problem]),
    detail &&
      html`
        <p class="hint" lang="en">${detail}</p>
      `,
    said.length > 0 &&
      html`
        <details>
          <summary class="button plain">${t('What the provider said')}</summary>
          ${rows(said)}
        </details>
      `,
  ];
}

function switchSection(
  page: PageRequest,
  { enabled, testedAt, defaultRole, trustMfa }: Connection,
  roles: readonly string[],
): Content {
  const { t } = page;
  const fields: Field[] = [
    roleChoice(page, 'defaultRole', t('Role of new members'), roles, defaultRole),
    { name: 'trustMfa', label: t('Our provider always asks for a second factor'), type: 'checkbox', value: trustMfa },
  ];
  return section(
    `4. ${t('Switch on')}`,
    enabled ? badge(t('On'), 'good') : badge(t('Off')),
    !enabled && !testedAt && warning(t('These settings have not passed a test yet.')),
    form(page, {
      intent: 'enableConnection',
      fields,
      submit: enabled ? t('Save') : t('Switch on'),
      tone: enabled || !testedAt ? 'plain' : 'primary',
    }),
    enabled &&
      dangerous(page, {
        intent: 'disableConnection',
        summary: t('Switch off'),
        loses: [t('Everyone who has signed in through it is signed out. Their accounts stay.')],
        submit: t('Yes, switch it off'),
      }),
  );
}

export const connectionForms: Record<string, FormHandler> = {
  async createConnection(page) {
    const { id } = await page.call(SSO.createConnection, { type: page.value('item'), draft: true }, idIn(page));
    return { location: organizationLink(page, { connection: id }) };
  },
  async saveProvider(page) {
    const sent = page.sent('issuer', 'clientId', 'clientSecret', 'metadata', 'metadataUrl');
    await page.call(
      SSO.updateConnection,
      Object.keys(sent).length > 0 ? sent : { metadata: '', metadataUrl: '' },
      connectionIn(page),
    );
    return page.done('saved');
  },
  testConnection: async (page) => ({
    location: (await page.call(SSO.testConnection, { returnTo: `${page.here()}#test` }, connectionIn(page))).url,
  }),
  async enableConnection(page) {
    await page.call(
      SSO.updateConnection,
      { ...page.sent('defaultRole'), trustMfa: page.value('trustMfa') === 'true', enabled: true },
      connectionIn(page),
    );
    return page.tell(page.t('The connection is on, with these settings.'));
  },
  async disableConnection(page) {
    await page.call(SSO.updateConnection, { enabled: false }, connectionIn(page));
    return page.tell(page.t('The connection is off.'));
  },
  async removeConnection(page) {
    await page.call(SSO.removeConnection, {}, connectionIn(page));
    return page.tell(page.t('A connection was removed.'), organizationLink(page));
  },
};
