import type { AuthErrorCode } from '../core/auth-error.js';
import type { Outcome } from '../core/events.js';

/** Those of a logger, and those of a risk scale. */
export const LEVELS = ['debug', 'info', 'warn', 'error', 'low', 'medium', 'high', 'critical'] as const;

export type AuditLevel = (typeof LEVELS)[number];

/** Plain JSON, already redacted. A member that does not apply is absent. */
export interface AuditEvent {
  /** Unique, and sorts by time. */
  id: string;
  /** ISO 8601, in UTC. */
  time: string;
  action: string;
  level: AuditLevel;
  outcome: Outcome;
  userId?: string;
  /**
   * Who has really done it: an administrator who acts on `userId`'s account or impersonates them, or an organization's
   * admin.
   */
  actorId?: string;
  /** The organization whose business it is: that of a change to one, or the one that `@Member` or `@Can` has found. */
  organizationId?: string;
  /** The username or email of each, as it was then. A sign-in has them, a change to an account, and an event of an organization. */
  userName?: string;
  actorName?: string;
  /** The way of a sign-in, such as `password` or `passkey`. Or by which way an account was changed, such as `admin` or `application`. */
  method?: string;
  address?: string;
  /** Such as `DELETE /users/:id`. The module's own events have no route and no duration. */
  route?: string;
  durationMs?: number;
  resourceType?: string;
  /** Of a refusal or an error. */
  statusCode?: number;
  errorCode?: AuthErrorCode;
  request?: unknown;
  response?: unknown;
  data?: unknown;
}

export interface AuditSink {
  /** Awaited, one event at a time. After a failure the same event may come again. */
  write(event: AuditEvent): unknown;
}
