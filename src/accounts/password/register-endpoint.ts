import { failureOf } from '../../core/failure.js';
import { log } from '../../core/log.js';
import { causeOf } from '../../core/outage.js';
import { quote } from '../../core/quote.js';
import { isRecord, type Fields } from '../../core/values.js';
import type { AuthRequest, AuthResponse } from '../../identity/auth-request.js';
import { callerOf } from '../../identity/caller.js';
import { readNames, readNewPassword } from '../bodies/credentials.js';
import { FieldErrors } from '../bodies/field-errors.js';
import type { ProfileReader } from '../bodies/register-dto.js';
import type { Lockout } from '../credentials/lockout.js';
import type { PasswordPolicy } from '../credentials/password-policy.js';
import type { EndpointLimiter } from '../endpoints/endpoint-limiter.js';
import type { Outbox } from '../mail/outbox.js';
import type { SignInAnswers } from '../sign-in/sign-in-answers.js';
import type { SignInPipeline } from '../sign-in/sign-in-pipeline.js';
import type { AccountCreation, Destination } from '../users/account-creation.js';
import type { HookContext } from '../users/account-hooks.js';
import { loginKeysOf } from '../users/login-name.js';
import type { SignUpStep } from '../users/shared-by-features.js';
import { withHash, type User, type UserSource } from '../users/user-source.js';

/** One way to register: the generated endpoint, or a handler with `@Register`. */
export interface Registration extends Destination {
  readonly readProfile: ProfileReader | undefined;
  /** Nothing when no mail confirms these users' addresses. */
  readonly outbox: Outbox | undefined;
  readonly signsIn: boolean;
}

export class RegisterEndpoint {
  constructor(
    private readonly limiter: EndpointLimiter,
    private readonly creation: AccountCreation,
    private readonly policy: PasswordPolicy,
    private readonly lockout: Lockout | undefined,
    private readonly pipeline: SignInPipeline,
    private readonly answers: SignInAnswers,
    private readonly needsEmail: boolean,
    private readonly steps: readonly SignUpStep[],
  ) {}

  async register(registration: Registration, request: AuthRequest, response: AuthResponse): Promise<object> {
    const { users, fields, readProfile, outbox, signsIn } = registration;
    const address = await this.limiter.admit('register', request);
    const { body } = request;
    const errors = new FieldErrors();
    const names = readNames(body, errors, fields);
    if (this.needsEmail && names.email === undefined) errors.add(fields.email, `${fields.email} is required`);
    const password = readNewPassword(body, this.policy.rulesFor(names), errors, fields);
    const steps = (await Promise.all(this.steps.map((step) => step(isRecord(body) ? body : {}, names.email)))).filter(
      (step) => step !== undefined,
    );
    const rest =
      steps.length === 0
        ? body
        : Object.fromEntries(
            Object.entries(body as Fields).filter(([name]) => steps.every(({ field }) => field !== name)),
          );
    const profile = (await readProfile?.(rest, errors)) ?? {};
    errors.throwIfAny();

    const context = { method: 'password', request };
    const emailVerified = steps.some(({ provesEmail }) => provesEmail);
    const user = await this.creation.create({ ...names, password, profile, emailVerified }, context, {
      destination: registration,
      locks: steps.flatMap(({ locks }) => locks),
      async complete(created) {
        for (const step of steps) await step.finish(created, request);
        if (created.email !== undefined && !created.emailVerified) await outbox?.post('email-verification', created);
      },
    });

    // Someone who has no account yet often tries to sign in first.
    await this.lockout?.lift(loginKeysOf(user), address).catch(() => undefined);
    // An administrator who adds a user stays who they are.
    const tokens = signsIn && !callerOf(request) && (await this.signIn(user, users, context, response));
    return { message: 'The account was created.', userId: user.id, ...tokens };
  }

  /**
   * Nothing when a stage refuses, as for an email that is not confirmed. The account is there all the same, and login
   * says why.
   */
  private async signIn(
    user: User,
    users: UserSource,
    context: HookContext,
    response: AuthResponse,
  ): Promise<object | undefined> {
    const hashOf = async (known: User | undefined): Promise<string | undefined> =>
      known && (await withHash(known, users))?.passwordHash;
    try {
      const hash = await hashOf(user);
      const find = async (): Promise<User | undefined> => {
        const now = await users.findById(user.id);
        return (await hashOf(now)) === hash ? now : undefined;
      };
      return this.answers.login(await this.pipeline.run({ user, context, amr: ['pwd'], subject: { find } }), response);
    } catch (error) {
      if (failureOf(error).outcome === 'error')
        log.error(`The new account ${quote(user.id)} could not be signed in: ${causeOf(error)}`);
      return undefined;
    }
  }
}
