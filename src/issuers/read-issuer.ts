import type { Clock } from '../core/clock.js';
import { LONGEST_TIMER_SECONDS } from '../core/duration.js';
import { OptionReader, toOneOf, toTextList } from '../core/option-reader.js';
import { InvalidValue, type Problems } from '../core/problems.js';
import { dataReader } from '../core/values.js';
import { type Algorithm, ALGORITHMS, isHmac } from '../tokens/algorithms.js';
import { type ClaimMappingOptions, MAPPED_FIELDS, readClaimMapping } from '../tokens/claim-mapping.js';
import { readPublicKey, readSecret, SHORTEST_SECRET_BYTES } from '../tokens/read-key.js';
import type { TokenSource } from '../tokens/token-source.js';
import { fixedKeySet, type KeySet, VerificationKey } from '../tokens/verification-key.js';
import { ISSUER_OPTIONS, type IssuerOptions, type KeyPolicyOptions } from './issuer.options.js';
import { fetchKeySet, readKeySet } from './jwks.js';
import { ProviderHttp, toSafeUrl } from './provider-http.js';
import { type KeyPolicy, PublishedKeys } from './published-keys.js';
import { RemoteKeySet } from './remote-key-set.js';
import { toRequirement } from './requirements.js';

type Options = OptionReader<IssuerOptions>;

export interface OutsideSource extends TokenSource {
  readonly statesIdPrefix: boolean;
}

const KEY_OPTIONS = ['jwksUri', 'jwks', 'publicKey', 'secret'] as const;

/** Turns one entry of `issuers` into a source. Nothing is fetched until its keys are started or needed. */
export function readIssuer(entry: unknown, place: string, problems: Problems, clock: Clock): OutsideSource {
  const options: Options = new OptionReader(entry, ISSUER_OPTIONS, place, problems);
  options.neverUndefined('issuer', 'audience', 'require', ...KEY_OPTIONS);
  if (!options.names('audience')) {
    options.problemWith(
      'audience',
      "is required. Give the aud of this API's tokens, or false to skip the check on purpose.",
    );
  }
  const idPrefix = options.textOrEmpty('idPrefix');
  return {
    place,
    own: false,
    issuers: options.list('issuer'),
    audiences: options.raw('audience') === false ? undefined : options.list('audience'),
    clockSkewMs: (options.seconds('clockSkew') ?? 30) * 1000,
    requireExpiry: options.boolean('requireExpiry') ?? true,
    requirements: options
      .entries('require', toRequirement)
      .map(([claim, rest]) => ({ claim, read: dataReader(claim), ...rest })),
    idPrefix: idPrefix ?? '',
    statesIdPrefix: idPrefix !== undefined,
    mapping: readClaimMapping(options.section<ClaimMappingOptions>('claims', MAPPED_FIELDS)),
    keys: readKeys(options, clock),
  };
}

function readKeys(options: Options, clock: Clock): KeySet {
  const algorithms = options.read('algorithms', (value) => toTextList(value).map((each) => toOneOf(each, ALGORITHMS)));
  const given = KEY_OPTIONS.filter((name) => options.names(name));
  if (given.length === 0) options.problem(`has no keys. Add one of ${KEY_OPTIONS.join(', ')}.`);
  if (given.length > 1) options.problem(`has ${given.join(' and ')}. Keep one.`);
  if (options.names('jwks') && !options.names('issuer')) {
    options.problemWith('issuer', 'is required beside jwks. Give the iss of the tokens.');
  }
  if (options.has('secretEncoding') && !options.names('secret'))
    options.problemWith('secretEncoding', 'has no secret to decode.');

  const fixed =
    options.read('jwks', (value) => readKeySet(value, algorithms)) ??
    options.read('publicKey', (value) => [new VerificationKey(readPublicKey(value), algorithms)]) ??
    options.read('secret', (value) => [new VerificationKey(verifyingSecret(value, options), algorithms)]);
  const remote = readRemoteKeys(options, algorithms, clock);
  return fixed ? fixedKeySet(fixed, options.placeOf(given[0] ?? '')) : remote;
}

function verifyingSecret(value: unknown, options: Options): VerificationKey['key'] {
  const secret = readSecret(value, options.oneOf('secretEncoding', ['base64', 'hex']));
  const bytes = secret.symmetricKeySize ?? 0;
  if (bytes < SHORTEST_SECRET_BYTES) {
    options.problems.warn(
      options.placeOf('secret'),
      `has only ${bytes} bytes and could be guessed from any token. Have the issuer use ${SHORTEST_SECRET_BYTES} or more.`,
    );
  }
  return secret;
}

function readRemoteKeys(options: Options, algorithms: readonly Algorithm[] | undefined, clock: Clock): KeySet {
  const keys = options.section<KeyPolicyOptions>('keys', ['cooldown', 'refreshEvery', 'maxStale', 'timeout']);
  const policy: KeyPolicy = {
    cooldownMs: (keys.seconds('cooldown') ?? 5) * 1000,
    refreshEveryMs: (keys.seconds('refreshEvery', 0.01, LONGEST_TIMER_SECONDS) ?? 600) * 1000,
    maxStaleMs: (keys.seconds('maxStale', 0.01) ?? 86_400) * 1000,
  };
  const allowHttp = options.boolean('allowHttp') ?? false;
  const http = new ProviderHttp({
    fetch: options.callback('fetch'),
    timeoutMs: (keys.seconds('timeout', 0.01, 300) ?? 5) * 1000,
    allowHttp,
  });
  const place = options.placeOf('jwksUri');
  const urls = options.read('jwksUri', (value) => {
    if (algorithms?.some(isHmac))
      throw new InvalidValue('publishes public keys, which never verify HS algorithms. Remove those from algorithms.');
    return toTextList(value).map((url) => toSafeUrl(url, allowHttp));
  });
  const copies = (urls ?? []).map(
    (url) => new PublishedKeys(`${place} (${url})`, () => fetchKeySet(url, http, algorithms), policy, clock),
  );
  return new RemoteKeySet(copies, http, algorithms, place);
}
