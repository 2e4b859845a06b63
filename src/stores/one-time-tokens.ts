import type { Clock } from '../core/clock.js';
import type { Details, OneTimeTokenRecord, OneTimeTokenStore } from './auth-store.js';

/** For a token that is only there or not. */
export type NoDetails = Readonly<Record<string, never>>;

export interface NewToken<Kept> {
  readonly hash: string;
  /** It is left out for a token that belongs to no account. */
  readonly accountId?: string | undefined;
  /** They are stored as JSON, and earlier releases have stored them too. So a new field must be optional. */
  readonly details: Kept;
}

export interface OneTimeToken<Kept> extends NewToken<Kept> {
  readonly accountId: string;
  readonly expiresAt: number;
}

/** The one-time tokens of one purpose, with the type of what they hold. It never gives one that has expired. */
export class OneTimeTokens<Kept extends object = NoDetails> {
  /** `purpose` is stored, so it must never change. */
  constructor(
    private readonly store: OneTimeTokenStore,
    private readonly purpose: string,
    private readonly clock: Clock,
  ) {}

  /** Returns `false` when its hash is taken. */
  keep(token: NewToken<Kept>, lifetimeMs: number): Promise<boolean> {
    return this.keepUntil(token, this.clock.now() + lifetimeMs);
  }

  keepUntil({ hash, accountId = '', details }: NewToken<Kept>, expiresAt: number): Promise<boolean> {
    const { purpose } = this;
    return this.store.insert({
      hash,
      purpose,
      accountId,
      details: details as Details,
      expiresAt: Math.floor(expiresAt),
    });
  }

  /** Spends it. Of calls made together, one gets it. If that is part of a change which fails, the token works again. */
  async take(hash: string): Promise<OneTimeToken<Kept> | undefined> {
    return this.ifLive(await this.store.take(hash, this.purpose));
  }

  /** Spends nothing. In a store without `find`, the token is gone for a moment. */
  async find(hash: string): Promise<OneTimeToken<Kept> | undefined> {
    if (this.store.find) return this.ifLive(await this.store.find(hash, this.purpose));
    const token = await this.take(hash);
    if (token) await this.keepUntil(token, token.expiresAt);
    return token;
  }

  removeOf(accountId: string): Promise<void> {
    return this.store.removeOf(accountId, this.purpose);
  }

  private ifLive(record: OneTimeTokenRecord | undefined): OneTimeToken<Kept> | undefined {
    return record && this.clock.now() < record.expiresAt ? { ...record, details: record.details as Kept } : undefined;
  }
}
