import { channel } from 'node:diagnostics_channel';
import type { AuthErrorCode } from './auth-error.js';

export type Outcome = 'success' | 'denied' | 'error';

/** The message of each channel `nestjs-secured:<name>`. None holds a token or a password. */
export interface AuthEvents {
  decision: { transport: string; route: string; outcome: Outcome; errorCode: AuthErrorCode | undefined };
  /**
   * Of a caller who was let in to a closed route. `roles` are those of theirs that its rule names. `guardMs` is the guard's own
   * time. `durationMs` runs to the end of the answer, and only HTTP has it.
   */
  call: { transport: string; route: string; roles: string[]; guardMs: number; durationMs: number | undefined };
  /** Of a token that the cache did not know. */
  verification: { durationMs: number; errorCode: AuthErrorCode | undefined };
  cache: { cache: 'token' | 'response'; hit: boolean };
  keyFetch: { source: string; outcome: 'success' | 'error' };
  account: {
    action: string;
    outcome: Outcome;
    userId?: string | undefined;
    userName?: string | undefined;
    /** Who has done it, where that is an administrator or someone else than `userId`. */
    actorId?: string | undefined;
    actorName?: string | undefined;
    organizationId?: string | undefined;
    /** Of a sign-in or a change to an account, as in `HookContext`. */
    method?: string | undefined;
    address?: string | undefined;
    errorCode?: AuthErrorCode | undefined;
    data?: Record<string, unknown>;
  };
  /** Of a handler with `@Audit({ metrics: true })`. */
  audited: { action: string; outcome: Outcome; durationMs: number };
  auditDrop: { count: number };
  /** Of each try of a job, such as a mail. */
  job: { kind: string; outcome: 'success' | 'retry' | 'given_up' };
  /** The jobs of all instances, each second. */
  jobBacklog: { waiting: number; failing: number; oldestSeconds: number };
}

interface Topic<Message> {
  /** Ask first where building the message would cost. */
  readonly hasSubscribers: boolean;
  publish(message: Message): void;
  subscribe(listener: (message: Message) => void): void;
  unsubscribe(listener: (message: Message) => void): void;
}

const NAMES = [
  'decision',
  'call',
  'verification',
  'cache',
  'keyFetch',
  'account',
  'audited',
  'auditDrop',
  'job',
  'jobBacklog',
] as const;

/** Shared by all applications in the process. */
export const events = Object.fromEntries(NAMES.map((name) => [name, channel(`nestjs-secured:${name}`)])) as unknown as {
  readonly [Name in keyof AuthEvents]: Topic<AuthEvents[Name]>;
};
