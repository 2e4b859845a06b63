import { createHmac, randomBytes } from 'node:crypto';
import type { CustomerEvent } from '../../audit/customer-event.js';
import type { Clock } from '../../core/clock.js';
import { type Fields, isRecord } from '../../core/values.js';
import type { Egress } from '../../egress/egress.js';
import { LASTS_MS } from './webhooks.options.js';

const TIMEOUT_MS = 15_000;

/** What the jobs of all webhooks share. The pause between two tries doubles from two seconds. */
export const TRIES = { lastsMs: LASTS_MS, longestPauseMs: 4 * 3_600_000, atOnce: 32 } as const;

/** The body of a webhook. */
export interface Message {
  readonly type: string;
  /** The event's id. */
  readonly id: string;
  readonly timestamp: string;
  readonly data: Fields;
}

/** The event's own data stand beside its other fields, which they cannot replace. */
export function toMessage({ id, time, action, data, ...facts }: CustomerEvent): Message {
  return { type: action, id, timestamp: time, data: { ...(isRecord(data) ? data : { value: data }), ...facts } };
}

export function newWebhookSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

export interface Receiver {
  readonly url: string;
  readonly secrets: readonly string[];
  /** Whether it is from the application's own options. */
  readonly isTrusted?: boolean;
}

/** Signs and posts messages, as the Standard Webhooks specification says. */
export class WebhookSender {
  constructor(
    private readonly egress: Egress,
    private readonly clock: Clock,
  ) {}

  /** Returns the status of the answer, whose body is never kept. Rejects with `NoAnswer`. */
  async send({ url, secrets, isTrusted = false }: Receiver, message: Message): Promise<number> {
    const [id, timestamp, body] = [
      `msg_${message.id}`,
      String(Math.floor(this.clock.now() / 1000)),
      JSON.stringify(message),
    ];
    const signatures = secrets.map((secret) => {
      const key = Buffer.from(secret.replace(/^whsec_/, ''), 'base64');
      return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
    });
    const headers = {
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': signatures.join(' '),
    };
    return (
      await this.egress.send(url, {
        method: 'POST',
        headers,
        body,
        isTrusted,
        timeoutMs: TIMEOUT_MS,
        mostBytes: 16_384,
      })
    ).status;
  }
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

/** A receiver that answers this wants no more. */
export const GONE_STATUS = 410;
