import { sessionDetails, type SessionConnection } from '../../../accounts/sessions/session-details.js';
import type { Spend } from '../../../accounts/sign-in/sign-in.js';
import type { Client } from '../client.js';
import type { Approver } from './browser-sessions.js';
import type { RequestedAccess } from './requested-access.js';

/** What a user has approved, until the client fetches its tokens. It is stored as JSON. */
export interface Approval extends RequestedAccess {
  readonly amr: readonly string[];
  readonly authTime: number;
  /** The session in which they have approved it. */
  readonly parent: string;
  /** When that session began, and when its provider wants it to end. */
  readonly signedInAt?: number;
  readonly endsAt?: number | undefined;
  readonly connection?: SessionConnection | undefined;
  readonly stamp: string;
  /** It is undefined for a client that is `firstParty`. */
  readonly consent: string | undefined;
  readonly instance: string | undefined;
}

/** An approval that a client has come for. */
export interface FoundApproval extends Approval {
  readonly accountId: string;
  readonly spend: Spend;
}

export function approvalOf(
  { session, authTime, stamp }: Approver,
  client: Client,
  { scopes, audiences, namesAudiences }: RequestedAccess,
  consent: string | undefined,
): Approval {
  const { amr = [], endsAt, connection } = sessionDetails(session);
  return {
    scopes,
    audiences,
    namesAudiences,
    amr,
    authTime,
    parent: session.id,
    signedInAt: session.createdAt,
    endsAt,
    connection,
    stamp,
    consent,
    instance: client.instance,
  };
}
