import type { MaybeAsync } from '../../core/maybe-async.js';
import type { HashingQueue } from './hashing-queue.js';

export const LONGEST_PASSWORD = 1_024;

/** Replaces argon2id, through `accounts.password.hasher`. */
export interface PasswordHasher {
  hash(password: string): MaybeAsync<string>;
  /** Only `true` signs in. */
  verify(password: string, hash: string): MaybeAsync<boolean>;
  /** Whether `verify` knows this format. Default: any text. */
  canVerify?(hash: string): boolean;
  /** Whether to replace this hash at the next sign-in. Default: never. */
  needsRehash?(hash: string): boolean;
}

/**
 * Hashes and checks passwords exactly as register and login do, in their queue. When that is full, it rejects with `server_busy`.
 *
 * @example
 * const hash = await passwords.hash('correct horse');
 * await passwords.verify('correct horse', hash); // true
 */
export class Passwords {
  /** @internal */
  readonly queue: HashingQueue;

  /** @internal */
  constructor(
    private readonly hasher: () => MaybeAsync<PasswordHasher>,
    queue: HashingQueue,
  ) {
    this.queue = queue;
  }

  hash(password: string): Promise<string> {
    // NIST SP 800-63B §5.1.1.2: keyboards differ in how they spell the same character.
    return this.queue.run(async () => (await this.hasher()).hash(password.normalize('NFKC')));
  }

  verify(password: string, hash: string): Promise<boolean>;
  /** `timing` gets the time, without that in the queue. @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is public
  verify(password: string, hash: string, timing: { ms: number }): Promise<boolean>;
  verify(password: string, hash: string, timing = { ms: 0 }): Promise<boolean> {
    return this.queue.run(async () => {
      const hasher = await this.hasher();
      const start = performance.now();
      let answer: unknown;
      // A hash from another system may be of the password as it was typed.
      for (const form of new Set([password.normalize('NFKC'), password]))
        if (answer !== true) answer = await hasher.verify(form, hash);
      timing.ms = performance.now() - start;
      return answer === true;
    });
  }

  /** @internal */
  async canVerify(hash: unknown): Promise<boolean> {
    return typeof hash === 'string' && hash !== '' && ((await this.hasher()).canVerify?.(hash) ?? true);
  }

  /** @internal */
  async needsRehash(hash: string): Promise<boolean> {
    return (await this.hasher()).needsRehash?.(hash) ?? false;
  }
}
