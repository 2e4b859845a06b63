import { HttpException } from '@nestjs/common';
import { STATUS_CODES } from 'node:http';

const ERRORS = {
  validation_failed: [400, 'The request is not valid.'],
  token_missing: [401, 'This route needs an access token.'],
  token_malformed: [401, 'The access token is malformed.'],
  token_expired: [401, 'The access token has expired.'],
  token_not_yet_valid: [401, 'The access token is not valid yet.'],
  signature_invalid: [401, 'The signature of the access token is not valid.'],
  issuer_untrusted: [401, 'The issuer of the access token is not trusted.'],
  audience_mismatch: [401, 'The access token is meant for another audience.'],
  token_rejected: [401, 'The token is not accepted here.'],
  token_revoked: [401, 'The access token has been revoked.'],
  credentials_invalid: [401, 'The name or the password is wrong.'],
  refresh_invalid: [401, 'The refresh token is not valid. Sign in again.'],
  step_up_required: [401, 'This needs a more recent or a stronger sign-in.'],
  sso_required: [401, 'This organization needs a sign-in through its own provider.'],
  role_missing: [403, 'A required role is missing.'],
  permission_missing: [403, 'A required permission is missing.'],
  scope_missing: [403, 'A required scope is missing.'],
  group_missing: [403, 'A required group is missing.'],
  not_owner: [403, 'This belongs to someone else.'],
  not_member: [403, 'You are not a member of this organization.'],
  action_denied: [403, 'You may not do this.'],
  field_denied: [403, 'You may not change one of these fields in this way.'],
  claim_mismatch: [403, 'A value in the request does not match the access token.'],
  claim_invalid: [403, 'A required claim is missing or has the wrong type.'],
  condition_failed: [403, 'A condition for this route is not met.'],
  csrf_failed: [403, 'A request from another origin cannot be authenticated by a cookie.'],
  email_unverified: [403, 'The email address has not been confirmed yet.'],
  https_required: [403, 'This route can only be reached over HTTPS.'],
  sign_in_refused: [403, 'The sign-in through the provider was refused.'],
  sign_up_closed: [403, 'New accounts cannot be created here.'],
  captcha_required: [403, 'This needs a solved captcha.'],
  mfa_required: [403, 'This account needs its second factor to sign in.'],
  mfa_enrollment_required: [403, 'This account must set up a second factor before it can sign in.'],
  session_required: [403, 'Only the user, in a session of their own, can do this.'],
  not_found: [404, 'Not found.'],
  account_exists: [409, 'An account with this username or email already exists.'],
  last_sign_in_method: [409, 'This is the only way to sign in to the account. Add another first.'],
  last_owner: [409, 'An organization must keep an owner. Make someone else an owner first.'],
  last_admin: [409, 'This is the last administrator. Make someone else one first.'],
  in_use: [409, 'Other data still refers to this. Remove that first.'],
  slug_taken: [409, 'Another organization has this slug.'],
  domain_unverified: [409, 'The TXT record of this domain was not found.'],
  domain_taken: [409, 'Another organization has verified this domain.'],
  limit_reached: [409, 'There can be no more of these. Remove one first.'],
  rate_limited: [429, 'Too many requests. Try again later.'],
  account_locked: [429, 'Too many failed sign-ins. Try again later.'],
  filter_unused: [500, 'The answer was not filtered for you, and so was not sent.'],
  issuer_unavailable: [503, 'The identity provider cannot be reached. Try again later.'],
  store_unavailable: [503, 'The account store cannot be reached. Try again later.'],
  server_busy: [503, 'Too many passwords are being checked. Try again shortly.'],
} as const;

/** The stable reason for a refusal. */
export type AuthErrorCode = keyof typeof ERRORS;

/** What a refused caller receives. */
export interface AuthErrorBody {
  statusCode: number;
  error: string;
  message: string;
  errorCode: AuthErrorCode;
  /** With `validation_failed` and `account_exists`: what is wrong with each field. */
  fields?: Record<string, string[]>;
  /** With `mfa_required` and `mfa_enrollment_required`: what the sign-in goes on with, and by which factors it can. */
  mfa_token?: string;
  methods?: string[];
  /** From a sign-in stage of the application's own feature: what the sign-in goes on with. */
  sign_in_token?: string;
  /** With `sign_in_token`, if the request has set up a second factor before that stage paused the sign-in. */
  recoveryCodes?: string[];
  /** With `sso_required`, and with a `step_up_required` that only the organization's provider can mend: where to sign in. */
  url?: string;
}

export interface AuthErrorOptions {
  /** More for the caller. */
  body?: Pick<AuthErrorBody, 'mfa_token' | 'methods' | 'sign_in_token' | 'url'>;
  /** Replaces the code's standard text for the caller. */
  message?: string | undefined;
  /** For the log only: what was expected, what came, and what to change. */
  detail?: string;
  status?: number;
  fields?: Record<string, string[]>;
  headers?: Record<string, string>;
}

/**
 * A refusal.
 *
 * @example
 * if (error instanceof AuthError && error.errorCode === 'account_exists') return;
 */
export class AuthError extends HttpException {
  declare readonly errorCode: AuthErrorCode;
  /** For operators: what was expected and what came. Never sent to the caller. */
  readonly detail: string | undefined;
  /** The response headers that belong to this refusal. */
  readonly headers: Readonly<Record<string, string>>;

  constructor(errorCode: AuthErrorCode, options: AuthErrorOptions = {}) {
    const [standardStatus, standardMessage] = standardOf(errorCode);
    const statusCode = options.status ?? standardStatus;
    const body: AuthErrorBody = {
      statusCode,
      error: STATUS_CODES[statusCode] ?? 'Error',
      message: options.message ?? standardMessage,
      errorCode,
      ...(options.fields && { fields: options.fields }),
      ...options.body,
    };
    super(body, statusCode);
    this.errorCode = errorCode;
    this.detail = options.detail;
    this.headers = { ...(statusCode === 401 && { 'WWW-Authenticate': challenge(errorCode) }), ...options.headers };
  }
}

// The code of an application's own feature comes with its status and its message.
export function standardOf(code: AuthErrorCode): readonly [number, string] {
  return Object.hasOwn(ERRORS, code) ? ERRORS[code] : [403, 'The request is refused.'];
}

/** The header of a 429 or a 503. */
export function retryAfter(ms: number): Record<string, string> {
  return { 'Retry-After': String(Math.max(1, Math.ceil(ms / 1000))) };
}

// RFC 6750 §3.1: a request that carried no access token is told the scheme, without an error.
function challenge(code: AuthErrorCode): string {
  if (code === 'token_missing' || code === 'credentials_invalid' || code === 'refresh_invalid') {
    return 'Bearer realm="api"';
  }
  return `Bearer error="invalid_token", error_description="${standardOf(code)[1]}"`;
}
