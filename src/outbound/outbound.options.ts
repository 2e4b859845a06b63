import { createHash } from 'node:crypto';
import type { Clock } from '../core/clock.js';
import { OptionReader, toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import type { Fields } from '../core/values.js';
import {
  PROVIDER_OPTIONS,
  readProviderEndpoints,
  type ProviderEndpoints,
  type ProviderEndpointsOptions,
} from '../issuers/provider-endpoints.js';
import { ALGORITHMS, type Algorithm } from '../tokens/algorithms.js';
import { readSigningKey } from '../tokens/own-keys.options.js';
import { readCertificate, type KeyInput } from '../tokens/read-key.js';
import { toScopes } from '../tokens/scopes.js';
import { toSecretText } from '../tokens/secret-file.js';
import type { SigningKey } from '../tokens/signing-key.js';

/** A service that this application calls. Needs `relay`, or `issuer` or `tokenUrl` with the client's credentials. */
export interface OutboundOptions extends ProviderEndpointsOptions {
  /** The only place that the token is sent to. */
  baseUrl?: string | undefined;
  /** Sends the token of the current caller instead of one of this application's own. */
  relay?: boolean;
  /** This application's id at the provider. */
  clientId?: string | undefined;
  /** This application's secret at the provider. */
  clientSecret?: string | undefined;
  /** Where the secret goes. Default: `basic`. */
  authMethod?: 'basic' | 'post';
  /** For `private_key_jwt`. */
  privateKey?: KeyInput | undefined;
  /** Opens an encrypted `privateKey`. */
  passphrase?: string | undefined;
  /** The certificate of `privateKey`, by whose thumbprint Entra finds the key. */
  certificate?: string | Uint8Array | URL | undefined;
  /** The algorithm by which `privateKey` signs. */
  algorithm?: Algorithm;
  /** The id of `privateKey`. Default: none, which leaves the provider to try the client's keys. */
  kid?: string;
  /** The scopes to ask for. */
  scopes?: string | readonly string[];
  /** Auth0's parameter of that name. */
  audience?: string | undefined;
  /** RFC 8707's parameter of that name. */
  resource?: string | undefined;
  /** More fields for the token request, such as `{ organization: 'org_1' }`. */
  parameters?: Readonly<Record<string, string | undefined>>;
}

export interface ClientCredentials {
  readonly provider: ProviderEndpoints;
  readonly clientId: string;
  readonly secret: string | undefined;
  readonly secretInBody: boolean;
  readonly key: SigningKey | undefined;
  readonly kid: string | undefined;
  /** RFC 7515 §4.1.8 */
  readonly thumbprint: string | undefined;
  readonly parameters: Readonly<Record<string, string>>;
}

export interface OutboundSettings {
  readonly baseUrl: URL | undefined;
  /** It is undefined for a relay. */
  readonly credentials: ClientCredentials | undefined;
}

const OWN_TOKEN = [
  'clientId',
  'clientSecret',
  'authMethod',
  'privateKey',
  'passphrase',
  'certificate',
  'algorithm',
  'kid',
  'scopes',
  'audience',
  'resource',
  'parameters',
] as const;

// The module writes these itself.
const RESERVED = /^(grant_type|client_(id|secret|assertion|assertion_type))$/;

export function readOutbound(all: OptionReader<{ outbound?: unknown }>, clock: Clock): Map<string, OutboundSettings> {
  const entries = Object.entries(all.record('outbound') ?? {}).map(([name, given]) => {
    const options = new OptionReader<OutboundOptions>(
      given,
      [...PROVIDER_OPTIONS, 'baseUrl', 'relay', ...OWN_TOKEN],
      `outbound.${name}`,
      all.problems,
    );
    const provider = readProviderEndpoints(options.neverUndefined('baseUrl'), clock);
    const baseUrl = options.read('baseUrl', (value) => new URL(provider.toUrl(value)));
    if (!options.boolean('relay')) return [name, { baseUrl, credentials: readCredentials(options, provider) }] as const;
    const idle = [...OWN_TOKEN, 'issuer', 'tokenUrl'].filter((each) => options.names(each as keyof OutboundOptions));
    if (idle.length > 0)
      options.problem(`relays the caller's token, and has no use for ${idle.join(', ')}. Make them two entries.`);
    return [name, { baseUrl, credentials: undefined }] as const;
  });
  return new Map<string, OutboundSettings>(entries);
}

function readCredentials(options: OptionReader<OutboundOptions>, provider: ProviderEndpoints): ClientCredentials {
  options.required('clientId').neverUndefined('clientSecret', 'privateKey', 'certificate', 'audience', 'resource');
  if (!options.names('issuer') && !options.names('tokenUrl')) options.problem('needs issuer or tokenUrl.');
  if (options.names('clientSecret') === options.names('privateKey'))
    options.problem('needs exactly one of clientSecret and privateKey.');
  const parameters = {
    scope: options.read('scopes', toScopes)?.join(' '),
    audience: options.text('audience'),
    resource: options.text('resource'),
  };
  const more = options.neverUndefined('parameters').entries('parameters', toText);
  for (const [name] of more.filter(([each]) => RESERVED.test(each) || (parameters as Fields)[each] !== undefined))
    options.problemWith('parameters', `has ${name}, which the other options decide. Remove it.`);
  const key = readSigningKey(options, options.oneOf('algorithm', ALGORITHMS));
  return {
    provider,
    clientId: options.text('clientId') ?? '',
    secret: options.read('clientSecret', toSecretText),
    secretInBody: options.oneOf('authMethod', ['basic', 'post']) === 'post',
    key,
    thumbprint: options.read('certificate', (value) => {
      const certificate = readCertificate(value);
      if (!key || !certificate.checkPrivateKey(key.key))
        throw new InvalidValue('is not the certificate of privateKey.');
      return createHash('sha256').update(certificate.raw).digest('base64url');
    }),
    kid: options.text('kid'),
    parameters: Object.fromEntries(
      [...Object.entries(parameters), ...more].filter((entry): entry is [string, string] => Boolean(entry[1])),
    ),
  };
}
