import { dataReader } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';

export function refreshTokenInBody({ body }: AuthRequest): string | undefined {
  const token = dataReader('refresh_token')(body);
  return typeof token === 'string' && token !== '' ? token : undefined;
}
