import type { User } from '../../../accounts/users/user-source.js';
import type { Clock } from '../../../core/clock.js';
import { orElse } from '../../../core/maybe-async.js';
import { isList } from '../../../core/values.js';
import type { Details } from '../../../stores/auth-store.js';
import { decodeToken } from '../../../tokens/decode-token.js';
import type { KeyRing } from '../../../tokens/key-ring.js';
import { TOKEN_USE } from '../../../tokens/token-use.js';
import type { Client } from '../client.js';
import { OAuthError } from '../oauth-error.js';
import { publicSessionId } from './backchannel-logout.js';
import type { IdentityClaims } from './identity-claims.js';

/** OpenID Connect Core §2. They are for other programs, so they get none of our codecs, encryption or `jwt.claims`. */
export class OwnIdTokens {
  constructor(
    private readonly keys: KeyRing,
    private readonly issuer: string,
    private readonly identity: IdentityClaims,
    private readonly clock: Clock,
  ) {}

  /** §12.2: after a refresh, `auth_time` is still that of the sign-in. */
  async sign(
    user: User,
    client: Client,
    scopes: readonly string[],
    { amr, authTime, nonce, parent }: Details,
    seconds: number,
  ): Promise<string> {
    const iat = Math.floor(this.clock.now() / 1000);
    const claims = {
      ...(await this.identity.of(user, scopes, client.id)),
      iss: this.issuer,
      aud: client.id,
      iat,
      exp: iat + seconds,
      nonce,
      sid:
        client.backchannelLogoutUri !== undefined && typeof parent === 'string' ? publicSessionId(parent) : undefined,
      token_use: TOKEN_USE.id,
      auth_time: Math.floor(Number(authTime) / 1000),
      amr: isList(amr) && amr.length > 0 ? amr : undefined,
    };
    return (await this.keys.signingKey(claims.exp * 1000)).sign(claims, {});
  }

  /** RP-Initiated Logout §2: it may have expired. */
  async readHint(text: string): Promise<{ accountId: string; clientId: string }> {
    const token = decodeToken(text);
    const { iss, sub, aud, token_use: use } = token?.claims ?? {};
    const isOurs =
      token &&
      iss === this.issuer &&
      use === TOKEN_USE.id &&
      (await orElse<unknown>(
        () => this.keys.signerOf(token),
        () => false,
      ));
    if (isOurs) return { accountId: sub as string, clientId: aud as string };
    throw new OAuthError('invalid_request', 'The id_token_hint is no ID token of this server.');
  }
}
