import { asList } from '../core/values.js';
import type { Claims } from './decode-token.js';

/** RFC 9728: a part of this application that is an audience of its own. */
export interface ProtectedResource {
  /** Its address, and the `aud` of its tokens. */
  readonly id: string;
  /** As the options have it, and as its address has it. They differ by a prefix. */
  readonly paths: readonly string[];
  readonly scopes: readonly string[];
  /** Those who issue its tokens. */
  readonly issuers: readonly string[];
  readonly metadataUrl: string;
}

/** The innermost resource that a path, or a route's pattern, lies in. */
export function resourceAt(resources: readonly ProtectedResource[], path: string): ProtectedResource | undefined {
  const depth = ({ paths }: ProtectedResource): number =>
    Math.max(
      ...paths.map((each) => (path.startsWith(each) && /^($|[/{?])/.test(path.slice(each.length)) ? each.length : -1)),
    );
  return resources.filter((resource) => depth(resource) >= 0).sort((a, b) => depth(b) - depth(a))[0];
}

export function isTokenFor({ id, issuers }: ProtectedResource, { aud, iss }: Claims): boolean {
  return asList(aud).includes(id) && issuers.includes(iss as string);
}
