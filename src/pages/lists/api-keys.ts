import type { Content } from '../../core/html.js';
import type { PageRequest } from '../page-request.js';
import type { FormHandler, Paged } from '../page.js';
import { type Field, form, type Form, itemButton } from '../view/form.js';
import { badge, buttonLink, disclosure, named, pager, paging, type Row, rows, secret, section } from '../view/parts.js';
import { lastUse } from './sessions.js';

export interface ListedKey {
  id: string;
  name: string;
  hint: string;
  scopes?: string[];
  role?: string;
  expiresAt?: Date;
  lastUsedAt?: Date;
}

/** Their buttons have the intent `removeKey`. */
export function keyRows(page: PageRequest, { items, nextCursor }: Paged<ListedKey>): Content {
  const { t, texts } = page;
  const all = items.map(({ id, name, hint, scopes, role, expiresAt, lastUsedAt }): Row => ({
    title: [named(name), badge(`…${hint}`)],
    facts: [
      role && texts.label(role),
      scopes?.join(', '),
      lastUse(page, lastUsedAt),
      expiresAt && [t('Expires'), ' ', texts.time(expiresAt)],
    ],
    actions: itemButton(page, 'removeKey', id, t('Remove')),
  }));
  return [rows(all, t('No keys yet.')), pager(page, nextCursor, 'keys')];
}

/** Nothing where the caller cannot see these keys. */
export async function keySection(page: PageRequest, endpoint: string, more?: Field): Promise<Content> {
  const { t, site } = page;
  const keys = await page.call<Paged<ListedKey>>(endpoint, {
    params: { id: page.query('id') ?? '' },
    query: paging(page, 'keys'),
  });
  const days = [30, 90, 365].map((count) => [`${count}d`, t('In {count} days', { count })] as const);
  const fields: Form['fields'] = [
    { name: 'name', label: t('Name') },
    { name: 'expiresIn', label: t('Expires'), type: 'select', value: '90d', choices: [...days, ['', t('Never')]] },
    more,
    site.settings.keyScopes.length > 0 && {
      name: 'scopes',
      label: t('Scopes'),
      type: 'checkboxes',
      hint: t('With none ticked, the key has full access.'),
      choices: site.settings.keyScopes.map((scope) => [scope, scope]),
    },
  ];
  return section(
    t('API keys'),
    t('For programs that call the API.'),
    keyRows(page, keys),
    disclosure(page, t('New key'), 'createKey', form(page, { intent: 'createKey', fields, submit: t('Create key') })),
  );
}

export function createKeyForm(endpoint: string): FormHandler {
  return async (page) => {
    const { t } = page;
    const { key } = await page.call<{ key: string }>(endpoint, {
      params: { id: page.query('id') ?? '' },
      body: page.sent('name', 'expiresIn', 'scopes', 'role'),
    });
    return {
      title: t('Your new key'),
      lead: t('Copy it now. It is not shown again.'),
      body: [secret(key), buttonLink(page.here(), t('Done'))],
    };
  };
}
