import type { KeyObject } from 'node:crypto';
import type { Clock } from '../core/clock.js';
import { type OptionReader, toOneOf, toTextList } from '../core/option-reader.js';
import { ALGORITHMS, isHmac } from '../tokens/algorithms.js';
import { readPublicKey, readSecret, SHORTEST_SECRET_BYTES } from '../tokens/read-key.js';
import { fixedKeySet, type KeySet, VerificationKey } from '../tokens/verification-key.js';
import { type IssuerOptions, KEY_OPTIONS } from './issuer.options.js';
import { fetchKeySet, readKeySet } from './jwks.js';
import { PublishedKeys } from './published-keys.js';
import type { Provider } from './read-provider.js';
import { RemoteKeySet } from './remote-key-set.js';

type Options = OptionReader<IssuerOptions>;

/** An entry's keys: those it holds, those at its `jwksUri`, or those that discovery finds. */
export function readKeys(options: Options, provider: Provider, clock: Clock): KeySet {
  const algorithms = options.read('algorithms', (value) => toTextList(value).map((each) => toOneOf(each, ALGORITHMS)));
  const [source, ...others] = KEY_OPTIONS.filter((name) => options.names(name));
  if (source && others.length > 0) options.problem(`has ${[source, ...others].join(' and ')}. Keep one.`);
  if (source === 'jwks' && !options.names('issuer'))
    options.problemWith('issuer', 'is required beside jwks. Give the iss of the tokens.');
  if (options.has('secretEncoding') && !options.names('secret'))
    options.problemWith('secretEncoding', 'has no secret to decode.');

  const place = options.placeOf(source ?? 'issuer');
  if (source && source !== 'jwksUri') {
    const keys = options.read(source, (value) => {
      if (source === 'jwks') return readKeySet(value, algorithms);
      const key = source === 'secret' ? verifyingSecret(value, options) : readPublicKey(value);
      return [new VerificationKey(key, algorithms)];
    });
    return fixedKeySet(keys ?? [], source === 'secret' ? `${place} and secretEncoding` : place);
  }

  if (algorithms?.some(isHmac))
    options.problemWith(
      'algorithms',
      'has an HS algorithm, which a published key never verifies. Remove it, or give secret.',
    );
  const published = (name: string, url: () => Promise<string>): PublishedKeys =>
    new PublishedKeys(name, async () => fetchKeySet(await url(), provider.http, algorithms), provider.policy, clock);
  const copies = source
    ? (options.read(source, (value) => toTextList(value).map((url) => provider.toUrl(url))) ?? []).map((url) =>
        published(place, () => Promise.resolve(url)),
      )
    : [published(options.place, provider.discovered('jwks_uri', `one of ${KEY_OPTIONS.join(', ')}`))];
  return new RemoteKeySet(copies, algorithms, place);
}

function verifyingSecret(value: unknown, options: Options): KeyObject {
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
