import type { Page } from '../../../accounts/users/account-query.js';
import type { Content } from '../../../core/html.js';
import { memberName } from '../../../pages/members.js';
import type { PagePart, PageRequest } from '../../../pages/page-request.js';
import { idIn, onItem, wasRemoved } from '../../../pages/tabs.js';
import { cursorPager, filters } from '../../../pages/view/list.js';
import { badge, disclosure, link, named, type Row, rows, section } from '../../../pages/view/parts.js';
import { ADMIN_ORGANIZATIONS } from '../organizations.endpoints.js';
import { deletionOf } from './organization.js';
import { removalOf, roleField } from './people.js';

const SIZE = 25;

const linkTo = (page: PageRequest, id?: string): string => page.link('admin', { tab: 'organizations', id });

/** All organizations, for the application's administrators. `roles` are those of an organization. */
export function adminTab(roles: readonly string[]): PagePart {
  return {
    page: 'admin',
    slot: 'organizations',
    title: 'Organizations',
    position: 150,
    needs: ADMIN_ORGANIZATIONS.adminOrganizations,
    show: (page) => (page.query('id') === undefined ? allOrganizations(page) : oneOrganization(page, roles)),
    forms: {
      async setMemberRole(page) {
        const params = { ...idIn(page), userId: page.value('item') ?? '' };
        const member = await page.call(ADMIN_ORGANIZATIONS.adminUpdateMember, page.sent('role'), params);
        return page.tell(
          page.t('{name} now has the role {role}.', { name: memberName(member), role: page.texts.label(member.role) }),
        );
      },
      removeMember: onItem(ADMIN_ORGANIZATIONS.adminRemoveMember, 'userId', wasRemoved),
      async removeOrganization(page) {
        await page.call(ADMIN_ORGANIZATIONS.adminRemoveOrganization, {}, idIn(page));
        return page.tell(page.t('{name} has been deleted.', { name: page.value('label') ?? '' }), linkTo(page));
      },
    },
  };
}

function queryOf(page: PageRequest): { search: string | undefined; cursor: string | undefined; limit: number } {
  return { search: page.query('search'), cursor: page.query('cursor'), limit: SIZE };
}

function searchable(page: PageRequest, found: Page<unknown>, all: readonly Row[]): Content {
  const { t } = page;
  return [
    filters(page, [{ name: 'search', label: t('Name'), type: 'search' }]),
    rows(all, t('Nothing was found.')),
    cursorPager(page, found),
  ];
}

async function allOrganizations(page: PageRequest): Promise<Content> {
  const found = await page.call(ADMIN_ORGANIZATIONS.adminOrganizations, queryOf(page));
  const all = found.items.map(({ id, name, slug, createdAt }) => ({
    title: link(linkTo(page, id), named(name)),
    facts: [slug, page.texts.time(createdAt)],
  }));
  return section(page.t('Organizations'), undefined, searchable(page, found, all));
}

async function oneOrganization(page: PageRequest, roles: readonly string[]): Promise<Content> {
  const { t, texts } = page;
  const { name, slug, metadata = {} } = await page.call(ADMIN_ORGANIZATIONS.adminOrganization, {}, idIn(page));
  const found = await page.call(ADMIN_ORGANIZATIONS.adminMembers, queryOf(page), idIn(page));
  const members = found.items.map((member) => ({
    title: [named(memberName(member)), badge(texts.label(member.role))],
    actions: [
      disclosure(page, t('Change'), {
        intent: 'setMemberRole',
        hidden: { item: member.userId },
        fields: [roleField(page, roles, member.role)],
        submit: t('Save'),
        isInline: true,
      }),
      removalOf(page, member),
    ],
  }));
  const facts = Object.entries(metadata).map(([field, value]) => ({
    title: named(field),
    facts: [named(JSON.stringify(value))],
  }));
  return [
    section(name, slug, rows(facts), deletionOf(page, 'removeOrganization', name)),
    section(t('Members'), undefined, searchable(page, found, members)),
  ];
}
