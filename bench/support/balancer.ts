import { send } from './accounts.js';
import type { Server } from './servers.js';

const MOST_TRIES = 50;

interface Request {
  readonly token?: string;
  readonly body?: object;
  /** Asks this instance first, in place of a random one. */
  readonly instance?: number;
}

/** Spreads requests as a load balancer does: one that gets no answer goes to another instance. */
export class Balancer {
  /** Each answer that was not the expected one. */
  readonly wrong: string[] = [];
  requests = 0;
  cutOff = 0;

  constructor(readonly servers: readonly Server[]) {}

  /** `line` is a method and a path. */
  ask<T>(expected: readonly number[], line: string, { token, body, instance }: Request = {}): Promise<T> {
    return this.onAny(async (url) => {
      const response = await send(url, token, line, body);
      const text = await response.text();
      if (!expected.includes(response.status)) this.wrong.push(`${line}: ${response.status} ${text}`);
      return JSON.parse(text || '{}') as T;
    }, instance);
  }

  async onAny<T>(work: (url: string) => Promise<T>, first?: number): Promise<T> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      this.requests++;
      const index = (tries === 0 ? first : undefined) ?? Math.floor(Math.random() * this.servers.length);
      try {
        return await work(this.servers[index]?.url ?? '');
      } catch (error) {
        // This is how `fetch` reports a broken connection.
        if (!(error instanceof TypeError && error.cause)) throw error;
        this.cutOff++;
      }
    }
    throw new Error('No instance answers.');
  }
}
