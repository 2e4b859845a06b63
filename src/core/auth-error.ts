import { HttpException } from '@nestjs/common';
import { STATUS_CODES } from 'node:http';
import { type AuthErrorCode, ERRORS } from './error-codes.js';

export type { AuthErrorCode };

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
