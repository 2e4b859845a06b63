import { randomBytes } from 'node:crypto';
import type { Clock } from '../core/clock.js';
import type { AuthEvents } from '../core/events.js';
import type { AuditEvent } from './audit-event.js';
import type { AuditQueue } from './audit-queue.js';
import type { EventFeed } from './event-feed.js';
import type { Redactor } from './redactor.js';

type Stated = 'action' | 'level' | 'outcome';
type Draft = Pick<AuditEvent, Stated> & {
  [Name in Exclude<keyof AuditEvent, Stated | 'id' | 'time'>]?: AuditEvent[Name] | undefined;
};

/** The start of the ids of this millisecond, which sorts before all of them. It is stored, so it must never change. */
export function idAt(time: number): string {
  return Math.max(0, Math.floor(time)).toString(16).padStart(14, '0');
}

/** Gives events their id and time, and hands them to the queue. */
export class AuditRecorder {
  private readonly instance = randomBytes(6).toString('hex');
  private serial = 0;
  private hasGivenUp = false;

  constructor(
    readonly queue: AuditQueue,
    readonly feed: EventFeed,
    readonly redactor: Redactor,
    private readonly clock: Clock,
  ) {}

  record(draft: Draft): void {
    const event = this.eventOf(draft);
    this.queue.push(event);
    this.feed.publishLater(event);
  }

  private eventOf(draft: Draft): AuditEvent {
    const now = this.clock.now();
    const id = idAt(now) + (this.serial++).toString(16).padStart(12, '0') + this.instance;
    // A copy, which keeps no long text alive through a piece of it.
    return JSON.parse(JSON.stringify({ id, time: new Date(now).toISOString(), ...draft })) as AuditEvent;
  }

  ownEvent({ action, outcome, data, ...rest }: AuthEvents['account']): AuditEvent {
    return this.eventOf({
      action: `auth.${action}`,
      level: outcome === 'success' ? 'info' : 'warn',
      outcome,
      ...rest,
      data: this.redactor.clean(data),
    });
  }

  /** Waits a few seconds for what is in memory. Tells whether nothing is left. */
  async flush(): Promise<boolean> {
    return !(await Promise.all([this.queue.flush(), this.feed.queue.flush()])).includes(false);
  }

  /** While the application's own connections, which a sink may need, are still open. */
  async beforeApplicationShutdown(): Promise<void> {
    this.hasGivenUp = !(await this.flush());
  }

  /** For the requests that were still running then. */
  async close(): Promise<void> {
    if (!this.hasGivenUp) await this.flush();
    this.queue.abandon();
    this.feed.queue.abandon();
  }

  onApplicationShutdown(): Promise<void> {
    return this.close();
  }
}
