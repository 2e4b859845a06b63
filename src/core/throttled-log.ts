import type { Clock } from './clock.js';
import { log } from './log.js';

const WINDOW_MS = 10_000;
const LINES_PER_WINDOW = 20;

/** Keeps a flood of bad requests from filling the log. Each topic has its own allowance, so none hides another. */
export class ThrottledLog {
  private readonly topics = new Map<string, { since: number; count: number }>();

  constructor(private readonly clock: Clock) {}

  /** `topic` comes from a fixed set, never from a caller. */
  write(level: 'debug' | 'warn' | 'error', topic: string, line: string): void {
    const now = this.clock.now();
    let window = this.topics.get(topic);
    let note = '';
    if (!window || Math.abs(now - window.since) >= WINDOW_MS) {
      if (window && window.count > LINES_PER_WINDOW)
        note = ` (${window.count - LINES_PER_WINDOW} like it were not logged)`;
      window = { since: now, count: 0 };
      this.topics.set(topic, window);
    }
    window.count += 1;
    if (window.count === LINES_PER_WINDOW) note = ' (pausing lines like this one for a few seconds)';
    if (window.count <= LINES_PER_WINDOW) log[level](line + note);
  }
}
