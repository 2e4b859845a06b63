/** Something that happens to an account, and may take access away. */
interface EventDeclaration {
  /** For the manual. */
  readonly when: string;
  /** Whether it is a state that lasts. What a state suspends is refused when it is used, and nothing is changed for it. */
  readonly isState: boolean;
}

const once = (when: string): { when: string; isState: false } => ({ when, isState: false });
const state = (when: string): { when: string; isState: true } => ({ when, isState: true });

/** A new one needs its cell in every row of the table of what ends what, or that does not compile. */
export const LIFECYCLE_EVENTS = {
  passwordChanged: once('The user or the application changes the password'),
  recovered: once('The password is reset by mail'),
  addressProved: once(
    "The owner of the mailbox first arrives, by a mailed code or a provider, in an account that may be a stranger's",
  ),
  signedOutEverywhere: once('The user signs out everywhere'),
  sessionsRevoked: once("An administrator or the application ends the account's sessions"),
  everyoneSignedOut: once('The application signs everyone out'),
  rolesChanged: once('The roles change'),
  factorAdded: once('The account gets its first second factor, or a new authenticator app'),
  factorsReset: once("An operator resets the account's second factors"),
  factorRequired: state('A new role needs a second factor, and the account has none'),
  addressUnconfirmed: state('The address is no longer confirmed, under requireVerifiedEmail'),
  disabled: state('The account is disabled'),
  removed: once('The account is removed'),
  idReused: once("The application's own table gives the id to someone else"),
  adopted: once('The directory of accounts.credentials takes over an account that was made here'),
  leftDirectory: state("A directory's user leaves the directory"),
  clientRemoved: once('An OAuth client is removed, from the store or from the options'),
  memberRemoved: once('A member leaves an organization, or is removed from it'),
} satisfies Record<string, EventDeclaration>;

export type LifecycleEvent = keyof typeof LIFECYCLE_EVENTS;

export type AccountState = {
  [Event in LifecycleEvent]: (typeof LIFECYCLE_EVENTS)[Event]['isState'] extends true ? Event : never;
}[LifecycleEvent];
