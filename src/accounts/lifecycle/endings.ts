import { ALL_IMPERSONATIONS } from '../../identity/revocation-list.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { removeDocuments } from '../../stores/bulk-store.js';
import { managementOf } from '../../stores/custom-store.js';
import { FACTOR_KINDS } from '../../stores/factor-store.js';
import type { Revoker } from '../sessions/revoker.js';
import type { IdentityLinks } from '../users/identity-links.js';
import type { LifecycleEvent } from './events.js';
import { carryOut, type Means, type Step, stepsAfter } from './table.js';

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
  /** For an event that is carried out in parts. */
  readonly only?: Means;
  readonly without?: readonly Step[];
}

type Action = (accountId: string, options: EndingOptions) => Promise<unknown>;

/** Ends and suspends what the table says, after an event. No other code decides that. */
export class Endings {
  /** It is undefined without the option `organizations`, whose feature sets it. */
  ofOrganizations: Readonly<Record<OrganizationStep, Action>> | undefined;
  private readonly own: Readonly<Record<Exclude<Step, OrganizationStep>, Action>>;

  constructor(
    private readonly store: AuthStore,
    private readonly revoker: Revoker,
    links: IdentityLinks,
  ) {
    this.own = {
      suspendLinks: (id) => links.suspendAllOf(id),
      suspendPasskeys: (id) => revoker.passkeyStamps.rotate(id),
      deleteFactors: async (id) => store.factors?.replace(id, FACTOR_KINDS, []),
      voidSignIns: (id) => revoker.signInStamps.rotate(id),
      endSessions: (id, { keptSession }) => revoker.endSessionsOf(id, keptSession),
      supersedeTokens: (id) => revoker.supersedeSessionsOf(id),
      revokeSessionless: (id) => revoker.revokeSubject(id),
      deleteResetLinks: (id) => store.oneTimeTokens.removeOf(id, 'password-reset'),
      voidResets: (id) => revoker.recoveryStamps.rotate(id),
      deleteMailedTokens: (id) => revoker.cancelMailedTokensOf(id),
      deleteKeys: (id) => revoker.removeApiKeysOf(id),
      deleteConsents: (id) => this.deleteConsents(id),
      deleteDocuments: (id) => store.documents.removeOf(id),
    };
  }

  async after(event: AccountEvent, accountId: string, options: EndingOptions = {}): Promise<void> {
    const actions: Partial<Record<Step, Action>> = { ...this.own, ...this.ofOrganizations };
    for (const step of stepsAfter(event, options.only))
      if (!options.without?.includes(step)) await actions[step]?.(accountId, options);
  }

  async signEveryoneOut(): Promise<void> {
    const { revoker } = this;
    // It throws before anything has ended.
    const management = managementOf(this.store);
    await carryOut('everyoneSignedOut', {
      voidSignIns: () => revoker.signInStamps.rotateAll(),
      endSessions: () => revoker.endAllSessions(management),
      revokeSessionless: () => revoker.revokeSubject(ALL_IMPERSONATIONS),
    });
  }

  private async deleteConsents(accountId: string): Promise<void> {
    const consents = (await this.store.management?.documentsOf(accountId, CONSENT_KIND)) ?? [];
    await removeDocuments(
      this.store,
      [CONSENT_KIND],
      consents.map(({ name }) => name),
    );
  }
}
