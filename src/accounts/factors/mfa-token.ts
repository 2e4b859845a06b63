import { isRecord } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';

/** Whether a request belongs to a paused sign-in, and not to a session. */
export function hasMfaToken({ body }: AuthRequest): boolean {
  return isRecord(body) && body.mfa_token !== undefined;
}
