import { asList, isList } from '../core/values.js';
import type { CredentialScheme, KeyVerifier } from '../identity/credential-scheme.js';
import type { TextColumn } from '../stores/tables.js';
import type { ExternalCheck } from './credentials/external-passwords.js';
import type { FactorAdditions } from './factors/factors.js';
import type { StateTests } from './lifecycle/account-states.js';
import type { EndingAdditions } from './lifecycle/endings.js';
import type { EmailConfirmation } from './mail/mailed-tokens.js';
import type { OrganizationPart, OrganizationsPort, DomainsPort, TeamsPort } from './organizations-port.js';
import type { AdminPort, BotCheck, KeyChecksPort, LinkPreviewer, PagesPort, SignUpStep } from './ports.js';
import type { RenewalCondition } from './sessions/session-renewal.js';
import type { LoginHandler } from './sessions/subject.js';
import type { SignInAdditions } from './sign-in/sign-in-pipeline.js';
import type { ReauthenticationMethod, SignInMethod } from './sign-in/sign-in.js';
import type { ExportPart } from './users/account-export.js';
import type { RemovalCheck } from './users/account-removal.js';
import type { AddressChangeStep } from './users/profile-updates.js';
import type { SignUpUndoStep } from './users/sign-up-undo.js';
import type { UnlinkCleanUp } from './users/unlinking.js';

/**
 * What the features add to accounts. Each returns its share from `start`, and the lists are joined in the order of the features.
 * It is whole once all have started, so a feature reads it only when it answers a call.
 */
export interface Additions extends SignInAdditions, FactorAdditions, EndingAdditions {
  readonly signInMethods: readonly SignInMethod[];
  /** A body is given to the last of them that takes it. */
  readonly reauthenticationMethods: readonly ReauthenticationMethod[];
  readonly renewalConditions: readonly RenewalCondition[];
  readonly loginHandlers: readonly LoginHandler[];
  readonly externalCheck?: ExternalCheck;
  readonly signUpSteps: readonly SignUpStep[];
  readonly signUpUndoSteps: readonly SignUpUndoStep[];
  readonly emailConfirmations: readonly EmailConfirmation[];
  readonly linkPreviewers: readonly LinkPreviewer[];
  readonly botCheck?: BotCheck;
  /** Returns the name of an OAuth client. */
  readonly clientName?: (clientId: string) => Promise<string | undefined>;
  readonly stateTests: readonly StateTests[];
  readonly removalChecks: readonly RemovalCheck[];
  readonly unlinkCleanUps: readonly UnlinkCleanUp[];
  readonly addressChangeSteps: readonly AddressChangeStep[];
  readonly exportParts: readonly ExportPart[];
  /** Where a feature keeps copies of events, from which an erasure takes names. */
  readonly eventColumns: readonly TextColumn[];
  readonly organizationParts: readonly OrganizationPart[];
  /** The ways beside a token in which a request proves who sends it. */
  readonly credentials: readonly CredentialScheme[];
  readonly keyVerifier?: KeyVerifier;
  readonly keyChecks?: KeyChecksPort;
  /** The option `apiKeys.userScopes`: a user whose claims name no scope has none, and not all. */
  readonly usersHaveScopes?: boolean | undefined;
  /** The source of each provider's identities, by its name in `signIn`. */
  readonly providerSources?: ReadonlyMap<string, string | undefined>;
  readonly organizations?: OrganizationsPort;
  readonly teams?: TeamsPort;
  readonly domains?: DomainsPort;
  /** With `organizations.sso`. The claim `idp` is then ours alone. */
  readonly hasConnections?: boolean;
  readonly admin?: AdminPort;
  readonly pages?: PagesPort;
}

export function noAdditions(): Additions {
  return {
    signInStages: [],
    signInMethods: [],
    factorProofs: [],
    reauthenticationMethods: [],
    renewalConditions: [],
    loginHandlers: [],
    signUpSteps: [],
    signUpUndoSteps: [],
    emailConfirmations: [],
    linkPreviewers: [],
    signInRecorders: [],
    stateTests: [],
    removalChecks: [],
    unlinkCleanUps: [],
    addressChangeSteps: [],
    exportParts: [],
    eventColumns: [],
    organizationParts: [],
    credentials: [],
  };
}

/** Only the boot calls it. */
export function addShare(all: Additions, share: Partial<Additions>, feature: string): void {
  for (const [name, value] of Object.entries<unknown>(share)) {
    const known: unknown = Reflect.get(all, name);
    if (isList(known)) known.push(...asList(value));
    else if (known === undefined) Reflect.set(all, name, value);
    else throw new Error(`The feature ${feature} adds ${name}, which another has added already`);
  }
}
