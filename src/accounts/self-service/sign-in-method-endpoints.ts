import { dataReader } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { invalidField } from '../bodies/field-errors.js';
import { readTexts } from '../bodies/text-rules.js';
import type { PasswordChanges } from '../credentials/password-changes.js';
import type { PasswordPolicy } from '../credentials/password-policy.js';
import { keepLastMethod, type SignInMethod } from '../sign-in/sign-in.js';
import type { IdentityLinks } from '../users/identity-links.js';
import type { Unlinking } from '../users/unlinking.js';
import type { User } from '../users/user-source.js';
import type { OwnAccounts } from '../endpoints/own-accounts.js';

/** Lists, adds and takes away the ways in to the caller's account. */
export class SignInMethodEndpoints {
  constructor(
    private readonly callers: OwnAccounts,
    private readonly links: IdentityLinks,
    private readonly unlinking: Unlinking,
    private readonly methods: readonly SignInMethod[],
    private readonly policy: PasswordPolicy,
    private readonly passwordChanges: PasswordChanges,
  ) {}

  async identities(request: AuthRequest): Promise<object[]> {
    const links = await this.links.listOf((await this.callers.of(request)).user.id);
    return [...new Set(links.map(({ provider }) => provider))].sort().map((provider) => ({
      provider,
      suspended: links.every((link) => link.provider !== provider || link.isSuspended),
    }));
  }

  async removeIdentity(request: AuthRequest): Promise<void> {
    const { user, context, confirm } = await this.callers.of(request);
    const provider = dataReader('provider')(request.params);
    await this.unlinking.unlink(user.id, provider, context, async () =>
      keepLastMethod(await confirm(), provider as string, this.methods),
    );
  }

  async setPassword(request: AuthRequest): Promise<void> {
    const { session, user, context, confirm } = await this.callers.of(request, 'setPassword');
    const { password } = readTexts(request.body, { password: this.policy.rulesFor(withoutPassword(user)) });
    if ((user.username ?? user.email) === undefined)
      throw invalidField('password', 'password needs a name to sign in with. Give the account a username first');
    await this.passwordChanges.change(session, password, {
      context,
      confirm: async () => withoutPassword(await confirm()),
    });
  }
}

function withoutPassword(user: User): User {
  if (user.passwordHash === '') return user;
  throw invalidField('password', 'password is set already. Change it with the current one');
}
