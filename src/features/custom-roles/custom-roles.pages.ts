import type { OrganizationMember } from '../../accounts/organizations-port.js';
import type { Content } from '../../core/html.js';
import { findMembers, memberName } from '../../pages/members.js';
import type { FeaturePages, PagePart, PageRequest } from '../../pages/page-request.js';
import { idIn, onItem } from '../../pages/tabs.js';
import { dangerous } from '../../pages/view/dangerous.js';
import type { Field } from '../../pages/view/field.js';
import { allOf, cursorPager, filters, list } from '../../pages/view/list.js';
import { badge, disclosure, named, type Row, rows, section } from '../../pages/view/parts.js';
import { CUSTOM_ROLES } from './custom-roles.endpoints.js';
import type { CustomRole } from './custom-roles.service.js';

/** `permissions` are those that a role can be made of. */
export function pagesOf(permissions: readonly string[]): FeaturePages {
  // A form sends nothing where no box is ticked.
  const roleIn = (page: PageRequest): { name?: unknown; permissions: unknown } => ({
    permissions: [],
    ...page.sent('name', 'permissions'),
  });
  const rolesTab: PagePart = {
    page: 'organizations',
    slot: 'roles',
    title: 'Roles',
    position: 200,
    needs: CUSTOM_ROLES.createCustomRole,
    async show(page) {
      const roles = await allOf((paging) => page.call(CUSTOM_ROLES.customRoles, paging, idIn(page)));
      return [roleSection(page, roles, permissions), roles.length > 0 && (await holderSection(page, roles))];
    },
    forms: {
      async createRole(page) {
        const { name } = await page.call(CUSTOM_ROLES.createCustomRole, roleIn(page), idIn(page));
        return page.tell(page.t('{name} has been created.', { name }));
      },
      async updateRole(page) {
        const { name } = await page.call(CUSTOM_ROLES.updateCustomRole, roleIn(page), {
          ...idIn(page),
          roleId: page.value('item') ?? '',
        });
        return page.tell(page.t('The changes to {name} are saved.', { name }));
      },
      removeRole: onItem(CUSTOM_ROLES.removeCustomRole, 'roleId', (t, name) => t('{name} has been deleted.', { name })),
      async assignRoles(page) {
        const params = { ...idIn(page), userId: page.value('item') ?? '' };
        const member = (await page.callByName(
          'updateMember',
          { customRoles: [], ...page.sent('customRoles') },
          params,
        )) as OrganizationMember;
        return page.tell(page.t('The custom roles of {name} were changed.', { name: memberName(member) }));
      },
    },
    once: ['createRole'],
  };
  return { parts: [rolesTab] };
}

function roleSection(page: PageRequest, roles: readonly CustomRole[], offered: readonly string[]): Content {
  const { t, texts } = page;
  const labelOf = (permission: string): string => texts.find(permission) ?? permission;
  const fieldsOf = (role?: CustomRole): Field[] => [
    { name: 'name', label: t('Name'), value: role?.name },
    {
      name: 'permissions',
      label: t('Permissions'),
      type: 'checkboxes',
      value: role?.permissions,
      choices: offered.map((each) => [each, labelOf(each)]),
    },
  ];
  const toRow = (role: CustomRole): Row => ({
    title: named(role.name),
    facts: [role.permissions.map(labelOf).join(', ')],
    actions: [
      disclosure(page, t('Change'), {
        intent: 'updateRole',
        hidden: { item: role.id },
        fields: fieldsOf(role),
        submit: t('Save'),
      }),
      dangerous(page, {
        intent: 'removeRole',
        item: role.id,
        label: role.name,
        summary: t('Remove'),
        loses: [t('Whoever has {name} loses its permissions at once.', { name: role.name })],
        submit: t('Yes, remove'),
      }),
    ],
  });
  return section(
    t('Custom roles'),
    t('Each gives its permissions on top of the role that a member has.'),
    list(page, {
      name: 'roles',
      items: roles,
      size: 5,
      textOf: ({ name }) => name,
      show: (shown) => rows(shown.map(toRow)),
      whenEmpty: t('No custom roles yet.'),
    }),
    disclosure(page, t('New role'), { intent: 'createRole', fields: fieldsOf(), submit: t('Create') }),
  );
}

async function holderSection(page: PageRequest, roles: readonly CustomRole[]): Promise<Content> {
  const { t, texts } = page;
  const found = await findMembers(page, page.query('search'), page.query('cursor'));
  if (!found) return undefined;
  const mayAssign = await page.permits('updateMember', idIn(page));
  const choices = roles.map(({ id, name }) => [id, name] as const).sort(([, a], [, b]) => a.localeCompare(b));
  const toRow = (member: OrganizationMember): Row => ({
    title: [named(memberName(member)), badge(texts.label(member.role))],
    facts: choices.filter(([id]) => member.customRoles?.includes(id)).map(([, name]) => named(name)),
    actions:
      mayAssign &&
      disclosure(page, t('Choose roles'), {
        intent: 'assignRoles',
        hidden: { item: member.userId },
        fields: [
          { name: 'customRoles', label: t('Custom roles'), type: 'checkboxes', value: member.customRoles, choices },
        ],
        submit: t('Save'),
      }),
  });
  return section(
    t('Members'),
    undefined,
    filters(page, [{ name: 'search', label: t('Name'), type: 'search' }]),
    rows(found.items.map(toRow), t('Nothing was found.')),
    cursorPager(page, found),
  );
}
