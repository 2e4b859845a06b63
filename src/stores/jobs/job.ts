import type { MaybeAsync } from '../../core/maybe-async.js';
import type { Reservation } from '../changes/change.js';
import type { JobRecord } from '../job-store.js';

/** The `lastsMs` of a job that keeps locks. */
export const LOCKING_JOB_MS = 3_600_000;

/** One kind of job. It runs at least once, on any instance, and so must be safe to repeat. */
export interface JobDefinition<Input> {
  run(input: Input, job: RunningJob): Promise<void>;
  /** For the log: what has not happened when a try fails, as in "The mail was not sent". */
  describe(input: Input): string;
  /** After how long the last try is made. Default: a day. */
  readonly lastsMs?: number;
  /** The pause between two tries doubles up to this. Default: five minutes. */
  readonly longestPauseMs?: number;
  /** How many an instance runs at a time. Default: 25. */
  readonly atOnce?: number;
  /** It is a part of the change that deletes the job after its last try. */
  giveUp?(input: Input): Promise<unknown>;
}

export interface RunningJob {
  /** 1 in the first try. */
  readonly tries: number;
  /** Runs `work` as a change that also deletes the job, and frees its locks. */
  finish<T>(locks: string | readonly string[], work: () => MaybeAsync<T>): Promise<T>;
}

/** A job that its maker means to make needless. It runs only if that is given up, takes ten minutes, or dies with this instance. */
export interface HeldJob extends RunningJob, Reservation {}

/** Both are parts of a change. `Input` is stored as JSON, and must stay readable for later releases. */
export interface JobKind<Input> {
  /** This instance starts the job once the change is committed. */
  add(input: Input): void;
  /** No other change gets `locks` until the job is finished. */
  hold(input: Input, locks?: readonly string[]): Promise<HeldJob>;
}

/** It stands between the name of a group and the key of one of its kinds. No other kind has it. */
export const GROUP_MARK = ':';

/** The name of the kind's group, or undefined for a kind on its own. */
export function groupOf(kind: string): string | undefined {
  return kind.includes(GROUP_MARK) ? kind.slice(0, kind.indexOf(GROUP_MARK)) : undefined;
}

/** A failure that no other try would mend. */
export class FinalFailure extends Error {}

/** The `details` of a job's record. They are stored, so their names must never change. */
export interface JobDetails {
  readonly input: unknown;
  readonly locks?: readonly string[];
}

export function detailsOf({ details }: JobRecord): JobDetails {
  return details as unknown as JobDetails;
}
