import { AuthError } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import type { EventAction } from '../../core/event-actions.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { AuthStore } from '../../stores/auth-store.js';
import type { AccountEvents } from '../../stores/changes/account-events.js';
import type { Changes } from '../../stores/changes/changes.js';
import { partOf } from '../../stores/custom-store.js';
import { FACTOR_KINDS, type FactorRecord, type FactorStore } from '../../stores/factor-store.js';
import { invalidField } from '../bodies/field-errors.js';
import type { Lockouts } from '../credentials/lockouts.js';
import type { Endings } from '../lifecycle/endings.js';
import type { Outbox } from '../mail/outbox.js';
import { hashOfToken } from '../opaque-token.js';
import type { StageProof } from '../sign-in/sign-in.js';
import type { HookContext } from '../users/account-hooks.js';
import { changeEvent } from '../users/change-event.js';
import type { Stamps } from '../users/security-stamps.js';
import {
  existingUser,
  mailAddressOf,
  requireVerifiedEmail,
  usableId,
  type User,
  type UserSource,
} from '../users/user-source.js';
import { newRecoveryCodes } from './recovery-codes.js';

/** Checks one kind of second factor in a body. */
export interface FactorProof {
  readonly kind: 'totp' | 'passkey';
  /** Refuses a malformed proof before anything is spent. Returns its check, whose `amr` is to be added to `earlier`. */
  read(
    body: Fields,
  ): ((user: User, earlier: readonly string[], request: AuthRequest) => Promise<StageProof>) | undefined;
}

/** What the option `mfa` asks of accounts. */
export interface FactorPolicy {
  isRequired(user: User): boolean;
  /** Whether a factor waits until the account's address is confirmed. */
  readonly needsVerifiedEmail: boolean;
}

export interface FactorAdditions {
  readonly factorProofs: readonly FactorProof[];
  /** It is undefined without the option `mfa`. A passkey is then no second factor. */
  readonly factorPolicy?: FactorPolicy;
}

export const NEEDS_FACTOR = 'mfa';
export const NEEDS_ENROLLMENT = 'mfa-enrollment';

const MOST_PASSKEYS = 20;

/** An account's second factors, whichever feature has added them. Changes run under the account's lock. */
export class Factors {
  constructor(
    private readonly added: FactorAdditions,
    private readonly authStore: AuthStore,
    private readonly users: UserSource,
    private readonly changes: Changes,
    private readonly stamps: Stamps,
    private readonly endings: Endings,
    private readonly lockouts: Lockouts,
    private readonly outbox: Outbox | undefined,
    private readonly events: AccountEvents,
    private readonly clock: Clock,
  ) {}

  private get policy(): FactorPolicy | undefined {
    return this.added.factorPolicy;
  }

  get store(): FactorStore {
    return partOf(this.authStore, 'factors');
  }

  /** Whether a sign-in to the account asks for a second factor. */
  async protect({ id }: User): Promise<boolean> {
    return this.policy !== undefined && (await this.store.listOf(id)).some(isSecondFactor);
  }

  /** The mailbox never removes a factor, so one that a squatter has added would shut the owner of the address out. */
  requireEligible(user: User): void {
    if (this.policy?.needsVerifiedEmail && mailAddressOf(user) !== undefined) requireVerifiedEmail(user);
  }

  /**
   * Gives new recovery codes with an authenticator app, and with an account's first factor. The other sessions then
   * end.
   */
  async add(
    user: User,
    factor: FactorRecord,
    context: HookContext,
    keptSession?: string,
  ): Promise<string[] | undefined> {
    this.requireEligible(user);
    const held = await this.store.listOf(user.id);
    const isNew = factor.kind === 'totp' || (this.policy !== undefined && !held.some(isSecondFactor));
    const codes = isNew ? newRecoveryCodes(user.id, this.clock.now()) : undefined;
    if (factor.kind === 'totp') {
      await this.store.replace(user.id, ['totp', 'recovery'], [factor, ...(codes?.records ?? [])]);
    } else {
      if (held.filter(({ kind }) => kind === 'passkey').length >= MOST_PASSKEYS)
        throw new AuthError('limit_reached', {
          message: `An account can have ${MOST_PASSKEYS} passkeys. Remove one first.`,
        });
      if (!(await this.store.insert(factor)))
        throw invalidField('id', 'id is that of a passkey which is in use already');
      if (codes) await this.store.replace(user.id, ['recovery'], codes.records);
    }
    if (isNew) await this.endings.after('factorAdded', user.id, { keptSession });
    this.announce('factor_add', user, context, { kind: factor.kind });
    return codes?.texts;
  }

  async remove(user: User, factor: FactorRecord, context: HookContext): Promise<void> {
    const isLast = !(await this.store.listOf(user.id)).some((each) => each.id !== factor.id && isSecondFactor(each));
    if (isLast && this.policy?.isRequired(user))
      throw new AuthError('last_sign_in_method', {
        message: 'This account must have a second factor. Add another first.',
      });
    await (isLast ? this.store.replace(user.id, FACTOR_KINDS, []) : this.store.remove(factor.id));
    // A sign-in with that factor may be under way.
    await this.stamps.signIn.rotate(user.id);
    this.announce('factor_remove', user, context, { kind: factor.kind });
  }

  async renewRecoveryCodes(user: User, context: HookContext): Promise<string[]> {
    if (!(await this.protect(user)))
      throw new AuthError('not_found', { message: 'This account has no second factor to recover.' });
    const { texts, records } = newRecoveryCodes(user.id, this.clock.now());
    await this.store.replace(user.id, ['recovery'], records);
    this.announce('recovery_codes', user, context);
    return texts;
  }

  /**
   * For an operator. It takes the lock itself. Whoever has found the lost device may have a session, so all of them
   * end.
   */
  reset(id: unknown, context: HookContext): Promise<void> {
    return this.changes.run(usableId(id) ?? '', async () => {
      const user = await existingUser(this.users, id);
      // It throws for a store without factors.
      partOf(this.authStore, 'factors');
      await this.endings.after('factorsReset', user.id);
      await this.lockouts.unlockCodes(user);
      this.announce('mfa_reset', user, context);
    });
  }

  private announce(action: EventAction, user: User, context: HookContext, data?: Fields): void {
    this.events.emit(changeEvent(action, user, context, data));
    this.outbox?.notify('factor-changed', user, context);
  }
}

export function isSecondFactor({ kind }: FactorRecord): boolean {
  return kind !== 'recovery';
}

/** Whether a passkey is among the proofs of a sign-in. */
export function hasPasskey(amr: readonly string[]): boolean {
  return amr.includes('hwk') || amr.includes('swk');
}

/** An account has one. It is stored, so it must never change. */
export function totpId(accountId: string): string {
  return hashOfToken(JSON.stringify(['totp', accountId]));
}
