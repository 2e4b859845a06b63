import { createHash } from 'node:crypto';
import { optionalText } from '../../accounts/bodies/body-fields.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import type {
  AppProof,
  Checks,
  Identity,
  SignInProtocol,
  UserTokens,
} from '../../accounts/sign-in/sign-in-protocol.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { quote, reasonOf } from '../../core/quote.js';
import { asList, type Fields, isRecord, parseJson } from '../../core/values.js';
import { AnswerError, isStatus } from '../../issuers/provider-http.js';
import { bySecret, type SecretMethod, TokenRequests } from '../../issuers/token-requests.js';
import { timeOf } from '../../tokens/claim-checks.js';
import { type Claims, decodeToken } from '../../tokens/decode-token.js';
import { identityOfClaims } from './claims-identity.js';
import { CLOCK_SKEW_MS, IdTokens, wrongIdToken } from './id-tokens.js';
import type { SignInSettings } from './oidc.options.js';
import { TENANT } from './tenants.js';

// `user` is Apple's.
const POSTED = ['code', 'state', 'iss', 'error', 'error_description', 'user'];
const RETRY_MS = 5_000;
const OUTAGES: unknown[] = ['server_error', 'temporarily_unavailable'];
// The second is GitHub's.
const ENDED: unknown[] = ['invalid_grant', 'bad_refresh_token'];

/** The authorization code flow with one provider. */
export class ProviderClient implements SignInProtocol {
  private readonly idTokens: IdTokens | undefined;
  private requests: TokenRequests | undefined;
  private failure: { error: unknown; until: number } | undefined;

  constructor(
    private readonly settings: SignInSettings,
    private readonly clock: Clock,
  ) {
    const { discovery } = settings.provider;
    this.idTokens = discovery && new IdTokens(settings, discovery, clock);
  }

  stop(): void {
    this.idTokens?.stop();
    this.settings.provider.http.close();
  }

  async authorizationRequest({ state, nonce, verifier, redirectUri, isFresh, loginHint }: Checks): Promise<string> {
    const { settings } = this;
    const url = new URL((await this.endpoints()).authorizationUrl);
    const parameters = {
      ...settings.parameters,
      client_id: settings.clientId,
      response_type: 'code',
      redirect_uri: redirectUri,
      state,
      ...(settings.nonce && { nonce }),
      ...(loginHint !== undefined && { login_hint: loginHint }),
      // OpenID Connect Core §3.1.2.1. Unlike `prompt`, it obliges the provider to say when the user signed in.
      ...(isFresh && !settings.plain && { max_age: '0' }),
      // RFC 9700 §2.1.1
      ...(settings.pkce && {
        code_challenge: createHash('sha256').update(verifier).digest('base64url'),
        code_challenge_method: 'S256',
      }),
    };
    for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
    // Apple does not read a plus as a space.
    url.search = url.search.replaceAll('+', '%20');
    return url.href;
  }

  receive(body: unknown): Promise<URLSearchParams> {
    const fields = POSTED.map((name) => [name, optionalText(body, name)]);
    return Promise.resolve(
      new URLSearchParams(fields.filter((field): field is [string, string] => field[1] !== undefined)),
    );
  }

  /** Returns undefined when the provider no longer honours the refresh token. */
  async renew(refreshToken: string): Promise<UserTokens | undefined> {
    const { tokenUrl, document } = await this.endpoints();
    try {
      return this.tokensIn(
        await this.tokenRequests(document).send(tokenUrl, { grant_type: 'refresh_token', refresh_token: refreshToken }),
      );
    } catch (error) {
      if (error instanceof AnswerError && ENDED.includes(error.refusal.error)) return undefined;
      throw this.unavailable(error);
    }
  }

  private tokensIn({ access_token: accessToken, refresh_token: refresh, expires_in: seconds }: Fields): UserTokens {
    if (typeof accessToken !== 'string' || !/^[ -~]+$/.test(accessToken))
      throw this.refused("the token endpoint's answer has no usable access_token");
    const expiresAt = [this.clock.now() + timeOf(seconds), timeOf(decodeToken(accessToken)?.claims.exp)].find(
      Number.isFinite,
    );
    return {
      accessToken,
      refreshToken: typeof refresh === 'string' && refresh !== '' ? refresh : undefined,
      expiresAt,
    };
  }

  async identify(answer: URLSearchParams, { nonce, verifier, redirectUri }: Checks): Promise<Identity> {
    const { plain, provider, pkce, keepTokens } = this.settings;
    const { tokenUrl, document } = await this.endpoints();
    try {
      const tokens = await this.tokenRequests(document).send(tokenUrl, {
        grant_type: 'authorization_code',
        code: this.codeIn(answer, document),
        redirect_uri: redirectUri,
        ...(pkce && { code_verifier: verifier }),
      });
      const issued = this.tokensIn(tokens);
      const init = { headers: { authorization: `Bearer ${issued.accessToken}` } };
      const claims = this.idTokens
        ? await this.withUserinfo(await this.idTokens.verify(tokens.id_token, nonce), document, init)
        : await provider.http.json(plain?.userinfoUrl ?? '', init);

      const get = async (address: string): Promise<unknown> => provider.http.value(provider.toUrl(address), init);
      const identity = await identityOfClaims(
        claims,
        { get, callback: Object.fromEntries(answer) },
        document.issuer,
        this.settings,
      );
      return { ...identity, tokens: keepTokens ? issued : undefined };
    } catch (error) {
      throw this.explain(error);
    }
  }

  async identifyApp(idToken: string, nonce: string): Promise<AppProof> {
    const { document } = await this.endpoints();
    const claims = await (this.idTokens as IdTokens).verifyOfApp(idToken, nonce).catch((error: unknown) => {
      if (!(error instanceof AuthError) || error.getStatus() !== 401) throw this.explain(error);
      throw wrongIdToken(`${this.settings.place}: ${error.detail ?? error.message}`);
    });
    const get = (): Promise<never> =>
      Promise.reject(this.refused("profile has called get, and an app's sign-in has no access token"));
    const identity = await identityOfClaims(claims, { get, callback: {} }, document.issuer, this.settings);
    return {
      // The token may have waited in the app, and says nothing of the time since.
      identity: { ...identity, authTime: identity.authTime ?? timeOf(claims.iat) },
      fingerprint: hashOfToken(JSON.stringify(claims)),
      expiresAt: timeOf(claims.exp) + CLOCK_SKEW_MS,
    };
  }

  private codeIn(
    answer: URLSearchParams,
    { issuer, authorization_response_iss_parameter_supported: namesItself }: Fields,
  ): string {
    const repeated = ['code', 'state', 'iss', 'error'].find((name) => answer.getAll(name).length > 1);
    if (repeated) throw this.refused(`the callback has ${repeated} twice`);
    // RFC 9207 §2.4. A provider without metadata is kept apart from others by its own callback (RFC 9700 §4.4.2.2).
    const iss = answer.get('iss');
    if (
      typeof issuer === 'string' &&
      !issuer.includes(TENANT) &&
      (iss === null ? namesItself === true : iss !== issuer)
    )
      throw this.refused(`expected the callback to name the issuer ${quote(issuer)}, received ${quote(iss)}`);

    const [code, error, description] = ['code', 'error', 'error_description'].map((name) => answer.get(name));
    if (error)
      throw new AnswerError(
        400,
        `the provider answered ${quote(error)}${description ? `: ${quote(description)}` : ''}`,
        { error },
      );
    if (code) return code;
    throw this.refused('the callback has no code');
  }

  // OpenID Connect Core §5.4: a provider may keep the email for its userinfo endpoint.
  private async withUserinfo(
    claims: Claims,
    document: Fields,
    init: { headers: Record<string, string> },
  ): Promise<Claims> {
    const { discovery, http } = this.settings.provider;
    if ('email' in claims || document.userinfo_endpoint === undefined || !discovery) return claims;
    const text = await http.text(await discovery.endpoint('userinfo_endpoint'), init);
    const more = parseJson(text) ?? (await this.idTokens?.signedClaims(text.trim(), 'userinfo as JSON or a JWT'));
    // §5.3.2
    if (isRecord(more) && more.sub === claims.sub) return { ...more, ...claims };
    throw this.refused('the userinfo endpoint describes someone else than the ID token');
  }

  private tokenRequests({ token_endpoint_auth_methods_supported: offered }: Fields): TokenRequests {
    const { clientId, clientSecret, authMethod, plain, provider } = this.settings;
    const prefersPost = plain !== undefined || asList(offered).includes('client_secret_post');
    const methods: SecretMethod[] = authMethod ? [authMethod] : prefersPost ? ['post', 'basic'] : ['basic', 'post'];
    return (this.requests ??= new TokenRequests(
      provider.http,
      clientSecret
        ? methods.map((method) => bySecret(method, clientId, clientSecret))
        : [() => ({ fields: { client_id: clientId } })],
    ));
  }

  private async endpoints(): Promise<{ authorizationUrl: string; tokenUrl: string; document: Fields }> {
    const { plain, provider } = this.settings;
    if (!provider.discovery)
      return { authorizationUrl: plain?.authorizationUrl ?? '', tokenUrl: provider.tokenUrl ?? '', document: {} };
    // Strangers begin sign-ins, and must not be able to make us flood a provider that is unwell.
    if (this.failure && this.clock.now() < this.failure.until) throw this.unavailable(this.failure.error);
    try {
      const document = await provider.discovery.document();
      await provider.discovery.endpoint('authorization_endpoint');
      // The browser goes there, so it stays the public address even where we reach the provider by another.
      const authorizationUrl = provider.toUrl(document.authorization_endpoint);
      return { authorizationUrl, tokenUrl: await provider.discovery.endpoint('token_endpoint'), document };
    } catch (error) {
      this.failure = { error, until: this.clock.now() + RETRY_MS };
      throw this.unavailable(error);
    }
  }

  private explain(error: unknown): unknown {
    if (error instanceof AuthError)
      return error.getStatus() === 401 ? this.refused(error.detail ?? error.message) : error;
    const isRefusal = isStatus(error, 400, 401, 403) && !OUTAGES.includes((error as AnswerError).refusal.error);
    return isRefusal ? this.refused(reasonOf(error)) : this.unavailable(error);
  }

  private refused(detail: string): AuthError {
    return new AuthError('sign_in_refused', { detail: `${this.settings.place}: ${detail}` });
  }

  private unavailable(error: unknown): AuthError {
    return new AuthError('issuer_unavailable', { detail: `${this.settings.place}: ${reasonOf(error)}` });
  }
}
