import { AuthError } from '../../core/auth-error.js';
import { idText } from '../../core/values.js';
import type { AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { ExclusiveWork } from '../../stores/jobs/exclusive-work.js';
import { invalidField } from '../bodies/field-errors.js';
import { BY_APPLICATION } from './account-hooks.js';
import { changeEvent } from './change-event.js';
import { identityKey, type IdentityLinks } from './identity-links.js';
import { existingUser, usableId, type User, type UserSource } from './user-source.js';

/** Lets the application link and find identities at the providers of `signIn`. Its arguments come unchecked. */
export class ProviderIdentities {
  constructor(
    private readonly added: { readonly providerSources?: ReadonlyMap<string, string | undefined> },
    private readonly users: UserSource,
    private readonly links: IdentityLinks,
    private readonly changes: Changes,
    private readonly exclusive: ExclusiveWork,
    private readonly events: AccountEvents,
  ) {}

  /** A suspended link finds nobody, since someone else may have added it. */
  async find(provider: unknown, subject: unknown): Promise<User | undefined> {
    const link = await this.links.find(this.keyOf(provider, subject));
    return link && !link.isSuspended ? this.users.findById(link.accountId) : undefined;
  }

  async link(id: unknown, provider: unknown, subject: unknown): Promise<void> {
    const key = this.keyOf(provider, subject);
    const link = async (): Promise<void> => {
      const user = await existingUser(this.users, id);
      const known = await this.links.find(key);
      if (known && known.accountId !== user.id && (await this.users.findById(known.accountId)))
        throw new AuthError('account_exists', { message: 'This identity is linked to another account.' });
      if (known?.accountId === user.id && !known.isSuspended) return;
      await this.links.save(key, user.id, provider as string);
      this.events.emit(changeEvent('link', user, BY_APPLICATION, { provider }));
    };
    // A first sign-in of this identity takes the same lock.
    await this.exclusive.run(`identity ${key}`, () => this.changes.run(usableId(id) ?? '', link));
  }

  private keyOf(provider: unknown, given: unknown): string {
    const sources = this.added.providerSources ?? new Map<string, string>();
    if (typeof provider !== 'string' || !sources.has(provider))
      throw invalidField(
        'provider',
        `provider must be a name in signIn, which has ${[...sources.keys()].join(', ') || 'none'}`,
      );
    const [source, subject] = [sources.get(provider), idText(given)];
    if (source === undefined)
      throw invalidField('provider', 'provider must have one issuer, or an id could name several people');
    if (subject === undefined) throw invalidField('subject', "subject must be the provider's id of the user");
    return identityKey({ source, subject });
  }
}
