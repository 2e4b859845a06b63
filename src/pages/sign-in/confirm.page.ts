import { HttpException } from '@nestjs/common';
import type { Fields } from '../../core/values.js';
import type { OwnAccount } from '../account/profile.tab.js';
import { FormProblem } from '../form-problem.js';
import type { PageRequest } from '../page-request.js';
import type { Answer, Page } from '../page.js';
import { codeField, passwordField } from '../view/fields.js';
import { form } from '../view/form.js';
import { buttonLink, named } from '../view/parts.js';
import { alternatives, passkeyChallenge, passkeyForm, passkeyIn, providerLinks } from './ways-in.js';

/** Where `step_up_required` leads. It offers the proofs that the account has. */
export const confirmPage: Page = {
  async show(page) {
    const { t } = page;
    if (!page.user || !page.has('reauthenticate')) return { location: page.step('login', { prompt: 'login' }) };
    if (page.query('error'))
      page.problem ??= new FormProblem(
        new HttpException(t('That is another account. Confirm with the one that is signed in here.'), 400),
        page.texts,
      );
    const { methods = [] } = (await page.read<{ methods: string[] }>('mfa')) ?? {};
    const hasPasskey = ((await page.read<unknown[]>('passkeys')) ?? []).length > 0;
    const code =
      methods.length > 0 &&
      form(page, {
        intent: 'code',
        fields: [codeField(page, { isNumeric: false, hint: t('From your authenticator app, or a recovery code.') })],
        submit: t('Confirm'),
      });
    const passkey = hasPasskey && passkeyForm(page, t('Use a passkey'));
    const view = {
      title: t('Confirm that it is you'),
      lead: named(page.user.email ?? page.user.username),
      leadsOut: page.leadsOut,
    };
    // A password alone would take the second factor off the session.
    if (code || (passkey && page.query('need') === 'mfa')) return { ...view, body: alternatives(page, code, passkey) };
    if (page.query('need') === 'mfa')
      return {
        title: t('Protect your account'),
        lead: t('This account needs a second factor before you can go on.'),
        body: buttonLink(page.link('account', { tab: 'security' }), t('Add a second factor')),
      };
    const account = await page.read<OwnAccount>('account');
    const linked = (await page.read<{ provider: string }[]>('identities'))?.map(({ provider }) => provider);
    const password =
      account?.hasPassword !== false &&
      form(page, { intent: 'password', fields: [passwordField(page)], submit: t('Confirm') });
    const anew = buttonLink(page.step('login', { prompt: 'login' }), t('Sign in again'), 'plain');
    return {
      ...view,
      body: alternatives(page, password, passkey, providerLinks(page, { confirm: 'true' }, linked ?? []), anew),
    };
  },
  forms: {
    password: (page) => reauthenticate(page, page.sent('password')),
    code: (page) => reauthenticate(page, { code: page.value('code') ?? '' }),
    passkeyChallenge,
    passkey: (page) => reauthenticate(page, { passkey: passkeyIn(page) }),
  },
};

async function reauthenticate(page: PageRequest, body: Fields): Promise<Answer> {
  await page.call('reauthenticate', { body });
  return { location: page.destination };
}
