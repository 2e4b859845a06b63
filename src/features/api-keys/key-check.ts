import { organizationTarget } from '../../access/member/membership-cache.js';
import { keySubject } from '../../accounts/lifecycle/key-removal.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import type { KeyChecksPort } from '../../accounts/ports.js';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { type KeyVerifier, looksLikeKey } from '../../identity/credential-scheme.js';
import type { KeyProofs } from '../../identity/key-proofs.js';
import type { VerifiedToken } from '../../identity/token-cache.js';
import type { ApiKeyRecord, ApiKeyStore } from '../../stores/api-key-store.js';
import type { KeyCallers } from './key-callers.js';
import { isWellFormed } from './key-text.js';
import type { KeyUses } from './key-uses.js';

/**
 * From a key to a caller with what its owner has now. The token cache keeps the result until its proof is withdrawn.
 */
export class KeyCheck implements KeyVerifier, KeyChecksPort {
  readonly header = 'x-api-key';

  private readonly checking = new Map<string, Promise<VerifiedToken>>();

  constructor(
    private readonly store: ApiKeyStore,
    private readonly callers: KeyCallers,
    private readonly proofs: KeyProofs,
    private readonly uses: KeyUses,
    readonly prefix: string,
    private readonly clock: Clock,
  ) {}

  owns(text: string): boolean {
    return looksLikeKey(text, this.prefix);
  }

  verify(key: string): MaybeAsync<VerifiedToken> {
    const hash = this.hashOf(key);
    const checking = this.checking.get(hash) ?? this.check(hash).finally(() => this.checking.delete(hash));
    this.checking.set(hash, checking);
    return checking;
  }

  async checkAnew(key: string): Promise<VerifiedToken & { readonly targets: readonly string[] }> {
    const targets: string[] = [];
    return { ...(await this.check(this.hashOf(key), targets)), targets };
  }

  private hashOf(key: string): string {
    if (isWellFormed(key, this.prefix)) return hashOfToken(key);
    throw new AuthError('token_malformed', {
      message: 'The API key is malformed.',
      detail: 'the length or the checksum of an API key is wrong',
    });
  }

  /** It adds to `watched` the targets under which a change to what it has read is announced. */
  private async check(hash: string, watched: string[] = []): Promise<VerifiedToken> {
    const found = await this.find(hash);
    await this.callers.noticeChanges(found);
    const proof = this.proofs.vouch(hash);
    const watch = (targets: readonly string[]): void => {
      watched.push(...targets);
      this.proofs.watch(proof, targets);
    };
    watch([keySubject(found), found.ownerKind === 'account' ? found.ownerId : organizationTarget(found.ownerId)]);
    // It is read again now that a change would withdraw the proof. One that came before shows here.
    const record = await this.find(hash);
    const { principal, credential } = await (record.ownerKind === 'account'
      ? this.callers.ofAccount(record)
      : this.callers.ofOrganization(record, watch));
    this.uses.note(record.id, Math.floor(this.clock.now()));
    return { principal, credential, own: false, place: 'apiKeys', expiresAt: record.expiresAt, proof };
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
}
