import type { AccountCore } from '../accounts/account-core.js';
import { usableName } from '../accounts/bodies/credentials.js';
import type { SessionRef } from '../accounts/sessions/sessions.js';
import type { Identity } from '../accounts/sign-in/sign-in-protocol.js';
import { identityKey } from '../accounts/users/identity-links.js';
import { comparableAddress, isSameAddress } from '../accounts/users/login-name.js';
import type { User } from '../accounts/users/user-source.js';
import { AuthError } from '../core/auth-error.js';
import { failureOf } from '../core/failure.js';
import type { AuthRequest } from '../identity/auth-request.js';
import type { AuthorizationRequest } from './authorization-requests.js';
import type { LastingNames } from './lasting-names.js';

/** The account that an identity has proved, and its sign-in stamp from before the proof was checked. */
export interface ProvedAccount {
  readonly user: User;
  readonly stamp: string;
}

/** Someone who was to confirm who they are has come back as another user of the provider. */
export class AnotherAccount extends AuthError {
  constructor() {
    super('sign_in_refused', {
      message: 'That is another account.',
      detail: 'the identity is not linked to the account that was to be confirmed',
    });
  }
}

/** Which accounts a provider may open. */
export interface LinkRules {
  readonly name: string;
  readonly allowed: { readonly emails: readonly string[]; readonly domains: readonly string[] } | undefined;
  readonly register: boolean;
  /** It is undefined where the application has not said. */
  readonly linkByEmail: boolean | undefined;
  /** May refuse an account before anything is done to it. `way` is how it was found. */
  vet?(user: User, way: 'link' | 'session' | 'email'): Promise<void>;
  /** It is a part of the change that stores or moves a link. */
  afterLink?(key: string, accountId: string): Promise<void>;
}

/** One sign-in, as far as it matters for finding the account. */
interface Arrival {
  /** What the identity's link is stored under. */
  readonly key: string;
  readonly identity: Identity;
  readonly provider: LinkRules;
  readonly email: string | undefined;
  readonly verifiedEmail: string | undefined;
  /** The session from which the sign-in was begun. */
  readonly session: SessionRef | undefined;
  readonly request: AuthRequest;
}

/** Finds, links or creates the account behind an identity at a provider. */
export class LinkedAccounts {
  constructor(
    private readonly core: Pick<
      AccountCore,
      | 'users'
      | 'links'
      | 'changes'
      | 'exclusive'
      | 'stamps'
      | 'sessions'
      | 'creation'
      | 'administration'
      | 'passwordChanges'
      | 'ownership'
      | 'outsideChanges'
      | 'events'
      | 'states'
    >,
    private readonly lastingNames: LastingNames,
    private readonly requireVerifiedEmail: boolean,
  ) {}

  async accountOf(
    identity: Identity,
    provider: LinkRules,
    { session, confirms }: Pick<AuthorizationRequest, 'session' | 'confirms'>,
    request: AuthRequest,
  ): Promise<ProvedAccount> {
    const email = usableName('email', identity.email);
    // An allow-list on a company's own provider says which addresses that provider speaks for.
    const isVouchedFor = identity.emailVerified ?? (identity.keepsEmail === true && provider.allowed !== undefined);
    const verifiedEmail = (isVouchedFor as unknown) === true ? email : undefined;
    if (provider.allowed && !isAllowed(verifiedEmail, provider.allowed))
      throw new AuthError('sign_in_refused', {
        message: 'This account may not sign in here.',
        detail: 'it has no verified email on the allow-list',
      });
    const key = identityKey(identity);
    const arrival = { key, identity, provider, email, verifiedEmail, session, request };

    await this.lastingNames.moveLink(identity, (moved, accountId) => provider.afterLink?.(moved, accountId));
    if (confirms) {
      const holder = await this.userOfLink(key);
      if (!holder || holder.id !== (confirms.accountId ?? holder.id)) throw new AnotherAccount();
    }
    const known = session ? undefined : await this.byLiveLink(key);
    // Otherwise two tabs would each make an account.
    const { user, stamp } = known ?? (await this.core.exclusive.run(`identity ${key}`, () => this.link(arrival)));
    await provider.vet?.(user, 'link');
    return {
      user: await this.core.administration.adoptRoles(user, identity.roles, {
        method: 'provider',
        provider: provider.name,
        request,
      }),
      stamp,
    };
  }

  private async byLiveLink(key: string): Promise<ProvedAccount | undefined> {
    const { links, stamps, outsideChanges } = this.core;
    const user = await this.userOfLink(key);
    if (!user) return undefined;
    await outsideChanges.notice(user);
    // The stamp before the link: a reset suspends the link and then rotates the stamp, so one of the two shows it.
    const stamp = await stamps.signIn.current(user.id);
    const link = await links.find(key);
    return link?.accountId === user.id && !link.isSuspended
      ? { user: await this.openToProviders(user), stamp }
      : undefined;
  }

  private async openToProviders(user: User): Promise<User> {
    if (!(await this.core.states.suspends('providerLink', 'leftDirectory', active(user)))) return user;
    throw new AuthError('sign_in_refused', { detail: "the account is a directory's, which alone signs it in" });
  }

  private async userOfLink(key: string): Promise<User | undefined> {
    const accountId = await this.core.links.accountIdOf(key);
    return accountId === undefined ? undefined : this.core.users.findById(accountId);
  }

  private async link(arrival: Arrival): Promise<ProvedAccount> {
    const { key, session } = arrival;
    const linked = await this.byLiveLink(key);
    if (linked && !session) return linked;
    if (linked && linked.user.id !== session?.accountId)
      throw new AuthError('account_exists', { message: 'This identity is linked to another account.' });
    if (session) return this.attach(session.accountId, arrival, (user) => this.confirmSession(session, user, arrival));

    const suspended = await this.userOfLink(key);
    const existing = suspended ?? (arrival.email && (await this.core.users.findByLogin(arrival.email)));
    if (!existing) return this.create(arrival);
    return this.attach(existing.id, arrival, async (user) => {
      // Whoever gave an address without proving it, on either side, could otherwise wait there for its owner.
      const isProved =
        user.emailVerified &&
        isSameAddress(user.email, arrival.verifiedEmail) &&
        arrival.provider.linkByEmail !== false;
      if (!isProved || (await this.lastingNames.isHeldByAnother(user.id, arrival.identity)))
        throw notLinked(suspended !== undefined);
      await arrival.provider.vet?.(user, 'email');
      await this.core.passwordChanges.evictStranger(active(user), {
        method: 'provider',
        provider: arrival.provider.name,
        request: arrival.request,
      });
    });
  }

  /** Links the identity, unless `prepare` refuses. */
  private attach(accountId: string, arrival: Arrival, prepare?: (user: User) => Promise<void>): Promise<ProvedAccount> {
    const { changes, users, links, stamps } = this.core;
    const provider = arrival.provider.name;
    return changes.run(accountId, async () => {
      const user = await users.findById(accountId);
      if (!user) throw new AuthError('sign_in_refused', { detail: 'the account has been removed' });
      // A disabled account is refused after `prepare`, whose refusal tells a stranger less.
      if (!user.disabled) await this.openToProviders(user);
      await prepare?.(user);
      const link = await links.find(arrival.key);
      if (link?.accountId !== active(user).id || link.isSuspended) {
        await this.lastingNames.note(accountId, arrival.identity);
        await links.save(arrival.key, accountId, provider);
        await arrival.provider.afterLink?.(arrival.key, accountId);
        this.core.events.emit({ action: 'link', outcome: 'success', userId: accountId, data: { provider } });
      }
      return { user, stamp: await stamps.signIn.current(accountId) };
    });
  }

  private async confirmSession(session: SessionRef, user: User, arrival: Arrival): Promise<void> {
    await this.core.sessions.requireOwn(session).catch((error: unknown) => {
      if (failureOf(error).outcome === 'error') throw error;
      throw new AuthError('sign_in_refused', {
        message: 'You have been signed out since this began. Start again.',
        detail: "the linking session has ended, or is a client's",
      });
    });
    await arrival.provider.vet?.(user, 'session');
    if (isSameAddress(user.email, arrival.verifiedEmail)) await this.core.ownership.record(user);
  }

  private async create(arrival: Arrival): Promise<ProvedAccount> {
    const {
      identity: { name, roles, keepsEmail },
      email,
      verifiedEmail,
      provider,
      request,
    } = arrival;
    if (!provider.register)
      throw new AuthError('sign_in_refused', {
        message: 'There is no account for this sign-in.',
        detail: 'register is false',
      });
    if (verifiedEmail === undefined && this.requireVerifiedEmail)
      throw new AuthError('email_unverified', { detail: 'the provider gave no verified email' });
    const profile = typeof name === 'string' ? { name: name.replace(/[\p{Cc}\p{Cs}]/gu, '').slice(0, 200) } : {};
    let stamp = '';
    const complete = async ({ id }: User): Promise<void> => {
      ({ stamp } = await this.attach(id, arrival));
    };
    const user = await this.core.creation.createProved(
      {
        username: undefined,
        email: keepsEmail ? email : verifiedEmail,
        emailVerified: verifiedEmail !== undefined,
        profile: this.core.users.keepsProfile ? profile : {},
      },
      { method: 'provider', provider: provider.name, request },
      roles,
      { complete },
    );
    return { user, stamp };
  }
}

function active(user: User): User {
  if (user.disabled) throw new AuthError('sign_in_refused', { detail: 'the account is disabled' });
  return user;
}

function notLinked(isSuspended: boolean): AuthError {
  const situation = isSuspended
    ? 'This identity was linked to an account whose password has been reset since'
    : 'An account with this email already exists';
  return new AuthError('account_exists', {
    message: `${situation}. Sign in to it first, and link the provider from there.`,
  });
}

function isAllowed(email: string | undefined, { emails, domains }: NonNullable<LinkRules['allowed']>): boolean {
  if (email === undefined) return false;
  const address = comparableAddress(email);
  const domain = address.slice(address.lastIndexOf('@'));
  return (
    emails.some((each) => comparableAddress(each) === address) ||
    domains.some((each) => comparableAddress(`@${each}`) === domain)
  );
}
