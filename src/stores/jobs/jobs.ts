import { AsyncResource } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { Clock } from '../../core/clock.js';
import { withDeadline } from '../../core/deadline.js';
import { events } from '../../core/events.js';
import { log } from '../../core/log.js';
import { Outage } from '../../core/outage.js';
import { PeriodicTask } from '../../core/periodic-task.js';
import type { Details } from '../auth-store.js';
import type { Changes } from '../changes/changes.js';
import type { JobRecord, JobStore, LeasedJob } from '../job-store.js';
import { JobRunner, startIfHeld } from './job-runner.js';
import {
  GROUP_MARK,
  groupOf,
  type HeldJob,
  type JobDefinition,
  type JobDetails,
  type JobKind,
  LOCKING_JOB_MS,
} from './job.js';
import { LEASE_MS, Leases } from './leases.js';
import { MemoryJobStore } from './memory-job-store.js';

const POLL_MS = 1_000;
const AT_ONCE = 25;
// While this many jobs run, each kind of a group gets one at a time. So none waits for the others, and sockets stay bounded.
const CROWDED = 500;
const TIMEOUT_AT_SHUTDOWN_MS = 5_000;
// A hook that has not returned by then never will.
const LONGEST_HOLD_MS = 10 * 60_000;
// Every job that reserves a lock has had its last try by then.
const RESERVED_MS = 2 * LOCKING_JOB_MS;

export interface JobsReport {
  waiting: number;
  failing: number;
  /** The age of the oldest, or 0. */
  oldestSeconds: number;
}

/** One kind of job on this instance. */
interface Queue {
  readonly kind: string;
  readonly definition: JobDefinition<unknown>;
  running: number;
  /** Whether the store may have due jobs of this kind. */
  hasMore: boolean;
  isClaiming: boolean;
}

/** Work that is written with a change, and done after it. Each kind has room of its own, so that a slow one holds up no other. */
export class Jobs {
  private readonly queues = new Map<string, Queue>();
  private readonly groups = new Map<string, JobDefinition<unknown>>();
  private readonly leases: Leases;
  private readonly runner: JobRunner;
  private readonly running = new Set<Promise<unknown>>();
  private readonly polling = new PeriodicTask(
    POLL_MS,
    new Outage('Looking for waiting jobs', 'They run when the store is back.'),
    () => this.poll(),
  );
  private isTakingWork = false;
  private hasRunOutOfTime = false;

  /** A job that is claimed must not run in the context of the request whose job has just made room. */
  private readonly refill = AsyncResource.bind((queue: Queue): void => {
    this.track(this.claim(queue).catch(() => undefined));
  });

  constructor(
    private readonly changes: Changes,
    store: JobStore | undefined,
    private readonly clock: Clock,
  ) {
    this.leases = new Leases(store ?? new MemoryJobStore(), clock);
    this.runner = new JobRunner(changes, this.leases, clock);
  }

  get givenUp(): number {
    return this.runner.givenUp;
  }

  /** `kind` is stored, so it must never change. An instance claims only the kinds that it has defined. */
  define<Input>(kind: string, definition: JobDefinition<Input>): JobKind<Input> {
    this.queues.set(kind, { kind, definition, running: 0, hasMore: false, isClaiming: false });
    return { add: (input) => this.add(kind, input), hold: (input, locks = []) => this.hold(kind, input, locks) };
  }

  /** For work that waits for many customers' servers. Each `key` is a kind with room of its own, and none counts against the health. */
  defineGroup<Input>(name: string, definition: JobDefinition<Input>): (key: string, input: Input) => void {
    this.groups.set(name, definition);
    return (key, input) => this.add(name + GROUP_MARK + key, input);
  }

  async report(): Promise<JobsReport> {
    const { waiting, failing, oldestAt } = await this.leases.store.backlog();
    const oldestSeconds = oldestAt === undefined ? 0 : Math.max(0, Math.round((this.clock.now() - oldestAt) / 1000));
    return { waiting, failing, oldestSeconds };
  }

  /** Begins to take the jobs that wait, also those of other instances. */
  start(): void {
    if (this.queues.size === 0) return;
    this.isTakingWork = true;
    this.polling.start();
  }

  /** Takes no more, and waits a few seconds for those that run. */
  async drain(): Promise<void> {
    this.isTakingWork = false;
    const idle = async (): Promise<void> => {
      await this.polling.stop();
      while (this.running.size > 0) await Promise.all(this.running);
    };
    if (!this.hasRunOutOfTime)
      await withDeadline(idle(), TIMEOUT_AT_SHUTDOWN_MS, 'the jobs').catch(() => (this.hasRunOutOfTime = true));
  }

  async close(): Promise<void> {
    await this.drain();
    await this.leases.close();
    const { waiting } = this.changes.store.jobs ? { waiting: 0 } : await this.report();
    if (waiting > 0)
      log.error(`Shutting down with ${waiting} mails and other jobs undone. The store cannot keep them.`);
  }

  /** That of a group's kind is made when it is needed, and dropped when it is idle. */
  private queueOf(kind: string): Queue {
    const definition = this.groups.get(groupOf(kind) ?? '') as JobDefinition<unknown>;
    const queue = this.queues.get(kind) ?? { kind, definition, running: 0, hasMore: false, isClaiming: false };
    this.queues.set(kind, queue);
    return queue;
  }

  private dropIfIdle({ kind, running, hasMore, isClaiming }: Queue): void {
    if (running === 0 && !hasMore && !isClaiming && groupOf(kind)) this.queues.delete(kind);
  }

  private roomIn({ kind, definition, running }: Queue): number {
    return (this.running.size >= CROWDED && groupOf(kind) ? 1 : (definition.atOnce ?? AT_ONCE)) - running;
  }

  private add(kind: string, input: unknown): void {
    const record = this.recordOf(kind, { input });
    const known = this.queues.get(kind);
    if (known && this.roomIn(known) <= 0) {
      this.changes.collect(this.insert, record);
      this.changes.afterCommit(() => this.refill(Object.assign(this.queueOf(kind), { hasMore: true })));
      return;
    }
    const job = leasedForFirstTry(record);
    this.changes.collect(this.insert, job);
    this.changes.afterCommit(() => void this.run(job));
    this.changes.ifInDoubt(() => void startIfHeld(job, this.leases, () => this.run(job)));
  }

  private async hold(kind: string, input: unknown, locks: readonly string[]): Promise<HeldJob> {
    const job = leasedForFirstTry(this.recordOf(kind, { input, locks }));
    const held = this.runner.handleOf(job, () => this.run(job));
    await this.changes.reserve(locks, job.createdAt + RESERVED_MS);
    await this.insert([job]);
    this.changes.afterCommit(() => this.leases.add(job, job.createdAt + LONGEST_HOLD_MS));
    this.changes.ifInDoubt(() => void held.abandon());
    return held;
  }

  private readonly insert = (jobs: JobRecord[]): Promise<void> =>
    (this.changes.store.jobs ?? this.leases.store).insert(jobs, LEASE_MS);

  private recordOf(kind: string, details: JobDetails): JobRecord {
    const now = Math.floor(this.clock.now());
    // The first try sees the input as a later one will.
    const stored = JSON.parse(JSON.stringify(details)) as Details;
    return { id: randomUUID(), kind, details: stored, createdAt: now, runAt: now, tries: 0, holder: undefined };
  }

  private async poll(): Promise<void> {
    for (const kind of await this.leases.store.dueKinds(Math.floor(this.clock.now()))) {
      if (this.queues.has(kind) || this.groups.has(groupOf(kind) ?? ''))
        await this.claim(Object.assign(this.queueOf(kind), { hasMore: true }));
    }
    if (events.jobBacklog.hasSubscribers) events.jobBacklog.publish(await this.report());
  }

  private async claim(queue: Queue): Promise<void> {
    if (queue.isClaiming) return;
    queue.isClaiming = true;
    try {
      while (this.isTakingWork && queue.hasMore && this.roomIn(queue) > 0) {
        const [{ kind }, room] = [queue, this.roomIn(queue)];
        const jobs = await this.leases.store.claim(kind, Math.floor(this.clock.now()), room, randomUUID(), LEASE_MS);
        queue.hasMore = jobs.length === room;
        for (const job of jobs) void this.run(job);
      }
    } finally {
      queue.isClaiming = false;
      this.dropIfIdle(queue);
    }
  }

  private run(job: LeasedJob): Promise<void> {
    const queue = this.queueOf(job.kind);
    this.leases.add(job);
    queue.running += 1;
    const running = this.runner.run(job, queue.definition).finally(() => {
      queue.running -= 1;
      if (queue.hasMore) this.refill(queue);
      else this.dropIfIdle(queue);
    });
    this.track(running);
    return running;
  }

  private track(work: Promise<unknown>): void {
    const tracked = work.finally(() => this.running.delete(tracked));
    this.running.add(tracked);
  }
}

function leasedForFirstTry(record: JobRecord): LeasedJob {
  return { ...record, tries: 1, holder: randomUUID() };
}
