import { SignInExpired } from '../../accounts/sign-in/paused-sign-ins.js';
import { asList, type Fields } from '../../core/values.js';
import type { PageRequest } from '../page-request.js';
import type { Answer, Page, View } from '../page.js';
import { codeField } from '../view/fields.js';
import { form } from '../view/form.js';
import { aside, link } from '../view/parts.js';
import { addPasskeyForm, enrollmentForms, retriedTotpView } from './enrollment.js';
import { alternatives, passkeyChallenge, passkeyForm, passkeyIn, signedInNow } from './ways-in.js';

const paused = (page: PageRequest): Fields => {
  const token = page.kept.get('pause')?.token;
  if (token === undefined) throw new SignInExpired();
  return { mfa_token: token };
};

/** A sign-in that waits for its second factor, or for one to be set up. */
export const mfaPage: Page = {
  show(page) {
    const pause = page.kept.get('pause');
    if (!pause) return { location: page.step('login') };
    const has = (method: string): boolean => asList(pause.methods).includes(method);
    return retriedTotpView(page) ?? (pause.mustEnroll ? enrollmentView(page, has) : proofView(page, has));
  },
  forms: {
    code: (page) => verify(page, page.sent('code')),
    passkeyChallenge,
    passkey: (page) => verify(page, { passkey: passkeyIn(page) }),
    ...enrollmentForms(paused, (page) => page.destination),
  },
};

async function verify(page: PageRequest, proof: Fields): Promise<Answer> {
  await page.call('verifyMfa', { body: { ...paused(page), ...proof } });
  return signedInNow(page);
}

function proofView(page: PageRequest, has: (method: string) => boolean): View {
  const { t } = page;
  const isRecovery = !has('totp') || page.query('way') === 'recovery';
  const field = isRecovery ? codeField(page, { label: t('Recovery code'), isNumeric: false }) : codeField(page);
  const other = isRecovery
    ? link(page.here({ way: undefined }), t('Use the app'))
    : link(page.here({ way: 'recovery' }), t('Use a recovery code'));
  return {
    title: t('Two-step verification'),
    lead: isRecovery
      ? t('Enter one of the codes that you have saved.')
      : t('Enter the code from your authenticator app.'),
    leadsOut: page.leadsOut,
    body: [
      alternatives(
        page,
        form(page, { intent: 'code', fields: [field], submit: t('Verify') }),
        has('passkey') && passkeyForm(page, t('Use a passkey')),
      ),
      aside(has('totp') && other, link(page.step('login'), t('Back to sign-in'))),
    ],
  };
}

function enrollmentView(page: PageRequest, has: (method: string) => boolean): View {
  const { t } = page;
  return {
    title: t('Protect your account'),
    lead: t('This account needs a second factor before you can go on.'),
    leadsOut: page.leadsOut,
    body: [
      has('totp') && form(page, { intent: 'beginTotp', submit: t('Set up an authenticator app') }),
      has('passkey') && addPasskeyForm(page),
    ],
  };
}
