import { plainAddress } from '../../core/address.js';
import { log } from '../../core/log.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { quote, reasonOf } from '../../core/quote.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Changes } from '../../stores/changes/changes.js';
import { type Account, withOwnFields } from '../account.js';
import type { User, UserSource } from './user-source.js';

/** How an account is reached or changed. */
export interface HookContext {
  /**
   * The way in: `password`, `basic`, `provider`, `passkey`, `email-code`, `credentials`, or `oauth` for an approved client.
   * Or who made the change: `mail` for a mailed link, `self-service`, `admin`, or `application` for `AccountsService`.
   */
  readonly method: string;
  /** Absent for a call that was given none. */
  readonly request?: AuthRequest | undefined;
  /** With the method `provider`: its name in `signIn`. */
  readonly provider?: string;
}

/** An account that is about to be stored. */
export interface AccountDraft {
  username?: string | undefined;
  email?: string | undefined;
  emailVerified: boolean;
  roles: string[];
  profile: Record<string, unknown>;
}

/**
 * Runs on every way in, as `accounts.hooks`. A hook refuses by throwing an `HttpException`.
 *
 * @example
 * hooks: { afterRegister: (account) => profiles.insert({ userId: account.id }) }
 */
export interface AccountHooks {
  /** May refuse, or give changes such as `{ roles }`. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a hook without a return statement gives void
  beforeRegister?(account: AccountDraft, context: HookContext): MaybeAsync<Partial<AccountDraft> | void>;
  /** If it throws or never returns, the account is removed again, with the organizations that it has got. */
  afterRegister?(account: Account, context: HookContext): unknown;
  /** May refuse. */
  beforeSignIn?(account: Account, context: HookContext): unknown;
  /** May refuse. The removal may still be refused after it, so clear your rows in `onRemove`. */
  beforeRemove?(account: Account, context: HookContext): unknown;
  /**
   * Clears your own rows of an account that is about to go. If it throws, the account stays. After a crash it runs again, with
   * no request, so it must be safe to repeat.
   */
  onRemove?(account: Account, context: HookContext): unknown;
  /** Follows a sign-in. A failure is logged. */
  afterSignIn?(account: Account, context: HookContext): unknown;
  /** Follows a change of names, profile, roles, password or state. A failure is logged. */
  afterUpdate?(account: Account, context: HookContext): unknown;
  /** Follows a removal. A failure is logged. */
  afterRemove?(account: Account, context: HookContext): unknown;
}

export const HOOKS = [
  'beforeRegister',
  'afterRegister',
  'beforeSignIn',
  'beforeRemove',
  'onRemove',
  'afterSignIn',
  'afterUpdate',
  'afterRemove',
] as const;

export const BY_APPLICATION: HookContext = { method: 'application' };

/** A bulk import runs no hook. */
export const BY_IMPORT: HookContext = { method: 'import' };

type Hooks = Partial<Record<keyof AccountHooks, (...args: unknown[]) => unknown>>;

/** Calls the application's hooks. None runs within a change, so a hook may take its time, and use `AccountsService`. */
export class HookRunner {
  constructor(
    private readonly hooksFor: ((request?: object) => MaybeAsync<Fields>) | undefined,
    private readonly changes: Changes,
  ) {}

  get isSet(): boolean {
    return this.hooksFor !== undefined;
  }

  async has(name: keyof AccountHooks, context: HookContext): Promise<boolean> {
    return (await this.hooksOf(context))[name] !== undefined;
  }

  /** What the hook throws goes to the caller. */
  async run(name: keyof AccountHooks, account: Account | AccountDraft, context: HookContext): Promise<unknown> {
    return (await this.hooksOf(context))[name]?.(account, { request: undefined, ...context });
  }

  private async hooksOf(context: HookContext): Promise<Hooks> {
    if (this.changes.isUnderWay) throw new Error('A hook cannot run within a change.');
    return this.hooksFor && context !== BY_IMPORT ? this.hooksFor(context.request) : {};
  }

  /** For what has happened already. */
  async notify(name: 'afterSignIn' | 'afterUpdate' | 'afterRemove', user: User, context: HookContext): Promise<void> {
    await this.run(name, withOwnFields(user), context).catch((error: unknown) => {
      log.error(`accounts.hooks.${name} failed for ${quote(user.id)}: ${reasonOf(error)}`);
    });
  }

  /** Once the change is committed, reads the account anew, if there is a hook to give it to. */
  notifyOfUpdate(users: UserSource, id: string, context: HookContext): Promise<void> {
    return this.changes.lastly(async () => {
      const user = this.hooksFor && (await users.findById(id).catch(() => undefined));
      if (user) await this.notify('afterUpdate', user, context);
    });
  }
}

/** The caller's address, for the audit trail. */
export function addressOf({ request }: HookContext): string | undefined {
  return plainAddress(request?.ip);
}
