import { SHARED } from '../../accounts/endpoints/shared.endpoints.js';
import { isPause } from '../../accounts/sign-in/sign-in.js';
import { isAddress } from '../../accounts/users/login-name.js';
import { tellOfPossibleMail } from '../../pages/notices.js';
import type { FeaturePages, PageDefinition, PagePart } from '../../pages/page-request.js';
import { deadLinkView } from '../../pages/page-response.js';
import { knownAddress, knownName, signedInNow } from '../../pages/sign-in.js';
import { captchaIn } from '../../pages/view/captcha.js';
import {
  emailField,
  linkedToken,
  mailedToken,
  newPasswordField,
  passwordField,
  usernameField,
} from '../../pages/view/fields.js';
import { form } from '../../pages/view/form.js';
import { aside, buttonLink, link, named, section } from '../../pages/view/parts.js';
import { PASSWORDS } from './password.endpoints.js';
import { registerPage } from './register.page.js';

const forgotPage: PageDefinition = {
  caller: 'anyone',
  serves: PASSWORDS.forgotPassword,
  show(page) {
    const { t, site } = page;
    const isPasted = site.settings.url === undefined && site.addresses.has('reset');
    return {
      title: t('Reset your password'),
      lead: t('We will mail you a link to choose a new one.'),
      body: [
        form(page, {
          intent: 'forgot',
          fields: [emailField(page, { value: knownAddress(page) })],
          hasCaptcha: true,
          submit: t('Send the link'),
        }),
        aside(link(page.step('login'), t('Back to sign-in')), isPasted && link(page.step('reset'), t('I have a code'))),
      ],
    };
  },
  forms: {
    async forgot(page) {
      await page.call(PASSWORDS.forgotPassword, { ...page.sent('email'), ...captchaIn(page) });
      return tellOfPossibleMail(page);
    },
  },
};

const resetPage: PageDefinition = {
  caller: 'anyone',
  serves: PASSWORDS.resetPassword,
  mails: ['password-reset'],
  async show(page) {
    const { t, site } = page;
    const token = linkedToken(page);
    const preview = token === undefined ? undefined : await site.lookups.preview(token, page.request, 'password-reset');
    if (token !== undefined && !preview)
      return deadLinkView(
        page,
        t('If you have set a new password with it, sign in with that.'),
        site.addresses.has('forgot') && buttonLink(page.step('forgot'), t('Ask for a new link')),
        buttonLink(page.step('login'), t('Sign in'), 'plain'),
      );
    const { hidden, field } = mailedToken(page);
    return {
      title: t('Choose a new password'),
      lead: preview && named(preview.email),
      body: [
        form(page, {
          intent: 'reset',
          hidden,
          fields: [field, newPasswordField(page, { label: t('New password') })],
          submit: t('Set password'),
        }),
        page.site.addresses.has('forgot') && aside(link(page.step('forgot'), t('Ask for a new link'))),
      ],
    };
  },
  forms: {
    async reset(page) {
      const token = page.value('token');
      const preview = await page.site.lookups.preview(token ?? '', page.request, 'password-reset');
      await page.call(PASSWORDS.resetPassword, { token, ...page.sent('password') });
      if (preview) page.kept.set('hint', { name: preview.email });
      return { location: page.step('login', { notice: 'password-set', prompt: 'login' }) };
    },
  },
};

const loginForm: PagePart = {
  page: 'login',
  slot: 'form',
  position: 100,
  needs: PASSWORDS.login,
  show(page) {
    const { t } = page;
    const hint = page.site.addresses.has('forgot') && link(page.step('forgot'), t('Forgot your password?'));
    const name = usernameField(page, { label: t('Email or username'), value: knownName(page) });
    // The widget comes once the endpoint has asked for it, and stays while the tries fail.
    const hasCaptcha = page.problem?.is('captcha_required') === true || 'captcha' in captchaIn(page);
    return form(page, {
      intent: 'password',
      hasCaptcha,
      fields: [name, passwordField(page, { hint, mayBeBlank: page.has('sso') })],
      submit: t('Sign in'),
    });
  },
  forms: {
    async password(page) {
      const name = page.value('username') ?? '';
      await page
        .call(PASSWORDS.login, { ...page.sent('username', 'email', 'password'), ...captchaIn(page) })
        .catch((error: unknown) => {
          // Whoever goes on to a reset need not type the address again. Anything else could be a password in the wrong field.
          if (isAddress(name) && !isPause(error)) page.kept.set('hint', { name });
          throw error;
        });
      return signedInNow(page);
    },
  },
};

const changeSection: PagePart = {
  page: 'account',
  slot: 'security',
  title: 'Security',
  position: 200,
  needs: PASSWORDS.changePassword,
  async show(page) {
    const { t } = page;
    if ((await page.read(SHARED.account))?.hasPassword === false) return undefined;
    const fields = [
      passwordField(page, { name: 'currentPassword', label: t('Current password') }),
      newPasswordField(page, { name: 'newPassword', label: t('New password') }),
    ];
    return section(
      t('Password'),
      t('Changing it signs you out everywhere else.'),
      form(page, { intent: 'changePassword', fields, submit: t('Change password') }),
    );
  },
  forms: {
    async changePassword(page) {
      const { t } = page;
      const waiting = (await page.read(SHARED.account))?.emailChange;
      await page.call(PASSWORDS.changePassword, page.sent('currentPassword', 'newPassword'));
      if (!waiting || waiting.isCancelled) return page.done('password-set');
      const cancelled = t(
        'The change of your address to {email} was cancelled. Ask for it again if you still want it.',
        { email: waiting.email },
      );
      return page.tell(`${t('Your new password is set.')} ${cancelled}`);
    },
  },
};

export const PAGES: FeaturePages = {
  pages: { register: registerPage, forgot: forgotPage, reset: resetPage },
  parts: [loginForm, changeSection],
  notices: { registered: 'Your account is ready. Please sign in.' },
};
