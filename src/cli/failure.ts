import type { AuthError, AuthErrorBody } from '../core/auth-error.js';
import { oneLine } from '../core/quote.js';

/** Without a stack, and on one line unless it is the boot's list of problems. The error may be of the other build. */
export function messageOf(error: unknown): string {
  const { name, message = String(error), detail, errorCode, getResponse } = (error ?? {}) as Partial<AuthError>;
  if (name === 'BootError') return message;
  const { fields } = (getResponse?.call(error) ?? {}) as Partial<AuthErrorBody>;
  if (fields) return oneLine(Object.values(fields).flat().join('; '));
  const [first = ''] = message.split('\n');
  return oneLine(errorCode && detail ? `${first.replace(/\.$/, '')}: ${detail}.` : first);
}
