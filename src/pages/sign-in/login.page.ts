import { HttpException } from '@nestjs/common';
import type { Fields } from '../../core/values.js';
import { FormProblem } from '../form-problem.js';
import type { PageRequest } from '../page-request.js';
import type { Answer, Page, View } from '../page.js';
import { codeField, emailField, passwordField, usernameField } from '../view/fields.js';
import { form } from '../view/form.js';
import { aside, buttonLink, link } from '../view/parts.js';
import { alternatives, passkeyChallenge, passkeyForm, passkeyIn, providerLinks, signedInNow } from './ways-in.js';

export const loginPage: Page = {
  async show(page) {
    // From a provider, for an account that has a second factor.
    const code = page.query('code');
    if (code !== undefined && page.has('exchange')) {
      await page.call('exchange', { body: { code } });
      return signedInNow(page);
    }
    if (page.value('token') !== undefined && page.has('emailLogin') && !page.problem) return linkView(page);
    if (page.user && page.query('prompt') !== 'login' && !page.problem && !page.query('error'))
      return { location: page.destination };
    if (page.query('error')) page.problem ??= new FormProblem(providerFailure(page), page.texts);
    const way = page.has('emailLogin') ? (page.query('way') ?? (page.has('login') ? undefined : 'mail')) : undefined;
    return way === 'code' && page.kept.get('mail') ? codeView(page) : loginView(page, way !== undefined);
  },
  forms: {
    password: (page) => signInBy(page, 'login', page.sent('username', 'email', 'password')),
    passkeyChallenge,
    passkey: (page) => signInBy(page, 'passkeyLogin', passkeyIn(page)),
    async mail(page) {
      const earlier = page.kept.get('mail');
      const body = {
        ...page.sent('email'),
        ...(earlier?.email === page.value('email') && { challenge: earlier?.challenge }),
      };
      const { challenge } = await page.call<{ challenge: string }>('emailCode', { body });
      page.kept.set('mail', { challenge, email: page.value('email') ?? '' });
      return { location: page.here({ way: 'code' }) };
    },
    code: (page) => signInBy(page, 'emailLogin', { challenge: page.kept.get('mail')?.challenge, ...page.sent('code') }),
    link: (page) => signInBy(page, 'emailLogin', page.sent('token')),
  },
};

async function signInBy(page: PageRequest, endpoint: string, body: Fields): Promise<Answer> {
  await page.call(endpoint, { body });
  return signedInNow(page);
}

function loginView(page: PageRequest, byMail: boolean): View {
  const { t, site } = page;
  const value = page.query('login_hint');
  const hint = site.addresses.has('forgot') && link(page.step('forgot'), t('Forgot your password?'));
  const first = byMail
    ? form(page, { intent: 'mail', fields: [emailField(page, { value })], submit: t('Mail me a code') })
    : page.has('login') &&
      form(page, {
        intent: 'password',
        fields: [usernameField(page, { label: t('Email or username'), value }), passwordField(page, { hint })],
        submit: t('Sign in'),
      });
  const other = byMail
    ? page.has('login') && buttonLink(page.here({ way: undefined }), t('Use a password'), 'plain')
    : page.has('emailLogin') && buttonLink(page.here({ way: 'mail' }), t('Sign in by mail'), 'plain');
  return {
    title: t('Sign in'),
    leadsOut: page.leadsOut,
    body: [
      alternatives(
        page,
        first,
        providerLinks(page, { prompt: page.query('prompt') }),
        passkeyForm(page, t('Use a passkey')),
        other,
      ),
      site.addresses.has('register') && aside(t('New here?'), link(page.step('register'), t('Create an account'))),
    ],
  };
}

function codeView(page: PageRequest): View {
  const { t } = page;
  return {
    title: t('Check your mail'),
    lead: t('If {email} can sign in here, we have sent it a code.', { email: String(page.kept.get('mail')?.email) }),
    leadsOut: page.leadsOut,
    body: [
      form(page, { intent: 'code', fields: [codeField(page)], submit: t('Sign in') }),
      aside(link(page.here({ way: 'mail' }), t('Ask for another code'))),
    ],
  };
}

// A button, because mail scanners open links.
function linkView(page: PageRequest): View {
  const body = form(page, { intent: 'link', hidden: { token: page.value('token') }, submit: page.t('Continue') });
  return {
    title: page.t('Sign in'),
    lead: page.t('Continue only if you have asked for this mail.'),
    leadsOut: page.leadsOut,
    body,
  };
}

function providerFailure(page: PageRequest): HttpException {
  const message =
    page.query('error') === 'account_exists'
      ? page.t('There is an account with this email. Sign in to it first, and link the provider there.')
      : page.t('The sign-in through the provider did not succeed.');
  return new HttpException(message, 400);
}
