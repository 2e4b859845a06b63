import type { Clock } from '../../core/clock.js';
import { WorkContext } from '../../core/work-context.js';
import type { AuthStore } from '../auth-store.js';
import { withDelegatedBulk } from '../bulk-store.js';
import { delegatingStore } from '../custom-store.js';
import { Change, type ChangeEnvironment, type Reservation, type Scope, type UndoWriter } from './change.js';
import { LeaseAdapter } from './lease-adapter.js';
import { storedLockName } from './locks.js';
import { Turns } from './turns.js';

/** A step that is to be committed with a change which its owner does not make itself. */
interface Companion {
  readonly step: () => Promise<void>;
  isDone: boolean;
}

/**
 * Makes each change one transaction. Whatever uses `store` within `run` is a part of it, so a change can be put together from
 * others.
 *
 * The work of a change may run more than once. So it touches nothing but the store: what is for memory, Redis or a hook goes
 * through `afterCommit` or `lastly`, and what it needs of the application through `outside`.
 */
export class Changes {
  /** It reads and writes within the change that is under way, if there is one. */
  readonly store: AuthStore;
  /** `false` for a store without transactions. */
  readonly isAtomic: boolean;
  private readonly environment: ChangeEnvironment;
  private readonly companions = new WorkContext<Companion>();

  constructor(base: AuthStore, clock: Clock) {
    this.isAtomic = base.transactions !== undefined;
    this.environment = {
      transactions: base.transactions ?? new LeaseAdapter(base, clock),
      isAtomic: this.isAtomic,
      context: new WorkContext(),
      turns: new Turns(),
      clock,
    };
    const call = (use: (store: AuthStore) => Promise<unknown>): Promise<unknown> => {
      const attempt = this.scope?.attempt;
      return attempt ? attempt.part(() => use(attempt.transaction.store)) : use(base);
    };
    this.store = withDelegatedBulk(delegatingStore(base, call), base, call);
  }

  get isUnderWay(): boolean {
    return this.scope !== undefined;
  }

  /**
   * Runs `work` as a change, or as a part of the one that is under way. It has the locks until that ends.
   *
   * An account's lock is its id. Changes take that first, then the administrators', then members', then organizations'. Another
   * order may deadlock, which costs a second and a new attempt.
   */
  run<T>(locks: string | readonly string[], work: () => Promise<T>): Promise<T> {
    const { scope } = this;
    if (!scope) return new Change(this.environment, undefined).run([locks].flat(), work);
    return scope.attempt.part(async () => {
      await scope.change.lock(scope.attempt, [locks].flat());
      return work();
    });
  }

  /** Takes more locks in the change that is under way. */
  lock(locks: string | readonly string[]): Promise<void> {
    this.requireScope();
    return this.run(locks, () => Promise.resolve());
  }

  /** Runs `step` as soon as the change is committed, or now if none is under way. */
  afterCommit(step: () => void): void {
    const { scope } = this;
    if (scope) scope.attempt.afterCommit.push(step);
    else step();
  }

  /** The same for a step that takes time, such as a hook. Those run last, one after the other, and the change's caller waits. */
  async lastly(step: () => Promise<void>): Promise<void> {
    const { scope } = this;
    if (scope) scope.attempt.lastly.push(step);
    else await step();
  }

  /** Has `write` called before the commit, once, with all the items that the change has given it. */
  collect<Item>(write: (items: Item[]) => Promise<unknown>, item: Item): void {
    this.requireScope().attempt.collect(write, item);
  }

  /**
   * For a question to the application, or for hashing: runs `call` with no transaction open. Calls of one `key` in a change
   * share their answer.
   */
  outside<T>(key: string, call: () => Promise<T>): Promise<T> {
    const { scope } = this;
    if (!scope) return call();
    return this.isAtomic ? scope.change.read(scope.attempt, key, call) : this.environment.context.run(undefined, call);
  }

  /**
   * For a write to the application's tables. First a job is committed that would undo `step`, and that keeps the change's
   * locks. Then `call` runs. The commit of the change deletes the job, so it runs only if the change fails.
   */
  writeOutside<T, Step>(call: () => Promise<T>, step: Step, writeUndo: UndoWriter<Step>): Promise<T> {
    const { scope } = this;
    return scope && this.isAtomic ? scope.change.write(scope.attempt, call, step, writeUndo) : this.outside('', call);
  }

  /** Makes `step` a part of the first change in `work` that has an event. */
  along<T>(step: () => Promise<void>, work: () => Promise<T>): Promise<T> {
    return this.companions.run({ step, isDone: false }, work);
  }

  /** Says that the change which is under way has an event. */
  noteEvent(): void {
    const companion = this.companions.current;
    if (!companion || companion.isDone) return;
    this.collect(companion.step, undefined);
    this.afterCommit(() => (companion.isDone = true));
  }

  /** For `Jobs`: a change that settles this job. */
  finish<T>(job: Reservation, locks: string | readonly string[], work: () => Promise<T>): Promise<T> {
    if (this.isUnderWay) throw new Error('A job is finished in a change of its own.');
    return new Change(this.environment, job).run([locks].flat(), work);
  }

  /** For `Jobs`: keeps other changes from these locks until that time. */
  async reserve(locks: readonly string[], until: number): Promise<void> {
    await this.lock(locks);
    const { attempt } = this.requireScope();
    if (locks.length > 0) await attempt.part(() => attempt.transaction.reserve(locks.map(storedLockName), until));
  }

  /** For `Jobs`: runs `check` if the answer to the commit is lost. */
  ifInDoubt(check: () => void): void {
    this.requireScope().attempt.ifInDoubt.push(check);
  }

  private get scope(): Scope | undefined {
    const scope = this.environment.context.current;
    return scope?.attempt.state === 'committed' ? undefined : scope;
  }

  private requireScope(): Scope {
    const { scope } = this;
    if (scope) return scope;
    throw new Error('This must be a part of a change.');
  }
}
