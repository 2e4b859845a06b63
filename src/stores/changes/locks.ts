import { createHash } from 'node:crypto';
import { AuthError, retryAfter } from '../../core/auth-error.js';

/** What the store knows a lock by. Instances of earlier releases take a lease of the same name, so it must never change. */
export function storedLockName(name: string): string {
  return `lock #${createHash('sha256').update(name).digest('hex')}`;
}

export function stillLocked(waitedMs: number): AuthError {
  return new AuthError('server_busy', {
    message: 'Another change to this account is under way. Try again shortly.',
    detail: `the account stayed locked for ${waitedMs / 1000} s`,
    headers: retryAfter(10_000),
  });
}
