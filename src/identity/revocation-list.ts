import { merged, type Revocation } from '../core/revocation.js';
import { idText } from '../core/values.js';
import { timeOf } from '../tokens/claim-checks.js';
import type { Claims } from '../tokens/decode-token.js';
import { asClient, isClientToken } from './client-token.js';

/** The session that one of our own tokens belongs to, if it has one. */
export function sessionOf(claims: Claims): string | undefined {
  return typeof claims.sid === 'string' && typeof claims.gen === 'number' ? claims.sid : undefined;
}

/** The `target` of a revocation that could cover one of our own tokens. */
export function targetOf(claims: Claims): string {
  return sessionOf(claims) ?? idText(isClientToken(claims) ? claims.jti : claims.sub) ?? '';
}

/** The revoked among this application's own tokens, held in memory so that a request needs no look-up in the store. */
export class RevocationList {
  private readonly entries = { session: new Map<string, Revocation>(), subject: new Map<string, Revocation>() };

  /** Told of each revocation, once it is in the list. */
  readonly listeners: ((revocation: Revocation) => void)[] = [];

  add(revocations: readonly Revocation[]): void {
    for (const revocation of revocations) {
      const entries = this.entries[revocation.kind];
      entries.set(revocation.target, merged(revocation, entries.get(revocation.target)));
      for (const listener of this.listeners) listener(revocation);
    }
  }

  covers(claims: Claims): boolean {
    const session = sessionOf(claims);
    if (session !== undefined) return (claims.gen as number) < (this.entries.session.get(session)?.below ?? 0);
    const [subject, isClient] = [idText(claims.sub) ?? '', isClientToken(claims)];
    // A client's token is a session of its own.
    if (isClient && this.entries.session.has(targetOf(claims))) return true;
    const revocation = this.entries.subject.get(isClient ? asClient(subject) : subject);
    // Negated, so that a token without a readable `iat` counts as revoked.
    return revocation !== undefined && !(timeOf(claims.iat) >= revocation.below * 1000);
  }

  forgetExpired(before: number): void {
    for (const entries of Object.values(this.entries)) {
      for (const [target, { expiresAt }] of entries) if (expiresAt < before) entries.delete(target);
    }
  }
}
