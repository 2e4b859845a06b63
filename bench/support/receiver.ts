import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import type { Customer } from './customers.js';

interface Message {
  type: string;
  data: { organizationId: string; userId: string };
}

/** The customers' end of their webhooks. */
export class Receiver {
  /** Each message with a wrong signature, or about another customer. */
  readonly wrong: string[] = [];
  deliveries = 0;
  private readonly heard = new Set<string>();
  private readonly secrets = new Map<string, string>();
  private readonly server: Server = createServer((request, response) => {
    text(request).then(
      (body) => {
        this.hear(request.url?.slice(1) ?? '', body, request.headers as Record<string, string>);
        response.end();
      },
      // The sender was killed, and another will send it again.
      () => response.destroy(),
    );
  });

  static async start(): Promise<Receiver> {
    const receiver = new Receiver();
    await once(receiver.server.listen(0, '127.0.0.1').unref(), 'listening');
    return receiver;
  }

  async subscribe(customer: Customer, events: readonly string[]): Promise<void> {
    const url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${customer.id}`;
    this.secrets.set(customer.id, (await customer.ask<{ secret: string }>('POST /webhooks', { url, events })).secret);
  }

  hasHeard(type: string, userId: string): boolean {
    return this.heard.has(`${type} ${userId}`);
  }

  private hear(customerId: string, body: string, headers: Record<string, string>): void {
    this.deliveries++;
    try {
      const { type, data } = new Webhook(this.secrets.get(customerId) ?? '').verify(body, headers) as Message;
      if (data.organizationId === customerId) this.heard.add(`${type} ${data.userId}`);
      else this.wrong.push(`${customerId} was sent ${body}`);
    } catch (error) {
      this.wrong.push(`${String(error)}: ${body}`);
    }
  }
}
