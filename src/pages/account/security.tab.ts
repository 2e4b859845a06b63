import type { Content } from '../../core/html.js';
import { lastUse } from '../lists/sessions.js';
import type { PageRequest } from '../page-request.js';
import { addPasskeyForm, enrollmentForms, recoveryCodesView, retriedTotpView } from '../sign-in/enrollment.js';
import { providerLabel } from '../sign-in/ways-in.js';
import { onItem, type Tab } from '../tabs.js';
import { newPasswordField, passwordField } from '../view/fields.js';
import { form, itemButton } from '../view/form.js';
import { badge, link, named, pagedRows, type Row, rows, section } from '../view/parts.js';
import type { OwnAccount } from './profile.tab.js';

interface Passkey {
  id: string;
  name: string;
  suspended: boolean;
  lastUsedAt?: Date;
}

export const securityTab: Tab = {
  title: ({ t }) => t('Security'),
  isOn: (page) => ['changePassword', 'mfa', 'passkeys', 'link'].some((name) => page.has(name)),
  show: async (page) =>
    retriedTotpView(page) ?? [
      await passwordSection(page),
      await factorSection(page),
      await passkeySection(page),
      await providerSection(page),
    ],
  forms: {
    async changePassword(page) {
      await page.call('changePassword', { body: page.sent('currentPassword', 'newPassword') });
      return page.done('password-set');
    },
    async setPassword(page) {
      await page.call('setPassword', { body: page.sent('password') });
      return page.done('password-set');
    },
    ...enrollmentForms(
      () => ({}),
      (page) => page.here({ notice: 'saved' }),
    ),
    removeTotp: onItem('removeTotp', 'item'),
    recoveryCodes: async (page) =>
      recoveryCodesView(
        page,
        (await page.call<{ recoveryCodes: string[] }>('recoveryCodes')).recoveryCodes,
        page.here(),
      ),
    async renamePasskey(page) {
      await page.call('renamePasskey', { params: { id: page.value('item') ?? '' }, body: page.sent('name') });
      return page.done('saved');
    },
    removePasskey: onItem('removePasskey', 'id'),
    async link(page) {
      const input = {
        params: { provider: page.value('item') ?? '' },
        body: { returnTo: page.link('login', { returnTo: page.here() }) },
      };
      return { location: (await page.call<{ url: string }>('link', input)).url };
    },
    unlink: onItem('removeIdentity', 'provider'),
  },
  once: ['confirmTotp', 'recoveryCodes', 'addPasskey'],
};

async function passwordSection(page: PageRequest): Promise<Content> {
  const { t } = page;
  if ((await page.read<OwnAccount>('account'))?.hasPassword === false)
    return (
      page.has('setPassword') &&
      section(
        t('Password'),
        t('Your account has none.'),
        form(page, { intent: 'setPassword', fields: [newPasswordField(page)], submit: t('Set password') }),
      )
    );
  const fields = [
    passwordField(page, { name: 'currentPassword', label: t('Current password') }),
    newPasswordField(page, { name: 'newPassword', label: t('New password') }),
  ];
  return (
    page.has('changePassword') &&
    section(
      t('Password'),
      t('Changing it signs you out everywhere else.'),
      form(page, { intent: 'changePassword', fields, submit: t('Change password') }),
    )
  );
}

async function factorSection(page: PageRequest): Promise<Content> {
  const { t } = page;
  const state = await page.read<{ methods: string[]; recoveryCodesLeft: number }>('mfa');
  if (!state) return undefined;
  const app: Row = state.methods.includes('totp')
    ? {
        title: [t('Authenticator app'), badge(t('On'), 'good')],
        actions: itemButton(page, 'removeTotp', undefined, t('Remove')),
      }
    : {
        title: [t('Authenticator app'), badge(t('Off'))],
        actions: itemButton(page, 'beginTotp', undefined, t('Set up')),
      };
  const codes: Row = {
    title: t('Recovery codes'),
    facts: [t('{count} left', { count: state.recoveryCodesLeft })],
    actions: itemButton(page, 'recoveryCodes', undefined, t('Get new codes')),
  };
  return section(
    t('Two-step verification'),
    t('A second proof at each sign-in.'),
    rows(state.methods.length > 0 ? [app, codes] : [app]),
  );
}

async function passkeySection(page: PageRequest): Promise<Content> {
  const { t } = page;
  const passkeys = await page.read<Passkey[]>('passkeys');
  const toRow = ({ id, name, suspended, lastUsedAt }: Passkey): Row => ({
    title: [named(name), suspended && badge(t('Suspended'), 'bad')],
    facts: [lastUse(page, lastUsedAt)],
    actions: [
      page.query('rename') === id
        ? form(page, {
            intent: 'renamePasskey',
            hidden: { item: id },
            fields: [{ name: 'name', label: t('Name'), value: name, hidesLabel: true }],
            submit: t('Save'),
            isInline: true,
          })
        : link(page.here({ rename: id }), t('Rename')),
      itemButton(page, 'removePasskey', id, t('Remove')),
    ],
  });
  return (
    passkeys &&
    section(
      t('Passkeys'),
      t('Sign in with your fingerprint, face or screen lock.'),
      pagedRows(page, passkeys, 'passkeys', toRow, t('No passkeys yet.')),
      addPasskeyForm(page, [{ name: 'name', label: t('Name'), isOptional: true }]),
    )
  );
}

async function providerSection(page: PageRequest): Promise<Content> {
  const { t } = page;
  const linked = (await page.read<{ provider: string; suspended: boolean }[]>('identities')) ?? [];
  const names = new Set([
    ...(page.has('link') ? page.site.settings.providers : []),
    ...linked.map(({ provider }) => provider),
  ]);
  const all = [...names].map((name): Row => {
    const title = providerLabel(page, name);
    const known = linked.find(({ provider }) => provider === name);
    if (!known) return { title, actions: itemButton(page, 'link', name, t('Link')) };
    return {
      title: [title, known.suspended ? badge(t('Suspended'), 'bad') : badge(t('Linked'), 'good')],
      actions: itemButton(page, 'unlink', name, t('Unlink')),
    };
  });
  return all.length > 0 && section(t('Linked accounts'), t('Other ways to sign in.'), rows(all));
}
