import type { Account } from '../../accounts/account.js';
import type { Paged } from '../page.js';
import type { Tab } from '../tabs.js';
import { emailField, newPasswordField, usernameField } from '../view/fields.js';
import { form } from '../view/form.js';
import { badge, disclosure, link, named, pager, paging, rows, section, table } from '../view/parts.js';
import { searchForm } from './search-form.js';
import { userForms, userView } from './user.js';

export const usersTab: Tab = {
  title: ({ t }) => t('Users'),
  isOn: () => true,
  async show(page) {
    if (page.query('id') !== undefined) return userView(page);
    const { t, texts } = page;
    const search = page.query('search');
    const { items, nextCursor } = await page.call<Paged<Account>>('adminUsers', {
      query: { search, ...paging(page), limit: 25 },
    });
    const cells = items.map(({ id, username, email, roles, disabled, createdAt }) => [
      [link(page.link('admin', { id }), named(username ?? email ?? id)), disabled && badge(t('Disabled'), 'bad')],
      named(email),
      roles.join(', '),
      texts.time(createdAt),
    ]);
    const fields = [
      emailField(page, { isOptional: true, autocomplete: 'off' }),
      usernameField(page, { isOptional: true, autocomplete: 'off' }),
      newPasswordField(page, { isOptional: true }),
    ];
    return [
      searchForm(page, 'users', [{ name: 'search', label: t('Start of a username or an email') }]),
      cells.length > 0
        ? table(t('Users'), [t('Name'), t('Email'), t('Roles'), t('Created')], cells)
        : rows([], t('Nothing was found.')),
      pager(page, nextCursor),
      section(
        t('New user'),
        undefined,
        disclosure(page, t('Add a user'), 'create', form(page, { intent: 'create', fields, submit: t('Create') })),
      ),
    ];
  },
  forms: {
    async create(page) {
      const { id } = await page.call<Account>('adminCreateUser', { body: page.sent('username', 'email', 'password') });
      return { location: page.link('admin', { id, notice: 'saved' }) };
    },
    ...userForms,
  },
};
