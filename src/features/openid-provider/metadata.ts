import { createPublicKey } from 'node:crypto';
import type { RouteSource } from '../../access/route-table.js';
import { AuthError } from '../../core/auth-error.js';
import { DPOP_ALGORITHMS } from '../../identity/dpop.js';
import { ALGORITHMS, isHmac } from '../../tokens/algorithms.js';
import type { KeyRing } from '../../tokens/key-ring.js';
import { MEMBERSHIP_SCOPES, PROFILE_CLAIMS } from './authorization/identity-claims.js';
import { publishedScopes } from './grants/grant.js';
import type { ServerSettings } from './server.options.js';
import { grantsOf } from './token-endpoint.js';

const WITH_CREDENTIALS = ['client_secret_basic', 'client_secret_post', 'private_key_jwt'];
const SIGNATURES = ALGORITHMS.filter((algorithm) => !isHmac(algorithm));

/** The addresses of the endpoints, as Nest has mounted them. */
export class ServerAddresses {
  constructor(private readonly routes: () => RouteSource) {}

  of(issuer: string, endpoint: string): string | undefined {
    const { origin, pathname } = new URL(issuer);
    const prefix = pathname.replace(/\/$/, '');
    // The issuer's path is either the application's own prefix, or one that a proxy takes off.
    const { endpointPaths } = this.routes();
    const base = endpointPaths.get('token')?.startsWith(`${prefix}/`) ? origin : origin + prefix;
    const path = endpointPaths.get(endpoint);
    return path === undefined ? undefined : base + path;
  }
}

/** RFC 8414 §2 */
export function metadataOf(
  issuer: string,
  addresses: ServerAddresses,
  settings: ServerSettings,
  keys: KeyRing | undefined,
): object {
  const { provider, resources, dpop } = settings;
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
    grant_types_supported: [...grantsOf(settings).keys()],
    response_types_supported: provider ? ['code'] : [],
    scopes_supported: publishedScopes(settings),
    dpop_signing_alg_values_supported: dpop ? DPOP_ALGORITHMS : undefined,
    protected_resources: resources.length > 0 ? resources.map(({ id }) => id) : undefined,
    // OpenID Connect Discovery §3
    ...(provider && {
      authorization_endpoint: addresses.of(issuer, 'authorize'),
      end_session_endpoint: addresses.of(issuer, 'endSession'),
      ...(provider.hasBackchannelLogout && {
        backchannel_logout_supported: true,
        backchannel_logout_session_supported: true,
      }),
      device_authorization_endpoint: addresses.of(issuer, 'device'),
      registration_endpoint: addresses.of(issuer, 'registerClient'),
      client_id_metadata_document_supported: provider.registration !== undefined,
      response_modes_supported: ['query', 'form_post'],
      code_challenge_methods_supported: ['S256'],
      subject_types_supported: ['public'],
      id_token_signing_alg_values_supported: [...new Set(keys?.publicKeys().map(({ alg }) => alg))],
      claims_supported: [
        'sub',
        'iss',
        'auth_time',
        'amr',
        'email',
        'email_verified',
        'preferred_username',
        ...PROFILE_CLAIMS,
        ...MEMBERSHIP_SCOPES,
      ],
      authorization_response_iss_parameter_supported: true,
      request_uri_parameter_supported: false,
    }),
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
