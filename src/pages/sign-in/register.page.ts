import { HttpException } from '@nestjs/common';
import { detourFor } from '../detours.js';
import type { Page } from '../page.js';
import { profileIn } from '../profile-fields.js';
import { emailField, newPasswordField, profileInputs, usernameField } from '../view/fields.js';
import { form } from '../view/form.js';
import { aside, link } from '../view/parts.js';
import { alternatives, providerLinks, signedInNow } from './ways-in.js';

export const registerPage: Page = {
  show(page) {
    const { t, site } = page;
    if (page.user && page.query('prompt') !== 'login' && !page.problem && (page.returnTo ?? !page.query('invitation')))
      return { location: page.destination };
    // Mails need an address. Without them, a username will do.
    const needsEmail = site.accounts.mail !== undefined || page.query('invitation') !== undefined;
    const names = [emailField(page, { isOptional: !needsEmail }), usernameField(page, { isOptional: needsEmail })];
    const fields = [
      ...(needsEmail ? names : names.toReversed()),
      newPasswordField(page),
      ...profileInputs(page, site.profileFields),
    ];
    return {
      title: t('Create an account'),
      leadsOut: page.leadsOut,
      body: [
        alternatives(
          page,
          form(page, { intent: 'register', fields, submit: t('Create account') }),
          providerLinks(page, {}),
        ),
        aside(t('Have an account?'), link(page.step('login'), t('Sign in'))),
      ],
    };
  },
  forms: {
    async register(page) {
      const credentials = page.sent('username', 'email', 'password');
      const invitation = page.value('invitation');
      const body = {
        ...profileIn(page.body, page.site.profileFields, undefined),
        ...credentials,
        ...(invitation && { invitation }),
      };
      const answer = await page.call<{ expires_in?: number }>('register', { body });
      // The account is there by now, so a refusal must not bring its form back.
      const toLogin = { location: page.step('login', { notice: 'registered' }) };
      try {
        if (answer.expires_in === undefined) await page.call('login', { body: credentials });
        return signedInNow(page);
      } catch (error) {
        return (error instanceof HttpException ? detourFor(page, error)?.() : undefined) ?? toLogin;
      }
    },
  },
};
