import { failureOf } from '../../core/failure.js';
import { causeOf } from '../../core/outage.js';
import { quote } from '../../core/quote.js';
import { FinalFailure, type JobKind, type RunningJob } from '../../stores/jobs/job.js';
import type { Jobs } from '../../stores/jobs/jobs.js';
import { withOwnFields } from '../account.js';
import { type Endings, ORGANIZATION_STEPS } from '../lifecycle/endings.js';
import type { HookRunner } from './account-hooks.js';
import type { UserBinder } from './bind-users.js';
import type { UserSource } from './user-source.js';

/** An account whose `afterRegister` has not returned yet. It is stored as JSON, so its names must never change. */
export interface PendingSignUp {
  readonly id: string;
  /** That of its `UserSource`. */
  readonly place: string | undefined;
  /** For users who cannot be found by id. */
  readonly login: string | undefined;
  readonly method: string;
  readonly hasSessionsHere: boolean;
  readonly beganAt: number;
}

/** Takes back a sign-up whose `afterRegister` has thrown or has never returned, with what the hook has made here. */
export class SignUpUndo {
  /** Features add to it. Each takes back what the account has got since that time, as a part of the change. */
  readonly steps: ((accountId: string, since: number) => Promise<void>)[] = [];
  readonly pending: JobKind<PendingSignUp>;

  constructor(
    private readonly users: UserSource,
    private readonly binder: UserBinder,
    jobs: Jobs,
    private readonly hooks: HookRunner,
    private readonly endings: Endings,
  ) {
    this.pending = jobs.define('undo-sign-up', {
      describe: ({ id }) => `The account ${quote(id)} could not be completed, and could not be removed again`,
      run: (signUp, job) => this.undo(signUp, job),
      giveUp: (signUp) => this.shutOut(signUp),
    });
  }

  private async undo(
    { id, place, login, method, hasSessionsHere, beganAt }: PendingSignUp,
    job: RunningJob,
  ): Promise<void> {
    const users = place === undefined ? this.users : this.binder.at(place);
    if (!users.canRemove) throw new FinalFailure('its provider has no method remove(id)');
    const found = await (users === this.users ? users.findById(id) : users.findByLogin(login ?? ''));
    const user = found?.id === id ? found : undefined;
    if (user) await this.hooks.run('onRemove', withOwnFields(user), { method });
    await job
      .finish(id, async () => {
        if (hasSessionsHere) {
          for (const step of this.steps) await step(id, beganAt);
          // Someone who is moved in under their own id keeps the memberships that they have brought.
          await this.endings.after('removed', id, { without: ORGANIZATION_STEPS });
        }
        if (user) await users.remove(user);
      })
      .catch((error: unknown) => {
        throw failureOf(error).errorCode === 'in_use' ? new FinalFailure(causeOf(error)) : error;
      });
  }

  private async shutOut({ id, place }: PendingSignUp): Promise<void> {
    const user = place === undefined ? await this.users.findById(id) : undefined;
    if (!user) return;
    await this.endings.after('disabled', id);
    await this.users.update(user, { disabled: true });
  }
}
