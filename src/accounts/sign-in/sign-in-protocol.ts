import type { Clock } from '../../core/clock.js';
import { log } from '../../core/log.js';
import type { OptionReader } from '../../core/option-reader.js';
import { kindOf } from '../../core/quote.js';
import { type Fields, isList } from '../../core/values.js';
import type { OneTimeTokenStore } from '../../stores/auth-store.js';
import type { Onward } from './onward.js';

/** Who the provider says that the user is. */
export interface SignInProfile {
  /** Must never change, and never pass to someone else. */
  subject: string | number;
  email?: string | undefined;
  emailVerified?: boolean | undefined;
  name?: string | undefined;
}

/** What every entry of `signIn` takes, whichever protocol it speaks. */
export interface CommonSignInOptions {
  /** As registered with the provider. Default: the callback at the host of the request. */
  redirectUri?: string | undefined;
  /**
   * Where a sign-in may end: paths of this application or whole addresses, each with all below it. The first is the
   * default. Default: `/`.
   */
  returnTo?: string | readonly string[];
  /** A page to send failures to, with `?error=` and the code. Default: the refusal as JSON. */
  errorUrl?: string;
  /** With either list, only a verified email on one of them signs in. */
  allowedEmails?: readonly string[] | undefined;
  /** Admits those with a verified email in one of these domains. See `allowedEmails`. */
  allowedDomains?: readonly string[] | undefined;
  /** `false` signs in only those who have an account. Default: `true`. */
  register?: boolean;
  /** Whether an email that the provider calls verified opens the account that has it. Default: `true`. */
  linkByEmail?: boolean;
}

/** What ties the provider's answer to the request that we sent. */
export interface Checks {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly redirectUri: string;
  /** Whether the provider is to ask for the user's credentials although it has a session. */
  readonly isFresh?: boolean;
  /** The address that the person has typed, which the provider need not ask for again. */
  readonly loginHint?: string | undefined;
}

/** The tokens that an OAuth provider has issued for a user. */
export interface UserTokens {
  readonly accessToken: string;
  readonly refreshToken: string | undefined;
  /** It is undefined for a token that does not say. */
  readonly expiresAt: number | undefined;
}

export interface IdentityName {
  /** Whose word it is. Unlike the provider's name in the options, it cannot come to mean another provider. */
  readonly source: string;
  readonly subject: string;
}

export interface Identity extends Omit<SignInProfile, 'subject'>, IdentityName {
  /** Where the provider has several names for the user: the less lasting ones, under which a link may still be stored. */
  readonly otherNames?: readonly IdentityName[];
  /** The provider, where it promises that this name never passes to someone else while its others may. */
  readonly lastsAt?: string | undefined;
  /** When the provider last saw the user's credentials, in milliseconds. Default: now. */
  readonly authTime?: number | undefined;
  /** When the provider wants the session to end. */
  readonly endsAt?: number | undefined;
  /** If it is undefined, the account keeps its roles. */
  readonly roles?: readonly string[] | undefined;
  /** Whether a new account gets the email although the provider does not vouch for it. It is then unconfirmed. */
  readonly keepsEmail?: boolean;
  readonly tokens?: UserTokens | undefined;
}

/** What an app's ID token has proved. */
export interface AppProof {
  readonly identity: Identity;
  /** It is the same for every spelling of the token. */
  readonly fingerprint: string;
  /** Until then the token would be accepted again. */
  readonly expiresAt: number;
}

/** How a provider is asked who someone is: by OpenID Connect, OAuth 2 or SAML. */
export interface SignInProtocol {
  /** Where to send the browser. */
  authorizationRequest(checks: Checks): Promise<Onward>;
  /** Turns an answer that was posted to `callback` into one that fits a query, with its `state`. */
  receive(body: unknown, callback: string): Promise<URLSearchParams>;
  identify(answer: URLSearchParams, checks: Checks): Promise<Identity>;
  /** Checks the ID token that the provider's SDK has given an app. */
  identifyApp?(idToken: string, nonce: string): Promise<AppProof>;
  /** What the provider needs to know of this application, as XML. */
  metadata?(callback: string): string;
  renew?(refreshToken: string): Promise<UserTokens | undefined>;
  stop(): void;
}

export interface ConfiguredProtocol {
  readonly postsAnswer: boolean;
  /** The `source` of its identities, where that is known beforehand. */
  readonly source?: string | undefined;
  readonly hasMetadata?: boolean;
  readonly keepsTokens?: boolean;
  readonly servesApps?: boolean;
  /** In bytes, where its answer may be larger than the application's body parser takes. */
  readonly largestAnswer?: number;
  readonly setsRoles: boolean;
  /** Whether the provider's operator could have any address counted as verified. */
  readonly mayVouchForAnyEmail: boolean;
  start(store: OneTimeTokenStore): Promise<SignInProtocol>;
}

/** Reads the options of an entry of `signIn`. */
export interface ProtocolReader {
  /** Beside those of `CommonSignInOptions`. */
  readonly options: readonly string[];
  read(options: OptionReader<Fields>, clock: Clock): ConfiguredProtocol;
}

// The symbol is registered, so that the ESM and CommonJS builds agree when one process loads both.
export const PROTOCOL = Symbol.for('nestjs-secured:protocol');

/**
 * Asks the application's `roles` function. Entra leaves out the groups of a user who has too many, and sends a pointer in their place.
 * A function that reads the missing groups and not that pointer cannot know the roles, so the account keeps those that it has.
 */
export async function rolesBy<Stated extends object>(
  roles: ((stated: Stated) => unknown) | undefined,
  stated: Stated,
  { groups, pointers, place }: { groups: readonly string[]; pointers: readonly string[]; place: string },
): Promise<string[] | undefined> {
  if (!roles || pointers.length === 0) return rolesFrom(await roles?.(stated), 'roles');
  const read = new Set<unknown>();
  const watched = new Proxy(stated, { get: (target, name) => (read.add(name), Reflect.get(target, name)) });
  const isMisled = (): boolean => groups.some((name) => read.has(name)) && !pointers.some((name) => read.has(name));
  try {
    const given = await roles(watched);
    if (!isMisled()) return rolesFrom(given, 'roles');
  } catch (error) {
    if (!isMisled()) throw error;
  }
  log.warn(
    `${place}: a user has too many groups for the provider to send, so their roles stay as they are. Have it send only the groups that are assigned to this application.`,
  );
  return undefined;
}

/** What an application's `roles` function has returned. */
export function rolesFrom(given: unknown, place: string): string[] | undefined {
  if (given === undefined) return undefined;
  if (isList(given) && given.every((role): role is string => typeof role === 'string' && role.trim() !== ''))
    return given;
  throw new TypeError(`${place} must give a list of role names, but gave ${kindOf(given)}.`);
}
