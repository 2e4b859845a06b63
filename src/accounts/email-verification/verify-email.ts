import type { AuthRequest } from '../../identity/auth-request.js';
import type { RequestIdentity } from '../../identity/request-identity.js';
import type { AccountServices } from '../account-services.js';
import { pickFields } from '../bodies/body-fields.js';
import { PASSWORD, readTexts } from '../bodies/text-rules.js';
import type { PasswordCheck, PasswordSource } from '../credentials/password-check.js';
import { personsSession } from '../endpoints/callers.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import type { RunningFeature } from '../feature.js';
import { MailRequests } from '../mail/mail-requests.js';
import { type EmailConfirmation, InvalidToken, type OwnerProof } from '../mail/mailed-tokens.js';
import { addressOf } from '../users/account-hooks.js';
import { type User, withHash } from '../users/user-source.js';

export function startVerification(services: AccountServices): RunningFeature {
  const { limiter, users, outbox, emailConfirmations } = services;
  const requests = new MailRequests(limiter, users, outbox);
  const endpoint = new VerifyEndpoint(
    limiter,
    services.passwordSource,
    services.passwordCheck,
    services.identity,
    emailConfirmations,
  );
  emailConfirmations.push(confirmAddress(services));
  return {
    actions: {
      verifyEmail: (request) => endpoint.verify(request),
      resendVerification: (request) => requests.answer('email-verification', request),
    },
  };
}

function confirmAddress({
  users,
  mailedTokens,
  changes,
  ownership,
  hooks,
  events,
}: Pick<AccountServices, 'users' | 'mailedTokens' | 'changes' | 'ownership' | 'hooks' | 'events'>): EmailConfirmation {
  return (token, isOwner, context) =>
    mailedTokens.redeem('email-verification', token, async (known, spend) => {
      const isOwn = await isOwner(known);
      // Or an address that is changed at this moment would count as confirmed.
      await changes.run(known.id, async () => {
        const user = await spend();
        if (isOwn) await ownership.record(user);
        await users.update(user, { emailVerified: true });
        await mailedTokens.cancel(user.id, 'email-verification');
        events.emit({ action: 'email_verify', outcome: 'success', userId: user.id, address: addressOf(context) });
      });
      await hooks.notifyOfUpdate(users, known.id, context);
    });
}

/** Takes the token of any mail that confirms an address. */
class VerifyEndpoint {
  constructor(
    private readonly limiter: EndpointLimiter,
    private readonly source: PasswordSource,
    private readonly passwordCheck: PasswordCheck,
    private readonly identity: RequestIdentity,
    private readonly confirmations: readonly EmailConfirmation[],
  ) {}

  async verify(request: AuthRequest): Promise<void> {
    const address = await this.limiter.admit('verifyEmail', request);
    const { token } = readTexts(request.body, { token: [] });
    const password = pickFields(request.body, ['password']).password
      ? readTexts(request.body, { password: PASSWORD }).password
      : undefined;
    const isOwner: OwnerProof = async (user) => {
      if (password === undefined) return this.isSignedInAs(user, request);
      await this.passwordCheck.confirm(
        this.source,
        (await withHash(user, this.source.users)) ?? user,
        password,
        address,
      );
      return true;
    };
    for (const confirm of this.confirmations) if (await confirm(token, isOwner, { method: 'mail', request })) return;
    throw new InvalidToken();
  }

  private async isSignedInAs({ id }: User, request: AuthRequest): Promise<boolean> {
    return personsSession(await this.identity.identify(request))?.accountId === id;
  }
}
