import { AsyncResource } from 'node:async_hooks';
import type { Changes } from '../stores/changes/changes.js';
import type { AuditEvent } from './audit-event.js';
import { AuditQueue } from './audit-queue.js';

/** A feature that passes events on. */
export interface EventSubscriber {
  wants(event: AuditEvent): boolean;
  /** It is the last part of a change, and writes the jobs that will deliver these. */
  readonly keep: (events: AuditEvent[]) => Promise<void>;
}

const MOST_WAITING = 10_000;

/** Hands each event to the subscribers that want it, within its change. One that has no change waits in memory until it gets one of its own. */
export class EventFeed {
  /** The events that wait for a change. */
  readonly queue: AuditQueue;
  private readonly subscribers: EventSubscriber[] = [];

  /** `changes` is undefined where nothing is stored, and then nothing subscribes. */
  constructor(private readonly changes: Changes | undefined) {
    const write = async (batch: readonly AuditEvent[]): Promise<void> =>
      changes?.run([], () => {
        for (const event of batch) this.publish(event);
        return Promise.resolve();
      });
    // It must not run in the context of whichever request has come first.
    this.queue = new AuditQueue({ batchSize: 100, tries: Infinity, write: AsyncResource.bind(write) }, MOST_WAITING);
  }

  get hasSubscribers(): boolean {
    return this.subscribers.length > 0;
  }

  subscribe(subscriber: EventSubscriber): void {
    this.subscribers.push(subscriber);
  }

  publish(event: AuditEvent): void {
    const { changes } = this;
    const wanting = this.subscribers.filter((subscriber) => subscriber.wants(event));
    if (changes?.isUnderWay) for (const { keep } of wanting) changes.collect(keep, event);
    else if (wanting.length > 0) this.queue.push(event);
  }

  /** For the event of a handler, which is no part of a change that it may have been called from. */
  publishLater(event: AuditEvent): void {
    if (this.subscribers.some((subscriber) => subscriber.wants(event))) this.queue.push(event);
  }
}
