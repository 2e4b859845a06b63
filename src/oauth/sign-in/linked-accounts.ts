import { readNames } from '../../accounts/bodies/credentials.js';
import { FieldErrors } from '../../accounts/bodies/field-errors.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import type { User, UserSource } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import type { AccountEvents } from '../../core/events.js';
import type { DocumentStore } from '../../stores/auth-store.js';
import type { Identity } from './provider-client.js';
import type { SignInSettings } from './sign-in.options.js';

const KIND = 'identity';

export interface LinkingRules {
  readonly defaultRoles: readonly string[];
  readonly requireVerifiedEmail: boolean;
  readonly events: AccountEvents;
}

/** Finds, links or creates the account behind an identity at a provider. */
export class LinkedAccounts {
  constructor(
    private readonly users: UserSource,
    private readonly documents: DocumentStore,
    private readonly rules: LinkingRules,
  ) {}

  /** `signedIn` is the account from which the sign-in was started. */
  async accountOf(identity: Identity, provider: SignInSettings, signedIn: User | undefined): Promise<User> {
    const email = usableEmail(identity);
    const verified = identity.emailVerified === true ? email : undefined;
    if (provider.allowed && !isAllowed(verified, provider.allowed))
      throw new AuthError('sign_in_refused', {
        message: 'This account may not sign in here.',
        detail: 'it has no verified email on the allow-list',
      });

    // It is stored, so it must never change.
    const name = hashOfToken(JSON.stringify([identity.source, identity.subject]));
    const linked = await this.linked(name);
    if (linked && signedIn && linked.id !== signedIn.id)
      throw new AuthError('account_exists', { message: 'This identity is linked to another account.' });
    if (linked) return linked;
    const user = signedIn ?? (await this.byEmail(email, verified)) ?? (await this.create(identity, verified, provider));
    if (user.disabled) throw new AuthError('sign_in_refused', { detail: 'the account is disabled' });
    const isFirst = await this.documents.insert({
      kind: KIND,
      name,
      accountId: user.id,
      details: { provider: provider.name },
    });
    if (isFirst)
      this.rules.events.emit({
        action: 'link',
        outcome: 'success',
        userId: user.id,
        data: { provider: provider.name },
      });
    return isFirst ? user : ((await this.linked(name)) ?? user);
  }

  private async linked(name: string): Promise<User | undefined> {
    const accountId = (await this.documents.find(KIND, name))?.accountId;
    const user = accountId === undefined ? undefined : await this.users.findById(accountId);
    // The application has deleted its user.
    if (accountId !== undefined && !user) await this.documents.remove(KIND, name);
    return user;
  }

  // Whoever registered an address without proving it, on either side, could otherwise wait there for its owner.
  private async byEmail(email: string | undefined, verified: string | undefined): Promise<User | undefined> {
    const user = email === undefined ? undefined : await this.users.findByLogin(email);
    if (!user) return undefined;
    if (verified !== undefined && user.emailVerified && user.email?.toLowerCase() === verified.toLowerCase())
      return user;
    throw new AuthError('account_exists', {
      message: 'An account with this email already exists. Sign in to it first, and link the provider from there.',
    });
  }

  private async create({ name }: Identity, email: string | undefined, { register }: SignInSettings): Promise<User> {
    if (!register)
      throw new AuthError('sign_in_refused', {
        message: 'There is no account for this sign-in.',
        detail: 'register is false',
      });
    if (email === undefined && this.rules.requireVerifiedEmail)
      throw new AuthError('email_unverified', { detail: 'the provider gave no verified email' });
    const profile = typeof name === 'string' ? { name: name.replace(/[\p{Cc}\p{Cs}]/gu, '').slice(0, 200) } : {};
    const draft = {
      username: undefined,
      email,
      passwordHash: '',
      roles: this.rules.defaultRoles,
      emailVerified: email !== undefined,
    };
    const user = await this.users.create({ ...draft, profile: this.users.keepsProfile ? profile : {} });
    this.rules.events.emit({ action: 'register', outcome: 'success', userId: user.id, data: { roles: user.roles } });
    return user;
  }
}

function usableEmail({ email }: Identity): string | undefined {
  try {
    const errors = new FieldErrors();
    const names = readNames({ email }, errors);
    errors.throwIfAny();
    return names.email;
  } catch {
    return undefined;
  }
}

// ASCII case only. Folding would let a look-alike domain pass.
function isAllowed(email: string | undefined, { emails, domains }: NonNullable<SignInSettings['allowed']>): boolean {
  const address = email?.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return (
    address !== undefined && (emails.includes(address) || domains.includes(address.slice(address.lastIndexOf('@') + 1)))
  );
}
