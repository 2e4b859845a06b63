import type { Page } from '../page.js';
import { emailField, mailedToken, newPasswordField } from '../view/fields.js';
import { form } from '../view/form.js';
import { aside, link } from '../view/parts.js';

export const forgotPage: Page = {
  show(page) {
    const { t, site } = page;
    const isPasted = site.settings.url === undefined && site.addresses.has('reset');
    return {
      title: t('Reset your password'),
      lead: t('We will mail you a link to choose a new one.'),
      body: [
        form(page, { intent: 'forgot', fields: [emailField(page)], submit: t('Send the link') }),
        aside(link(page.step('login'), t('Back to sign-in')), isPasted && link(page.step('reset'), t('I have a code'))),
      ],
    };
  },
  forms: {
    async forgot(page) {
      await page.call('forgotPassword', { body: page.sent('email') });
      return page.done('mailed');
    },
  },
};

export const resetPage: Page = {
  show(page) {
    const { t } = page;
    const { hidden, field } = mailedToken(page);
    return {
      title: t('Choose a new password'),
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
      await page.call('resetPassword', { body: { token: page.value('token'), ...page.sent('password') } });
      return { location: page.step('login', { notice: 'password-set', prompt: 'login' }) };
    },
  },
};
