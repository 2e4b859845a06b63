import { AuthError } from '../core/auth-error.js';
import { OptionReader, toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { toPath } from '../core/url-path.js';
import type { AuthRequest, Reply } from './auth-request.js';
import type { ProtectedResource } from '../tokens/protected-resource.js';
import { toScopes } from '../tokens/scopes.js';

/** A part of this application that has tokens of its own, such as an MCP server. */
export interface ResourceOptions {
  /** It covers all below it too. */
  path: string;
  /** Those that a client may ask for there. */
  scopes?: string | readonly string[];
  /** Its whole address. Default: the path at `jwt.issuer`, or for an outside issuer at that one's `audience`. */
  url?: string | undefined;
}

export interface OutsideResourceOptions extends ResourceOptions {
  /** The issuers that give its tokens. Default: every entry of `issuers`. */
  issuer?: string | readonly string[] | undefined;
}

const WELL_KNOWN = '/.well-known/oauth-protected-resource';

/** `bases` are addresses of this application, and `issuers` those who may issue the tokens. */
export function readResources(
  parent: OptionReader<{ resources?: unknown }>,
  bases: readonly (string | undefined)[],
  issuers: readonly string[],
): ProtectedResource[] {
  return parent.items('resources').flatMap((given, index) => {
    const known = ['path', 'scopes', 'url', ...(parent.place === '' ? (['issuer'] as const) : [])] as const;
    const options = new OptionReader<OutsideResourceOptions>(
      given,
      known,
      parent.placeOf(`resources[${index}]`),
      parent.problems,
    );
    const path = options.required('path').neverUndefined('url', 'issuer').read('path', toResourcePath);
    const named = options.list('issuer') ?? issuers;
    if (named.length === 0 || named.some((each) => !issuers.includes(each)))
      options.problem(
        parent.place === '' ? 'needs an entry of issuers with that issuer. Add one.' : 'needs jwt.issuer. Set it.',
      );
    const id = options.read('url', toResourceUrl) ?? (path && addressOf(path, bases));
    if (path !== undefined && id === undefined && named.length > 0)
      options.problemWith('url', "is required, as in 'https://api.example.com/mcp'.");
    if (path === undefined || id === undefined) return [];
    const { origin, pathname } = new URL(id);
    return {
      id,
      paths: [path, pathname],
      scopes: options.read('scopes', toScopes) ?? [],
      issuers: named,
      metadataUrl: origin + WELL_KNOWN + pathname,
    };
  });
}

function addressOf(path: string, bases: readonly (string | undefined)[]): string | undefined {
  const urls = bases.flatMap((base) =>
    base !== undefined && /^https?:/.test(base) && URL.canParse(base) ? [new URL(base)] : [],
  );
  const base = urls.find(({ pathname }) => pathname.endsWith(path)) ?? urls[0];
  const prefix = base?.pathname.replace(/\/$/, '') ?? '';
  return base && base.origin + (prefix.endsWith(path) ? prefix : path.startsWith(`${prefix}/`) ? path : prefix + path);
}

function toResourcePath(value: unknown): string {
  if (toPath(value) !== '') return `/${toPath(value)}`;
  throw new InvalidValue(
    "must be below the root, as '/mcp' is. The audience of the whole application is its issuer's audience.",
  );
}

function toResourceUrl(value: unknown): string {
  if (/^https?:\/\/[^/?#@"]+\/[\w.~/-]*[\w.~-]$/.test(toText(value)) && URL.canParse(value as string))
    return value as string;
  throw new InvalidValue(
    `${quote(value)} is not an address with a path. Write it as in 'https://api.example.com/mcp'.`,
  );
}

/** RFC 9728 §3.1 */
export function resourceMetadataPaths(resources: readonly ProtectedResource[]): string[] | undefined {
  return resources.length === 0
    ? undefined
    : [...new Set(resources.map(({ metadataUrl }) => new URL(metadataUrl).pathname.slice(1)))];
}

/** RFC 9728 §2 */
export function sendResourceMetadata(
  resources: readonly ProtectedResource[],
  { url }: AuthRequest,
  reply: Reply,
): void {
  const path = url.replace(/\/?(\?.*)?$/s, '');
  const resource = resources.find(({ metadataUrl }) => new URL(metadataUrl).pathname === path);
  if (!resource) throw new AuthError('not_found');
  const { id, issuers, scopes } = resource;
  reply.status(200).send({
    resource: id,
    authorization_servers: issuers,
    scopes_supported: scopes,
    bearer_methods_supported: ['header'],
  });
}
