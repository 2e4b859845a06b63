import type { Outage } from './outage.js';

/** Work that repeats in the background. Runs never overlap, and never keep the process alive. */
export class PeriodicTask {
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;

  constructor(
    private readonly everyMs: number,
    private readonly outage: Outage,
    private readonly work: () => Promise<void>,
  ) {}

  start(): void {
    this.timer ??= setInterval(() => {
      this.running ??= this.run().finally(() => (this.running = undefined));
    }, this.everyMs).unref();
  }

  /** Resolves when the run under way has ended. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.running;
  }

  private async run(): Promise<void> {
    try {
      await this.work();
      this.outage.worked();
    } catch (error) {
      this.outage.failed(error);
    }
  }
}
