import type { Clock } from '../../core/clock.js';
import { ALL_IMPERSONATIONS } from '../../identity/revocation-list.js';
import { bulkOf } from '../../stores/bulk-store.js';
import type { Changes } from '../../stores/changes/changes.js';
import { managementOf } from '../../stores/custom-store.js';
import { Documents } from '../../stores/documents.js';
import { FACTOR_KINDS } from '../../stores/factor-store.js';
import type { HeldJob, JobKind } from '../../stores/jobs/job.js';
import type { Jobs } from '../../stores/jobs/jobs.js';
import type { Revoker } from '../sessions/revoker.js';
import type { IdentityLinks } from '../users/identity-links.js';
import type { Stamps } from '../users/security-stamps.js';
import type { LifecycleEvent } from './events.js';
import type { KeyRemoval } from './key-removal.js';
import { carryOut, type Means, type Step, stepsAfter } from './table.js';

// The clock of the instance that began a session may be ahead of ours.
const CLOCK_LEAD_MS = 1_000;

/** The kind of document in which a consent is stored. It must never change. */
export const CONSENT_KIND = 'oauth-consent';

/** The events that are about one account, and that this module brings about or notices. */
export type AccountEvent = Exclude<
  LifecycleEvent,
  'everyoneSignedOut' | 'clientRemoved' | 'memberRemoved' | 'factorRequired' | 'leftDirectory'
>;

export const ORGANIZATION_STEPS = [
  'deleteOrganizationKeys',
  'deleteSentInvitations',
  'deleteReceivedInvitations',
  'deleteMemberships',
] as const satisfies readonly Step[];

type OrganizationStep = (typeof ORGANIZATION_STEPS)[number];

export interface EndingOptions {
  /** The session that has made the change, and goes on. */
  readonly keptSession?: string | undefined;
  /** What the account was called, and where its mail has gone, if it may not be found any more. */
  readonly name?: string | undefined;
  readonly address?: string | undefined;
  /** For an event that is carried out in parts. */
  readonly only?: Means;
  readonly without?: readonly Step[];
}

type StepAction = (accountId: string, options: EndingOptions) => Promise<unknown>;

export interface EndingAdditions {
  /** They are undefined without the option `organizations`. */
  readonly organizationSteps?: Readonly<Record<OrganizationStep, StepAction>>;
  /** It is undefined without `organizations.scim`. */
  readonly endDirectoryTokens?: StepAction;
}

const MAILED = ['password-reset', 'email-verification', 'email-change'];

/** Ends and suspends what the table says, after an event. No other code decides that. */
export class Endings {
  private readonly own: Readonly<Record<Exclude<Step, OrganizationStep>, StepAction>>;

  private readonly signOuts: JobKind<{ readonly until: number }>;

  constructor(
    private readonly added: EndingAdditions,
    private readonly changes: Changes,
    jobs: Jobs,
    private readonly revoker: Revoker,
    private readonly stamps: Stamps,
    keys: KeyRemoval,
    links: IdentityLinks,
    private readonly clock: Clock,
  ) {
    const { store } = changes;
    this.signOuts = jobs.define('end-all-sessions', {
      describe: () => 'Not every session was ended',
      run: ({ until }) => revoker.endSessionsUntil(until),
    });
    this.own = {
      suspendLinks: (id) => links.suspendAllOf(id),
      suspendPasskeys: (id) => stamps.passkeys.rotate(id),
      deleteFactors: async (id) => store.factors?.replace(id, FACTOR_KINDS, []),
      voidSignIns: (id) => stamps.signIn.rotate(id),
      endSessions: (id, { keptSession }) => revoker.endSessionsOf(id, keptSession),
      supersedeTokens: (id) => revoker.supersedeSessionsOf(id),
      revokeSessionless: (id) => revoker.revokeSubject(id),
      deleteResetLinks: (id) => store.oneTimeTokens.removeOf(id, 'password-reset'),
      voidResets: (id) => stamps.recovery.rotate(id),
      deleteMailedTokens: (id) => this.cancelMailedTokens(id),
      deleteKeys: (id) => keys.removeOf(id),
      endDirectoryTokens: async (id, options) => added.endDirectoryTokens?.(id, options),
      deleteConsents: (id) => this.deleteConsents(id),
      deleteDocuments: (id) => store.documents.removeOf(id).then(() => bulkOf(store)?.deleteRowsOfAccount(id)),
    };
  }

  after(event: AccountEvent, accountId: string, options: EndingOptions = {}): Promise<void> {
    const actions: Partial<Record<Step, StepAction>> = { ...this.own, ...this.added.organizationSteps };
    return this.changes.run(accountId, async () => {
      for (const step of stepsAfter(event, options.only))
        if (!options.without?.includes(step)) await actions[step]?.(accountId, options);
    });
  }

  /** The sessions are too many for one transaction. So the change holds a job, which ends those that this call does not reach. */
  async signEveryoneOut(emit: () => void): Promise<void> {
    const { revoker } = this;
    // It throws before anything has ended.
    managementOf(this.changes.store);
    const until = Math.ceil(this.clock.now()) + CLOCK_LEAD_MS;
    let job: HeldJob | undefined;
    await this.changes.run('everyone', async () => {
      await carryOut('everyoneSignedOut', {
        voidSignIns: () => this.stamps.signIn.rotateAll(),
        endSessions: async () => (job = await this.signOuts.hold({ until })),
        revokeSessionless: () => revoker.revokeSubject(ALL_IMPERSONATIONS),
      });
      emit();
    });
    try {
      await revoker.endSessionsUntil(until);
      await job?.finish([], () => Promise.resolve());
    } catch (error) {
      await job?.abandon();
      throw error;
    }
  }

  async cancelMailedTokens(accountId: string): Promise<void> {
    for (const purpose of MAILED) await this.changes.store.oneTimeTokens.removeOf(accountId, purpose);
  }

  private async deleteConsents(accountId: string): Promise<void> {
    const { store } = this.changes;
    const consents = new Documents(store, CONSENT_KIND);
    if (store.management) await consents.removeAll((await consents.listOf(accountId)).map(({ name }) => name));
  }
}
