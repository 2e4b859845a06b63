import type { AccountEvents } from '../../core/events.js';
import type { DocumentStore } from '../../stores/auth-store.js';
import type { MailedTokens } from '../mail/mailed-tokens.js';
import type { Revoker } from '../sessions/revoker.js';
import type { User, UserSource } from '../users/user-source.js';
import type { Passwords } from './passwords.js';

/** Sets passwords, and ends what the old one gave access to. */
export class PasswordChanges {
  constructor(
    private readonly users: UserSource,
    private readonly passwords: Passwords,
    private readonly revoker: Revoker,
    private readonly mailedTokens: MailedTokens,
    private readonly documents: DocumentStore,
    private readonly events: AccountEvents,
  ) {}

  /** Whoever held the account before its owner took it back may have linked an identity of their own to it. */
  async reset(user: User, password: string, address: string): Promise<void> {
    await this.documents.removeOf(user.id);
    await this.set(user, password, address);
    await this.documents.removeOf(user.id);
  }

  async set(user: User, password: string, address?: string, keptSession?: string): Promise<void> {
    const passwordHash = await this.passwords.hash(password);
    // Before, so that no failure leaves the old sessions beside the new password. After, for a sign-in in between.
    await this.revoker.endSessionsOf(user.id, keptSession);
    await this.mailedTokens.cancel(user.id, 'password-reset');
    await this.users.update(user, { passwordHash });
    this.events.emit({ action: 'password_change', outcome: 'success', userId: user.id, address });
    await this.revoker.endSessionsOf(user.id, keptSession);
  }
}
