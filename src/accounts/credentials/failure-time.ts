import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '../../core/clock.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { Documents } from '../../stores/documents.js';
import { readHash } from './hashes/formats.js';
import type { ReadHash } from './hashes/primitives.js';

const REREAD_MS = 5_000;
// A check's time varies, and the slowest must end within it too.
const MARGIN = 1.3;

interface Family {
  readonly work: number;
  /** Its last few checks. */
  readonly times: number[];
}

/**
 * Makes every failed sign-in take as long as the slowest hash that an account may have. Otherwise a hash from another
 * system, being faster or slower than ours, would tell a stranger that its name exists. Without such hashes it does nothing.
 */
export class FailureTime {
  private readonly families = new Map<string, Family>();
  private readonly recorded = new Map<string, number>();
  private readonly kinds: Documents<Pick<ReadHash, 'family' | 'work' | 'decoy'>>;
  private reading: { at: number; done: Promise<void> } | undefined;

  /** `timeOf` checks one password against the hash, or without one against ours. */
  constructor(
    store: AuthStore,
    private readonly timeOf: (hash?: string) => Promise<number>,
    private readonly clock: Clock,
  ) {
    this.kinds = new Documents(store, 'foreign-hash');
  }

  /** Before the hash is stored, so that no instance has to learn of its kind from a stranger's guess. */
  async expect({ family, work, decoy }: ReadHash): Promise<void> {
    if (work <= (this.recorded.get(family) ?? 0)) return;
    const known = (await this.kinds.list()).filter(({ details }) => details.family === family);
    if (known.every(({ details }) => details.work < work)) {
      await this.kinds.insert(`${family} ${work}`, { family, work, decoy });
      await this.kinds.removeAll(known.map(({ name }) => name));
    }
    this.recorded.set(family, work);
    this.reading = undefined;
  }

  /** `hash` is the account's, unless it is ours. One in the application's own table is first known here. */
  async pad(hash: string | undefined, password: string, tookMs: number): Promise<void> {
    const start = performance.now() - tookMs;
    // Such a password is checked in two forms.
    const checks = password === password.normalize('NFKC') ? 1 : 2;
    const { family = 'ours', work = 0 } = readHash(hash ?? '') ?? {};
    this.note(family, work, tookMs / checks);
    if (!this.reading || this.clock.now() - this.reading.at >= REREAD_MS)
      this.reading = { at: this.clock.now(), done: this.read() };
    await this.reading.done;
    if ([...this.families.keys()].every((name) => name === 'ours')) return;
    const slowest = Math.max(
      ...[...this.families.values()].map(({ times }) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0),
    );
    await sleep(Math.max(0, start + slowest * checks * MARGIN - performance.now()));
  }

  private note(name: string, work: number, ms: number): void {
    const known = this.families.get(name);
    if (!known || work >= known.work)
      this.families.set(name, { work, times: [...(work === known?.work ? known.times.slice(-4) : []), ms] });
  }

  // A failure leaves what is known. The refusal must not turn into another for it.
  private async read(): Promise<void> {
    try {
      for (const { details } of await this.kinds.list()) {
        const { family, work, decoy } = details;
        if (work > (this.families.get(family)?.work ?? 0)) this.note(family, work, await this.timeOf(decoy));
      }
      if (!this.families.has('ours')) this.note('ours', 0, await this.timeOf());
    } catch {
      this.reading = undefined;
    }
  }
}
