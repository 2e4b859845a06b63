import { isRecord } from '../../core/values.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { IssuerOptions } from '../issuer.options.js';
import { preset, type PresetOptions, toBaseUrl } from './preset.js';

export type KeycloakOptions = PresetOptions<{
  /** Keycloak's public address, as its tokens name it. */
  url: string | undefined;
  realm: string | undefined;
  clientId: string | undefined;
  /** Where this application reaches Keycloak, if not at `url`. */
  internalUrl?: string | undefined;
}>;

/**
 * Accepts a realm's access tokens, with the realm's roles and this client's.
 *
 * @example
 * keycloak({ url: 'https://sso.example.com', realm: 'shop', clientId: 'api' })
 */
export function keycloak(given: KeycloakOptions): IssuerOptions {
  return preset('keycloak', given, ['url', 'realm', 'clientId', 'internalUrl'], (options) => {
    options.required('url', 'realm', 'clientId');
    const path = `/realms/${encodeURIComponent(options.text('realm') ?? '')}`;
    const realmAt = (value: unknown): string => {
      const base = toBaseUrl(value);
      return base.endsWith(path) ? base : base + path;
    };
    const clientId = options.text('clientId') ?? '';
    const internal = options.read('internalUrl', realmAt);
    return {
      issuer: options.read('url', realmAt),
      audience: clientId,
      ...(internal !== undefined && { discoveryUrl: `${internal}/.well-known/openid-configuration` }),
      require: { typ: 'Bearer' },
      // A function, because a client's id may hold dots.
      claims: {
        roles: ({ realm_access: realm, resource_access: clients }: Claims) =>
          [realm, isRecord(clients) && clients[clientId]].flatMap(rolesIn),
      },
      profile: {
        // Without an audience mapper, `aud` is "account" or absent.
        audienceClaims: options.names('audience') ? ['aud'] : ['aud', 'azp'],
        // Unless its hostname is fixed, Keycloak calls itself by the address it is asked at.
        discoveryAlias: internal,
      },
    };
  });
}

function rolesIn(access: unknown): unknown {
  return isRecord(access) ? (access.roles ?? []) : [];
}
