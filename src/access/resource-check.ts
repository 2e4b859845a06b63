import { AuthError } from '../core/auth-error.js';
import { quote } from '../core/quote.js';
import type { Caller } from '../identity/caller.js';
import { isTokenFor, type ProtectedResource, resourceAt } from '../tokens/protected-resource.js';
import type { Check } from './check.js';

/** Passes a caller whose token was issued for the resource that the handler is a part of. */
export function resourceChecks(paths: readonly string[], resources: readonly ProtectedResource[]): Check[] {
  const found = resources.length === 0 ? [] : paths.flatMap((path) => resourceAt(resources, path) ?? []);
  return [...new Set(found)].map((resource) => {
    // An API key is for this application, and has no audience.
    const passes = ({ principal, credential }: Caller): boolean =>
      credential.keyId !== undefined || isTokenFor(resource, principal.claims);
    return {
      description: `token for ${resource.paths[0] ?? ''}`,
      isOfResource: true,
      foresee: passes,
      observe: ({ principal }) => principal.claims.aud,
      test: ({ caller }) =>
        passes(caller)
          ? undefined
          : new AuthError('audience_mismatch', {
              detail: `expected the audience ${quote(resource.id)}, received ${quote(caller.principal.claims.aud)}`,
            }),
    };
  });
}

/** RFC 9728 §5.1: a challenge that tells a client where to get a token. */
export function challengeAt({ metadataUrl, scopes }: ProtectedResource, challenge: string): string {
  const wanted = scopes.length > 0 && !challenge.includes(' scope=') ? `, scope="${scopes.join(' ')}"` : '';
  return `${challenge}, resource_metadata="${metadataUrl}"${wanted}`;
}
