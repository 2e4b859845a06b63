import { log } from '../../core/log.js';
import { reasonOf } from '../../core/quote.js';
import { hasMethods } from '../../core/values.js';
import { onUnacknowledged } from '../../nest/microservices.js';

// Time for a provider or a store to come back.
const RETRY_AFTER_MS = 5_000;

interface Delivery {
  readonly fields: { readonly redelivered: boolean };
}

type RabbitChannel = Record<'ack' | 'nack' | 'reject', (message: Delivery, ...rest: unknown[]) => void>;

/**
 * With `noAck: false` it is the handler that acknowledges, and a refused message never reaches it. It would fill the
 * prefetch window, and come again with each reconnection.
 */
export class RabbitDeliveries {
  private readonly awaited = new WeakMap<object, RabbitChannel>();
  private readonly settled = new WeakSet<object>();
  private readonly wrapped = new WeakSet<object>();

  /** Only the server knows whether the broker awaits a word, and one that it does not await closes the channel. */
  watch(server: object): void {
    onUnacknowledged(server, (message: Delivery, channel: RabbitChannel) => {
      this.awaited.set(message, this.settlingOnce(channel));
    });
  }

  /** Rejects the message for good, into the queue's dead letters if it has any. An outage gets it one more delivery. */
  reject(context: unknown, isOutage: boolean): void {
    const message = hasMethods(context, 'getMessage')
      ? (context as { getMessage(): Delivery }).getMessage()
      : undefined;
    const channel = message && this.awaited.get(message);
    if (!channel) return;
    const requeue = isOutage && !message.fields.redelivered;
    const settle = (): void => {
      try {
        channel.nack(message, false, requeue);
      } catch (error) {
        log.warn(`A refused message could not be rejected, and will come again: ${reasonOf(error)}`);
      }
    };
    if (requeue) setTimeout(settle, RETRY_AFTER_MS).unref();
    else settle();
  }

  // An event may have one handler that refuses it and one that acknowledges it, and a second word closes the channel.
  private settlingOnce(channel: RabbitChannel): RabbitChannel {
    for (const method of this.wrapped.has(channel) ? [] : (['ack', 'nack', 'reject'] as const)) {
      const settle = channel[method].bind(channel);
      channel[method] = (message, ...rest): void => {
        if (!this.settled.has(message)) settle(message, ...rest);
        this.settled.add(message);
      };
    }
    this.wrapped.add(channel);
    return channel;
  }
}
