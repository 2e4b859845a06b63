import type { JsonWebKey } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { orElse } from '../../core/maybe-async.js';
import type { DecodedToken } from '../../tokens/decode-token.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import { type KeyRing, KEYS_MAX_AGE_SECONDS, publicKeysOf, signerAmong } from '../../tokens/key-ring.js';
import type { SigningKey } from '../../tokens/signing-key.js';
import type { VerificationKey } from '../../tokens/verification-key.js';
import type { KeyRecord, KeyStore } from '../auth-store.js';
import type { StoreWatcher } from '../store-watcher.js';
import type { KeyVault } from './key-vault.js';

export interface HeldKey {
  readonly record: KeyRecord;
  readonly key: SigningKey;
}

// The form of the `kid` of a generated key.
const THUMBPRINT = /^[\w-]{43}$/;

/**
 * The generated keys, as every instance reads them from the store. The newest whose time has come signs.
 * One that has a successor verifies until the last token that it can have signed expires.
 */
export class StoredKeyRing implements KeyRing {
  /** Newest first. */
  held: readonly HeldKey[] = [];
  /** How long a new key is published before it signs. */
  readonly noticeMs: number;
  /** Half the notice, so that even a copy of a cache's copy has a key before it signs. */
  readonly maxAgeSeconds: number;
  private loading: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: KeyStore,
    private readonly vault: KeyVault,
    private readonly watcher: StoreWatcher,
    private readonly settings: JwtSettings,
    private readonly clock: Clock,
  ) {
    this.noticeMs = Math.ceil(Math.min(2 * KEYS_MAX_AGE_SECONDS * 1000, (settings.rotateEveryMs ?? Infinity) / 2));
    this.maxAgeSeconds = Math.floor(this.noticeMs / 2000);
  }

  /** Loads take turns, so that an older answer never replaces a newer one. */
  reload(): Promise<void> {
    const load = async (): Promise<void> => this.hold(await this.store.list());
    const turn = this.loading.then(load, load);
    this.loading = turn;
    return turn;
  }

  async signingKey(expiresAt: number): Promise<SigningKey> {
    const current = this.current();
    if (!current) throw new AuthError('store_unavailable', { detail: 'the store holds no signing key' });
    // Rounded up to a second, so that tokens with one lifetime cause one write.
    const tokenLifetime = Math.ceil((expiresAt - this.clock.now()) / 1000) * 1000;
    if (tokenLifetime > current.record.tokenLifetime) {
      await this.store.update(current.record.serial, { tokenLifetime: Math.min(tokenLifetime, 2 ** 52) });
      await this.reload();
    }
    return current.key;
  }

  signerOf(token: DecodedToken): VerificationKey | Promise<VerificationKey> {
    const keys = this.verifying();
    return orElse(
      () => signerAmong(keys, token),
      (error) => {
        const { kid } = token.header;
        const mayBeNew = typeof kid === 'string' && THUMBPRINT.test(kid) && !keys.some((key) => key.kid === kid);
        if (!mayBeNew || !this.watcher.isCutOff) throw error;
        throw new AuthError('store_unavailable', {
          detail: `the key ${kid} may be one that another instance has added`,
        });
      },
    );
  }

  publicKeys(): JsonWebKey[] {
    return publicKeysOf(this.verifying());
  }

  // Where the clock is behind that of the instance that made the first key, that key's time has not come yet.
  private current(): HeldKey | undefined {
    const now = this.clock.now();
    return this.held.find(({ record }) => record.signsFrom <= now) ?? this.held.at(-1);
  }

  private verifying(): SigningKey[] {
    const current = this.current();
    const now = this.clock.now();
    const others = this.held.filter((each) => each !== current && now < each.key.verification.trustedUntil);
    return [...(current ? [current] : []), ...others].map(({ key }) => key);
  }

  private hold(records: readonly KeyRecord[]): void {
    const { expiresInSeconds, clockSkewMs } = this.settings;
    // Cached tokens hold on to the key that verified them.
    for (const { record, key } of this.held)
      if (!records.some(({ kid }) => kid === record.kid)) key.verification.trustedUntil = 0;
    this.held = records.map((record) => ({
      record,
      key: this.held.find((known) => known.record.kid === record.kid)?.key ?? this.vault.open(record).key,
    }));
    let replacedAt = Infinity;
    for (const { record, key } of this.held) {
      key.verification.trustedUntil =
        replacedAt + Math.max(record.tokenLifetime, expiresInSeconds * 1000) + clockSkewMs;
      replacedAt = Math.min(replacedAt, record.signsFrom);
    }
  }
}
