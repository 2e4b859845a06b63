import type { Clock } from '../core/clock.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import { causeOf, Outage } from '../core/outage.js';
import { PeriodicTask } from '../core/periodic-task.js';
import { BootError } from '../core/problems.js';
import type { JwtSettings } from '../tokens/jwt.options.js';
import type { AuthStore, OpenStore } from './auth-store.js';
import { Changes } from './changes/changes.js';
import { Jobs } from './jobs/jobs.js';
import { KeyRotation } from './keys/key-rotation.js';
import { openStore } from './open-store.js';
import { StoreWatcher } from './store-watcher.js';
import type { StoreSettings } from './store.options.js';

const SWEEP_EVERY_MS = 10 * 60_000;

/** The open store, and the work on it that goes on while the application runs. */
export class Storage {
  /** For work in the background, which is never a part of a change. Features use that of `changes`. */
  readonly store: AuthStore;
  readonly changes: Changes;
  readonly jobs: Jobs;
  readonly watcher: StoreWatcher;
  /** It is undefined when the keys come from the options, or the application signs nothing. */
  readonly rotation: KeyRotation | undefined;
  /** Called with each sweep, for what mirrors the store in memory, and for the tables of features. */
  readonly sweepers: ((time: number) => MaybeAsync<void>)[] = [];
  /** Awaited before the store closes, for what still has to be written. */
  readonly closers: (() => MaybeAsync<void>)[] = [];
  private readonly sweeping = new PeriodicTask(
    SWEEP_EVERY_MS,
    new Outage('Deleting expired rows', 'It is tried again every ten minutes.'),
    () => this.sweep(),
  );

  private constructor(
    private readonly opened: OpenStore,
    private readonly jwt: JwtSettings,
    makesKeys: boolean,
    private readonly clock: Clock,
  ) {
    this.store = opened.store;
    this.changes = new Changes(this.store, clock);
    this.jobs = new Jobs(this.changes, this.store.jobs, clock);
    this.watcher = new StoreWatcher(this.store);
    this.rotation = makesKeys ? new KeyRotation(this.store.keys, this.watcher, jwt, clock) : undefined;
  }

  static async open(settings: StoreSettings, jwt: JwtSettings, makesKeys: boolean, clock: Clock): Promise<Storage> {
    const storage = new Storage(await openStore(settings, clock.now()), jwt, makesKeys, clock);
    await storage.duringBoot(async () => {
      await storage.rotation?.open();
      await storage.sweep();
    });
    return storage;
  }

  /** Nest shuts nothing down after a failed boot, and open connections would keep the process alive. */
  async duringBoot<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      await this.opened.close();
      throw error instanceof BootError ? error : new BootError([`store: ${causeOf(error)}`]);
    }
  }

  onModuleInit(): void {
    for (const each of [this.watcher, this.rotation, this.sweeping]) each?.start();
  }

  onApplicationBootstrap(): void {
    this.jobs.start();
  }

  async onApplicationShutdown(): Promise<void> {
    await this.jobs.close();
    await Promise.all([
      this.watcher.stop(),
      this.rotation?.stop(),
      this.sweeping.stop(),
      ...this.closers.map(async (close) => close()),
    ]);
    await this.opened.close();
  }

  private async sweep(): Promise<void> {
    const time = Math.floor(this.clock.now() - this.jwt.clockSkewMs);
    for (const sweeper of this.sweepers) await sweeper(time);
    await this.store.sweep(time);
  }
}
