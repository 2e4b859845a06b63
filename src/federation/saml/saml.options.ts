import type { KeyObject, X509Certificate } from 'node:crypto';
import { types } from 'node:util';
import { decodeText } from '../../core/decode-text.js';
import type { Duration } from '../../core/duration.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { toText, type OptionReader } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import type { Role } from '../../identity/role-model.js';
import { ProviderHttp, toSafeUrl } from '../../issuers/provider-http.js';
import { readNamedFile } from '../../tokens/key-text.js';
import { readCertificate, readPrivateKey, type KeyInput } from '../../tokens/read-key.js';
import type { CommonSignInOptions, SignInProfile } from '../../accounts/sign-in/sign-in-protocol.js';

/** The attributes of an assertion, by their `Name` and their `FriendlyName`. One with several values is a list. */
export type SamlAttributes = Readonly<Record<string, string | string[] | undefined>>;

/** What a SAML provider has said of a user. */
export interface SamlAssertion {
  readonly nameId: string | undefined;
  readonly nameIdFormat: string | undefined;
  readonly issuer: string;
  /** The assertion as it was signed, decrypted. */
  readonly xml: string;
  /** The whole response as it came. Nothing in it but `xml` need be signed. */
  readonly response: string;
}

/** Needs `entityId`, and one of `metadata` and `metadataUrl`. */
export interface SamlOptions extends CommonSignInOptions {
  /** The provider's metadata: its XML, its bytes, or the path of its file. */
  metadata?: string | Uint8Array | URL | undefined;
  /** Read again each hour, and when a signature is by an unknown key. */
  metadataUrl?: string | undefined;
  /** Which provider is meant, where the metadata describes several. */
  issuer?: string | undefined;
  /** The name under which the provider knows this application. */
  entityId: string | undefined;
  /** An RSA key that signs requests and decrypts assertions. */
  privateKey?: KeyInput | undefined;
  /** Opens an encrypted `privateKey`. */
  passphrase?: string | undefined;
  /** The certificate of `privateKey`, for our own metadata. */
  certificate?: string | Uint8Array | URL | undefined;
  /** The format to ask for. Default: whichever the provider is set to. */
  nameIdFormat?: string;
  /** Reads who the user is. Default: the NameID, and the usual attributes for the email and the name. */
  profile?: (attributes: SamlAttributes, assertion: SamlAssertion) => MaybeAsync<Partial<SignInProfile>>;
  /** Returns the account's roles, at each sign-in. `undefined` leaves them as they are. */
  roles?: (attributes: SamlAttributes) => MaybeAsync<readonly Role[] | undefined>;
  /** The leeway on an assertion's times. Default: 1 minute. */
  clockSkew?: Duration;
  /** Allows plain `http:` beyond loopback. */
  allowHttp?: boolean;
  /** For `metadataUrl`. Default: 5 seconds. */
  timeout?: Duration;
  /** Fetches `metadataUrl`, for a proxy or extra headers. */
  fetch?: typeof fetch;
}

/** What a provider's metadata says. A customer's connection stores it as JSON, so its names must never change. */
export interface IdentityProvider {
  readonly entityId: string;
  readonly signInUrl: string;
  /** Whether the request must be posted there. */
  readonly takesPost: boolean;
  /** As PEM. During a rollover there are several. */
  readonly certificates: string[];
}

export interface SamlSettings extends Pick<SamlOptions, 'issuer' | 'nameIdFormat' | 'profile' | 'roles'> {
  readonly place: string;
  readonly metadata: string | undefined;
  /** In place of `metadata`: what has been read from it before. */
  readonly provider?: IdentityProvider | undefined;
  readonly metadataUrl: string | undefined;
  readonly entityId: string;
  readonly privateKey: KeyObject | undefined;
  readonly certificate: X509Certificate | undefined;
  readonly clockSkewMs: number;
  readonly allowHttp: boolean;
  readonly http: ProviderHttp;
}

/** In characters of base64. A thousand groups with long names fit. */
export const LONGEST_RESPONSE = 384 * 1024;

export const SAML_OPTIONS = [
  'metadata',
  'metadataUrl',
  'issuer',
  'entityId',
  'privateKey',
  'passphrase',
  'certificate',
  'nameIdFormat',
  'profile',
  'roles',
  'clockSkew',
  'allowHttp',
  'timeout',
  'fetch',
];

export function readSamlOptions(options: OptionReader<SamlOptions>): SamlSettings {
  options
    .required('entityId')
    .neverUndefined('metadata', 'metadataUrl', 'issuer', 'privateKey', 'certificate', 'roles');
  if (options.names('metadata') === options.names('metadataUrl'))
    options.problem('needs exactly one of metadata and metadataUrl.');
  const allowHttp = options.boolean('allowHttp') ?? false;
  const privateKey = options.read('privateKey', (value) => {
    const key = readPrivateKey(value, options.textOrEmpty('passphrase'));
    if (key.asymmetricKeyType === 'rsa') return key;
    throw new InvalidValue('must be an RSA key.');
  });
  return {
    place: options.place,
    allowHttp,
    privateKey,
    metadata: options.read('metadata', toXml),
    metadataUrl: options.read('metadataUrl', (value) => toSafeUrl(toText(value), allowHttp)),
    issuer: options.text('issuer'),
    entityId: options.text('entityId') ?? '',
    certificate: options.read('certificate', (value) => {
      const certificate = readCertificate(value);
      if (privateKey && certificate.checkPrivateKey(privateKey)) return certificate;
      throw new InvalidValue('is not the certificate of privateKey.');
    }),
    nameIdFormat: options.text('nameIdFormat'),
    profile: options.callback('profile'),
    roles: options.callback('roles'),
    clockSkewMs: (options.seconds('clockSkew', 0, 600) ?? 60) * 1000,
    http: new ProviderHttp(options.callback('fetch'), (options.seconds('timeout', 0.01, 300) ?? 5) * 1000),
  };
}

function toXml(value: unknown): string {
  if (types.isUint8Array(value)) return decodeText(value);
  const text = value instanceof URL ? value.href : toText(value);
  if (text.includes('<')) return text;
  if (/^https?:/i.test(text)) throw new InvalidValue('is a web address. Give it as metadataUrl.');
  if (text.length > 1024) throw new InvalidValue('is neither XML nor the path of a file.');
  return decodeText(readNamedFile(text));
}
