import { LRUCache } from 'lru-cache';
import { stateMembership } from '../access/member/member-roles.js';
import type { Account } from '../accounts/account.js';
import { hashOfToken } from '../accounts/opaque-token.js';
import { CACHED_MS } from '../accounts/sessions/revoker.js';
import { accountClaims } from '../accounts/sessions/session-tokens.js';
import type { UserSource } from '../accounts/users/user-source.js';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import { deepFreeze } from '../core/values.js';
import type { KeyVerifier } from '../identity/credential-scheme.js';
import { toPrincipal, type Principal } from '../identity/principal.js';
import type { RevocationList } from '../identity/revocation-list.js';
import type { RoleModel } from '../identity/role-model.js';
import type { VerifiedToken } from '../identity/token-cache.js';
import type { ApiKeyRecord, ApiKeyStore } from '../stores/api-key-store.js';
import { ClaimMapping } from '../tokens/claim-mapping.js';
import type { Claims } from '../tokens/decode-token.js';
import type { JwtSettings } from '../tokens/jwt.options.js';
import { keySubject, type KeyDetails } from './api-keys.js';
import { isWellFormed } from './key-text.js';
import type { KeyUses } from './key-uses.js';

const MAPPING = new ClaimMapping();
const MOST_KEYS = 20_000;
// What a key must not seem to have, whatever `jwt.claims` says.
const NO_SIGN_IN = { amr: undefined, acr: undefined, auth_time: undefined, sid: undefined, act: undefined };

interface Proof {
  trustedUntil: number;
  /** A change that is announced under one of these withdraws it. */
  readonly targets: readonly string[];
}

/**
 * From a key to a caller with what its owner has now. The token cache keeps the result until its proof is withdrawn.
 */
export class KeyCheck implements KeyVerifier {
  readonly header = 'x-api-key';
  private readonly byTarget = new Map<string, Set<Proof>>();
  /** By the key's hash. One that has to make room is withdrawn, since no change could reach it. */
  private readonly proofs = new LRUCache<string, Proof>({ max: MOST_KEYS, dispose: (proof) => this.withdraw(proof) });
  private readonly checking = new Map<string, Promise<VerifiedToken>>();

  constructor(
    private readonly store: ApiKeyStore,
    private readonly users: UserSource,
    private readonly uses: KeyUses,
    revocations: RevocationList,
    private readonly jwt: JwtSettings<Account>,
    private readonly roles: RoleModel,
    private readonly prefix: string,
    private readonly clock: Clock,
  ) {
    revocations.listeners.push(({ target }) => this.byTarget.get(target)?.forEach((proof) => this.withdraw(proof)));
  }

  /** A token that a codec has given the same prefix has dots, or is far longer. */
  owns(text: string): boolean {
    return text.startsWith(`${this.prefix}_`) && /^[\w-]{0,100}$/.test(text);
  }

  verify(key: string): MaybeAsync<VerifiedToken> {
    if (!isWellFormed(key, this.prefix))
      throw new AuthError('token_malformed', {
        message: 'The API key is malformed.',
        detail: 'the length or the checksum of an API key is wrong',
      });
    const hash = hashOfToken(key);
    const checking = this.checking.get(hash) ?? this.check(hash).finally(() => this.checking.delete(hash));
    this.checking.set(hash, checking);
    return checking;
  }

  private async check(hash: string): Promise<VerifiedToken> {
    const found = await this.find(hash);
    const proof = this.vouch(hash, [
      keySubject(found),
      found.ownerKind === 'account' ? found.ownerId : `organization:${found.ownerId}`,
    ]);
    // Read again now that a change would withdraw the proof. One that came before shows here.
    const record = await this.find(hash);
    const principal = record.ownerKind === 'account' ? await this.ofAccount(record) : this.ofOrganization(record);
    this.uses.note(record.id, Math.floor(this.clock.now()));
    const delegation = { kind: 'API key', isScoped: record.details.scopes !== undefined } as const;
    return { principal, own: false, place: 'apiKeys', expiresAt: record.expiresAt, proof, delegation };
  }

  private async find(hash: string): Promise<ApiKeyRecord> {
    const record = await this.store.findByHash(hash);
    if (!record)
      throw new AuthError('token_revoked', {
        message: 'The API key is unknown, or has been removed.',
        detail: 'no API key has this text',
      });
    if (this.clock.now() < record.expiresAt) return record;
    throw new AuthError('token_expired', {
      message: 'The API key has expired.',
      detail: `the API key ${record.id} has expired`,
    });
  }

  private async ofAccount({ id, ownerId, details }: ApiKeyRecord): Promise<Principal> {
    const user = await this.users.findById(ownerId);
    if (!user || user.disabled)
      throw new AuthError('token_revoked', {
        message: "The API key's owner is disabled.",
        detail: `the owner of the API key ${id} is disabled or gone`,
      });
    const claims = {
      ...(await accountClaims(user, this.jwt, {})),
      ...NO_SIGN_IN,
      sub: user.id,
      sub_type: undefined,
      api_key: id,
    };
    const { scopes } = details as KeyDetails;
    if (!scopes) return this.principalOf(claims, this.jwt.idPrefix);
    // Where the application gives its users scopes, a key keeps only those that its owner still has.
    const held = ['scope', 'scopes', 'scp'].some((name) => name in claims) ? MAPPING.list('scopes', claims) : scopes;
    return this.principalOf(
      { ...claims, scope: scopes.filter((scope) => held.includes(scope)).join(' '), scopes: undefined, scp: undefined },
      this.jwt.idPrefix,
    );
  }

  private ofOrganization(record: ApiKeyRecord): Principal {
    const { scopes, role = '' } = record.details as KeyDetails;
    const principal = this.principalOf({
      sub: keySubject(record),
      sub_type: 'organization_key',
      api_key: record.id,
      org_id: record.ownerId,
      scope: scopes?.join(' '),
    });
    stateMembership(principal, { organization: record.ownerId, role });
    return principal;
  }

  private principalOf(claims: Claims, idPrefix?: string): Principal {
    return toPrincipal(
      deepFreeze(JSON.parse(JSON.stringify({ iss: this.jwt.issuer, ...claims })) as Claims),
      MAPPING,
      this.roles,
      idPrefix,
    ) as Principal;
  }

  /** The same proof again while it holds, so that a second instance of the key's caller does not unsettle the first. */
  private vouch(hash: string, targets: readonly string[]): Proof {
    const known = this.proofs.get(hash);
    if (known && this.clock.now() < known.trustedUntil) return known;
    const proof = { trustedUntil: this.clock.now() + CACHED_MS, targets };
    this.proofs.set(hash, proof);
    for (const target of targets) this.byTarget.set(target, (this.byTarget.get(target) ?? new Set<Proof>()).add(proof));
    return proof;
  }

  private withdraw(proof: Proof): void {
    proof.trustedUntil = 0;
    for (const target of proof.targets) {
      const proofs = this.byTarget.get(target);
      if (proofs?.delete(proof) && proofs.size === 0) this.byTarget.delete(target);
    }
  }
}
