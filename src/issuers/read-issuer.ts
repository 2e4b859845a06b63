import type { KeyObject } from 'node:crypto';
import type { Clock } from '../core/clock.js';
import { OptionReader } from '../core/option-reader.js';
import { Problems } from '../core/problems.js';
import { dataReader, isRecord } from '../core/values.js';
import { type ClaimMappingOptions, MAPPED_FIELDS, readClaimMapping } from '../tokens/claim-mapping.js';
import { readDecryptionKeys } from '../tokens/encryption.js';
import { toSecretText } from '../tokens/secret-file.js';
import type { TokenSource } from '../tokens/token-source.js';
import { type FollowSettings, readFollow } from './follow.options.js';
import { Introspection } from './introspection.js';
import { type IntrospectionOptions, ISSUER_OPTIONS, type IssuerOptions, KEY_OPTIONS } from './issuer.options.js';
import { otherIssuersOf, withOtherIssuers } from './other-issuers.js';
import { presetOf, type ProviderProfile } from './provider-profile.js';
import { readKeys } from './read-keys.js';
import { type Provider, readProvider } from './read-provider.js';
import { toRequirement } from './requirements.js';
import { Userinfo } from './userinfo.js';

type Options = OptionReader<IssuerOptions>;

export interface OutsideSource extends TokenSource, Pick<ProviderProfile, 'browser'> {
  readonly statesIdPrefix: boolean;
  readonly follow?: FollowSettings | undefined;
  readonly decryptionKeys: readonly KeyObject[];
}

/** Turns one entry of `issuers` into a source. Nothing is fetched until it is started or needed. */
export function readIssuer(entry: unknown, place: string, problems: Problems, clock: Clock): OutsideSource {
  const preset = presetOf(entry);
  const before = problems.count;
  preset?.check(place, problems);
  // A preset with a wrong option makes a wrong entry, whose problems would only bury the real one.
  const options: Options = new OptionReader(
    entry,
    ISSUER_OPTIONS,
    place,
    problems.count > before ? new Problems() : problems,
  );
  options.neverUndefined('issuer', 'audience', 'require', 'discoveryUrl', ...KEY_OPTIONS);
  if (!options.names('audience')) {
    options.problemWith(
      'audience',
      "is required. Give the aud of this API's tokens, or false to skip the check on purpose.",
    );
  }

  const provider = readProvider(options, preset?.discoveryAlias, clock);
  const introspect = readIntrospection(options, provider, clock);
  const hasKeyOption = KEY_OPTIONS.some((name) => options.names(name));
  const introspection = options.raw('introspection');
  const onlyIntrospects = isRecord(introspection) && 'url' in introspection && !hasKeyOption;
  const follow = readFollow(options, (value) => provider.toUrl(value), hasKeyOption);
  // A followed issuer sends its keys with its changes.
  const usualKeys = onlyIntrospects || (follow && !hasKeyOption) ? undefined : readKeys(options, provider, clock);
  const keys = usualKeys && preset ? withOtherIssuers(usualKeys, entry as IssuerOptions, options, clock) : usualKeys;
  const idPrefix = options.textOrEmpty('idPrefix');
  return {
    place,
    own: false,
    takesDpop: options.boolean('dpop') ?? false,
    issuers: options.list('issuer')?.concat(otherIssuersOf(options, preset).flatMap(({ issuer }) => issuer ?? [])),
    audiences: options.raw('audience') === false ? undefined : options.list('audience'),
    audienceClaims: preset?.audienceClaims ?? ['aud'],
    clockSkewMs: (options.seconds('clockSkew') ?? 30) * 1000,
    requireExpiry: options.boolean('requireExpiry') ?? true,
    requirements: options
      .entries('require', toRequirement)
      .map(([claim, rest]) => ({ claim, read: dataReader(claim), ...rest })),
    idPrefix: idPrefix ?? '',
    statesIdPrefix: idPrefix !== undefined,
    mapping: readClaimMapping(options.section<ClaimMappingOptions>('claims', MAPPED_FIELDS)),
    decryptionKeys: readDecryptionKeys(options),
    keys,
    follow,
    introspect,
    enrich: readUserinfo(options, provider, clock),
    hint: preset?.hint,
    browser: preset?.browser,
    start() {
      // A provider of opaque tokens may publish no keys, so they are fetched only if a signed token comes.
      if (hasKeyOption || !introspect) keys?.start?.();
    },
    stop() {
      keys?.stop?.();
      provider.http.close();
    },
  };
}

function readIntrospection(entry: Options, provider: Provider, clock: Clock): TokenSource['introspect'] {
  if (!entry.has('introspection')) return undefined;
  const options = entry
    .section<IntrospectionOptions>('introspection', ['url', 'clientId', 'clientSecret', 'cacheFor', 'acceptUntyped'])
    .required('clientId', 'clientSecret');
  const introspection = new Introspection(
    {
      place: entry.place,
      issuers: entry.list('issuer'),
      url: addressIn(options, provider) ?? provider.discovered('introspection_endpoint', 'introspection.url'),
      clientId: options.text('clientId') ?? '',
      clientSecret: options.read('clientSecret', toSecretText) ?? '',
      cacheForMs: (options.seconds('cacheFor') ?? 60) * 1000,
      acceptUntyped: options.boolean('acceptUntyped') ?? false,
    },
    provider.http,
    clock,
  );
  return (token) => introspection.check(token);
}

function readUserinfo(entry: Options, provider: Provider, clock: Clock): TokenSource['enrich'] {
  const options = entry.optIn<{ url: string }>('userinfo', ['url']);
  if (!options) return undefined;
  const url = addressIn(options, provider) ?? provider.discovered('userinfo_endpoint', 'userinfo.url');
  const userinfo = new Userinfo(options.place, url, provider.http, clock);
  return (token, claims, expiresAt) => userinfo.enrich(token, claims, expiresAt);
}

function addressIn(options: OptionReader<{ url?: string }>, provider: Provider): (() => Promise<string>) | undefined {
  if (!options.neverUndefined('url').names('url')) return undefined;
  const url = options.read('url', (value) => provider.toUrl(value)) ?? '';
  return () => Promise.resolve(url);
}
