import { failureOf, isStoreFailure } from '../../core/failure.js';
import { causeOf } from '../../core/outage.js';
import { quote } from '../../core/quote.js';
import type { AccountEventMessage, AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import { FinalFailure, type HeldJob, type JobKind, LOCKING_JOB_MS, type RunningJob } from '../../stores/jobs/job.js';
import type { Jobs } from '../../stores/jobs/jobs.js';
import { withOwnFields } from '../account.js';
import type { Lockouts } from '../credentials/lockouts.js';
import type { Endings } from '../lifecycle/endings.js';
import { AccountDocuments } from './account-documents.js';
import type { HookContext, HookRunner } from './account-hooks.js';
import { accountName, changeEvent } from './change-event.js';
import type { Erasure } from './erasure.js';
import { loginKeysOf } from './login-name.js';
import { UserProviderFailure } from './own-users.js';
import type { Person } from './personal-data.js';
import { existingUser, mailAddressOf, usableId, type User, type UserSource } from './user-source.js';

/** It is a part of the change that decides on a removal, and throws to refuse it. */
export type RemovalCheck = (user: User, context: HookContext) => Promise<void>;

export interface RemovalOptions {
  /** Runs under the account's lock, and checks the preconditions again. */
  readonly confirm?: () => Promise<unknown>;
  /** A further event, which is committed with the removal. */
  readonly event?: AccountEventMessage;
  /** Whether their names and addresses also go from what outlives the account. */
  readonly erase?: boolean | undefined;
}

/** A removal that has been decided on. It is stored as JSON, so its names must never change. */
interface Removal {
  readonly id: string;
  readonly method: string;
  readonly name?: string | undefined;
  readonly address: string | undefined;
  readonly erased?: Person | undefined;
  readonly loginKeys: readonly string[];
  readonly events: readonly AccountEventMessage[];
}

/** What is left to do after the commit: the erasure, if one was asked for. */
type Rest = (() => Promise<void>) | undefined;

/**
 * Removes accounts. That is one change, unless the application has to be called. Then a first change marks the account and
 * holds a job, which finishes the removal if the second is never committed.
 */
export class AccountRemoval {
  private readonly marks: AccountDocuments;
  private readonly removals: JobKind<Removal>;

  constructor(
    private readonly checks: readonly RemovalCheck[],
    private readonly users: UserSource,
    private readonly changes: Changes,
    jobs: Jobs,
    private readonly endings: Endings,
    private readonly erasure: Erasure,
    private readonly lockouts: Lockouts,
    private readonly hooks: HookRunner,
    private readonly events: AccountEvents,
  ) {
    this.marks = new AccountDocuments(changes.store, 'removal-mark');
    this.removals = jobs.define('remove-account', {
      describe: ({ id }) => `The removal of the account ${quote(id)} was not finished`,
      lastsMs: LOCKING_JOB_MS,
      run: (removal, job) => this.resume(removal, job),
      giveUp: ({ id }) => this.marks.remove(id),
    });
  }

  /** The ids of the accounts that are being removed. They count as gone wherever someone must remain. */
  marked(): Promise<string[]> {
    return this.marks.holders();
  }

  /** `given` comes unchecked. */
  async remove(given: unknown, context: HookContext, { confirm, event, erase }: RemovalOptions = {}): Promise<void> {
    const { users, hooks } = this;
    if (hooks.isSet) await hooks.run('beforeRemove', withOwnFields(await existingUser(users, given)), context);
    const callsApplication = users.provider !== undefined || (await hooks.has('onRemove', context));
    const id = usableId(given) ?? '';
    const lock = `removal ${id}`;

    const erased = erase ? await this.erasure.personOf(await existingUser(users, given)) : undefined;
    const { user, removal, job, rest } = await this.changes.run([lock, id], async () => {
      const user = await existingUser(users, given);
      await confirm?.();
      for (const check of this.checks) await check(user, context);
      users.requireRemovable();
      const own = changeEvent('remove', user, context, { email: user.email });
      const removal = {
        id,
        method: context.method,
        name: accountName(user),
        address: mailAddressOf(user),
        erased,
        loginKeys: loginKeysOf(user),
        events: event ? [own, event] : [own],
      };
      if (!callsApplication) return { user, removal, rest: await this.clear(removal, user) };
      await this.marks.insert(id, {});
      return { user, removal, job: await this.removals.hold(removal, [lock]) };
    });
    const finishErasure = job ? await this.complete(removal, user, job, context) : rest;
    await hooks.notify('afterRemove', user, context);
    await finishErasure?.();
  }

  private async complete(removal: Removal, user: User, job: HeldJob, context: HookContext): Promise<Rest> {
    let isCleared = false;
    try {
      await this.hooks.run('onRemove', withOwnFields(user), context);
      isCleared = true;
      return await job.finish(user.id, () => this.clear(removal, user));
    } catch (error) {
      if (isCleared && !(await this.isRefusal(error, user))) await job.abandon();
      else await job.finish(user.id, () => this.marks.remove(user.id)).catch(() => job.abandon());
      throw error;
    }
  }

  /** Whether the account is to stay after this failure of the last step. After any other, the job finishes the removal. */
  private async isRefusal(error: unknown, { id }: User): Promise<boolean> {
    if (!(error instanceof UserProviderFailure)) return !isStoreFailure(error);
    return (await this.users.findById(id).catch(() => undefined)) !== undefined;
  }

  private async resume(removal: Removal, job: RunningJob): Promise<void> {
    const context = { method: removal.method };
    // The application's table may have lost the row, and have given its id to someone else. A sign-up here then lifts the mark.
    if (!(await this.marks.find(removal.id))) return (await job.finish([], () => this.conclude(removal)))?.();
    const found = await this.users.findById(removal.id);
    const user = found && (!found.own || sharesName(found, removal.loginKeys)) ? found : undefined;
    let finishErasure: Rest;
    try {
      if (user) await this.hooks.run('onRemove', withOwnFields(user), context);
      finishErasure = await job.finish(removal.id, () => this.clear(removal, user));
    } catch (error) {
      throw failureOf(error).statusCode < 500 ? new FinalFailure(causeOf(error)) : error;
    }
    if (user) await this.hooks.notify('afterRemove', user, context);
    await finishErasure?.();
  }

  /** Without `user`, the application's table has lost its row already. */
  private async clear(removal: Removal, user: User | undefined): Promise<Rest> {
    const { id, name, address, loginKeys } = removal;
    await this.endings.after('removed', id, { name, address });
    await this.lockouts.unlockNames(id, loginKeys);
    if (user) await this.users.remove(user);
    return this.conclude(removal);
  }

  private async conclude({ events, erased }: Removal): Promise<Rest> {
    for (const event of events) this.events.emit(event);
    return erased && this.erasure.prepare(erased);
  }
}

function sharesName(user: User, loginKeys: readonly string[]): boolean {
  return loginKeys.length === 0 || loginKeysOf(user).some((key) => loginKeys.includes(key));
}
