import { X509Certificate } from 'node:crypto';
import { providerOf } from './provider-settings.js';
import type { ConnectionRow } from './sso-tables.js';
import type { Connection } from './sso.js';

/** The name under which hooks, events and the list of an account's identities know a connection. No name in `signIn` has a colon. */
export function providerNameOf({ id }: Pick<ConnectionRow, 'id'>): string {
  return `sso:${id}`;
}

export function addressesOf({
  id,
  base_url: base,
}: ConnectionRow): Pick<Connection, 'redirectUri' | 'entityId' | 'signInUrl'> {
  return {
    redirectUri: `${base}/${id}/callback`,
    entityId: `${base}/${id}/metadata`,
    signInUrl: `${base}?connection=${id}`,
  };
}

/** The enabled ones. The first is the one that was switched on last, to which an address leads. */
export function enabledAmong(rows: readonly ConnectionRow[]): ConnectionRow[] {
  return rows.filter((row) => row.enabled_at !== null).sort((a, b) => Number(b.enabled_at) - Number(a.enabled_at));
}

export function toConnection(row: ConnectionRow): Connection {
  const { issuer, clientId, metadataUrl, saml } = providerOf(row) ?? {};
  const expiries = saml?.certificates.map((pem) => Date.parse(new X509Certificate(pem).validTo));
  return {
    id: row.id,
    type: row.type,
    enabled: row.enabled_at !== null,
    ...addressesOf(row),
    defaultRole: row.default_role,
    trustMfa: row.trust_mfa,
    issuer,
    clientId,
    metadataUrl,
    certificateExpiresAt: expiries && new Date(Math.max(...expiries)),
    testedAt: row.tested_at === null ? undefined : new Date(row.tested_at),
    createdAt: new Date(row.created_at),
  };
}

/** A secret that is copied to another row opens nothing. */
export function secretOwnerOf({ id }: Pick<ConnectionRow, 'id'>): string {
  return `connection ${id}`;
}

/** It changes with anything that the provider is asked by. */
export function versionOf({ provider, secret }: ConnectionRow): string {
  return `${provider ?? ''} ${secret ?? ''}`;
}
