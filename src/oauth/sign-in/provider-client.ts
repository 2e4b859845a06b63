import * as client from 'openid-client';
import { AuthError } from '../../core/auth-error.js';
import { quote, reasonOf } from '../../core/quote.js';
import { type Fields, idText, scalarText } from '../../core/values.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { SignInProfile, SignInSettings } from './sign-in.options.js';

/** What ties the provider's answer to the request that we sent. */
export interface Checks {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly redirectUri: string;
}

export interface Identity extends SignInProfile {
  /** Whose word it is. Unlike the provider's name in the options, it cannot come to mean another provider. */
  readonly source: string;
  readonly subject: string;
}

/** The authorization code flow with one provider. */
export class ProviderClient {
  private known: { document: Fields | undefined; configuration: client.Configuration } | undefined;

  constructor(private readonly settings: SignInSettings) {}

  async authorizationUrl({ state, nonce, verifier, redirectUri }: Checks): Promise<string> {
    const url = client.buildAuthorizationUrl(await this.configuration(), {
      ...this.settings.parameters,
      response_type: 'code',
      redirect_uri: redirectUri,
      state,
      ...(!this.settings.plain && { nonce }),
      // RFC 9700 §2.1.1
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    });
    return url.href;
  }

  async identify(answer: URLSearchParams, { state, nonce, verifier, redirectUri }: Checks): Promise<Identity> {
    const { plain, link, profile = usualProfile } = this.settings;
    const configuration = await this.configuration();
    // Without metadata we do not know what it calls itself. Its own callback keeps it apart from others (RFC 9700 §4.4.2.2).
    if (plain) answer.delete('iss');
    try {
      const url = Object.assign(new URL(redirectUri), { search: answer.toString() });
      const checks = {
        expectedState: state,
        pkceCodeVerifier: verifier,
        ...(!plain && { expectedNonce: nonce, idTokenExpected: true }),
      };
      const tokens = await client.authorizationCodeGrant(configuration, url, checks);
      const init = { headers: { authorization: `Bearer ${tokens.access_token}` } };
      const claims = plain ? await link.http.json(plain.userinfoUrl, init) : await withUserinfo(configuration, tokens);
      const found = await profile(claims, async (address) => link.http.value(link.toUrl(address), init));
      const subject = idText(found.subject);
      if (subject === undefined)
        throw this.refused(`found no subject among the claims ${quote(Object.keys(claims))}. Give profile`);
      return { ...found, source: link.issuer ?? plain?.authorizationUrl ?? '', subject };
    } catch (error) {
      throw this.explain(error);
    }
  }

  private async configuration(): Promise<client.Configuration> {
    const { clientId, clientSecret, authMethod, link, plain } = this.settings;
    try {
      const document = await link.discovery?.document();
      if (this.known && this.known.document === document) return this.known.configuration;
      const metadata = plain
        ? {
            issuer: new URL(plain.authorizationUrl).origin,
            authorization_endpoint: plain.authorizationUrl,
            token_endpoint: link.tokenUrl,
          }
        : await this.checked(document ?? {});
      const offered = (document?.token_endpoint_auth_methods_supported ??
        (plain ? ['client_secret_post'] : [])) as string[];
      const isPost = authMethod ? authMethod === 'post' : offered.includes('client_secret_post');
      const authentication =
        clientSecret === undefined
          ? client.None()
          : (isPost ? client.ClientSecretPost : client.ClientSecretBasic)(clientSecret);
      const configuration = new client.Configuration(
        metadata as client.ServerMetadata,
        clientId,
        undefined,
        authentication,
      );
      configuration.timeout = link.timeoutSeconds;
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- each address has passed our own check, which allows loopback
      client.allowInsecureRequests(configuration);
      if (!plain) client.enableNonRepudiationChecks(configuration);
      this.known = { document, configuration };
      return configuration;
    } catch (error) {
      throw this.unavailable(error);
    }
  }

  private async checked(document: Fields): Promise<Fields> {
    const { discovery, toUrl } = this.settings.link;
    return {
      ...document,
      // The browser goes there, so it stays the public address even where we reach the provider by another.
      authorization_endpoint: toUrl(document.authorization_endpoint),
      token_endpoint: await discovery?.endpoint('token_endpoint'),
      jwks_uri: await discovery?.endpoint('jwks_uri'),
      userinfo_endpoint:
        document.userinfo_endpoint === undefined ? undefined : await discovery?.endpoint('userinfo_endpoint'),
    };
  }

  private explain(error: unknown): AuthError {
    if (error instanceof AuthError) return error;
    if (error instanceof client.AuthorizationResponseError || error instanceof client.ResponseBodyError) {
      const isOutage = ['server_error', 'temporarily_unavailable'].includes(error.error);
      const reason = `the provider answered ${quote(error.error)}`;
      return isOutage ? this.unavailable(new Error(reason)) : this.refused(reason);
    }
    const isAnswered =
      error instanceof client.ClientError && !/TIMEOUT|ABORT|NOT_CONFORM|NOT_JSON/.test(error.code ?? '');
    // A cause that is no error holds the claims or the answer, tokens and all.
    const reason = new Error(
      [error, (error as Error).cause].flatMap((each) => (each as Error | undefined)?.message ?? []).join(': '),
    );
    return isAnswered ? this.refused(reasonOf(reason)) : this.unavailable(reason);
  }

  private refused(detail: string): AuthError {
    return new AuthError('sign_in_refused', { detail: `signIn.${this.settings.name}: ${detail}` });
  }

  private unavailable(error: unknown): AuthError {
    return new AuthError('issuer_unavailable', { detail: `signIn.${this.settings.name}: ${reasonOf(error)}` });
  }
}

// OpenID Connect Core §5.4: a provider may keep the email for its userinfo endpoint.
async function withUserinfo(
  configuration: client.Configuration,
  tokens: client.TokenEndpointResponse & client.TokenEndpointResponseHelpers,
): Promise<Claims> {
  const claims = tokens.claims();
  if (!claims || 'email' in claims || !configuration.serverMetadata().userinfo_endpoint) return claims ?? {};
  return { ...(await client.fetchUserInfo(configuration, tokens.access_token, claims.sub)), ...claims };
}

function usualProfile({ sub, id, email, email_verified: verified, name }: Claims): SignInProfile {
  return {
    subject: (sub ?? id) as string,
    email: email as string,
    emailVerified: scalarText(verified) === 'true',
    name: name as string,
  };
}
