import type { Account } from '../../accounts/account.js';
import type { Session } from '../../accounts/sessions/sessions.js';
import { html, type Html } from '../../core/html.js';
import { dataReader, type Fields, parseJson } from '../../core/values.js';
import { splitList } from '../../tokens/claim-mapping.js';
import { keyRows, type ListedKey } from '../lists/api-keys.js';
import { sessionRows } from '../lists/sessions.js';
import type { PageRequest } from '../page-request.js';
import type { Answer, FormHandler, Paged, View } from '../page.js';
import { onItem } from '../tabs.js';
import { emailField, usernameField } from '../view/fields.js';
import { type Field, form, itemButton } from '../view/form.js';
import { badge, confirmation, link, paging, section } from '../view/parts.js';

const paramsOf = (page: PageRequest): Record<string, string> => ({ id: page.query('id') ?? '' });

export async function userView(page: PageRequest): Promise<View> {
  const { t } = page;
  const params = paramsOf(page);
  const { id, username, email, emailVerified, roles, disabled } = await page.call<Account>('adminUser', { params });
  const keys = await page.read<Paged<ListedKey>>('adminKeys', { params, query: paging(page, 'keys') });
  const fields: Field[] = [
    usernameField(page, { value: username, isOptional: true, autocomplete: 'off' }),
    emailField(page, { value: email, isOptional: true, autocomplete: 'off' }),
    { name: 'emailVerified', label: t('The email is confirmed'), type: 'checkbox', value: emailVerified },
    {
      name: 'roles',
      label: t('Roles'),
      value: roles.join(', '),
      isOptional: true,
      isLiteral: true,
      hint: t('With commas between them.'),
    },
  ];
  // So that only what was changed in this form is sent, and not what someone else has changed since.
  const before = JSON.stringify(editable({ username, email, emailVerified, roles: roles.join() }));
  const button = (intent: string, text: string): Html => itemButton(page, intent, undefined, text);
  return {
    title: username ?? email ?? id,
    lead: [
      link(page.link('admin'), t('All users')),
      ' · ',
      html`
        <code>${id}</code>
      `,
      disabled && badge(t('Disabled'), 'bad'),
    ],
    isWide: true,
    body: [
      section(
        t('Account'),
        undefined,
        form(page, { intent: 'update', hidden: { before: page.value('before') ?? before }, fields, submit: t('Save') }),
      ),
      section(
        t('Sessions'),
        undefined,
        sessionRows(page, await page.call<Session[]>('adminSessions', { params })),
        button('endSessions', t('Sign out everywhere')),
      ),
      keys && section(t('API keys'), undefined, keyRows(page, keys)),
      section(
        t('Access'),
        page.has('adminAudit') && link(page.link('admin', { tab: 'audit', userId: id }), t('Audit trail')),
        html`
          <div class="actions">
            ${disabled ? button('enable', t('Enable')) : button('disable', t('Disable'))}
            ${button('unlock', t('Lift the lockout'))}
            ${page.has('adminResetPassword') && button('resetPassword', t('Mail a reset link'))}
          </div>
        `,
        (page.has('verifyMfa') || page.has('passkeys')) &&
          confirmation(page, 'resetMfa', t('Remove the second factors'), t('Yes, remove them')),
        confirmation(page, 'remove', t('Delete this account'), t('Yes, delete it')),
      ),
    ],
  };
}

export const userForms: Record<string, FormHandler> = {
  update(page) {
    const before = parseJson(page.value('before') ?? '');
    const changes = Object.entries(editable(page.sent('username', 'email', 'emailVerified', 'roles'))).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(dataReader(name)(before)),
    );
    return update(page, Object.fromEntries(changes));
  },
  disable: (page) => update(page, { disabled: true }),
  enable: (page) => update(page, { disabled: false }),
  unlock: onItem('adminUnlock', 'item', 'saved'),
  resetPassword: onItem('adminResetPassword', 'item', 'mailed'),
  resetMfa: onItem('adminResetMfa', 'item', 'saved'),
  endSessions: onItem('adminEndSessions', 'item', 'saved'),
  endSession: onItem('adminEndSession', 'sessionId'),
  removeKey: onItem('adminRemoveKey', 'keyId'),
  async remove(page) {
    await page.call('adminRemoveUser', { params: paramsOf(page) });
    return { location: page.link('admin', { notice: 'removed' }) };
  },
};

function editable({ username = null, email = null, emailVerified, roles }: Fields): Fields {
  return { username, email, emailVerified: Boolean(emailVerified), roles: splitList(roles, ',') };
}

async function update(page: PageRequest, body: Fields): Promise<Answer> {
  await page.call('adminUpdateUser', { params: paramsOf(page), body });
  return page.done('saved');
}
