import type * as NodeSaml from '@node-saml/node-saml';
import { optionalText } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { hashOfToken, newOpaqueToken } from '../../accounts/opaque-token.js';
import type { Onward } from '../../accounts/sign-in/onward.js';
import type { Checks, Identity, SignInProtocol } from '../../accounts/sign-in/sign-in-protocol.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { log } from '../../core/log.js';
import { InvalidValue } from '../../core/problems.js';
import { quote, reasonOf } from '../../core/quote.js';
import type { OneTimeTokenStore } from '../../stores/auth-store.js';
import { OneTimeTokens } from '../../stores/one-time-tokens.js';
import { identityIn } from './assertion-profile.js';
import { IdpMetadata } from './idp-metadata.js';
import { KEY_TRANSPORT, withKnownKeyTransport } from './key-transport.js';
import { checkAddress, checkAssertion, readResponse, sessionTimes } from './response-checks.js';
import type { SamlSettings, IdentityProvider } from './saml.options.js';
import { XmlElement, type XmlParser } from './xml.js';

const ANSWER_LIFETIME_MS = 60_000;
const LONGEST_MEMORY_MS = 24 * 3_600_000;

/** The web browser profile of SAML 2.0, begun here: the request goes by redirect or by POST, and the response comes by POST. */
export class SamlClient implements SignInProtocol {
  private readonly provider: IdpMetadata;
  private readonly key: string | undefined;
  private readonly answers: OneTimeTokens<{ identity: Identity; callback: string; place: string }>;
  private readonly usedAssertions: OneTimeTokens;
  private hasWarnedOfSubject = false;

  constructor(
    private readonly settings: SamlSettings,
    private readonly library: typeof NodeSaml,
    private readonly parser: XmlParser,
    store: OneTimeTokenStore,
    private readonly clock: Clock,
  ) {
    this.answers = new OneTimeTokens(store, 'saml-answer', clock);
    this.usedAssertions = new OneTimeTokens(store, 'saml-assertion', clock);
    this.provider = new IdpMetadata(settings, parser, clock);
    this.key = settings.privateKey?.export({ type: 'pkcs8', format: 'pem' }).toString();
  }

  stop(): void {
    this.settings.http.close();
  }

  metadata(callbackUrl: string): string {
    const { entityId, certificate, nameIdFormat } = this.settings;
    const pem = certificate?.toString();
    return this.library
      .generateServiceProviderMetadata({
        issuer: entityId,
        callbackUrl,
        identifierFormat: nameIdFormat ?? null,
        wantAssertionsSigned: true,
        ...(pem && { privateKey: this.key, publicCerts: pem, decryptionPvk: this.key, decryptionCert: pem }),
        generateUniqueId: () => requestIdOf(entityId),
      })
      .replace(/\s*<EncryptionMethod [^>]*tripledes[^>]*>/g, '')
      .replace('<EncryptionMethod ', `${KEY_TRANSPORT}$&`);
  }

  async authorizationRequest({ state, redirectUri, isFresh, loginHint }: Checks): Promise<Onward> {
    const provider = await this.provider.current();
    const saml = this.samlFor(provider, redirectUri, state, isFresh);
    // SAML has no such parameter. Entra and Okta read it, and others pass it over.
    const hint = loginHint === undefined ? {} : { additionalParams: { login_hint: loginHint } };
    if (!provider.takesPost) return saml.getAuthorizeUrlAsync(state, undefined, hint);
    const fields = await saml.getAuthorizeMessageAsync(state, undefined, {});
    return { action: provider.signInUrl, fields: fields as Record<string, string> };
  }

  /** Checks the response, and keeps who it names for the browser that has begun the sign-in. */
  async receive(body: unknown, callback: string): Promise<URLSearchParams> {
    const [encoded, state = ''] = ['SAMLResponse', 'RelayState'].map((name) => optionalText(body, name));
    if (encoded === undefined) throw invalidField('SAMLResponse', 'SAMLResponse is required');
    const identity = await this.check(encoded, state, callback).catch((error: unknown) => {
      if (!(error instanceof InvalidValue)) throw error;
      throw Object.assign(this.refused(`the response ${error.message.replace(/\.$/, '')}`), { cause: error });
    });
    const code = newOpaqueToken().text;
    const details = { identity, callback, place: this.settings.place };
    await this.answers.keep({ hash: hashOfToken(`${state} ${code}`), details }, ANSWER_LIFETIME_MS);
    return new URLSearchParams({ state, code });
  }

  async identify(answer: URLSearchParams, { state, redirectUri }: Checks): Promise<Identity> {
    const kept = (await this.answers.take(hashOfToken(`${state} ${answer.get('code') ?? ''}`)))?.details;
    if (kept?.callback === redirectUri && kept.place === this.settings.place) return kept.identity;
    throw this.refused('no response has been posted for this sign-in in the last minute');
  }

  private async check(encoded: string, state: string, callback: string): Promise<Identity> {
    const { response, text } = readResponse(encoded, this.parser);
    const provider = await this.provider.current();
    const issuer = provider.entityId;
    const expected = {
      issuer,
      callback,
      requestId: requestIdOf(state),
      now: this.clock.now(),
      clockSkewMs: this.settings.clockSkewMs,
    };
    checkAddress(response, expected);
    const renamed = withKnownKeyTransport(response);
    const xml = await this.signedAssertion(renamed ?? encoded, provider, callback).catch(async (error: unknown) => {
      const newer = await this.provider.newerThan(provider);
      if (newer) return this.signedAssertion(renamed ?? encoded, newer, callback);
      throw renamed === undefined
        ? error
        : new InvalidValue(`${reasonOf(error)} Under xmlenc11#rsa-oaep, the assertion itself must be signed.`);
    });
    const assertion = XmlElement.parse(xml, this.parser);
    const until = Math.min(checkAssertion(assertion, expected), expected.now + LONGEST_MEMORY_MS);
    const hash = hashOfToken(JSON.stringify([issuer, assertion.attribute('ID'), expected.requestId]));
    if (!(await this.usedAssertions.keepUntil({ hash, details: {} }, Math.ceil(until))))
      throw new InvalidValue('is a replay: its assertion has been used before.');
    const times = sessionTimes(assertion, expected);
    const identity = await identityIn(assertion, { xml, response: text, issuer }, this.settings, () =>
      this.warnOfSubject(),
    );
    return { ...identity, ...times };
  }

  private warnOfSubject(): void {
    if (this.hasWarnedOfSubject) return;
    this.hasWarnedOfSubject = true;
    log.warn(
      `${this.settings.place}: the provider gives an email address as the subject, so whoever gets that address next gets the account. Have it send objectidentifier, subject-id or pairwise-id.`,
    );
  }

  /** The assertion as far as a signature covers it: its own, or that of the response. */
  private async signedAssertion(SAMLResponse: string, provider: IdentityProvider, callback: string): Promise<string> {
    try {
      const { profile } = await this.samlFor(provider, callback, '').validatePostResponseAsync({ SAMLResponse });
      const xml = profile?.getAssertionXml?.();
      if (xml === undefined) throw new Error('it has no assertion');
      return xml;
    } catch (error) {
      throw new InvalidValue(`is not accepted: ${quote(reasonOf(error))}.`);
    }
  }

  private samlFor(
    { entityId, signInUrl, takesPost, certificates }: IdentityProvider,
    callbackUrl: string,
    state: string,
    forceAuthn = false,
  ): NodeSaml.SAML {
    const { key, settings } = this;
    return new this.library.SAML({
      callbackUrl,
      issuer: settings.entityId,
      audience: settings.entityId,
      entryPoint: signInUrl,
      idpIssuer: entityId,
      idpCert: certificates,
      ...(key !== undefined && { privateKey: key, decryptionPvk: key }),
      // SAML Bindings §3.5.4: a posted request is not compressed, and has its signature within it.
      ...(takesPost && { skipRequestCompression: true, publicCert: settings.certificate?.toString() }),
      forceAuthn,
      signatureAlgorithm: 'sha256',
      digestAlgorithm: 'sha256',
      identifierFormat: settings.nameIdFormat ?? null,
      // Asking for a password would turn away whoever has signed in there by something better.
      disableRequestedAuthnContext: true,
      // Providers differ in which of the two they sign. The library still wants one.
      wantAssertionsSigned: false,
      wantAuthnResponseSigned: false,
      // Times and replays are checked here, by our clock and across instances.
      acceptedClockSkewMs: -1,
      validateInResponseTo: this.library.ValidateInResponseTo.never,
      generateUniqueId: () => requestIdOf(state),
    });
  }

  private refused(detail: string): AuthError {
    return new AuthError('sign_in_refused', { detail: `${this.settings.place}: ${detail}` });
  }
}

/** Made from the state, so that a response shows which sign-in it answers. An XML id cannot begin with a digit. */
function requestIdOf(state: string): string {
  return `_${hashOfToken(state)}`;
}
