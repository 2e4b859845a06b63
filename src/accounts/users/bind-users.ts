import type { Type } from '@nestjs/common';
import type { Problems } from '../../core/problems.js';
import type { ProviderFinder } from '../../nest/provider-finder.js';
import type { Changes } from '../../stores/changes/changes.js';
import { type JobKind, LOCKING_JOB_MS, type RunningJob } from '../../stores/jobs/job.js';
import type { Jobs } from '../../stores/jobs/jobs.js';
import type { Endings } from '../lifecycle/endings.js';
import { OwnUsers, type UserBinding } from './own-users.js';
import { ReversibleUsers } from './reversible-users.js';
import { type UserFields, USUAL_FIELDS } from './user-fields.js';
import type { UserSource } from './user-source.js';
import { isPromotion, type UndoStep, undoWrite } from './user-undo.js';

/** A provider of users, and the methods that it must have. */
export interface UserService {
  readonly type: Type;
  readonly find?: string;
  readonly findById?: 'findById';
  readonly exists?: string;
  readonly create?: string;
  readonly update?: string | undefined;
}

/** Connects to the application's providers of users, and checks them once they exist. */
export class UserBinder {
  private readonly bound: ReversibleUsers[] = [];
  private readonly undoings: JobKind<readonly UndoStep[]>;

  constructor(
    private readonly providers: ProviderFinder,
    private readonly changes: Changes,
    jobs: Jobs,
    private readonly endings: Endings,
  ) {
    this.undoings = jobs.define('undo-user-writes', {
      describe: () => "A failed change to one of the application's users was not undone",
      lastsMs: LOCKING_JOB_MS,
      run: (steps, job) => this.undo(steps, job),
    });
  }

  bind(place: string, service: UserService, fields = USUAL_FIELDS): UserSource {
    const own = new OwnUsers(service.type, () => this.bindingOf(service, fields));
    const users = new ReversibleUsers(place, own, this.changes, (steps, locks) => this.undoings.hold(steps, locks));
    this.bound.push(users);
    return users;
  }

  /** For a job, which an instance with other options may have written. */
  at(place: string): ReversibleUsers {
    const users = this.bound.find((each) => each.place === place);
    if (users) return users;
    throw new Error(`this instance has no users at ${place}`);
  }

  /** Whether all are as they should be. */
  inspect(problems: Problems): boolean {
    return this.bound.map(({ place, own }) => problems.attempt(place, () => own.binding)).every(Boolean);
  }

  private async undo(steps: readonly UndoStep[], job: RunningJob): Promise<void> {
    for (const step of steps.toReversed()) await undoWrite(this.at(step.place).own, step);
    await job.finish([], async () => {
      // A refresh in the meantime has got a token with the roles that were added.
      for (const step of steps) if (isPromotion(step)) await this.endings.after('rolesChanged', step.id);
    });
  }

  private bindingOf({ type, ...stated }: UserService, fields: UserFields): UserBinding {
    const { providers } = this;
    // Any other service's update() may take other arguments, or hash the password once more.
    const isUserProvider = providers.has(type, ['findByLogin', 'findById', 'update']);
    const {
      find = 'findByLogin',
      exists = find,
      create = 'create',
      update = isUserProvider ? 'update' : undefined,
    } = stated;
    return {
      name: type.name,
      provider: providers.find(
        type,
        Object.values<string | undefined>(stated).filter((method) => method !== undefined),
      ),
      methods: { find, exists, create, update },
      canRemove: providers.has(type, ['remove']),
      canList: providers.has(type, ['list']),
      fields,
    };
  }
}
