import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { withDeadline } from '../core/deadline.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import { Outage } from '../core/outage.js';
import { PeriodicTask } from '../core/periodic-task.js';
import { reasonOf } from '../core/quote.js';
import { CACHED_MS } from '../core/revocation.js';
import { SharedPolls } from '../core/shared-polls.js';
import { isList } from '../core/values.js';
import { CATCH_UP_MS, RevocationList } from '../identity/revocation-list.js';
import type { FollowSettings } from '../issuers/follow.options.js';
import type { IssuerClient } from './issuer-client.js';
import type { IssuerFacts } from './protocol.js';

const POLL_MS = 250;
// What has changed at the issuer is promised to hold here within a second.
const FRESH_MS = 1_000;
const SWEEP_EVERY_MS = 10 * 60_000;

/** Whoever holds something that the issuer has said. */
export interface FeedListener {
  /** Comes before the revocations of the same answer. */
  onFacts(facts: IssuerFacts): void;
  /** Announcements are kept for two minutes only, so after a gap nothing that is cached can be believed. */
  onGap(): void;
}

/** Asks the issuer for its changes four times a second, and knows until when its last answer may be believed. */
export class IssuerFeed {
  readonly revocations = new RevocationList();
  /** Nobody is admitted after this without a new answer. */
  trustedUntil = 0;
  private readonly outage: Outage;
  private readonly task: PeriodicTask;
  private readonly polls = new SharedPolls(() => this.poll());
  private revision = 0;
  private digest = '';
  private heardAt = -Infinity;
  private sweptAt = 0;

  constructor(
    private readonly client: IssuerClient,
    private readonly listener: FeedListener,
    private readonly settings: FollowSettings,
    private readonly clock: Clock,
  ) {
    const meanwhile =
      settings.maxStaleMs > 0
        ? 'Known callers are admitted until maxStale has passed.'
        : 'Its users get 503 until it is back.';
    this.outage = new Outage('Following the issuer', meanwhile);
    this.task = new PeriodicTask(POLL_MS, this.outage, () => this.polls.next());
  }

  get isCutOff(): boolean {
    return this.outage.isOngoing;
  }

  start(): void {
    this.task.start();
    this.polls.next().catch(() => undefined);
  }

  stop(): void {
    void this.task.stop();
  }

  /** Runs `work` once what is known can be believed. Refuses with `issuer_unavailable` if the issuer cannot be asked. */
  whenCurrent<T>(work: () => MaybeAsync<T>): MaybeAsync<T> {
    return this.isCurrent ? work() : this.renew().then(work);
  }

  get isCurrent(): boolean {
    return this.clock.now() < this.trustedUntil;
  }

  /** As `catchUp`, but within `maxStale` a failure is no refusal. */
  async renew(): Promise<void> {
    await this.catchUp().catch((error: unknown) => {
      this.allowStale();
      if (!this.isCurrent) throw error;
    });
  }

  /** Resolves when all is known that the issuer had at this call. */
  async catchUp(): Promise<void> {
    await withDeadline(this.polls.next(), CATCH_UP_MS, 'the issuer').catch((error: unknown) => {
      throw error instanceof AuthError
        ? error
        : new AuthError('issuer_unavailable', { detail: `${this.settings.place}: ${reasonOf(error)}` });
    });
  }

  private allowStale(): void {
    this.trustedUntil = this.heardAt + FRESH_MS + this.settings.maxStaleMs;
  }

  private async poll(): Promise<void> {
    const askedAt = this.clock.now();
    const after = askedAt - this.heardAt < CACHED_MS ? this.revision : 0;
    const answer = await this.client.changes(after, this.digest).catch((error: unknown) => {
      // What comes back may be a backup, whose revisions are not the ones that were read.
      this.revision = 0;
      this.allowStale();
      throw error;
    });
    const { revision, revocations, digest, facts } = answer;
    if (!Number.isSafeInteger(revision) || !isList(revocations))
      throw new AuthError('issuer_unavailable', {
        detail: `${this.settings.place}: the answer is not one of this module`,
      });
    if (facts) this.listener.onFacts(facts);
    if (after === 0 || revision < after) this.listener.onGap();
    this.revocations.add(revocations);
    Object.assign(this, { revision, digest, heardAt: askedAt, trustedUntil: askedAt + FRESH_MS });
    if (askedAt - this.sweptAt < SWEEP_EVERY_MS) return;
    this.sweptAt = askedAt;
    this.revocations.forgetExpired(askedAt - SWEEP_EVERY_MS);
  }
}
