import { X509Certificate } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { decodeText } from '../../core/decode-text.js';
import { Outage } from '../../core/outage.js';
import { InvalidValue, Problems } from '../../core/problems.js';
import { quote, reasonOf } from '../../core/quote.js';
import { toSafeUrl, type ProviderHttp } from '../../issuers/provider-http.js';
import type { SamlSettings, IdentityProvider } from './saml.options.js';
import { NAMESPACES, XmlElement, type XmlParser } from './xml.js';

const REDIRECT = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect';
const POST = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST';
const FRESH_MS = 3_600_000;
// Strangers begin sign-ins and post responses, and must not be able to make us flood the provider.
const COOLDOWN_MS = 30_000;
const RETRY_MS = 5_000;
// Otherwise a certificate which the provider has withdrawn would hold through an outage without end.
const STALE_MS = 24 * 3_600_000;

/** Knows the identity provider, from the options or from `metadataUrl`. */
export class IdpMetadata {
  private held: { provider: IdentityProvider; at: number } | undefined;
  private last: { at: number; outcome: Promise<IdentityProvider> } | undefined;
  private readonly outage: Outage;

  constructor(
    private readonly settings: SamlSettings,
    private readonly parser: XmlParser,
    private readonly clock: Clock,
  ) {
    const { metadata, place } = settings;
    this.outage = new Outage(`${place}: reading metadataUrl`, 'The metadata in hand serves for up to a day.');
    this.held = settings.provider && { provider: settings.provider, at: Infinity };
    if (metadata === undefined) return;
    const problems = new Problems();
    const provider = problems.attempt(`${place}.metadata`, () => readMetadata(metadata, parser, settings));
    problems.throwIfAny();
    this.held = provider && { provider, at: Infinity };
  }

  async current(): Promise<IdentityProvider> {
    const { held } = this;
    if (held && this.clock.now() - held.at < FRESH_MS) return held.provider;
    try {
      return await this.fetch(RETRY_MS);
    } catch (error) {
      if (held && this.clock.now() - held.at < STALE_MS) return held.provider;
      throw new AuthError('issuer_unavailable', { detail: `${this.settings.place}.metadataUrl: ${reasonOf(error)}` });
    }
  }

  /** After a signature that no certificate of `known` fits. Returns undefined unless there are new ones. */
  async newerThan(known: IdentityProvider): Promise<IdentityProvider | undefined> {
    const provider =
      this.settings.metadataUrl === undefined ? undefined : await this.fetch(COOLDOWN_MS).catch(() => undefined);
    return provider?.certificates.some((each) => !known.certificates.includes(each)) ? provider : undefined;
  }

  private fetch(cooldownMs: number): Promise<IdentityProvider> {
    const at = this.clock.now();
    if (this.last && at - this.last.at < cooldownMs) return this.last.outcome;
    const { http, metadataUrl = '' } = this.settings;
    const outcome = fetchMetadata(http, metadataUrl).then((text) => {
      const provider = readMetadata(text, this.parser, this.settings);
      this.held = { provider, at };
      this.outage.worked();
      return provider;
    });
    outcome.catch((error: unknown) => this.outage.failed(error));
    return (this.last = { at, outcome }).outcome;
  }
}

export async function fetchMetadata(http: ProviderHttp, url: string): Promise<string> {
  return decodeText(
    await http.bytes(url, { headers: { accept: 'application/samlmetadata+xml, application/xml, */*' } }),
  );
}

/** Throws `InvalidValue`. */
export function readMetadata(
  text: string,
  parser: XmlParser,
  { issuer, allowHttp }: Pick<SamlSettings, 'issuer' | 'allowHttp'>,
): IdentityProvider {
  if (text.includes('\0'))
    throw new InvalidValue('is UTF-16 that was read as UTF-8. Give its bytes, or the path of its file.');
  const entities = XmlElement.parse(text, parser)
    .descendants()
    .filter((each) => each.is('metadata', 'EntityDescriptor') && roleOf(each) !== undefined);
  const names = entities.map((each) => each.attribute('entityID'));
  const [entity, second] = entities.filter((each) => issuer === undefined || each.attribute('entityID') === issuer);
  if (entities.length === 0)
    throw new InvalidValue("describes no SAML 2.0 identity provider. Is it the provider's metadata?");
  if (!entity || second) throw new InvalidValue(`describes the providers ${quote(names)}. Name one of them as issuer.`);

  const role = roleOf(entity);
  const entityId = entity.attribute('entityID');
  const services = role?.all('metadata', 'SingleSignOnService') ?? [];
  const [redirect, post] = [REDIRECT, POST].map((binding) =>
    services.find((each) => each.attribute('Binding') === binding)?.attribute('Location'),
  );
  const location = redirect ?? post;
  if (!role || entityId === undefined || location === undefined)
    throw new InvalidValue('has no entityID, or no SingleSignOnService with the binding HTTP-Redirect or HTTP-POST.');
  const certificates = role
    .all('metadata', 'KeyDescriptor')
    .filter((key) => key.attribute('use') !== 'encryption')
    .flatMap((key) =>
      key
        .all('signature', 'KeyInfo', 'X509Data')
        .flatMap((data) => data.all('signature', 'X509Certificate').slice(0, 1)),
    )
    .map(toPem);
  if (certificates.length === 0) throw new InvalidValue('has no signing certificate.');
  return {
    entityId,
    signInUrl: toSafeUrl(location, allowHttp),
    takesPost: redirect === undefined,
    certificates: [...new Set(certificates)],
  };
}

function roleOf(entity: XmlElement): XmlElement | undefined {
  return entity
    .all('metadata', 'IDPSSODescriptor')
    .find((role) => role.attribute('protocolSupportEnumeration')?.includes(NAMESPACES.protocol));
}

function toPem({ text }: XmlElement): string {
  try {
    return new X509Certificate(Buffer.from(text.replace(/-+(BEGIN|END) CERTIFICATE-+/g, ''), 'base64')).toString();
  } catch {
    throw new InvalidValue('has a certificate that is damaged or cut short. Download it again.');
  }
}
