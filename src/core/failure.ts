import { HttpException } from '@nestjs/common';
import { AuthError, type AuthErrorCode } from './auth-error.js';

export interface Failure {
  readonly outcome: 'denied' | 'error';
  readonly statusCode: number;
  readonly errorCode: AuthErrorCode | undefined;
}

/** What something thrown means for the caller, in whichever transport's form it is. */
export function failureOf(thrown: unknown): Failure {
  const { cause } = (thrown ?? {}) as { cause?: unknown };
  const error = thrown instanceof AuthError || !(cause instanceof HttpException) ? thrown : cause;
  const statusCode = error instanceof HttpException ? error.getStatus() : 500;
  const errorCode = error instanceof AuthError ? error.errorCode : undefined;
  return { outcome: isDenial(statusCode) || errorCode === 'not_found' ? 'denied' : 'error', statusCode, errorCode };
}

export function isDenial(statusCode: number): boolean {
  return statusCode === 401 || statusCode === 403 || statusCode === 429;
}

/** Whether the store has failed, or the application's own table of users. */
export function isStoreFailure(error: unknown): boolean {
  return error instanceof AuthError && error.errorCode === 'store_unavailable';
}
