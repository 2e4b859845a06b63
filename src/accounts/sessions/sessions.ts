import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { AccountRecord, AuthStore, RefreshTokenRecord, SessionRecord } from '../../stores/auth-store.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { TokenSigner } from '../../tokens/token-signer.js';
import { type Account, toAccount } from '../account.js';
import type { AccountsSettings } from '../accounts.options.js';
import type { Revoker } from './revoker.js';

/** RFC 6749 §5.1 */
export interface TokenPair {
  access_token: string;
  refresh_token: string;
  token_type: 'Bearer';
  expires_in: number;
}

// Each lost race means that another request changed the session, so a few tries are plenty.
const RENEWAL_TRIES = 5;

/** Starts and refreshes sessions. */
export class Sessions {
  constructor(
    private readonly store: AuthStore,
    private readonly signer: TokenSigner,
    private readonly revoker: Revoker,
    private readonly settings: { readonly jwt: JwtSettings<Account>; readonly refresh: AccountsSettings['refresh'] },
    private readonly clock: Clock,
  ) {}

  async start(accountId: string): Promise<{ tokens: TokenPair; account: AccountRecord }> {
    const now = this.clock.now();
    const refresh = this.newRefreshToken(now);
    const session: SessionRecord = {
      id: randomUUID(),
      accountId,
      generation: 0,
      refreshCount: 0,
      createdAt: now,
      refreshedAt: now,
      expiresAt: refresh.record.expiresAt,
      accessExpiresAt: this.accessExpiry(now),
    };
    await this.store.sessions.insert(session, refresh.record);
    // Read only now: a change made while the password was checked shows here, and a later one finds the session.
    const account = await this.activeAccount(session, 'credentials_invalid');
    return { tokens: await this.pair(session, account, refresh.text, now), account };
  }

  async refresh(token: string): Promise<TokenPair> {
    for (let tries = 0; tries < RENEWAL_TRIES; tries++) {
      const tokens = await this.tryRefresh(token);
      if (tokens) return tokens;
    }
    throw new AuthError('store_unavailable', { detail: `a session changed ${RENEWAL_TRIES} times during one refresh` });
  }

  /** Nothing when the session changed under it. The token is spent last, so that a failure on the way loses nothing. */
  private async tryRefresh(text: string): Promise<TokenPair | undefined> {
    const { rotate, graceMs, maxCount } = this.settings.refresh;
    const found = await this.store.sessions.findByToken(hashOf(text));
    const now = this.clock.now();
    if (!found) throw invalid('the token is unknown, or its session has ended');
    const { session, token } = found;
    if (now >= token.expiresAt) throw invalid(`a token of the session ${session.id} has expired`);

    const isRepeat = token.usedAt !== undefined;
    // RFC 9700 §4.14.2: one of the two who hold this token stole it, and we cannot tell which.
    if (isRepeat && Math.max(0, now - token.usedAt) >= graceMs) {
      await this.revoker.endSession(session.id);
      throw invalid(
        `a used token came again after the grace period, so the session ${session.id} of ${session.accountId} was ended`,
      );
    }
    if (!isRepeat && session.refreshCount >= maxCount)
      throw invalid(`the session ${session.id} has reached refresh.maxCount`);

    const account = await this.activeAccount(session, 'refresh_invalid');
    const next = rotate ? this.newRefreshToken(now) : undefined;
    const tokens = await this.pair(session, account, next?.text ?? text, now);
    const renewed = await this.store.sessions.renew({
      session,
      at: now,
      accessExpiresAt: this.accessExpiry(now),
      spend: rotate && !isRepeat ? token.hash : undefined,
      issue: next?.record,
      countBelow: isRepeat ? undefined : maxCount,
    });
    return renewed ? tokens : undefined;
  }

  private async activeAccount(
    session: SessionRecord,
    refusal: 'credentials_invalid' | 'refresh_invalid',
  ): Promise<AccountRecord> {
    const account = await this.store.accounts.findById(session.accountId);
    if (account && !account.disabled) return account;
    await this.revoker.endSession(session.id);
    throw new AuthError(refusal, { detail: `the account ${session.accountId} is disabled or removed` });
  }

  private async pair(
    session: SessionRecord,
    account: AccountRecord,
    refreshToken: string,
    now: number,
  ): Promise<TokenPair> {
    const { jwt } = this.settings;
    const claims = {
      preferred_username: account.username,
      email: account.email,
      roles: [...account.roles],
      ...(await jwt.claims?.(toAccount(account))),
    };
    // Revocation depends on these.
    const fixed = {
      sub: account.id,
      sid: session.id,
      gen: session.generation,
      iat: Math.floor(now / 1000),
      exp: this.accessExpiry(now) / 1000,
    };
    const accessToken = await this.signer.sign(claims, undefined, fixed);
    return {
      access_token: accessToken,
      refresh_token: refreshToken,
      token_type: 'Bearer',
      expires_in: jwt.expiresInSeconds,
    };
  }

  private accessExpiry(now: number): number {
    return (Math.floor(now / 1000) + this.settings.jwt.expiresInSeconds) * 1000;
  }

  private newRefreshToken(now: number): { text: string; record: RefreshTokenRecord } {
    const text = randomBytes(32).toString('base64url');
    return {
      text,
      record: { hash: hashOf(text), expiresAt: now + this.settings.refresh.lifetimeMs, usedAt: undefined },
    };
  }
}

// 256 random bits cannot be guessed, so a fast hash is enough to make a stolen database useless.
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

function invalid(detail: string): AuthError {
  return new AuthError('refresh_invalid', { detail });
}
