import { merged, type Revocation } from '../core/revocation.js';
import { idText, isRecord } from '../core/values.js';
import { timeOf } from '../tokens/claim-checks.js';
import type { Claims } from '../tokens/decode-token.js';
import { asClient, isClientToken } from './client-token.js';

/** The session that one of our own tokens belongs to, if it has one. */
export function sessionOf(claims: Claims): string | undefined {
  return typeof claims.sid === 'string' && typeof claims.gen === 'number' ? claims.sid : undefined;
}

/** RFC 8693 §4.1: who acts in the name of the token's subject. */
export function actingSubjectOf({ act }: Claims): string | undefined {
  return isRecord(act) ? idText(act.sub) : undefined;
}

/** The subject whose revocation ends every impersonation. It is stored, so it must never change. */
export const ALL_IMPERSONATIONS = 'all impersonations';

/** The `target` of a revocation that could cover one of our own tokens. */
export function targetOf(claims: Claims): string {
  return sessionOf(claims) ?? idText(isClientToken(claims) ? claims.jti : claims.sub) ?? '';
}

/** Where the list's revocations come from. */
export interface RevocationSource {
  /** Whether this instance has missed its turns to read, as a frozen process does. */
  readonly isBehind: boolean;
  /** Reads what is new. It resolves after `patienceMs` at the latest, and in an outage too. */
  catchUp(patienceMs: number): Promise<void>;
}

/** How long a request waits for an instance that is behind to read what is new. */
export const CATCH_UP_MS = 2_000;

// Signing must go on when the store is slow. A token that then misses a revocation is refused, never admitted.
const TIMEOUT_MS = 250;

/** The revoked among this application's own tokens, held in memory so that a request needs no look-up in the store. */
export class RevocationList {
  private readonly entries = { session: new Map<string, Revocation>(), subject: new Map<string, Revocation>() };

  /** Told of each revocation, once it is in the list. */
  readonly listeners: ((revocation: Revocation) => void)[] = [];

  /** Nothing in an application that revokes nothing. */
  source: RevocationSource | undefined;

  async catchUp(): Promise<void> {
    await this.source?.catchUp(TIMEOUT_MS);
  }

  add(revocations: readonly Revocation[]): void {
    for (const revocation of revocations) {
      const entries = this.entries[revocation.kind];
      entries.set(revocation.target, merged(revocation, entries.get(revocation.target)));
      for (const listener of this.listeners) listener(revocation);
    }
  }

  covers(claims: Claims): boolean {
    if (this.entries.session.size + this.entries.subject.size === 0) return false;
    const session = sessionOf(claims);
    // All sessions through a customer's connection end together, as if that were a session too.
    if (this.coversSession(session, claims.gen) || this.coversSession(claims.idp, claims.idp_gen)) return true;
    // A client's token is a session of its own.
    if (isClientToken(claims) && this.entries.session.has(targetOf(claims))) return true;
    if (session === undefined && this.coversImpersonation(claims)) return true;
    const subject = subjectOf(claims);
    return subject !== undefined && this.coversSubject(subject, claims.iat, claims.rvk);
  }

  coversSession(id: unknown, generation: unknown): boolean {
    return typeof id === 'string' && (generation as number) < (this.entries.session.get(id)?.below ?? 0);
  }

  /** An impersonation ends with the administrator's session, and with whatever ends their other tokens. */
  private coversImpersonation(claims: Claims): boolean {
    const actor = actingSubjectOf(claims);
    return (
      actor !== undefined &&
      (this.coversSession(claims.act_sid, claims.act_gen) ||
        this.coversSubject(actor, claims.iat, claims.act_rvk) ||
        this.coversSubject(ALL_IMPERSONATIONS, claims.iat, claims.all_rvk))
    );
  }

  /** Whether something issued to `subject` at `iat`, when `version` was its last revocation, has been revoked since. */
  coversSubject(subject: string, iat: unknown, version: unknown): boolean {
    const revocation = this.entries.subject.get(subject);
    if (!revocation || (typeof version === 'number' && version >= revocation.expiresAt)) return false;
    // Negated, so that a token without a readable `iat` counts as revoked.
    return !(timeOf(iat) >= revocation.below * 1000);
  }

  /** Rises with each revocation of `subject`. 0 without one. */
  versionOf(subject: string): number {
    return this.entries.subject.get(subject)?.expiresAt ?? 0;
  }

  /** `iat` counts whole seconds. A token that follows a revocation within one names it in `rvk`, and is not covered. */
  async claimsAfterRevocation(claims: Claims): Promise<Claims> {
    const subject = subjectOf(claims);
    if (subject === undefined) return {};
    // The token endpoint knows which clients can be removed, and catches up for those.
    if (claims.client_id === undefined) await this.catchUp();
    return this.coversSubject(subject, claims.iat, undefined) ? { rvk: this.versionOf(subject) } : {};
  }

  forgetExpired(before: number): void {
    for (const entries of Object.values(this.entries)) {
      for (const [target, { expiresAt }] of entries) if (expiresAt < before) entries.delete(target);
    }
  }
}

/**
 * Whose revocation as a subject would cover the token. For one of a session, only that of the client which holds it.
 */
function subjectOf(claims: Claims): string | undefined {
  if (sessionOf(claims) !== undefined)
    return typeof claims.client_id === 'string' ? asClient(claims.client_id) : undefined;
  const subject = idText(claims.sub);
  return subject !== undefined && isClientToken(claims) ? asClient(subject) : subject;
}
