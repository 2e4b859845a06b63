import type { Page } from '../page.js';
import { emailField, mailedToken, passwordField } from '../view/fields.js';
import { form } from '../view/form.js';
import { aside, link } from '../view/parts.js';
import { alternatives } from './ways-in.js';

export const verifyPage: Page = {
  show(page) {
    const { t } = page;
    const { hidden, field } = mailedToken(page);
    const password =
      !page.user && passwordField(page, { isOptional: true, hint: t('It shows that the account is yours too.') });
    // A button, because mail scanners open links.
    const confirm =
      (!field || page.site.settings.url === undefined) &&
      form(page, { intent: 'verify', hidden, fields: [field, password], submit: t('Confirm my address') });
    const resend =
      (field || page.problem) &&
      page.has('resendVerification') &&
      form(page, { intent: 'resend', fields: [emailField(page)], submit: t('Send a new link'), tone: 'plain' });
    return {
      title: t('Confirm your email'),
      body: [alternatives(page, confirm, resend), aside(link(page.step('login'), t('Back to sign-in')))],
    };
  },
  forms: {
    async verify(page) {
      await page.call('verifyEmail', { body: { token: page.value('token'), ...page.sent('password') } });
      return {
        location: page.user ? page.link('account', { notice: 'verified' }) : page.step('login', { notice: 'verified' }),
      };
    },
    async resend(page) {
      await page.call('resendVerification', { body: page.sent('email') });
      return page.done('mailed');
    },
  },
};
