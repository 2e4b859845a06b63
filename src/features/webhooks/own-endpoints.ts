import type { AccountCore } from '../../accounts/account-core.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import { forCustomer } from '../../audit/customer-event.js';
import { matchesAction } from '../../audit/event-patterns.js';
import { quote } from '../../core/quote.js';
import { FinalFailure } from '../../stores/jobs/job.js';
import { GONE_STATUS, isSuccess, type Message, toMessage, TRIES, type WebhookSender } from './webhook-sender.js';
import type { OwnEndpoint } from './webhooks.options.js';

/** Sends events to the receivers of the options. Each is a kind of job, stored under a hash of its address. */
export function serveOwnEndpoints(
  { storage, recorder }: Pick<AccountCore, 'storage' | 'recorder'>,
  sender: WebhookSender,
  all: readonly OwnEndpoint[],
): void {
  for (const endpoint of all) {
    const jobs = storage.jobs.define<Message>(`webhook-${hashOfToken(endpoint.url).slice(0, 32)}`, {
      ...TRIES,
      describe: ({ type }) => `${endpoint.place} has not got the event ${quote(type)}`,
      async run(message) {
        const status = await sender.send({ ...endpoint, isTrusted: true }, message);
        if (!isSuccess(status)) throw new (status === GONE_STATUS ? FinalFailure : Error)(`it answered ${status}`);
      },
    });
    recorder.feed.subscribe({
      wants: ({ action }) => matchesAction(endpoint.patterns, action),
      keep(events) {
        for (const event of events)
          jobs.add(toMessage({ ...forCustomer(event), ...(event.method && { method: event.method }) }));
        return Promise.resolve();
      },
    });
  }
}
