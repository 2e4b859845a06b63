import { createPublicKey } from 'node:crypto';
import type { RouteSource } from '../../access/route-table.js';
import { AuthError } from '../../core/auth-error.js';
import { ALGORITHMS, isHmac } from '../../tokens/algorithms.js';
import type { KeyRing } from '../../tokens/key-ring.js';
import { GRANTS } from './client.js';
import type { ServerSettings } from './server.options.js';

const WITH_CREDENTIALS = ['client_secret_basic', 'client_secret_post', 'private_key_jwt'];
const SIGNATURES = ALGORITHMS.filter((algorithm) => !isHmac(algorithm));

/** The addresses of the endpoints, as Nest has mounted them. */
export class ServerAddresses {
  constructor(private readonly routes: RouteSource) {}

  of(issuer: string, endpoint: string): string | undefined {
    const { origin, pathname } = new URL(issuer);
    const prefix = pathname.replace(/\/$/, '');
    // The issuer's path is either the application's own prefix, or one that a proxy takes off.
    const { endpointPaths } = this.routes;
    const base = endpointPaths.get('token')?.startsWith(`${prefix}/`) ? origin : origin + prefix;
    const path = endpointPaths.get(endpoint);
    return path === undefined ? undefined : base + path;
  }
}

/** RFC 8414 §2 */
export function metadataOf(issuer: string, addresses: ServerAddresses, { clients, hasUsers }: ServerSettings): object {
  const endpoint = (name: string, method: string, methods: string[]): object => ({
    [`${name}_endpoint`]: addresses.of(issuer, method),
    [`${name}_endpoint_auth_methods_supported`]: methods,
    [`${name}_endpoint_auth_signing_alg_values_supported`]: SIGNATURES,
  });
  return {
    issuer,
    jwks_uri: addresses.of(issuer, 'jwks'),
    ...endpoint('token', 'token', [...WITH_CREDENTIALS, 'none']),
    ...endpoint('introspection', 'introspect', WITH_CREDENTIALS),
    ...endpoint('revocation', 'revoke', [...WITH_CREDENTIALS, 'none']),
    userinfo_endpoint: addresses.of(issuer, 'userinfo'),
    grant_types_supported: hasUsers ? GRANTS : ['client_credentials'],
    // There is no authorization endpoint.
    response_types_supported: [],
    scopes_supported: [...new Set(clients.flatMap(({ scopes }) => scopes))],
  };
}

/** Spring's form of the key that signs now. Spring would hand out a shared secret here, and we never do. */
export function tokenKeyOf(keys: KeyRing | undefined): object {
  const [jwk] = keys?.publicKeys() ?? [];
  if (!jwk)
    throw new AuthError('not_found', { message: 'Tokens are signed with a shared secret, which is not published.' });
  const [, family, bits] = /^(RS|ES)(\d+)$/.exec(String(jwk.alg)) ?? [];
  return {
    alg: family ? `SHA${bits ?? ''}with${family === 'RS' ? 'RSA' : 'ECDSA'}` : jwk.alg,
    value: createPublicKey({ key: jwk, format: 'jwk' }).export({ type: 'spki', format: 'pem' }).toString().trim(),
  };
}
