import type { Account } from '../../accounts/account.js';
import type { Content } from '../../core/html.js';
import type { PageRequest } from '../page-request.js';
import { type ProfileField, profileIn } from '../profile-fields.js';
import type { Tab } from '../tabs.js';
import { emailField, profileInputs, usernameField } from '../view/fields.js';
import { form, itemButton } from '../view/form.js';
import { badge, confirmation, named, rows, section } from '../view/parts.js';

export type OwnAccount = Account & { hasPassword: boolean };

const editable = ({ site }: PageRequest): ProfileField[] =>
  site.profileFields.filter(({ type }) => type !== 'password');

export const profileTab: Tab = {
  title: ({ t }) => t('Profile'),
  isOn: (page) => page.has('account'),
  async show(page) {
    const { t } = page;
    const account = await page.call<OwnAccount>('account');
    const fields = [
      usernameField(page, { value: account.username, isOptional: account.email !== undefined }),
      ...profileInputs(page, editable(page), account.profile),
    ];
    return [
      page.has('updateAccount') &&
        section(
          t('Profile'),
          t('How you are known here.'),
          form(page, { intent: 'profile', fields, submit: t('Save') }),
        ),
      emailSection(page, account),
      page.has('removeAccount') &&
        section(
          t('Delete account'),
          t('Ends your sessions and removes the account.'),
          confirmation(page, 'removeAccount', t('Delete my account'), t('Yes, delete it')),
        ),
    ];
  },
  forms: {
    async profile(page) {
      const { username } = await page.call<OwnAccount>('account');
      const wish = page.value('username');
      await page.call('updateAccount', {
        body: { ...profileIn(page.body, editable(page), null), ...(wish !== username && { username: wish ?? null }) },
      });
      return page.done('saved');
    },
    async changeEmail(page) {
      await page.call('changeEmail', { body: page.sent('email') });
      return page.done('mailed');
    },
    async resend(page) {
      await page.call('resendVerification', { body: { email: (await page.call<OwnAccount>('account')).email } });
      return page.done('mailed');
    },
    async removeAccount(page) {
      await page.call('removeAccount');
      return { location: page.link('login', { notice: 'deleted' }) };
    },
  },
};

function emailSection(page: PageRequest, { email, emailVerified }: OwnAccount): Content {
  const { t } = page;
  const state = emailVerified ? badge(t('Confirmed'), 'good') : badge(t('Not confirmed'));
  const resend =
    !emailVerified && page.has('resendVerification') && itemButton(page, 'resend', undefined, t('Send a new link'));
  const change =
    page.has('changeEmail') &&
    form(page, {
      intent: 'changeEmail',
      fields: [emailField(page, { label: t('New email') })],
      submit: t('Change email'),
      tone: 'plain',
      isInline: true,
    });
  return (
    (email ?? change) &&
    section(
      t('Email'),
      change && t('A new address counts once you have confirmed it.'),
      rows(email ? [{ title: [named(email), state], actions: resend }] : []),
      change,
    )
  );
}
