import type { EventKeeper } from '../stores/changes/account-events.js';
import type { Storage } from '../stores/storage.js';
import type { AuditEvent } from './audit-event.js';
import type { AuditRecorder } from './audit-recorder.js';
import type { AuditSettings } from './audit.options.js';
import { toRecord } from './destinations.js';

/** Records the module's own events, and passes them on. */
export function ownEvents(
  settings: AuditSettings,
  recorder: AuditRecorder,
  storage: Pick<Storage, 'changes' | 'jobs'>,
): EventKeeper {
  const record = settings.ownEvents ? trailWriter(settings, recorder, storage) : undefined;
  return {
    isKeeping: () => record !== undefined || recorder.feed.hasSubscribers,
    keep(message) {
      const event = recorder.ownEvent(message);
      record?.(event);
      recorder.feed.publish(event);
    },
  };
}

/** The event of a change is committed with it: as a row of the trail, or as a job that hands it to the sink. */
function trailWriter(
  { sink, retentionMs }: AuditSettings,
  recorder: AuditRecorder,
  { changes, jobs }: Pick<Storage, 'changes' | 'jobs'>,
): (event: AuditEvent) => void {
  const deliveries =
    sink === 'store' || !changes.isAtomic
      ? undefined
      : jobs.define<AuditEvent[]>('audit', {
          describe: () => 'An audit event was not written',
          // They wait in the queue, which writes them in their order.
          atOnce: 1_000,
          run: (batch) => recorder.queue.deliver(batch),
        });
  const write = async (batch: AuditEvent[]): Promise<void> => {
    if (deliveries) deliveries.add(batch);
    else await changes.store.audit?.append(batch.map((event) => toRecord(event, retentionMs)));
  };
  return (event) => {
    if (changes.isUnderWay && changes.isAtomic) changes.collect(write, event);
    else recorder.queue.push(event);
  };
}
