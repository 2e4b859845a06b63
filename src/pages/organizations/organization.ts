import { signedIn } from '../../accounts/endpoints/callers.js';
import type { Content } from '../../core/html.js';
import { originOf } from '../../identity/origin.js';
import { createKeyForm, keySection } from '../lists/api-keys.js';
import { withQuery } from '../page-addresses.js';
import type { PageRequest } from '../page-request.js';
import type { FormHandler, Paged, View } from '../page.js';
import { onItem } from '../tabs.js';
import { emailField } from '../view/fields.js';
import { type Field, form, itemButton } from '../view/form.js';
import {
  badge,
  buttonLink,
  confirmation,
  link,
  named,
  pager,
  paging,
  type Row,
  rows,
  secret,
  section,
} from '../view/parts.js';

interface Member {
  userId: string;
  role: string;
  username?: string;
  email?: string;
}

const paramsOf = (page: PageRequest): Record<string, string> => ({ id: page.query('id') ?? '' });

export async function organizationView(page: PageRequest): Promise<View> {
  const { t } = page;
  const params = paramsOf(page);
  const { name, slug, role } = await page.call<{ name: string; slug: string; role: string }>('organization', {
    params,
  });
  const may = (endpoint: string): Promise<boolean> => page.permits(endpoint, { params });
  const { organizationRoles: all } = page.site.settings;
  // Only to spare a refusal. The endpoints decide.
  const grantable = (await may('updateMember')) ? all.slice(all.indexOf(role)) : [];
  const fields = [
    { name: 'name', label: t('Name'), value: name },
    { name: 'slug', label: t('Short name'), value: slug, isLiteral: true },
  ];
  return {
    title: name,
    lead: link(page.link('organizations'), t('All organizations')),
    isWide: true,
    body: [
      await memberSection(page, grantable),
      (await may('invitations')) && (await invitationSection(page, grantable)),
      (await may('organizationKeys')) &&
        (await keySection(
          page,
          'organizationKeys',
          roleField(
            page,
            grantable.filter((each) => each !== all[0] || all.length === 1),
          ),
        )),
      section(
        t('Settings'),
        undefined,
        (await may('updateOrganization')) && form(page, { intent: 'rename', fields, submit: t('Save') }),
        confirmation(page, 'leave', t('Leave this organization'), t('Yes, leave')),
        (await may('removeOrganization')) &&
          confirmation(page, 'remove', t('Delete this organization'), t('Yes, delete it')),
      ),
    ],
  };
}

export const organizationForms: Record<string, FormHandler> = {
  async rename(page) {
    await page.call('updateOrganization', { params: paramsOf(page), body: page.sent('name', 'slug') });
    return page.done('saved');
  },
  async setRole(page) {
    await page.call('updateMember', {
      params: { ...paramsOf(page), userId: page.value('item') ?? '' },
      body: page.sent('role'),
    });
    return page.done('saved');
  },
  removeMember: onItem('removeMember', 'userId'),
  async invite(page) {
    const { t } = page;
    const { token } = await page.call<{ token?: string }>('invite', {
      params: paramsOf(page),
      body: page.sent('email', 'role'),
    });
    if (token === undefined) return page.done('invited');
    // There is no mailer. The link is only shown to its maker, so the request's host will do.
    const address =
      (page.site.addresses.forMail('invitation') ?? originOf(page.request) + page.link('invitation')) +
      withQuery('', { token });
    return {
      title: t('Pass this link on'),
      lead: t('Copy it now. It is not shown again.'),
      body: [secret(address), buttonLink(page.here(), t('Done'))],
    };
  },
  withdraw: onItem('removeInvitation', 'invitationId'),
  createKey: createKeyForm('createOrganizationKey'),
  removeKey: onItem('removeOrganizationKey', 'keyId'),
  async leave(page) {
    await page.call('removeMember', { params: { ...paramsOf(page), userId: signedIn(page.request).principal.id } });
    return { location: page.link('organizations', { notice: 'saved' }) };
  },
  async remove(page) {
    await page.call('removeOrganization', { params: paramsOf(page) });
    return { location: page.link('organizations', { notice: 'removed' }) };
  },
};

function roleField({ t, texts }: PageRequest, roles: readonly string[], value = roles.at(-1)): Field {
  return {
    name: 'role',
    label: t('Role'),
    type: 'select',
    value,
    choices: roles.map((role) => [role, texts.label(role)]),
  };
}

async function memberSection(page: PageRequest, grantable: readonly string[]): Promise<Content> {
  const { t } = page;
  const { items, nextCursor } = await page.call<Paged<Member>>('members', {
    params: paramsOf(page),
    query: paging(page, 'members'),
  });
  const all = items.map(({ userId, role, username, email }): Row => {
    const actions =
      page.query('member') === userId
        ? [
            form(page, {
              intent: 'setRole',
              hidden: { item: userId },
              fields: [{ ...roleField(page, grantable, role), hidesLabel: true }],
              submit: t('Save'),
              isInline: true,
            }),
            itemButton(page, 'removeMember', userId, t('Remove'), 'danger'),
          ]
        : link(page.here({ member: userId }), t('Change'));
    return {
      title: [named(username ?? email ?? userId), badge(page.texts.label(role))],
      facts: [username && email && named(email)],
      actions: grantable.includes(role) && actions,
    };
  });
  return section(t('Members'), undefined, rows(all), pager(page, nextCursor, 'members'));
}

async function invitationSection(page: PageRequest, grantable: readonly string[]): Promise<Content> {
  const { t, texts } = page;
  const { items, nextCursor } = await page.call<Paged<{ id: string; email: string; role: string; expiresAt: Date }>>(
    'invitations',
    { params: paramsOf(page), query: paging(page, 'invitations') },
  );
  const all = items.map(({ id, email, role, expiresAt }): Row => ({
    title: [named(email), badge(texts.label(role))],
    facts: [[t('Expires'), ' ', texts.time(expiresAt)]],
    actions: itemButton(page, 'withdraw', id, t('Withdraw')),
  }));
  const fields = [emailField(page, { autocomplete: 'off' }), roleField(page, grantable)];
  return section(
    t('Invitations'),
    t('Each works once, for its address.'),
    rows(all),
    pager(page, nextCursor, 'invitations'),
    form(page, { intent: 'invite', fields, submit: t('Invite'), isInline: true }),
  );
}
