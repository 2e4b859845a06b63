import { createHash, createSecretKey } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { kindOf, quote } from '../../core/quote.js';
import { asList } from '../../core/values.js';
import type { Discovery } from '../../issuers/discovery.js';
import { fetchKeySet } from '../../issuers/jwks.js';
import { PublishedKeys } from '../../issuers/published-keys.js';
import { RemoteKeySet } from '../../issuers/remote-key-set.js';
import { type Algorithm, isHmac } from '../../tokens/algorithms.js';
import { checkClaims, checkType, timeOf } from '../../tokens/claim-checks.js';
import { type Claims, type DecodedToken, decodeToken } from '../../tokens/decode-token.js';
import { fixedKeySet, type KeySet, VerificationKey } from '../../tokens/verification-key.js';
import type { SignInSettings } from './oidc.options.js';
import { TENANT } from './tenants.js';

const KEY_POLICY = { cooldownMs: 5_000, refreshEveryMs: 600_000, maxStaleMs: 86_400_000 };

export const CLOCK_SKEW_MS = 30_000;
const SHA256_HEX = /^[\da-f]{64}$/i;

/** Checks what a provider says about a user, as OpenID Connect Core §3.1.3.7 asks. */
export class IdTokens {
  private readonly place: string;
  private readonly published: KeySet;

  constructor(
    private readonly settings: SignInSettings,
    private readonly discovery: Discovery,
    private readonly clock: Clock,
  ) {
    const { place, provider, algorithms } = settings;
    this.place = place;
    const load = async (): Promise<VerificationKey[]> =>
      fetchKeySet(await discovery.endpoint('jwks_uri'), provider.http, algorithms);
    this.published = new RemoteKeySet(
      [new PublishedKeys(this.place, load, KEY_POLICY, clock)],
      algorithms,
      `${this.place}.algorithms`,
    );
  }

  stop(): void {
    this.published.stop?.();
  }

  /** Throws an `AuthError` that says what is wrong. */
  async verify(text: unknown, nonce: string): Promise<Claims> {
    const { place, settings } = this;
    const claims = await this.validClaims(text);
    const { aud, azp } = claims;
    if (!asList(aud).includes(settings.clientId) || (asList(aud).length > 1 && azp !== settings.clientId))
      throw rejected(`expected an ID token for ${quote(settings.clientId)}, received one for ${quote(aud)}`);

    if (settings.nonce && claims.nonce === undefined)
      throw rejected(`the ID token has no nonce. If this provider never sends one, set ${place}.nonce to false`);
    if (settings.nonce && claims.nonce !== nonce) throw rejected('the ID token has the nonce of another sign-in');
    return claims;
  }

  /** As `verify`, for a token that an app has got from the provider's SDK. It always needs its nonce. */
  async verifyOfApp(text: string, nonce: string): Promise<Claims> {
    const { clientId, nativeClientIds: apps, hashesNonce } = this.settings;
    const claims = await this.validClaims(text);
    const audiences = asList(claims.aud);
    // Google addresses the token to the server's client id, and names the app as `azp`.
    const app = claims.azp ?? (audiences.length === 1 ? audiences[0] : undefined);
    const isForUs =
      audiences.length > 0 && audiences.every((each) => each === clientId || apps.includes(each as string));
    if (!isForUs || !apps.includes(app as string))
      throw rejected(
        `expected an ID token of an app in nativeClientIds, received one for ${quote(claims.aud)} that ${quote(app)} has asked for`,
      );

    const stated = typeof claims.nonce === 'string' ? claims.nonce : undefined;
    // Whoever has only the token can read the hash in it, and must not pass by sending that.
    const isPlain = stated === nonce && !(hashesNonce && SHA256_HEX.test(nonce));
    if (isPlain || stated?.toLowerCase() === createHash('sha256').update(nonce).digest('hex')) return claims;
    throw rejected(
      stated === undefined
        ? 'the ID token has no nonce'
        : 'the ID token has another nonce. Send the nonce itself, and not its hash',
    );
  }

  private async validClaims(text: unknown): Promise<Claims> {
    const claims = await this.signedClaims(text, 'an ID token');
    const policy = {
      place: this.place,
      audiences: undefined,
      audienceClaims: [],
      clockSkewMs: CLOCK_SKEW_MS,
      requireExpiry: true,
      requirements: [],
    };
    checkClaims(claims, policy, true, this.clock.now());
    await this.checkIssuer(claims);
    if (typeof claims.sub !== 'string' || Number.isNaN(timeOf(claims.iat)))
      throw rejected('the ID token lacks sub or iat');
    return claims;
  }

  async signedClaims(text: unknown, what: string): Promise<Claims> {
    const token = typeof text === 'string' ? decodeToken(text) : undefined;
    if (!token) throw rejected(`expected ${what}, received ${kindOf(text)} that is none`);
    checkType(token.header.typ);
    await (await this.keysFor(token)).signerOf(token);
    return token.claims;
  }

  // §10.1: the client's secret is the key of an HS algorithm.
  private async keysFor({ header }: DecodedToken): Promise<KeySet> {
    const { algorithms, clientSecret } = this.settings;
    const shared = algorithms?.filter(isHmac) ?? [];
    if (!clientSecret || !shared.includes(header.alg as Algorithm)) return this.published;
    const key = new VerificationKey(createSecretKey(Buffer.from(await clientSecret())), shared);
    return fixedKeySet([key], `${this.place}.clientSecret`);
  }

  private async checkIssuer({ iss, tid }: Claims): Promise<void> {
    const { tenants } = this.settings;
    const stated = String((await this.discovery.document()).issuer);
    const expected = typeof tid === 'string' && /^[\w-]+$/.test(tid) ? stated.replace(TENANT, tid) : stated;
    // Google writes itself with and without its scheme.
    const isGoogle = expected === 'https://accounts.google.com' && iss === 'accounts.google.com';
    if ((iss !== expected && !isGoogle) || expected.includes(TENANT))
      throw rejected(`expected the issuer ${quote(expected)}, received ${quote(iss)}`);
    if (tenants && !tenants.includes(String(tid).toLowerCase()))
      throw rejected(`the directory ${quote(tid)} is not in ${this.place}.tenants`);
  }
}

function rejected(detail: string): AuthError {
  return new AuthError('token_rejected', { detail });
}

/** For an app, which hears no more than a login does. */
export function wrongIdToken(detail: string): AuthError {
  return new AuthError('credentials_invalid', { message: 'The ID token is not accepted. Sign in again.', detail });
}
