import { AsyncResource } from 'node:async_hooks';
import type { AccountCore } from '../../accounts/account-core.js';
import type { MethodSite, RunningFeature } from '../../accounts/feature.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import type { AuditEvent } from '../../audit/audit-event.js';
import { matchesAction } from '../../audit/event-patterns.js';
import { withDeadline } from '../../core/deadline.js';
import { quote } from '../../core/quote.js';
import { type Fields, isRecord } from '../../core/values.js';

export interface Listener extends MethodSite {
  /** Such as `Billing.onRemoval`. Its jobs are stored under this. */
  readonly name: string;
  readonly patterns: readonly string[];
}

const TIMEOUT_MS = 5 * 60_000;
const LASTS_MS = 3 * 86_400_000;

/** Each listener is a kind of job, so one that fails or hangs holds up no other. */
export function startListeners(
  { storage, recorder, providers }: AccountCore,
  listeners: readonly Listener[],
): RunningFeature {
  const instanceOf = ({ type }: Listener): Fields | undefined =>
    providers.all().find((each): each is Fields => isRecord(each) && each.constructor === type);

  for (const listener of listeners) {
    const { name, method, patterns } = listener;
    let instance: Fields | undefined;
    // The first try would otherwise run as whoever has caused the event, and later ones as nobody.
    const call = AsyncResource.bind(async (event: AuditEvent): Promise<void> => {
      instance ??= instanceOf(listener);
      await (instance as Record<string, (event: AuditEvent) => unknown>)[method]?.(event);
    });
    const jobs = storage.jobs.define<AuditEvent>(`on-${hashOfToken(name).slice(0, 32)}`, {
      describe: ({ action }) => `${name} has not handled the event ${quote(action)}`,
      lastsMs: LASTS_MS,
      run: (event) => withDeadline(call(event), TIMEOUT_MS, 'the listener'),
    });
    recorder.feed.subscribe({
      wants: ({ action }) => matchesAction(patterns, action),
      keep(events) {
        for (const event of events) jobs.add(event);
        return Promise.resolve();
      },
    });
  }

  return {
    inspect(problems) {
      for (const listener of listeners) {
        const { name, type } = listener;
        if (providers.isProvider(type) ? providers.isScoped(type) : !instanceOf(listener))
          problems.add(
            `${name}: @OnAuthEvent`,
            'runs as a job, with no request. Put it on a provider that is a singleton.',
          );
      }
      return [];
    },
  };
}
