import type { Feature } from '../../accounts/feature.js';
import type { Duration } from '../../core/duration.js';
import { toTextList } from '../../core/option-reader.js';
import { type Role, withoutRolePrefix } from '../../identity/role-model.js';

export interface MfaOptions {
  /** Everyone, or those with one of these roles, must have a factor. Default: nobody. */
  required?: boolean | Role | readonly Role[];
  /** Refuses to add a factor while the account's address is not confirmed. Default: `false`, with a warning. */
  needsVerifiedEmail?: boolean;
  /** The name that authenticator apps show. Default: the host of `jwt.issuer`, else none. */
  issuer?: string;
  /** For this long, a browser in which the second factor was shown signs in without it. A step-up still asks. Default: never. */
  rememberFor?: Duration;
}

interface MfaTypes {
  accounts: {
    /** Lets users add an authenticator app, and asks for an account's second factor at every sign-in. */
    mfa?: boolean | MfaOptions;
  };
  endpoints: 'mfa';
}

const PLACE = 'accounts.mfa';

/** Second factors: an authenticator app, recovery codes, and the stages that ask for them. */
export const mfa: Feature<MfaTypes> = {
  id: 'mfa',
  // Where a user proves again who they are, a provider takes any `code` that this feature does not.
  after: ['providers', 'exchange'],
  options: { accounts: ['mfa'] },
  texts: () => import('./texts.js'),
  async configure({ accounts, shared }) {
    const options = accounts
      ?.neverUndefined('mfa')
      .optIn<MfaOptions>('mfa', ['required', 'issuer', 'needsVerifiedEmail', 'rememberFor']);
    if (!options) return undefined;
    const required =
      options
        .neverUndefined('required')
        .read('required', (value) => (typeof value === 'boolean' ? value : toTextList(value).map(withoutRolePrefix))) ??
      false;
    const issuer = options.text('issuer');
    if (issuer?.includes(':'))
      options.problemWith('issuer', 'has a colon, at which authenticator apps split it. Give a plain name.');
    // Browsers keep no cookie for longer than 400 days.
    const rememberSeconds = options.seconds('rememberFor', 1, 400 * 86_400);
    const needsVerifiedEmail = options.boolean('needsVerifiedEmail');
    if (needsVerifiedEmail === undefined && shared.mail && !shared.requireVerifiedEmail)
      options.problems.warn(
        `${PLACE}.needsVerifiedEmail`,
        "is not set, so whoever registers another's address can add a factor and shut its owner out. Set it to true, or to false to keep this.",
      );
    if (!shared.lockout)
      options.problems.warn('accounts.lockout', 'is off, so nothing limits the guesses at a six-digit code.');
    return {
      endpoints: (await import('./mfa.endpoints.js')).MFA,
      pages: async () => ({ PAGES: (await import('./mfa.pages.js')).pagesOf(rememberSeconds !== undefined) }),
      needs: [
        { option: PLACE, part: 'factors' },
        { option: PLACE, part: 'management' },
      ],
      sealsSecrets: PLACE,
      start: async (core) =>
        (await import('./start-mfa.js')).startMfa(core, { required, issuer, needsVerifiedEmail, rememberSeconds }),
    };
  },
};
