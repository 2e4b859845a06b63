import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { quote } from '../core/quote.js';
import { timeOf } from '../tokens/claim-checks.js';
import type { Claims } from '../tokens/decode-token.js';
import { isStatus, type ProviderHttp } from './provider-http.js';
import { type Answer, REFUSAL_MS, TokenAnswers } from './token-answers.js';

export interface IntrospectionSettings {
  readonly place: string;
  readonly issuers: readonly string[] | undefined;
  readonly url: () => Promise<string>;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly cacheForMs: number;
  readonly acceptUntyped: boolean;
}

/** Asks the provider whether a token is good (RFC 7662). */
export class Introspection {
  private readonly answers: TokenAnswers;

  constructor(
    private readonly settings: IntrospectionSettings,
    private readonly http: ProviderHttp,
    private readonly clock: Clock,
  ) {
    this.answers = new TokenAnswers(`${settings.place}.introspection`, clock);
  }

  async check(token: string): Promise<{ claims: Claims; trustedUntil: number }> {
    const { place, issuers } = this.settings;
    const { claims, until } = await this.answers.about(token, () => this.ask(token));
    if (!claims)
      throw new AuthError('token_rejected', {
        detail: `${place} says that the token is not active: it is expired, revoked or unknown`,
      });
    // A refresh token is active too, and the hint that we send does not bind the provider (§2.1).
    const kind = [claims.token_type, claims.token_use].find(
      (each) => typeof each === 'string' && !/^(bearer|access(_token)?)$/i.test(each),
    );
    if (kind !== undefined)
      throw new AuthError('token_rejected', { detail: `expected a bearer access token, received ${quote(kind)}` });
    if (
      [claims.token_type, claims.token_use, claims.aud].every((each) => each === undefined) &&
      !this.settings.acceptUntyped
    ) {
      throw new AuthError('token_rejected', {
        detail: `the answer has neither token_type nor aud, as for a refresh token. If access tokens look so too, set ${place}.introspection.acceptUntyped`,
      });
    }
    if (issuers && claims.iss !== undefined && !issuers.includes(claims.iss as string)) {
      throw new AuthError('issuer_untrusted', {
        detail: `expected an issuer of ${quote(issuers)}, received ${quote(claims.iss)}. Check ${place}.issuer`,
      });
    }
    return { claims: issuers ? { iss: issuers[0], ...claims } : claims, trustedUntil: until };
  }

  private async ask(token: string): Promise<Answer> {
    const { clientId, clientSecret, cacheForMs } = this.settings;
    const askedAt = this.clock.now();
    // RFC 6749 §2.3.1: both are form-encoded before they go into the Basic header.
    const credentials = Buffer.from(`${formEncoded(clientId)}:${formEncoded(clientSecret)}`).toString('base64');
    const { active, ...claims } = await this.http
      .json(await this.settings.url(), {
        headers: { authorization: `Basic ${credentials}` },
        body: new URLSearchParams({ token, token_type_hint: 'access_token' }),
      })
      .catch((error: unknown) => {
        // §2.3: this refuses our own credentials, and says nothing about the caller's token.
        throw isStatus(error, 401, 403) ? new Error('check clientId and clientSecret', { cause: error }) : error;
      });
    if (typeof active !== 'boolean') throw new Error(`expected active to be true or false, received ${quote(active)}`);
    if (!active) return { claims: undefined, until: askedAt + Math.min(cacheForMs, REFUSAL_MS) };
    // §4: an answer is never kept past the token's expiry.
    const expiry = timeOf(claims.exp);
    return { claims, until: Math.min(askedAt + cacheForMs, Number.isNaN(expiry) ? Infinity : expiry) };
  }
}

function formEncoded(text: string): string {
  return new URLSearchParams({ '': text }).toString().slice(1);
}
