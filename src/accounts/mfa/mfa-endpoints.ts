import { AuthError } from '../../core/auth-error.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import type { Changes } from '../../stores/changes/changes.js';
import { invalidField } from '../bodies/field-errors.js';
import { readTexts } from '../bodies/text-rules.js';
import { readCode, toDigits } from '../bodies/typed-code.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import type { OwnAccounts } from '../endpoints/own-accounts.js';
import type { Enrollment } from '../factors/enrollment.js';
import { type Factors, NEEDS_FACTOR, totpId } from '../factors/factors.js';
import type { SignInAnswers } from '../sign-in/sign-in-answers.js';
import type { SignInPipeline } from '../sign-in/sign-in-pipeline.js';
import type { CodeProof } from './code-proof.js';
import { methodsOf } from './factor-stages.js';
import type { Totp } from './totp.js';

export class MfaEndpoints {
  constructor(
    private readonly factors: Factors,
    private readonly totp: Totp,
    private readonly codes: CodeProof,
    private readonly enrollment: Enrollment,
    private readonly callers: OwnAccounts,
    private readonly changes: Changes,
    private readonly pipeline: SignInPipeline,
    private readonly answers: SignInAnswers,
    private readonly limiter: EndpointLimiter,
  ) {}

  async show(request: AuthRequest): Promise<object> {
    const { user } = await this.callers.of(request);
    const held = await this.factors.store.listOf(user.id);
    return {
      methods: methodsOf(held),
      required: this.factors.policy?.isRequired(user),
      recoveryCodesLeft: held.filter(({ kind }) => kind === 'recovery').length,
    };
  }

  async beginTotp(request: AuthRequest): Promise<object> {
    return this.totp.begin(await this.enrollment.begin(request));
  }

  confirmTotp(request: AuthRequest, response: AuthResponse): Promise<object> {
    const code = readCode(request.body, 'six digits', toDigits);
    return this.enrollment.complete(request, response, async (enroller) => ({
      ...(await this.codes.counted(enroller.user, request, () => this.totp.confirm(enroller, code))),
      amr: ['otp', 'mfa'],
    }));
  }

  async removeTotp(request: AuthRequest): Promise<void> {
    const { user, context, confirm } = await this.callers.of(request);
    await this.changes.run(user.id, async () => {
      const factor = await this.factors.store.find(totpId(user.id));
      if (!factor) throw new AuthError('not_found', { message: 'This account has no authenticator app.' });
      await this.factors.remove(await confirm(), factor, context);
    });
  }

  async renewRecoveryCodes(request: AuthRequest): Promise<object> {
    const { user, context, confirm } = await this.callers.of(request, 'recoveryCodes');
    return {
      recoveryCodes: await this.changes.run(user.id, async () =>
        this.factors.renewRecoveryCodes(await confirm(), context),
      ),
    };
  }

  async verify(request: AuthRequest, response: AuthResponse): Promise<object> {
    await this.limiter.admit('verifyMfa', request);
    const { mfa_token: token } = readTexts(request.body, { mfa_token: [] });
    const [check, second] = [...this.factors.proofs.values()].flatMap(
      (proof) => proof.read(request.body as Fields) ?? [],
    );
    if (!check || second) throw invalidField('code', second ? 'give code or passkey, not both' : 'code is required');
    const signedIn = await this.pipeline.resume(NEEDS_FACTOR, token, request, ({ user, amr }) =>
      check(user, amr, request),
    );
    return this.answers.login(signedIn, response);
  }
}
