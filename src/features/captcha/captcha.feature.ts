import type { Feature } from '../../accounts/feature.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { toText } from '../../core/option-reader.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { toSafeUrl } from '../../issuers/provider-http.js';

export interface CaptchaOptions {
  /** The service that sets the captcha. */
  provider?: 'turnstile' | 'hcaptcha' | 'recaptcha';
  /** The pages show the provider's widget with it. */
  siteKey?: string | undefined;
  /** The secret key from that service. */
  secret?: string | undefined;
  /** Where answers are checked, for a proxy or a test. Default: the provider's own address. */
  url?: string;
  /** Your own check, in place of `secret`. Only `true` passes. */
  verify?: (captcha: string, request: AuthRequest) => MaybeAsync<boolean>;
}

interface CaptchaTypes {
  accounts: {
    /** Asks for a captcha at sign-up, before a mail to a stranger's address, and at a login after failures. */
    captcha?: CaptchaOptions;
  };
}

/** Keeps programs from signing up, sending mails and guessing passwords. */
export const captcha: Feature<CaptchaTypes> = {
  id: 'captcha',
  options: { accounts: ['captcha'] },
  async configure({ accounts }) {
    if (!accounts?.neverUndefined('captcha').has('captcha')) return undefined;
    const options = accounts.section<CaptchaOptions>('captcha', ['provider', 'siteKey', 'secret', 'url', 'verify']);
    const provider = options.oneOf('provider', ['turnstile', 'hcaptcha', 'recaptcha']);
    const verify = options.callback('verify');
    if (!verify) options.required('provider', 'secret');
    else if (options.has('secret')) options.problem('has both secret and verify. Remove one.');
    // A page without a widget would refuse everyone.
    if (accounts.raw('pages'))
      options.required(...(verify ? (['provider', 'siteKey'] as const) : (['siteKey'] as const)));
    const settings = {
      provider,
      verify,
      siteKey: options.text('siteKey'),
      secret: options.text('secret') ?? '',
      url: options.neverUndefined('url').read('url', (value) => toSafeUrl(toText(value), false)),
    };
    const { startCaptcha } = await import('./start-captcha.js');
    return { secretFields: ['captcha'], start: (core) => Promise.resolve(startCaptcha(core, settings)) };
  },
};
