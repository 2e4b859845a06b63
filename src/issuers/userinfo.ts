import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { quote } from '../core/quote.js';
import { idText } from '../core/values.js';
import type { Claims } from '../tokens/decode-token.js';
import { isStatus, type ProviderHttp } from './provider-http.js';
import { type Answer, REFUSAL_MS, TokenAnswers } from './token-answers.js';

// What describes the token, and what it allows, comes from the token alone.
const OF_THE_TOKEN = new Set(['iss', 'aud', 'exp', 'nbf', 'iat', 'jti', 'azp', 'client_id', 'scope', 'scp', 'scopes']);

/** Adds the claims of the provider's userinfo endpoint (OpenID Connect Core §5.3) to a token's own. */
export class Userinfo {
  private readonly answers: TokenAnswers;

  constructor(
    private readonly place: string,
    private readonly url: () => Promise<string>,
    private readonly http: ProviderHttp,
    private readonly clock: Clock,
  ) {
    this.answers = new TokenAnswers(place, clock);
  }

  async enrich(token: string, claims: Claims, expiresAt: number): Promise<Claims> {
    const subject = idText(claims.sub);
    if (subject === undefined) return claims;
    const { claims: more } = await this.answers.about(token, () => this.ask(token, isClient(claims), expiresAt));
    if (!more) {
      if (isClient(claims)) return claims;
      throw new AuthError('token_rejected', {
        detail: `${this.place} refused the token. It may be revoked, or lack the scope openid`,
      });
    }
    // §5.3.2
    if (idText(more.sub) !== subject) {
      throw new AuthError('token_rejected', {
        detail: `expected ${this.place} to describe ${quote(subject)}, received ${quote(more.sub)}`,
      });
    }
    return { ...Object.fromEntries(Object.entries(more).filter(([name]) => !OF_THE_TOKEN.has(name))), ...claims };
  }

  private async ask(token: string, ofClient: boolean, expiresAt: number): Promise<Answer> {
    const url = await this.url();
    try {
      return { claims: await this.http.json(url, { headers: { authorization: `Bearer ${token}` } }), until: expiresAt };
    } catch (error) {
      if (!isStatus(error, 400, 401, 403)) throw error;
      return { claims: undefined, until: ofClient ? expiresAt : this.clock.now() + REFUSAL_MS };
    }
  }
}

/**
 * A client's own token has no user to describe (RFC 9068 §2.2). Auth0 ends its subject with `@clients`, and Keycloak
 * names a user after it.
 */
function isClient({ sub, client_id: clientId, azp, cid, preferred_username: name }: Claims): boolean {
  return [clientId, azp, cid].some(
    (client) =>
      typeof client === 'string' &&
      (sub === client || sub === `${client}@clients` || name === `service-account-${client.toLowerCase()}`),
  );
}
