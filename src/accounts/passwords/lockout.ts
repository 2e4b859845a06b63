import type { Limit } from '../accounts.options.js';
import { Counter } from '../endpoints/counter.js';

// A stranger needs this many addresses to lock someone out everywhere.
const ADDRESSES_PER_NAME = 20;

/** Limits password guesses per name and address, and per name overall. */
export class Lockout {
  private readonly perAddress: Counter;
  private readonly perName: Counter;
  private readonly queues = new Map<string, Promise<unknown>>();

  constructor(limit: Limit) {
    this.perAddress = new Counter(limit, 'account_locked');
    this.perName = new Counter({ ...limit, count: limit.count * ADDRESSES_PER_NAME }, 'account_locked');
  }

  /**
   * Runs `guess` unless the name is locked; a result of `undefined` is a failure.
   * Attempts for one name from one address take turns, so parallel guesses all count and parallel sign-ins all work.
   */
  attempt<T>(name: string, address: string, guess: () => Promise<T | undefined>): Promise<T | undefined> {
    const key = `${name} ${address}`;
    const run = (): Promise<T | undefined> => this.counted(key, name, address, guess);
    const turn = (this.queues.get(key) ?? Promise.resolve()).then(run, run).finally(() => {
      if (this.queues.get(key) === turn) this.queues.delete(key);
    });
    this.queues.set(key, turn);
    return turn;
  }

  private async counted<T>(
    key: string,
    name: string,
    address: string,
    guess: () => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const taken: { counter: Counter; key: string; last: boolean }[] = [];
    const take = async (counter: Counter, each: string, subject: string): Promise<void> => {
      taken.push({ counter, key: each, last: await counter.take(each, subject) });
    };
    let result: T | undefined;
    try {
      await take(this.perAddress, key, `failed sign-ins to one name from ${address}`);
      await take(this.perName, name, 'failed sign-ins to one name from all addresses');
      result = await guess();
    } catch (error) {
      // Neither a lock nor an outage is a guess.
      for (const each of taken) await each.counter.giveBack(each.key);
      throw error;
    }
    if (result === undefined) {
      for (const each of taken) if (each.last) await each.counter.block(each.key);
    } else {
      await this.perAddress.reset(key);
      await this.perName.giveBack(name);
    }
    return result;
  }
}
