import { optionalText, pickFields } from '../../accounts/bodies/body-fields.js';
import { readAddress } from '../../accounts/bodies/customer-address.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { readTexts } from '../../accounts/bodies/text-rules.js';
import { decodeText } from '../../core/decode-text.js';
import { InvalidValue } from '../../core/problems.js';
import { reasonOf } from '../../core/quote.js';
import type { Fields } from '../../core/values.js';
import type { Egress } from '../../egress/egress.js';
import { fetchMetadata, readMetadata } from '../../federation/saml/idp-metadata.js';
import type { IdentityProvider } from '../../federation/saml/saml.options.js';
import type { XmlParser } from '../../federation/saml/xml.js';
import { withoutLastSlash } from '../../issuers/discovery.js';
import { ProviderHttp } from '../../issuers/provider-http.js';
import type { Fault } from '../../accounts/bodies/text-rules.js';
import type { ConnectionRow } from './sso-tables.js';

/** What a connection knows of its provider, without the secret. It is stored as JSON, so its names must never change. */
export interface ProviderSettings {
  /** The OpenID issuer, or the `entityID` of a SAML provider. */
  readonly issuer: string;
  readonly clientId?: string | undefined;
  readonly metadataUrl?: string | undefined;
  readonly saml?: IdentityProvider | undefined;
}

export function providerOf({ provider }: ConnectionRow): ProviderSettings | undefined {
  return provider === null ? undefined : (JSON.parse(provider) as ProviderSettings);
}

const FIELDS = { oidc: ['issuer', 'clientId', 'clientSecret'], saml: ['metadata', 'metadataUrl', 'issuer'] } as const;
const LONGEST_METADATA = 1024 * 1024;
const MOST_CERTIFICATES = 10;
const SHORT: readonly Fault[] = [(text) => text.length > 1_000 && 'must have at most 1000 characters'];

/** Reads what a customer says of their provider. It may ask other servers, and so is no part of a change. */
export class ProviderReader {
  constructor(
    private readonly egress: Egress,
    private readonly parser: XmlParser,
  ) {}

  /** Returns undefined if `given` says nothing of the provider. */
  async read(
    type: ConnectionRow['type'],
    given: Fields,
    before: ProviderSettings | undefined,
  ): Promise<{ settings: ProviderSettings; secret: string | undefined } | undefined> {
    const named = [...FIELDS.oidc, ...FIELDS.saml].filter((name) => given[name] !== undefined);
    const foreign = named.find((name) => !(FIELDS[type] as readonly string[]).includes(name));
    if (foreign) throw invalidField(foreign, `${foreign} must be left out for the type ${type}`);
    if (named.length === 0) return undefined;
    return type === 'oidc' ? this.readOidc(given, before) : { settings: await this.readSaml(given), secret: undefined };
  }

  /** The metadata at this address, as it is now. */
  async fetch(metadataUrl: string, issuer: string | undefined): Promise<IdentityProvider> {
    const text = await fetchMetadata(new ProviderHttp(this.egress.fetch, 6_000), metadataUrl).catch(
      (error: unknown) => {
        throw invalidField('metadataUrl', `metadataUrl cannot be read: ${reasonOf(error)}`);
      },
    );
    return this.parse('metadataUrl', text, issuer);
  }

  private async readOidc(
    given: Fields,
    before: ProviderSettings | undefined,
  ): Promise<{ settings: ProviderSettings; secret: string | undefined }> {
    const trimmed = (name: string, known?: string): string => {
      const value = pickFields(given, [name])[name] ?? known;
      return readTexts({ [name]: typeof value === 'string' ? value.trim() : value }, { [name]: SHORT })[name] ?? '';
    };
    const issuer = trimmed('issuer', before?.issuer).replace(/\/\.well-known\/openid-configuration$/, '');
    const url = new URL(await readAddress(this.egress.destinations, issuer, 'issuer'));
    if (url.search !== '' || url.hash !== '') throw invalidField('issuer', 'issuer must have no query');
    const settings = { issuer, clientId: trimmed('clientId', before?.clientId) };
    // Otherwise whoever may change the issuer could have the stored secret sent to a server of theirs.
    const keepsSecret = given.clientSecret === undefined && isSameIssuer(settings, before);
    return { settings, secret: keepsSecret ? undefined : trimmed('clientSecret') };
  }

  private async readSaml(given: Fields): Promise<ProviderSettings> {
    const issuer = optionalText(given, 'issuer');
    if ((given.metadata === undefined) === (given.metadataUrl === undefined))
      throw invalidField('metadata', 'metadata must be given, or else metadataUrl');
    const metadataUrl =
      given.metadataUrl === undefined
        ? undefined
        : await readAddress(this.egress.destinations, given.metadataUrl, 'metadataUrl');
    const saml =
      metadataUrl === undefined
        ? this.parse('metadata', xmlIn(given.metadata), issuer)
        : await this.fetch(metadataUrl, issuer);
    return { issuer: saml.entityId, metadataUrl, saml };
  }

  private parse(field: string, text: string, issuer: string | undefined): IdentityProvider {
    try {
      const provider = readMetadata(text, this.parser, { issuer, allowHttp: false });
      if (provider.certificates.length > MOST_CERTIFICATES)
        throw new InvalidValue(`has more than ${MOST_CERTIFICATES} signing certificates.`);
      return provider;
    } catch (error) {
      throw error instanceof InvalidValue ? invalidField(field, `${field} ${error.message.replace(/\.$/, '')}`) : error;
    }
  }
}

export function isSameIssuer(one: ProviderSettings, other: ProviderSettings | undefined): boolean {
  return other !== undefined && withoutLastSlash(one.issuer) === withoutLastSlash(other.issuer);
}

/** Finds the XML in what was pasted or uploaded, however it had been saved. */
function xmlIn(given: unknown): string {
  if (typeof given !== 'string' || given.length > LONGEST_METADATA)
    throw invalidField('metadata', 'metadata must be a text of at most 1 MiB');
  const isEncoded = !given.includes('<') && /^[\w+/=\s-]+$/.test(given);
  // UTF-16 that was read as UTF-8 has a NUL beside each letter.
  const text = (isEncoded ? decodeText(Buffer.from(given, 'base64')) : given).replaceAll('\0', '');
  if (!text.includes('<')) throw invalidField('metadata', 'metadata is not XML');
  // A byte-order mark may stand before it, or the sentence with which a browser shows XML. Copying from a page brings hard spaces.
  return text.slice(text.indexOf('<'), text.lastIndexOf('>') + 1).replaceAll('\u00a0', ' ');
}
