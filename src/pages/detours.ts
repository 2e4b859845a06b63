import type { HttpException } from '@nestjs/common';
import { UnmetDemand } from '../access/member/organization-demands.js';
import { SignInExpired } from '../accounts/sign-in/paused-sign-ins.js';
import { isPause } from '../accounts/sign-in/sign-in.js';
import { isAddress } from '../accounts/users/login-name.js';
import { AuthError, type AuthErrorBody } from '../core/auth-error.js';
import { isRecord } from '../core/values.js';
import { FormProblem } from './form-problem.js';
import type { PageAddresses } from './page-addresses.js';
import type { PageRequest } from './page-request.js';

/** For a refusal that another page can mend: the way there. */
export function detourFor(page: PageRequest, error: HttpException): (() => { location: string }) | undefined {
  if (!(error instanceof AuthError)) return undefined;
  const { errorCode } = error;
  if (isPause(error) && error.page !== undefined) {
    const { token, page: next } = error;
    const { methods = [] } = error.getResponse() as AuthErrorBody;
    return () => {
      page.kept.clear('mail');
      page.kept.set('pause', { token, methods, mustEnroll: errorCode === 'mfa_enrollment_required' });
      return { location: page.step(next) };
    };
  }
  if (errorCode === 'email_unverified' && page.site.addresses.has('verify'))
    return () => {
      const email = page.value('email') ?? page.value('username') ?? '';
      if (!isAddress(email)) return { location: page.step('verify', { notice: 'unverified' }) };
      page.kept.set('hint', { name: email });
      return page.tell(
        page.t('Open the link that we have mailed to {email}, to confirm the address.', { email }),
        page.step('verify'),
      );
    };
  if (error instanceof SignInExpired)
    return () => {
      page.kept.clear('pause');
      return { location: page.step('login', { notice: 'expired' }) };
    };
  if (error instanceof UnmetDemand) return () => ({ location: pageForDemand(error, page.site.addresses, page.here()) });
  if (errorCode === 'step_up_required' && page.name !== 'confirm')
    return () => {
      keepDraft(page);
      return { location: page.link('confirm', { returnTo: page.here() }) };
    };
  if (errorCode === 'token_revoked' || errorCode === 'token_expired' || errorCode === 'token_missing')
    return () => ({
      location: page.link('login', {
        returnTo: page.here({ token: page.value('token') }),
        prompt: page.user && 'login',
      }),
    });
  return undefined;
}

/** The page on which a member can give their organization the sign-in that it asks for. */
export function pageForDemand(
  { demand, organizationId: organization, url }: UnmetDemand,
  addresses: PageAddresses,
  returnTo: string | undefined,
): string {
  if (url !== undefined)
    return addresses.page('sso', { organization, returnTo, prompt: demand === 'recent' ? 'login' : undefined });
  return addresses.page('confirm', { returnTo, need: demand === 'mfa' ? 'mfa' : undefined });
}

/** Leaves a form's values for its page, without the secrets among them. Returns `false` where they are too large. */
export function keepDraft({ draft, kept, name, userMark, problem }: PageRequest): boolean {
  if (!draft) return false;
  const values = Object.entries(draft.values).filter(
    ([field]) => !/password|^code$|token|passkey|-response$|^_/i.test(field),
  );
  return kept.set('draft', {
    intent: draft.intent,
    values: Object.fromEntries(values),
    page: name,
    user: userMark,
    refusal: problem?.refusal,
  });
}

/** Takes up what the page before has left for this one. */
export function resume(page: PageRequest): void {
  const { kept } = page;
  const { text, isWarning } = kept.get('notice') ?? {};
  if (typeof text === 'string') page.notice = { text, isWarning: isWarning === true };
  kept.clear('notice');
  if (page.query('show') === undefined) kept.clear('codes');
  if (page.user) kept.clear('acting');
  const { intent, values, page: place, user, refusal } = kept.get('draft') ?? {};
  if (place !== page.name || user !== page.userMark || typeof intent !== 'string' || !isRecord(values)) return;
  kept.clear('draft');
  page.draft = { intent, values };
  page.problem = FormProblem.from(refusal, page.texts);
  page.isResumed = !page.problem;
}
