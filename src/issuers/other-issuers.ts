import type { Clock } from '../core/clock.js';
import { andThen } from '../core/maybe-async.js';
import { OptionReader } from '../core/option-reader.js';
import { Problems } from '../core/problems.js';
import type { KeySet } from '../tokens/verification-key.js';
import { ISSUER_OPTIONS, KEY_OPTIONS, type IssuerOptions } from './issuer.options.js';
import { presetOf, type PresetRecord } from './provider-profile.js';
import { readKeys } from './read-keys.js';
import { readProvider } from './read-provider.js';

/** The other names of a preset's provider. An application that states `issuer` gets no others. */
export function otherIssuersOf(
  options: OptionReader<IssuerOptions>,
  preset: PresetRecord | undefined,
): NonNullable<PresetRecord['otherIssuers']> {
  return options.raw('issuer') === preset?.defaults?.issuer ? (preset?.otherIssuers ?? []) : [];
}

/**
 * Verifies the tokens of each name with the keys from that name's host. They are fetched when the first such token
 * comes.
 */
export function withOtherIssuers(
  usual: KeySet,
  entry: IssuerOptions,
  options: OptionReader<IssuerOptions>,
  clock: Clock,
): KeySet {
  const preset = presetOf(entry);
  const others = otherIssuersOf(options, preset);
  const { jwksUri, ...rest } = entry;
  const statesKeys =
    jwksUri !== preset?.defaults?.jwksUri || [...KEY_OPTIONS, 'discoveryUrl'].some((name) => name in rest);
  if (others.length === 0 || statesKeys) return usual;

  const hosts = others.map((other) => {
    const own = new OptionReader<IssuerOptions>({ ...rest, ...other }, ISSUER_OPTIONS, options.place, new Problems());
    const provider = readProvider(own, undefined, clock);
    return { issuer: other.issuer, http: provider.http, keys: readKeys(own, provider, clock), hasSigned: false };
  });
  return {
    signerOf(token) {
      const host = hosts.find(({ issuer }) => issuer === token.claims.iss);
      if (!host) return usual.signerOf(token);
      return andThen(host.keys.signerOf(token), (key) => {
        host.hasSigned = true;
        return key;
      });
    },
    health: async () => (await (hosts.find(({ hasSigned }) => hasSigned)?.keys ?? usual).health?.()) ?? 'up',
    start: () => usual.start?.(),
    stop() {
      for (const keys of [usual, ...hosts.map((host) => host.keys)]) keys.stop?.();
      for (const { http } of hosts) http.close();
    },
  };
}
