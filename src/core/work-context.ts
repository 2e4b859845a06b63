import { AsyncLocalStorage } from 'node:async_hooks';

// What failed work has left running must still see its value for a moment.
const IDLE_MS = 5;

/**
 * A value that follows a piece of work through its promises. On Node 20 that slows every promise of the process, so it is
 * switched off while no such work runs.
 */
export class WorkContext<Value> {
  private readonly storage = new AsyncLocalStorage<Value | undefined>();
  private running = 0;
  private idle: NodeJS.Timeout | undefined;

  get current(): Value | undefined {
    return this.storage.getStore();
  }

  async run<T>(value: Value | undefined, work: () => Promise<T>): Promise<T> {
    this.running += 1;
    clearTimeout(this.idle);
    try {
      return await this.storage.run(value, work);
    } finally {
      if (--this.running === 0) this.idle = setTimeout(() => this.storage.disable(), IDLE_MS).unref();
    }
  }
}
