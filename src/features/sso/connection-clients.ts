import { LRUCache } from 'lru-cache';
import type { AccountCore } from '../../accounts/account-core.js';
import { usableName } from '../../accounts/bodies/credentials.js';
import type { SignInProfile, SignInProtocol } from '../../accounts/sign-in/sign-in-protocol.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { toText } from '../../core/option-reader.js';
import { type Fields, scalarText } from '../../core/values.js';
import type { SignInSettings } from '../../federation/oidc/oidc.options.js';
import { ProviderClient } from '../../federation/oidc/provider-client.js';
import { usualProfile } from '../../federation/oidc/usual-profile.js';
import type { SamlLibraries } from '../../federation/saml/libraries.js';
import { SamlClient } from '../../federation/saml/saml-client.js';
import type { SamlSettings } from '../../federation/saml/saml.options.js';
import { Discovery, withoutLastSlash } from '../../issuers/discovery.js';
import { ProviderHttp, toSafeUrl } from '../../issuers/provider-http.js';
import { unreadable } from '../../stores/keys/secret-box.js';
import type { Claims } from '../../tokens/decode-token.js';
import { addressesOf, secretOwnerOf, versionOf } from './connection-rows.js';
import { providerOf } from './provider-settings.js';
import type { ConnectionRow } from './sso-tables.js';

// Each holds a provider's documents and keys, and reads those anew in the background. So one that nobody uses goes.
const MOST_CLIENTS = 500;
const IDLE_MS = 30 * 60_000;
// A little longer than `Egress` waits, whose reason is the better one.
const TIMEOUT_MS = 6_000;
const GOOGLE = /^(https:\/\/)?accounts\.google\.com$/;

/** Is told what the provider has said, before any of it is judged. */
export type Witness = (said: Readonly<Fields>) => void;

/** Makes the client that speaks to a connection's provider. Nothing is made at boot, or for a connection that nobody uses. */
export class ConnectionClients {
  private readonly kept = new LRUCache<string, { readonly version: string; readonly client: SignInProtocol }>({
    max: MOST_CLIENTS,
    ttl: IDLE_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose: ({ client }) => client.stop(),
  });

  constructor(
    private readonly core: Pick<AccountCore, 'egress' | 'secrets' | 'store' | 'clock'>,
    private readonly saml: SamlLibraries,
  ) {}

  /** The row has just been read, so a change to it holds at once. */
  of(row: ConnectionRow): SignInProtocol {
    const version = versionOf(row);
    const known = this.kept.get(row.id);
    if (known?.version === version) return known.client;
    const client = this.create(row);
    this.kept.set(row.id, { version, client });
    return client;
  }

  /** Runs `work` with a client that remembers nothing, as a test needs. */
  async withNew<T>(
    row: ConnectionRow,
    witness: Witness | undefined,
    work: (client: SignInProtocol) => MaybeAsync<T>,
  ): Promise<T> {
    const client = this.create(row, witness);
    try {
      return await work(client);
    } finally {
      client.stop();
    }
  }

  stop(): void {
    this.kept.clear();
  }

  private create(row: ConnectionRow, witness?: Witness): SignInProtocol {
    const place = `the connection ${row.id}`;
    const http = new ProviderHttp(this.core.egress.fetch, TIMEOUT_MS);
    return row.type === 'saml'
      ? this.samlClient(row, place, http, witness)
      : this.oidcClient(row, place, http, witness);
  }

  private samlClient(
    row: ConnectionRow,
    place: string,
    http: ProviderHttp,
    witness: Witness | undefined,
  ): SignInProtocol {
    const { issuer, metadataUrl, saml } = providerOf(row) ?? {};
    const settings: SamlSettings = {
      ...{
        place,
        http,
        issuer,
        metadataUrl,
        metadata: undefined,
        provider: metadataUrl === undefined ? saml : undefined,
      },
      ...{
        entityId: addressesOf(row).entityId,
        privateKey: undefined,
        certificate: undefined,
        clockSkewMs: 60_000,
        allowHttp: false,
      },
      profile(attributes, { nameId }) {
        witness?.({ NameID: nameId, ...attributes });
        return {};
      },
    };
    return new SamlClient(
      settings,
      this.saml.library,
      this.saml.parser,
      this.core.store.oneTimeTokens,
      this.core.clock,
    );
  }

  private oidcClient(
    row: ConnectionRow,
    place: string,
    http: ProviderHttp,
    witness: Witness | undefined,
  ): SignInProtocol {
    const { egress, secrets, clock } = this.core;
    const { issuer = '', clientId = '' } = providerOf(row) ?? {};
    const secret = secrets.open(row.secret ?? '', secretOwnerOf(row))?.text;
    if (secret === undefined) throw unreadable(`the secret of ${place}`);
    const allowHttp = egress.destinations.isExempt(new URL(issuer));
    const bare = withoutLastSlash(issuer);
    const discovery = new Discovery(
      { place, issuers: [bare, `${bare}/`], url: undefined, allowHttp, freshForMs: 600_000 },
      http,
      clock,
    );
    const settings: SignInSettings = {
      ...{ place, clientId, clientSecret: () => secret, pkce: true, nonce: true, plain: undefined },
      ...{ parameters: { scope: 'openid email profile' }, keepTokens: false, nativeClientIds: [], hashesNonce: false },
      provider: { issuer, tokenUrl: undefined, discovery, http, toUrl: (value) => toSafeUrl(toText(value), allowHttp) },
      profile(claims) {
        witness?.(claims);
        return profileOf(claims);
      },
    };
    return new ProviderClient(settings, clock);
  }
}

/** `emailVerified` is false where the provider itself casts doubt on the address. Most that serve one company say nothing. */
function profileOf(claims: Claims): SignInProfile {
  // Entra has no `email` for a user without a mailbox.
  const email = claims.email ?? [claims.preferred_username, claims.upn].find((name) => usableName('email', name));
  // Anyone can make a private Google account at a company's address, and keep it after they have left. It has no `hd`.
  const isPrivate = GOOGLE.test(String(claims.iss)) && claims.hd === undefined;
  return {
    ...usualProfile(claims),
    email: email as string,
    emailVerified: scalarText(claims.email_verified) !== 'false' && !isPrivate,
  };
}
