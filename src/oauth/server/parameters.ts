import { type Fields, isRecord } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { LONGEST_TOKEN } from '../../tokens/decode-token.js';
import { OAuthError } from './oauth-error.js';

// Spring reads parameters from the address too, and its clients rely on that. Addresses are logged, so no secret may be there.
const SECRETS = ['client_secret', 'client_assertion', 'password', 'refresh_token', 'token'];

/** The parameters of a request to the token server. */
export class Parameters {
  private readonly values: Fields;

  constructor({ body, query }: AuthRequest, tokenInAddress = false) {
    const inAddress = isRecord(query) ? query : {};
    const exposed = SECRETS.find((name) => name in inAddress && !(tokenInAddress && name === 'token'));
    if (exposed) throw new OAuthError('invalid_request', `Send ${exposed} in the body, not in the address.`);
    this.values = { ...inAddress, ...(isRecord(body) && body) };
  }

  /** RFC 6749 §3.2: a parameter without a value counts as absent, and none may come twice. */
  optional(name: string): string | undefined {
    const value = this.values[name];
    if (value === undefined || value === '') return undefined;
    if (typeof value === 'string' && value.length <= LONGEST_TOKEN && !/[\0\p{Cs}]/u.test(value)) return value;
    throw new OAuthError('invalid_request', `The parameter ${name} must be one text.`);
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value !== undefined) return value;
    throw new OAuthError('invalid_request', `The parameter ${name} is missing.`);
  }
}
