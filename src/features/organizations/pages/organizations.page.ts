import type { FeaturePages, FormHandler, PageDefinition, PageRequest } from '../../../pages/page-request.js';
import type { View } from '../../../pages/page.js';
import { form } from '../../../pages/view/form.js';
import { allOf, list } from '../../../pages/view/list.js';
import { badge, link, named, type Row, rows, section } from '../../../pages/view/parts.js';
import { ORGANIZATIONS } from '../organizations.endpoints.js';
import { adminTab } from './admin.tab.js';
import { invitationPage } from './invitation.page.js';
import { organizationForms, organizationView } from './organization.js';
import { peopleForms } from './people.js';
import { receivedForms, receivedSection } from './received.js';

const create: FormHandler = async (page) => {
  const { id, name } = await page.call(ORGANIZATIONS.createOrganization, page.sent('name', 'slug'));
  return page.tell(page.t('{name} has been created.', { name }), page.link('organizations', { id }));
};

/** `roles` are those of an organization, from the highest. */
export function pagesOf(roles: readonly string[]): FeaturePages {
  const organizations: PageDefinition = {
    caller: 'signed in',
    serves: ORGANIZATIONS.organizations,
    navigation: { text: 'Organizations', position: 200 },
    show: (page) => (page.query('id') === undefined ? listView(page) : organizationView(page, roles)),
    forms: { create, ...organizationForms, ...peopleForms, ...receivedForms },
    once: ['create', 'invite'],
  };
  return {
    pages: { organizations, invitation: invitationPage },
    parts: [adminTab(roles)],
    notices: { invited: 'The invitation is on its way.', joined: 'You have joined the organization.' },
  };
}

async function listView(page: PageRequest): Promise<View> {
  const { t } = page;
  const items = await allOf((paging) => page.call(ORGANIZATIONS.organizations, paging));
  const toRow = ({ id, name, slug, role = '' }: (typeof items)[number]): Row => ({
    title: [link(page.link('organizations', { id }), named(name)), badge(page.texts.label(role))],
    facts: [slug],
  });
  const all = list(page, {
    name: 'organizations',
    items,
    textOf: ({ name, slug }) => `${name} ${slug}`,
    timeOf: ({ createdAt }) => createdAt,
    show: (shown) => rows(shown.map(toRow)),
    whenEmpty: t('You are in no organization yet.'),
  });
  const creation = form(page, {
    intent: 'create',
    fields: [{ name: 'name', label: t('Name'), autocomplete: 'organization' }],
    submit: t('Create'),
    isInline: true,
  });
  return {
    title: t('Organizations'),
    isWide: true,
    body: [
      await receivedSection(page),
      section(t('Your organizations'), undefined, all),
      (await page.permits(ORGANIZATIONS.createOrganization)) &&
        section(t('New organization'), t('You will be its owner.'), creation),
    ],
  };
}
