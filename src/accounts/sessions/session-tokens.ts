import type { Details, RefreshTokenRecord, SessionRecord } from '../../stores/auth-store.js';
import { withoutClaims } from '../../tokens/claim-mapping.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { TokenSigner } from '../../tokens/token-signer.js';
import { type Account, withOwnFields } from '../account.js';
import type { AccountsSettings } from '../shared.options.js';
import type { User } from '../users/user-source.js';
import { nextRefreshToken } from './refresh-token.js';
import { sessionDetails } from './session-details.js';
import type { Subject } from './subject.js';

/** RFC 6749 §5.1 */
export interface TokenPair {
  access_token: string;
  refresh_token: string;
  token_type: 'Bearer';
  expires_in: number;
}

type Lifetime = Pick<SessionRecord, 'createdAt' | 'details'>;

/** Makes a session's tokens, and says how long they live. */
export class SessionTokens {
  constructor(
    private readonly signer: TokenSigner,
    private readonly jwt: JwtSettings<Account>,
    private readonly refresh: AccountsSettings['refresh'],
    private readonly added: { readonly hasConnections?: boolean },
  ) {}

  /**
   * The moment after which no token of a session works, however it is used. A client's session ends with the sign-in
   * that has approved it, and one through a provider when that provider says.
   */
  endOf({ createdAt, details: { parent, signedInAt, authTime, endsAt = Infinity } }: Lifetime): number {
    // An earlier version kept only the time of the last proof.
    const start = parent === undefined ? createdAt : Number(signedInAt ?? authTime ?? createdAt);
    return Math.min(start + this.refresh.maxAgeMs, Number(endsAt));
  }

  accessExpiry(session: Lifetime, { grant }: Subject, now: number): number {
    const usual = Math.floor(now / 1000) + (grant?.lifetimeSeconds ?? this.jwt.expiresInSeconds);
    return Math.min(usual, Math.ceil(this.endOf(session) / 1000)) * 1000;
  }

  newRefreshToken(
    session: Lifetime,
    { grant }: Subject,
    now: number,
    previous?: string,
  ): { text: string; record: RefreshTokenRecord } {
    const { text, hash, family } = nextRefreshToken(previous);
    const expiresAt = Math.min(now + (grant?.refreshable === false ? 0 : this.refresh.lifetimeMs), this.endOf(session));
    return { text, record: { hash, family, expiresAt, usedAt: undefined } };
  }

  async pair(
    session: SessionRecord,
    user: User,
    subject: Subject,
    refreshToken: string,
    now: number,
  ): Promise<TokenPair> {
    const { amr, authTime = session.createdAt, connection } = sessionDetails(session);
    const claims = {
      ...(await accountClaims(user, this.jwt, { amr, authTime })),
      ...(await subject.claims?.(user)),
      // A client has the scopes of its grant, and not the user's.
      ...(subject.grant && withoutClaims('scopes')),
    };
    const iat = Math.floor(now / 1000);
    const exp = this.accessExpiry(session, subject, now) / 1000;
    // Revocation depends on these.
    const fixed = {
      ...(await subject.grant?.claims(user)),
      sub: user.id,
      sid: session.id,
      gen: session.generation,
      ...((connection ?? this.added.hasConnections) && {
        idp: connection?.id,
        idp_time: connection && Math.floor(connection.authTime / 1000),
      }),
      idp_gen: connection?.generation,
      iat,
      exp,
    };
    const accessToken = await this.signer.sign(claims, subject.grant && { header: subject.grant.header }, fixed);
    return { access_token: accessToken, refresh_token: refreshToken, token_type: 'Bearer', expires_in: exp - iat };
  }
}

/** What a token says of its account, and of how and when its user has signed in. */
export async function accountClaims(
  user: User,
  jwt: JwtSettings<Account>,
  { amr, authTime }: Details,
): Promise<Claims> {
  return {
    preferred_username: user.username,
    email: user.email,
    email_verified: user.email === undefined ? undefined : user.emailVerified,
    roles: [...user.roles],
    amr,
    auth_time: Math.floor(Number(authTime) / 1000),
    ...(await jwt.claims?.(withOwnFields(user))),
  };
}
