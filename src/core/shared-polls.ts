/** Polls that never overlap, and that callers share. */
export class SharedPolls {
  private running: Promise<unknown> = Promise.resolve();
  private waiting: Promise<void> | undefined;

  constructor(private readonly poll: () => Promise<void>) {}

  /** Resolves when the polls that have been asked for have ended, however they did. */
  get idle(): Promise<unknown> {
    return this.running;
  }

  /** Returns a poll that begins after this call. */
  next(): Promise<void> {
    if (this.waiting) return this.waiting;
    const poll = this.running.then(() => {
      this.waiting = undefined;
      return this.poll();
    });
    this.running = poll.catch(() => undefined);
    return (this.waiting = poll);
  }
}
