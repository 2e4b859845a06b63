import type { Type } from '@nestjs/common';
import { type Duration, LONGEST_TIMER_SECONDS } from '../core/duration.js';
import { type OptionReader, toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { kindOf } from '../core/quote.js';
import { toPath } from '../core/url-path.js';
import { hasMethods, isList } from '../core/values.js';
import { toSafeUrl } from '../issuers/provider-http.js';
import type { Quota } from '../rate-limit/rate-counters.js';
import { schemaOf, type StandardSchema } from './bodies/standard-schema.js';
import { hashingLimits, type HashingLimits } from './credentials/hashing-queue.js';
import type { PolicySettings } from './credentials/password-policy.js';
import { LONGEST_PASSWORD, type PasswordHasher } from './credentials/passwords.js';
import { type MailOptions, type MailSettings, readMailOptions } from './mail/mail.options.js';
import type { Mailer } from './mail/mailer.js';
import {
  COOKIE_OPTIONS,
  type CookieOptions,
  type CookieSettings,
  readCookieOptions,
} from './sessions/cookies.options.js';
import { type AccountHooks, HOOKS } from './users/account-hooks.js';
import type { SignUpMode } from './users/sign-up-gate.js';
import type { UserProvider } from './users/user-provider.js';

export const DEFAULT_LOCKOUT: Quota = { count: 5, seconds: 15 * 60 };

export interface PasswordOptions {
  /** The fewest characters of a new password. Default: 8. */
  minLength?: number;
  /**
   * Refuses common passwords, repeats, sequences and the account's own names. A list adds words of your own, such as
   * the product's name.
   */
  rejectCommon?: boolean | readonly string[];
  /** Refuses passwords that Have I Been Pwned knows. `url` names a mirror of its range API. An outage lets a password pass. */
  rejectBreached?: boolean | { url?: string };
  /** Hashes passwords in your own way. An object, or the class of a provider. Default: argon2id. */
  hasher?: PasswordHasher | Type<PasswordHasher>;
  /**
   * How many passwords are hashed at a time. Default: half of `UV_THREADPOOL_SIZE`, so 2, and at most one per core.
   */
  concurrency?: number;
  /** How many may wait; more get 503. Default: 100. */
  maxWaiting?: number;
}

export type LockoutOptions = {
  /** How many wrong passwords from one address lock a name for it. Default: 5. */
  attempts?: number;
  /** How long the name stays locked. Default: 15 minutes. */
  duration?: Duration;
};

export type AccountsRateLimitOptions = {
  /** If it is set, a sign-in that succeeds counts too. Default: 60. */
  requests?: number;
  /** The time over which requests are counted. Default: a minute. */
  window?: Duration;
  /** Another way to give `window`. */
  windowInSeconds?: number;
};

export interface RefreshOptions {
  /** How long a refresh token is valid. Default: 30 days. */
  expiresIn?: Duration;
  /** Whether each refresh gives a new refresh token. Default: `true`. */
  rotate?: boolean;
  /** How long a used token may be repeated. Default: 10 seconds. */
  grace?: Duration;
  /** How often one session may be refreshed. Default: without limit. */
  maxCount?: number;
  /** How long after its sign-in a session ends, however much it is used. Default: never. */
  maxAge?: Duration;
}

/** The options of `accounts` that no one feature owns. */
export interface SharedOptions {
  /** The path that the endpoints are under. Default: `auth`. */
  path?: string;
  /**
   * A class-validator class or a Standard Schema with further fields for register. They are kept in `Account.profile`.
   */
  registerDto?: Type<object> | StandardSchema;
  /** What a new password must be like, and how passwords are hashed. */
  password?: PasswordOptions;
  /** Locks a name after wrong passwords. Default: 5 attempts, 15 minutes. */
  lockout?: boolean | LockoutOptions;
  /** Per address, on each endpoint that takes a password, an email or a mailed token. Default: 60 requests a minute, among which a sign-in that succeeds does not count. */
  rateLimit?: boolean | AccountsRateLimitOptions;
  /** How long sessions last, and how they are refreshed. */
  refresh?: RefreshOptions;
  /** How long after a sign-in the user may change their email, or delete the account. Default: 5 minutes. */
  recentSignIn?: Duration;
  /** Keeps the tokens in HttpOnly cookies, and out of the body. */
  cookies?: boolean | CookieOptions | undefined;
  /**
   * An object, the class of a provider, an SMTP URL, or in development `'log'`. It mounts the endpoints to reset a
   * password and confirm an email.
   */
  mailer?: Mailer | Type<Mailer> | string | undefined;
  /** The sender, the links and the words of mails. Needs `mailer`. */
  mail?: MailOptions;
  /** Who may get an account, by any way in. `invited` needs `organizations`. Administrators and `AccountsService` always can make one. Default: `open`. */
  signUp?: SignUpMode;
  /** Refuses sign-ins until the email is confirmed. Needs `mailer`. */
  requireVerifiedEmail?: boolean;
  /** The class of a provider that keeps the users in the application's own tables. */
  users?: Type<UserProvider>;
  /** Your own code at each step. An object, or the class of a provider. */
  hooks?: AccountHooks | Type<AccountHooks>;
}

export interface AccountsSettings {
  readonly path: string;
  readonly registerDto: SharedOptions['registerDto'];
  readonly passwordPolicy: PolicySettings;
  readonly hasher: PasswordHasher | Type<PasswordHasher> | undefined;
  readonly hashing: HashingLimits;
  readonly lockout: Quota | undefined;
  readonly rateLimit: EndpointLimit | undefined;
  readonly signUp: SignUpMode;
  readonly refresh: {
    readonly lifetimeMs: number;
    readonly rotate: boolean;
    readonly graceMs: number;
    readonly maxCount: number;
    readonly maxAgeMs: number;
  };
  readonly recentSignInSeconds: number;
  readonly cookies: CookieSettings | undefined;
  readonly mail: MailSettings | undefined;
  readonly requireVerifiedEmail: boolean;
  readonly users: Type | undefined;
  readonly hooks: SharedOptions['hooks'];
}

export const SHARED_OPTIONS = [
  'path',
  'registerDto',
  'password',
  'lockout',
  'rateLimit',
  'refresh',
  'recentSignIn',
  'cookies',
  'mailer',
  'mail',
  'signUp',
  'requireVerifiedEmail',
  'users',
  'hooks',
] as const;

export function readSharedOptions(options: OptionReader<SharedOptions>): AccountsSettings {
  const password = options
    .section<PasswordOptions>('password', [
      'minLength',
      'rejectCommon',
      'rejectBreached',
      'hasher',
      'concurrency',
      'maxWaiting',
    ])
    .neverUndefined('hasher');
  const breaches = password.optIn<{ url?: string }>('rejectBreached', ['url'])?.neverUndefined('url');
  const lockout = options.switchable<LockoutOptions>('lockout', ['attempts', 'duration']);
  const rateLimit = options.switchable<AccountsRateLimitOptions>('rateLimit', [
    'requests',
    'window',
    'windowInSeconds',
  ]);
  const refresh = options
    .section<RefreshOptions>('refresh', ['expiresIn', 'rotate', 'grace', 'maxCount', 'maxAge'])
    .neverUndefined('maxAge');
  const signUp = options.neverUndefined('signUp').oneOf('signUp', ['open', 'invited', 'closed']) ?? 'open';
  const cookies = options.optIn<CookieOptions>('cookies', COOKIE_OPTIONS);
  const requireVerifiedEmail = options.boolean('requireVerifiedEmail') ?? false;
  if (requireVerifiedEmail && !options.has('mailer'))
    options.problemWith('requireVerifiedEmail', 'needs accounts.mailer, or nobody could sign in. Set it.');

  return {
    path: options.read('path', toPath) ?? 'auth',
    registerDto: options.neverUndefined('registerDto').read('registerDto', toDto),
    passwordPolicy: {
      minLength: password.integer('minLength', 1, LONGEST_PASSWORD) ?? 8,
      rejectedWords: password.read('rejectCommon', toWords),
      breachesUrl: breaches && (breaches.read('url', toRangeUrl) ?? 'https://api.pwnedpasswords.com/range/'),
    },
    hasher: password.read('hasher', toHasher),
    hashing: hashingLimits(password.integer('concurrency', 1), password.integer('maxWaiting', 0)),
    lockout: lockout && {
      count: lockout.integer('attempts', 1) ?? DEFAULT_LOCKOUT.count,
      seconds: lockout.seconds('duration', 1, LONGEST_TIMER_SECONDS) ?? DEFAULT_LOCKOUT.seconds,
    },
    rateLimit: rateLimit && {
      count: rateLimit.integer('requests', 1) ?? 60,
      countsSuccesses: rateLimit.has('requests'),
      seconds:
        rateLimit.seconds('window', 1, LONGEST_TIMER_SECONDS) ??
        rateLimit.integer('windowInSeconds', 1, LONGEST_TIMER_SECONDS) ??
        60,
    },
    refresh: {
      lifetimeMs: Math.round((refresh.seconds('expiresIn', 1) ?? 30 * 86_400) * 1000),
      rotate: refresh.boolean('rotate') ?? true,
      graceMs: (refresh.seconds('grace') ?? 10) * 1000,
      maxCount: refresh.integer('maxCount', 0) ?? Infinity,
      maxAgeMs: Math.round((refresh.seconds('maxAge', 1) ?? Infinity) * 1000),
    },
    recentSignInSeconds: options.seconds('recentSignIn', 1) ?? 300,
    cookies: cookies && readCookieOptions(cookies),
    mail: readMailOptions(options),
    signUp,
    requireVerifiedEmail,
    users: options.neverUndefined('users').callback('users'),
    hooks: options.neverUndefined('hooks').has('hooks') ? readHooks(options) : undefined,
  };
}

function readHooks(options: OptionReader<SharedOptions>): SharedOptions['hooks'] {
  const given = options.raw('hooks') as NonNullable<SharedOptions['hooks']>;
  // An instance has fields of its own beside its hooks.
  if (typeof given === 'function' || HOOKS.some((name) => hasMethods(given, name) && !Object.hasOwn(given, name)))
    return given;
  const section = options.section<AccountHooks>('hooks', HOOKS).neverUndefined(...HOOKS);
  for (const name of HOOKS) section.callback(name);
  return given;
}

/** It takes the address with or without `/range`. */
function toRangeUrl(value: unknown): string {
  const url = new URL(toSafeUrl(toText(value), false));
  return `${url.origin}${url.pathname.replace(/\/$/, '') || '/range'}/`;
}

function toWords(value: unknown): string[] | undefined {
  if (typeof value === 'boolean') return value ? [] : undefined;
  if (isList(value)) return value.map(toText);
  throw new InvalidValue(`must be true, false or a list of words, but is ${kindOf(value)}.`);
}

function toDto(value: unknown): SharedOptions['registerDto'] {
  if (typeof value === 'function' || schemaOf(value)) return value as Type<object>;
  throw new InvalidValue(`must be a class-validator class or a Standard Schema, not ${kindOf(value)}.`);
}

function toHasher(value: unknown): PasswordHasher | Type<PasswordHasher> {
  if (typeof value === 'function' || hasMethods(value, 'hash', 'verify')) return value as PasswordHasher;
  throw new InvalidValue(
    'must have hash(password) and verify(password, hash), or be the class of a provider that has.',
  );
}

export interface EndpointLimit extends Quota {
  /** A number that the application has chosen holds for all requests. The default is only for those that fail. */
  readonly countsSuccesses: boolean;
}
