import type { Client } from '../client.js';
import type { Approver } from './browser-sessions.js';
import type { Wish } from './wish.js';

/** What a user has approved, until the client fetches its tokens. It is stored as JSON. */
export interface Approval extends Wish {
  readonly amr: readonly string[];
  readonly authTime: number;
  /** The session in which they have approved it. */
  readonly parent: string;
  /** When that session began, and when its provider wants it to end. */
  readonly signedInAt?: number;
  readonly endsAt?: number | undefined;
  readonly stamp: string;
  /** Nothing for a client that is `firstParty`. */
  readonly consent: string | undefined;
  readonly instance: string | undefined;
}

export function approvalOf(
  { session, authTime, stamp }: Approver,
  client: Client,
  { scopes, audiences, namesAudiences }: Wish,
  consent: string | undefined,
): Approval {
  const amr = (session.details.amr ?? []) as string[];
  return {
    scopes,
    audiences,
    namesAudiences,
    amr,
    authTime,
    parent: session.id,
    signedInAt: session.createdAt,
    endsAt: session.details.endsAt as number | undefined,
    stamp,
    consent,
    instance: client.instance,
  };
}
