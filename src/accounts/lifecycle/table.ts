import type { CredentialKind } from '../../identity/credential.js';
import type { Effect } from './cells.js';
import { CREDENTIAL_ROWS } from './credential-rows.js';
import { LIFECYCLE_EVENTS, type LifecycleEvent } from './events.js';
import { STANDING_ROWS, type StandingWay } from './standing-rows.js';

/** What ends what. The code that acts, the manual's page and the list of test cases all come from it. */
export const WHAT_ENDS_WHAT = { ...CREDENTIAL_ROWS, ...STANDING_ROWS };

/** A kind of credential, or a standing way in. */
export type Means = CredentialKind | StandingWay;

/**
 * The writes by which things end. Their order matters in a store without transactions. A proof is checked after its stamp is
 * read, so proofs go before the stamp, and the stamp before the sessions.
 */
const STEPS = [
  'suspendLinks',
  'suspendPasskeys',
  'deleteFactors',
  'voidSignIns',
  'endSessions',
  'supersedeTokens',
  'revokeSessionless',
  'deleteResetLinks',
  'voidResets',
  'deleteMailedTokens',
  'deleteKeys',
  'deleteOrganizationKeys',
  'endDirectoryTokens',
  'deleteConsents',
  'deleteSentInvitations',
  'deleteReceivedInvitations',
  'deleteMemberships',
  'deleteDocuments',
] as const;

export type Step = (typeof STEPS)[number];

/** The steps for each effect. `refused` is for a state that suspends it, and drops what the instances remember. */
type Mechanism = Readonly<Partial<Record<'ends' | 'suspended' | 'refused', readonly Step[]>>>;

const OF_SESSION = { ends: ['endSessions'], suspended: ['supersedeTokens'] } as const;
const OF_USER_KEY = { ends: ['deleteKeys'], refused: ['revokeSessionless'] } as const;
const OF_ORGANIZATION_KEY = { ends: ['deleteOrganizationKeys'], refused: ['revokeSessionless'] } as const;
const SESSIONLESS = { ends: ['revokeSessionless'] } as const;

const MECHANISMS = {
  session: OF_SESSION,
  basic: { ends: ['revokeSessionless'], suspended: ['revokeSessionless'], refused: ['revokeSessionless'] },
  signedToken: SESSIONLESS,
  outsideToken: {},
  vouchedUser: {},
  ownKey: OF_USER_KEY,
  scopedKey: OF_USER_KEY,
  organizationKey: OF_ORGANIZATION_KEY,
  scopedOrganizationKey: OF_ORGANIZATION_KEY,
  clientToken: OF_SESSION,
  firstPartyToken: OF_SESSION,
  serviceToken: SESSIONLESS,
  resourceToken: OF_SESSION,
  scopedResourceToken: OF_SESSION,
  impersonation: SESSIONLESS,
  // The event itself writes the hash.
  password: {},
  providerLink: { ends: ['deleteDocuments'], suspended: ['suspendLinks'] },
  connectionLink: { ends: ['deleteDocuments'], suspended: ['suspendLinks'] },
  connection: {},
  directoryToken: { ends: ['endDirectoryTokens'] },
  passkey: { ends: ['deleteFactors'], suspended: ['suspendPasskeys'] },
  factor: { ends: ['deleteFactors'] },
  consent: { ends: ['deleteConsents'] },
  membership: { ends: ['deleteMemberships'] },
  sentInvitation: { ends: ['deleteSentInvitations'] },
  receivedInvitation: { ends: ['deleteReceivedInvitations'] },
  resetLink: { ends: ['deleteResetLinks', 'voidResets'] },
  confirmationLink: { ends: ['deleteMailedTokens'] },
  addressChangeLink: { ends: ['voidSignIns'] },
  mailedCode: { ends: ['voidSignIns'] },
  pausedSignIn: { ends: ['voidSignIns'] },
} as const satisfies Record<Means, Mechanism>;

type StepsAt<M, Key> = Key extends keyof M ? (M[Key] extends readonly (infer S)[] ? S : never) : never;

/** The steps that the table asks for after an event that is no state. */
export type StepAfter<Event extends LifecycleEvent> = {
  [M in Means]: StepsAt<(typeof MECHANISMS)[M], (typeof WHAT_ENDS_WHAT)[M][Event]['effect']>;
}[Means];

export function effectOf(means: Means, event: LifecycleEvent): Effect {
  return WHAT_ENDS_WHAT[means][event].effect;
}

/** The steps that the table asks for after this event, in their order. With `only`, those for one means. */
export function stepsAfter(event: LifecycleEvent, only?: Means): Step[] {
  const needed = (only ? [only] : (Object.keys(MECHANISMS) as Means[])).flatMap((means) => {
    const effect = effectOf(means, event);
    const mechanism: Mechanism = MECHANISMS[means];
    if (effect === 'stays') return [];
    return mechanism[effect === 'suspended' && LIFECYCLE_EVENTS[event].isState ? 'refused' : effect] ?? [];
  });
  return STEPS.filter((step) => needed.includes(step));
}

/**
 * For an event that is not about one account. The compiler asks for each step that the table does. A function that stands
 * for several steps runs once.
 */
export async function carryOut<Event extends 'everyoneSignedOut' | 'clientRemoved' | 'memberRemoved'>(
  event: Event,
  steps: Readonly<Record<StepAfter<Event> & Step, () => Promise<unknown>>>,
): Promise<void> {
  for (const run of new Set(stepsAfter(event).map((step) => steps[step as StepAfter<Event> & Step]))) await run();
}
