import { toTextList } from '../../core/option-reader.js';
import { type Role, withoutRolePrefix } from '../../identity/role-model.js';
import type { EndpointDefinitions } from '../endpoints/endpoint.js';
import { FIELD, loginSchema, objectOf } from '../endpoints/schemas.js';
import { hasMfaToken } from '../factors/mfa-token.js';
import type { Feature } from '../feature.js';

export interface MfaOptions {
  /** Lets users add an authenticator app, and asks for an account's second factor at every sign-in. */
  mfa?:
    | boolean
    | {
        /** Everyone, or those with one of these roles, must have a factor. Default: nobody. */
        required?: boolean | Role | readonly Role[];
        /** Refuses to add a factor while the account's address is not confirmed. Default: `false`, with a warning. */
        needsVerifiedEmail?: boolean;
        /** The name that authenticator apps show. Default: the host of `jwt.issuer`, else none. */
        issuer?: string;
      };
}

const PLACE = 'accounts.mfa';

function endpointsOf(hasCookies: boolean): EndpointDefinitions {
  const { text, texts, flag, integer } = FIELD;
  const below = { follows: 'mfa', method: 'POST', status: 200 } as const;
  const paused = { mfa_token: text };
  const codes = objectOf({ recoveryCodes: texts });
  return {
    mfa: {
      method: 'GET',
      path: 'mfa',
      status: 200,
      caller: 'signed in',
      schema: {
        summary: "The caller's second factors",
        answer: objectOf({ methods: texts, required: flag, recoveryCodesLeft: integer }),
      },
    },
    beginTotp: {
      ...below,
      path: 'totp',
      caller: 'recent',
      hasOtherCredential: hasMfaToken,
      schema: {
        summary: 'Begin to add an authenticator app',
        body: objectOf({}, paused),
        answer: objectOf({ secret: text, uri: text, qr: text }),
        refusals: [429],
      },
    },
    confirmTotp: {
      ...below,
      path: 'totp/confirm',
      caller: 'signed in',
      hasOtherCredential: hasMfaToken,
      schema: {
        summary: "Confirm it with the app's code",
        body: objectOf({ code: text }, paused),
        answer: codes,
        refusals: [400, 429],
      },
    },
    removeTotp: {
      ...below,
      method: 'DELETE',
      path: 'totp',
      status: 204,
      caller: 'recent',
      schema: { summary: 'Remove the authenticator app', refusals: [404, 409] },
    },
    recoveryCodes: {
      ...below,
      path: 'recovery-codes',
      caller: 'recent',
      schema: { summary: 'Replace the recovery codes', answer: codes, refusals: [404] },
    },
    // Without it, an account with a factor could never sign in.
    verifyMfa: {
      method: 'POST',
      path: 'mfa/verify',
      status: 200,
      caller: 'anyone',
      isFixed: true,
      schema: {
        summary: 'Finish a sign-in with the second factor',
        body: objectOf(paused, { code: text, passkey: { type: 'object' } }),
        answer: loginSchema(hasCookies),
        refusals: [400, 401, 429],
      },
    },
  };
}

/** Second factors: an authenticator app, recovery codes, and the stages that ask for them. */
export const mfa: Feature<MfaOptions> = {
  options: ['mfa'],
  configure({ accounts, shared }) {
    const options = accounts
      ?.neverUndefined('mfa')
      .optIn<Exclude<MfaOptions['mfa'], boolean | undefined>>('mfa', ['required', 'issuer', 'needsVerifiedEmail']);
    if (!options) return undefined;
    const required =
      options
        .neverUndefined('required')
        .read('required', (value) => (typeof value === 'boolean' ? value : toTextList(value).map(withoutRolePrefix))) ??
      false;
    const issuer = options.text('issuer');
    if (issuer?.includes(':'))
      options.problemWith('issuer', 'has a colon, at which authenticator apps split it. Give a plain name.');
    const needsVerifiedEmail = options.boolean('needsVerifiedEmail');
    if (needsVerifiedEmail === undefined && shared.mail && !shared.requireVerifiedEmail)
      options.problems.warn(
        `${PLACE}.needsVerifiedEmail`,
        "is not set, so whoever registers another's address can add a factor and shut its owner out. Set it to true, or to false to keep this.",
      );
    if (!shared.lockout)
      options.problems.warn('accounts.lockout', 'is off, so nothing limits the guesses at a six-digit code.');
    return {
      endpoints: endpointsOf(shared.cookies !== undefined),
      needs: [
        { option: PLACE, part: 'factors' },
        { option: PLACE, part: 'management' },
      ],
      sealsSecrets: PLACE,
      start: async (services) =>
        (await import('./start-mfa.js')).startMfa(services, {
          required,
          issuer,
          needsVerifiedEmail: needsVerifiedEmail ?? false,
        }),
    };
  },
};
