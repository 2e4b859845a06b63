import type { AccountCore } from '../../accounts/account-core.js';
import type { InputOf } from '../../accounts/endpoints/endpoint.js';
import type { AppProof } from '../../accounts/sign-in/sign-in-protocol.js';
import type { SignedIn } from '../../accounts/sign-in/sign-in.js';
import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import { failureOf } from '../../core/failure.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { OneTimeTokens } from '../../stores/one-time-tokens.js';
import { wrongIdToken } from '../../federation/oidc/id-tokens.js';
import type { LinkedAccounts } from '../../federation/linked-accounts.js';
import type { ProviderFlow } from './provider-flow.js';
import type { PROVIDERS } from './providers.endpoints.js';
import type { SignInCodes } from '../../federation/sign-in-codes.js';

// Google's tokens last an hour, and Apple's up to a day. Each is remembered for as long as it lasts.
const LONGEST_LIFE_MS = 7 * 86_400_000;

/** Signs in the user of an app, by the ID token that the provider's SDK has given it. A token works once. */
export class AppSignIn {
  private readonly used: OneTimeTokens;

  constructor(
    private readonly core: Pick<AccountCore, 'store' | 'pipeline' | 'events' | 'clock'>,
    private readonly accounts: LinkedAccounts,
    private readonly codes: SignInCodes,
  ) {
    this.used = new OneTimeTokens(core.store.oneTimeTokens, 'app-id-token', core.clock);
  }

  /** `name` is for a new account. Apple tells it to the app alone, and only once. */
  async run(
    { settings: provider, protocol }: ProviderFlow,
    { id_token: idToken, nonce, name }: InputOf<typeof PROVIDERS.signInWithToken>,
    request: AuthRequest,
  ): Promise<SignedIn> {
    if (!provider.protocol.servesApps || !protocol.identifyApp)
      throw new AuthError('not_found', { message: 'This provider has no nativeClientIds.' });
    const { identity, fingerprint: hash, expiresAt } = await this.unused(protocol.identifyApp(idToken, nonce), request);
    const account = await this.accounts.accountOf({ ...identity, name: identity.name ?? name }, provider, {}, request);

    const spend = async (): Promise<void> => {
      if (!(await this.used.keepUntil({ hash, details: {} }, expiresAt))) throw usedIdToken();
    };
    const times = { authTime: Math.min(identity.authTime ?? Infinity, this.core.clock.now()) };
    return this.core.pipeline.run({ ...this.codes.signInOf(account, provider.name, times, request), spend });
  }

  /** It comes before the account is looked for, so that a replay makes and links none. */
  private async unused(checking: Promise<AppProof>, request: AuthRequest): Promise<AppProof> {
    try {
      const proof = await checking;
      if (proof.expiresAt > this.core.clock.now() + LONGEST_LIFE_MS)
        throw wrongIdToken('the ID token lasts longer than a week');
      if (await this.used.find(proof.fingerprint)) throw usedIdToken();
      return proof;
    } catch (error) {
      const { outcome, errorCode } = failureOf(error);
      this.core.events.emit({ action: 'login', outcome, errorCode, address: plainAddress(request.ip) });
      throw error;
    }
  }
}

function usedIdToken(): AuthError {
  return wrongIdToken('the ID token has been used before');
}
