import type { PageRequest } from '../page-request.js';
import type { Page, Paged, View } from '../page.js';
import { form } from '../view/form.js';
import { badge, link, named, pager, paging, type Row, rows, section } from '../view/parts.js';
import { organizationForms, organizationView } from './organization.js';

/** The caller's organizations, or with `?id=` one of them. */
export const organizationsPage: Page = {
  show: (page) => (page.query('id') === undefined ? listView(page) : organizationView(page)),
  forms: {
    async create(page) {
      const { id } = await page.call<{ id: string }>('createOrganization', { body: page.sent('name', 'slug') });
      return { location: page.link('organizations', { id }) };
    },
    ...organizationForms,
  },
  once: ['create', 'invite', 'createKey'],
};

async function listView(page: PageRequest): Promise<View> {
  const { t } = page;
  const { items, nextCursor } = await page.call<Paged<{ id: string; name: string; slug: string; role: string }>>(
    'organizations',
    { query: paging(page) },
  );
  const all = items.map(({ id, name, slug, role }): Row => ({
    title: [link(page.link('organizations', { id }), named(name)), badge(page.texts.label(role))],
    facts: [slug],
  }));
  const create = form(page, {
    intent: 'create',
    fields: [{ name: 'name', label: t('Name'), autocomplete: 'organization' }],
    submit: t('Create'),
    isInline: true,
  });
  return {
    title: t('Organizations'),
    isWide: true,
    body: [
      section(
        t('Your organizations'),
        undefined,
        rows(all, t('You are in no organization yet.')),
        pager(page, nextCursor),
      ),
      (await page.permits('createOrganization')) && section(t('New organization'), t('You will be its owner.'), create),
    ],
  };
}
