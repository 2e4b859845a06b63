import { availableParallelism } from 'node:os';
import { AuthError, retryAfter } from '../../core/auth-error.js';

export interface HashingLimits {
  readonly concurrency: number;
  readonly maxWaiting: number;
}

export function hashingLimits(concurrency = spareThreads(), maxWaiting = 100): HashingLimits {
  return { concurrency, maxWaiting };
}

// Files, DNS and compression need the other half of Node's thread pool, and more hashes than cores only slow requests.
function spareThreads(): number {
  const pool = Number.parseInt(process.env.UV_THREADPOOL_SIZE ?? '4', 10) || 1;
  return Math.max(1, Math.min(Math.floor(pool / 2), availableParallelism()));
}

/** Runs a few hashes at a time, lets some more wait, and refuses the rest at once. */
export class HashingQueue {
  private running = 0;
  private attempts = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly limits: HashingLimits) {}

  async run<T>(hash: () => Promise<T>): Promise<T> {
    const { concurrency, maxWaiting } = this.limits;
    if (this.running < concurrency) this.running += 1;
    else if (this.waiting.length < maxWaiting) await new Promise<void>((start) => this.waiting.push(start));
    else throw this.busy();
    try {
      return await hash();
    } finally {
      // Handed over, so that no newcomer takes the place in between.
      const next = this.waiting.shift();
      if (next) next();
      else this.running -= 1;
    }
  }

  /** For work that leads to a hash. It is refused before it has cost the store anything. */
  async admit<T>(attempt: () => Promise<T>): Promise<T> {
    const room = this.limits.concurrency + this.limits.maxWaiting;
    if (Math.max(this.attempts, this.running + this.waiting.length) >= room) throw this.busy();
    this.attempts += 1;
    try {
      return await attempt();
    } finally {
      this.attempts -= 1;
    }
  }

  private busy(): AuthError {
    const { concurrency, maxWaiting } = this.limits;
    return new AuthError('server_busy', {
      detail: `more passwords came than ${concurrency} being hashed and ${maxWaiting} waiting. Add instances, or raise accounts.password.concurrency`,
      headers: retryAfter(1_000),
    });
  }
}
