import type { Type } from '@nestjs/common';
import { LONGEST_TIMER_SECONDS, type Duration } from '../core/duration.js';
import type { OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { kindOf } from '../core/quote.js';
import { hasMethods } from '../core/values.js';
import { schemaOf, type StandardSchema } from './bodies/standard-schema.js';
import {
  COOKIE_OPTIONS,
  readCookieOptions,
  type CookieOptions,
  type CookieSettings,
} from './endpoints/cookies.options.js';
import { readEndpoints, toPath, type Endpoints, type EndpointsOptions } from './endpoints/endpoints.options.js';
import { readMailOptions, type MailOptions, type MailSettings } from './mail/mail.options.js';
import type { Mailer } from './mail/mailer.js';
import { hashingLimits, type HashingLimits } from './passwords/hashing-queue.js';
import type { PasswordHasher } from './passwords/passwords.js';
import type { UserProvider } from './users/user-provider.js';

export const LONGEST_PASSWORD = 1_024;

export const DEFAULT_LOCKOUT: Limit = { count: 5, seconds: 15 * 60 };

export interface AccountsOptions {
  /** Default: `auth`. */
  path?: string;
  /** `false` removes an endpoint. */
  endpoints?: EndpointsOptions;
  /** A class-validator class or a Standard Schema with further fields for register. They are kept in `Account.profile`. */
  registerDto?: Type<object> | StandardSchema;
  password?: {
    /** Default: 8. */
    minLength?: number;
    /** An object, or the class of a provider. Default: argon2id. */
    hasher?: PasswordHasher | Type<PasswordHasher>;
    /** How many passwords are hashed at a time. Default: half of `UV_THREADPOOL_SIZE`, so 2, and at most one per core. */
    concurrency?: number;
    /** How many may wait; more get 503. Default: 100. */
    maxWaiting?: number;
  };
  /** Default: 5 attempts, 15 minutes. */
  lockout?: boolean | { attempts?: number; duration?: Duration };
  /** Per address, on each endpoint that takes a password, an email or a mailed token. Default: 60 requests a minute. */
  rateLimit?: boolean | { requests?: number; window?: Duration; windowInSeconds?: number };
  refresh?: {
    /** Default: 30 days. */
    expiresIn?: Duration;
    /** Default: `true`. */
    rotate?: boolean;
    /** How long a used token may be repeated. Default: 10 seconds. */
    grace?: Duration;
    /** How often one session may be refreshed. Default: without limit. */
    maxCount?: number;
  };
  /** Keeps the tokens in HttpOnly cookies, and out of the body. */
  cookies?: boolean | CookieOptions | undefined;
  /** An object, the class of a provider, or an SMTP URL. It mounts the endpoints to reset a password and confirm an email. */
  mailer?: Mailer | Type<Mailer> | string | undefined;
  mail?: MailOptions;
  /** Refuses sign-ins until the email is confirmed. Needs `mailer`. */
  requireVerifiedEmail?: boolean;
  /** The class of a provider that keeps the users in the application's own tables. */
  users?: Type<UserProvider>;
  /** Creates an administrator in an empty store and prints the password once. Never under `NODE_ENV=production`. */
  devUser?: boolean | { username?: string };
}

export interface Limit {
  readonly count: number;
  readonly seconds: number;
}

export interface AccountsSettings {
  readonly path: string;
  readonly endpoints: Endpoints;
  readonly registerDto: AccountsOptions['registerDto'];
  readonly minPasswordLength: number;
  readonly hasher: PasswordHasher | Type<PasswordHasher> | undefined;
  readonly hashing: HashingLimits;
  readonly lockout: Limit | undefined;
  readonly rateLimit: Limit | undefined;
  readonly refresh: {
    readonly lifetimeMs: number;
    readonly rotate: boolean;
    readonly graceMs: number;
    readonly maxCount: number;
  };
  readonly cookies: CookieSettings | undefined;
  readonly mail: MailSettings | undefined;
  readonly requireVerifiedEmail: boolean;
  readonly users: Type | undefined;
  readonly devUsername: string | undefined;
}

export const ACCOUNTS_OPTIONS = [
  'path',
  'endpoints',
  'registerDto',
  'password',
  'lockout',
  'rateLimit',
  'refresh',
  'cookies',
  'mailer',
  'mail',
  'requireVerifiedEmail',
  'users',
  'devUser',
] as const;

type Section<K extends keyof AccountsOptions> = Exclude<AccountsOptions[K], boolean | undefined>;

export function readAccountsOptions(options: OptionReader<AccountsOptions>): AccountsSettings {
  const password = options
    .section<Section<'password'>>('password', ['minLength', 'hasher', 'concurrency', 'maxWaiting'])
    .neverUndefined('hasher');
  const lockout = options.switchable<Section<'lockout'>>('lockout', ['attempts', 'duration']);
  const rateLimit = options.switchable<Section<'rateLimit'>>('rateLimit', ['requests', 'window', 'windowInSeconds']);
  const refresh = options.section<Section<'refresh'>>('refresh', ['expiresIn', 'rotate', 'grace', 'maxCount']);
  const devUser = options.optIn<Section<'devUser'>>('devUser', ['username']);
  if (devUser && options.has('users')) devUser.problem('is for the built-in users. Remove it, or remove users.');
  const path = options.read('path', toPath) ?? 'auth';
  const cookies = options.optIn<CookieOptions>('cookies', COOKIE_OPTIONS);
  const requireVerifiedEmail = options.boolean('requireVerifiedEmail') ?? false;
  if (requireVerifiedEmail && !options.has('mailer'))
    options.problemWith('requireVerifiedEmail', 'needs accounts.mailer, or nobody could sign in. Set it.');
  return {
    path,
    endpoints: readEndpoints(options, path, cookies !== undefined),
    registerDto: options.neverUndefined('registerDto').read('registerDto', toDto),
    minPasswordLength: password.integer('minLength', 1, LONGEST_PASSWORD) ?? 8,
    hasher: password.read('hasher', toHasher),
    hashing: hashingLimits(password.integer('concurrency', 1), password.integer('maxWaiting', 0)),
    lockout: lockout && {
      count: lockout.integer('attempts', 1) ?? DEFAULT_LOCKOUT.count,
      seconds: lockout.seconds('duration', 1, LONGEST_TIMER_SECONDS) ?? DEFAULT_LOCKOUT.seconds,
    },
    rateLimit: rateLimit && {
      count: rateLimit.integer('requests', 1) ?? 60,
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
    },
    cookies: cookies && readCookieOptions(cookies),
    mail: readMailOptions(options),
    requireVerifiedEmail,
    users: options.neverUndefined('users').callback('users'),
    devUsername: devUser && (devUser.text('username') ?? 'admin'),
  };
}

function toDto(value: unknown): AccountsOptions['registerDto'] {
  if (typeof value === 'function' || schemaOf(value)) return value as Type<object>;
  throw new InvalidValue(`must be a class-validator class or a Standard Schema, not ${kindOf(value)}.`);
}

function toHasher(value: unknown): PasswordHasher | Type<PasswordHasher> {
  if (typeof value === 'function' || hasMethods(value, 'hash', 'verify')) return value as PasswordHasher;
  throw new InvalidValue(
    'must have hash(password) and verify(password, hash), or be the class of a provider that has.',
  );
}
