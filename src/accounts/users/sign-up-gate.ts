import { AuthError } from '../../core/auth-error.js';

export type SignUpMode = 'open' | 'invited' | 'closed';

/** Decides who may make an account for themselves: the option `accounts.signUp`. */
export class SignUpGate {
  constructor(
    private readonly mode: SignUpMode,
    private readonly added: { readonly organizations?: { hasInvited(email: string): Promise<boolean> } },
  ) {}

  /** `provedEmail` is an address that is known to be the person's. Anyone can type one that has been invited. */
  async admits(provedEmail: string | undefined): Promise<boolean> {
    if (this.mode !== 'invited' || provedEmail === undefined) return this.mode === 'open';
    return (await this.added.organizations?.hasInvited(provedEmail)) ?? false;
  }

  async requireByAddress(provedEmail: string | undefined): Promise<void> {
    if (!(await this.admits(provedEmail))) throw this.refusal();
  }

  /** For a sign-up that may bring an invitation's token, which its own change then checks and spends. */
  requireByToken(hasInvitation: boolean): void {
    if (this.mode === 'closed' || (this.mode === 'invited' && !hasInvitation)) throw this.refusal();
  }

  private refusal(): AuthError {
    return new AuthError('sign_up_closed', {
      ...(this.mode === 'invited' && { message: 'A new account needs an invitation.' }),
      detail: `accounts.signUp is '${this.mode}'`,
    });
  }
}
