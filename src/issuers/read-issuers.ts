import type { Clock } from '../core/clock.js';
import type { Problems } from '../core/problems.js';
import { type OutsideSource, readIssuer } from './read-issuer.js';
import { isResolver, TenantResolver } from './tenant-resolver.js';

export interface Issuers {
  readonly sources: readonly OutsideSource[];
  readonly resolvers: readonly TenantResolver[];
}

/**
 * Reads the `issuers` option, and checks what no entry can check alone. `unprefixed` names our own tokens if they state
 * no `idPrefix`.
 */
export function readIssuers(
  entries: readonly unknown[],
  unprefixed: string | undefined,
  problems: Problems,
  clock: Clock,
): Issuers {
  const sources: OutsideSource[] = [];
  const resolvers: TenantResolver[] = [];
  for (const [index, entry] of entries.entries()) {
    const place = `issuers[${index}]`;
    if (isResolver(entry)) resolvers.push(new TenantResolver(entry, place, problems, clock));
    else sources.push(readIssuer(entry, place, problems, clock));
  }

  const silent = sources.filter(({ statesIdPrefix }) => !statesIdPrefix).map(({ place }) => place);
  const [first, ...others] = unprefixed === undefined ? silent : [unprefixed, ...silent];
  for (const place of others) {
    problems.add(
      `${place}.idPrefix`,
      `is required, or its user 42 would own the data of user 42 of ${first ?? ''}. Give a prefix such as 'partner:', or '' if they are the same people.`,
    );
  }
  for (const { place } of sources.filter(({ introspect }) => introspect).slice(1)) {
    problems.add(
      `${place}.introspection`,
      "is the second. An opaque token names no issuer, so one provider would be sent another's tokens. Keep one.",
    );
  }
  for (const { place } of sources.filter(({ follow }) => follow).slice(1))
    problems.add(
      `${place}.follow`,
      'is the second. An API key names no issuer, and an organization has one home. Keep one.',
    );
  return { sources, resolvers };
}
