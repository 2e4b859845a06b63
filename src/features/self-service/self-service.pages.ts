import type { OutputOf } from '../../accounts/endpoints/endpoint.js';
import { SHARED } from '../../accounts/endpoints/shared.endpoints.js';
import type { Content } from '../../core/html.js';
import { type Fields, scalarText } from '../../core/values.js';
import { changedValues, shownValues } from '../../pages/changed-fields.js';
import type { FeaturePages, PagePart, PageRequest } from '../../pages/page-request.js';
import { type ProfileField, profileIn } from '../../pages/profile-fields.js';
import { onItem } from '../../pages/tabs.js';
import { dangerous } from '../../pages/view/dangerous.js';
import { emailField, newPasswordField, profileInputs, usernameField } from '../../pages/view/fields.js';
import { form, itemButton } from '../../pages/view/form.js';
import { badge, buttonLink, named, rows, section } from '../../pages/view/parts.js';
import { ACCOUNT_EXPORT, SELF_SERVICE } from './self-service.endpoints.js';

const editable = ({ site }: PageRequest): ProfileField[] =>
  site.profileFields.filter(({ type }) => type !== 'password');

const profileTab: PagePart = {
  page: 'account',
  slot: 'profile',
  title: 'Profile',
  position: 100,
  needs: SHARED.account,
  async show(page) {
    const { t } = page;
    const account = await page.call(SHARED.account);
    const fields = [
      usernameField(page, { value: account.username, isOptional: account.email !== undefined }),
      ...profileInputs(page, editable(page), account.profile),
    ];
    return [
      page.has(SELF_SERVICE.updateAccount) &&
        section(
          t('Profile'),
          t('How you are known here.'),
          form(page, {
            intent: 'profile',
            hidden: shownValues(page, 'profile', shownOf(page, account)),
            fields,
            submit: t('Save'),
          }),
        ),
      emailSection(page, account),
      page.has(ACCOUNT_EXPORT.exportAccount) &&
        section(
          t('Your data'),
          t('A file with all that is kept about your account.'),
          buttonLink(page.site.addresses.endpoint('exportAccount'), t('Download'), 'plain'),
        ),
      page.has(SELF_SERVICE.removeAccount) &&
        section(
          t('Delete account'),
          t('Ends your sessions and removes the account.'),
          dangerous(page, {
            intent: 'removeAccount',
            summary: t('Delete my account'),
            loses: [t('Your account goes for good, with its sessions, keys and memberships.')],
            submit: t('Yes, delete it'),
          }),
        ),
    ];
  },
  forms: {
    async profile(page) {
      const changes = changedValues(page, {
        ...profileIn(page.body, editable(page), null),
        username: page.value('username') ?? null,
      });
      if (Object.keys(changes).length === 0) return page.tell(page.t('You have changed nothing.'));
      await page.call(SELF_SERVICE.updateAccount, changes);
      return page.done('saved');
    },
    async changeEmail(page) {
      await page.call(SELF_SERVICE.changeEmail, page.sent('email'));
      return page.tell(
        page.t('If no other account has {email}, a mail is on its way to it.', { email: page.value('email') ?? '' }),
      );
    },
    async cancelChange(page) {
      await page.call(SELF_SERVICE.changeEmail, { cancel: true });
      return page.tell(page.t('Your address stays as it is.'));
    },
    unlink: onItem(SELF_SERVICE.removeIdentity, 'provider', (t, name) => t('{name} is no longer linked.', { name })),
    async removeAccount(page) {
      await page.call(SELF_SERVICE.removeAccount);
      return { location: page.link('login', { notice: 'deleted' }) };
    },
  },
};

const passwordSection: PagePart = {
  page: 'account',
  slot: 'security',
  position: 210,
  needs: SELF_SERVICE.setPassword,
  show: async (page) =>
    (await page.read(SHARED.account))?.hasPassword === false &&
    section(
      page.t('Password'),
      page.t('Your account has none.'),
      form(page, { intent: 'setPassword', fields: [newPasswordField(page)], submit: page.t('Set password') }),
    ),
  forms: {
    async setPassword(page) {
      await page.call(SELF_SERVICE.setPassword, page.sent('password'));
      return page.returnTo === undefined ? page.done('password-set') : { location: page.returnTo };
    },
  },
};

export const PAGES: FeaturePages = {
  parts: [profileTab, passwordSection],
  notices: { deleted: 'Your account has been deleted.' },
};

/** The profile as its form would send it unchanged. */
function shownOf(page: PageRequest, { username, profile }: OutputOf<typeof SHARED.account>): Fields {
  const sent = editable(page).map(({ name, type }) => [
    name,
    type === 'checkbox' ? (profile[name] ? 'true' : '') : scalarText(profile[name]),
  ]);
  return { ...profileIn(Object.fromEntries(sent) as Fields, editable(page), null), username };
}

function emailSection(
  page: PageRequest,
  { email, emailVerified, emailChange }: OutputOf<typeof SHARED.account>,
): Content {
  const { t } = page;
  const state = emailVerified ? badge(t('Confirmed'), 'good') : badge(t('Not confirmed'));
  const resend =
    !emailVerified &&
    page.has('resendVerification') && // That page has the captcha.
    (page.site.lookups.captcha
      ? buttonLink(page.link('verify'), t('Send a new link'), 'plain')
      : itemButton(page, 'resend', undefined, t('Send a new link')));
  const waiting = emailChange && {
    title: [named(emailChange.email), emailChange.isCancelled ? badge(t('Cancelled'), 'bad') : badge(t('Waiting'))],
    facts: [
      emailChange.isCancelled
        ? t('The change of your address to {email} was cancelled. Ask for it again if you still want it.', {
            email: emailChange.email,
          })
        : t('Open the link that we have mailed to {email}, to confirm the address.', { email: emailChange.email }),
    ],
    actions: itemButton(page, 'cancelChange', undefined, emailChange.isCancelled ? t('Remove') : t('Cancel')),
  };
  const change =
    page.has(SELF_SERVICE.changeEmail) &&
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
      rows([...(email ? [{ title: [named(email), state], actions: resend }] : []), ...(waiting ? [waiting] : [])]),
      change,
    )
  );
}
