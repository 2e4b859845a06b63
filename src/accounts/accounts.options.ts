import type { Type } from '@nestjs/common';
import { readSecuredOptions, SECURED_OPTIONS, type SecuredOptions, type SecuredRule } from '../access/secured-rule.js';
import { type Duration, LONGEST_TIMER_SECONDS } from '../core/duration.js';
import type { OptionReader } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import type { Fields } from '../core/values.js';
import type { PasswordHasher } from './passwords/passwords.js';

export const LONGEST_PASSWORD = 1_024;

/** Moves an endpoint, or restricts it as `@Secured` would. */
export interface EndpointOptions extends SecuredOptions {
  /** Below `accounts.path`; for `jwks`, below the global prefix. */
  path?: string;
}

export const ENDPOINTS = ['register', 'login', 'refresh', 'logout', 'me', 'validate', 'jwks'] as const;

export type EndpointName = (typeof ENDPOINTS)[number];

export interface AccountsOptions {
  /** Default: `auth`. */
  path?: string;
  /** `false` removes an endpoint. */
  endpoints?: Partial<Record<EndpointName, boolean | EndpointOptions>>;
  /** A class-validator class with further fields for register. They are kept in `Account.profile`. */
  registerDto?: Type<object>;
  password?: {
    /** Default: 8. */
    minLength?: number;
    /** An object, or the class of a provider. Default: argon2id. */
    hasher?: PasswordHasher | Type<PasswordHasher>;
  };
  /** Default: 5 attempts, 15 minutes. */
  lockout?: boolean | { attempts?: number; duration?: Duration };
  /** Per address, on register and on login. Default: 60 requests a minute. */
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
  /** Creates an administrator in an empty store and prints the password once. Never under `NODE_ENV=production`. */
  devUser?: boolean | { username?: string };
}

export interface Endpoint {
  readonly path: string;
  readonly rule: SecuredRule | undefined;
}

export interface Limit {
  readonly count: number;
  readonly seconds: number;
}

export interface AccountsSettings {
  readonly endpoints: Partial<Record<EndpointName, Endpoint>>;
  readonly registerDto: Type<object> | undefined;
  readonly minPasswordLength: number;
  readonly hasher: PasswordHasher | Type<PasswordHasher> | undefined;
  readonly lockout: Limit | undefined;
  readonly rateLimit: Limit | undefined;
  readonly refresh: {
    readonly lifetimeMs: number;
    readonly rotate: boolean;
    readonly graceMs: number;
    readonly maxCount: number;
  };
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
  'devUser',
] as const;

export const JWKS_PATH = '.well-known/jwks.json';

type Section<K extends keyof AccountsOptions> = Exclude<AccountsOptions[K], boolean | undefined>;

export function readAccountsOptions(options: OptionReader<AccountsOptions>): AccountsSettings {
  const password = options.section<Section<'password'>>('password', ['minLength', 'hasher']).neverUndefined('hasher');
  const lockout = options.switchable<Section<'lockout'>>('lockout', ['attempts', 'duration']);
  const rateLimit = options.switchable<Section<'rateLimit'>>('rateLimit', ['requests', 'window', 'windowInSeconds']);
  const refresh = options.section<Section<'refresh'>>('refresh', ['expiresIn', 'rotate', 'grace', 'maxCount']);
  const devUser = options.optIn<Section<'devUser'>>('devUser', ['username']);
  return {
    endpoints: readEndpoints(options),
    registerDto: options.neverUndefined('registerDto').callback('registerDto'),
    minPasswordLength: password.integer('minLength', 1, LONGEST_PASSWORD) ?? 8,
    hasher: password.read('hasher', toHasher),
    lockout: lockout && {
      count: lockout.integer('attempts', 1) ?? 5,
      seconds: lockout.seconds('duration', 1, LONGEST_TIMER_SECONDS) ?? 15 * 60,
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
    devUsername: devUser && (devUser.text('username') ?? 'admin'),
  };
}

function readEndpoints(options: OptionReader<AccountsOptions>): AccountsSettings['endpoints'] {
  const base = options.read('path', toPath) ?? 'auth';
  const section = options.section<Section<'endpoints'>>('endpoints', ENDPOINTS).neverUndefined(...ENDPOINTS);
  const endpoints: AccountsSettings['endpoints'] = {};
  for (const name of ENDPOINTS) {
    const endpoint = section.switchable<EndpointOptions>(name, ['path', ...SECURED_OPTIONS]);
    if (!endpoint) continue;
    const own = endpoint.read('path', toPath);
    const path = name === 'jwks' ? (own ?? JWKS_PATH) : [base, own ?? name].filter(Boolean).join('/');
    const twin = ENDPOINTS.find((other) => endpoints[other]?.path === path);
    if (twin) endpoint.problem(`has the same path as ${twin}, /${path}. Move one.`);
    const restricted = SECURED_OPTIONS.some((option) => endpoint.names(option));
    endpoints[name] = { path, rule: restricted ? readSecuredOptions(endpoint) : undefined };
  }
  return endpoints;
}

function toPath(value: unknown): string {
  if (typeof value === 'string' && /^[\w.~/-]*$/.test(value)) return value.split('/').filter(Boolean).join('/');
  throw new InvalidValue(
    `${quote(value)} is not a path. Use letters, digits, slashes, dots and dashes, as in 'api/auth'.`,
  );
}

function toHasher(value: unknown): PasswordHasher | Type<PasswordHasher> {
  const { hash, verify } = (value ?? {}) as Fields;
  if (typeof value === 'function' || (typeof hash === 'function' && typeof verify === 'function'))
    return value as PasswordHasher;
  throw new InvalidValue(
    'must have hash(password) and verify(password, hash), or be the class of a provider that has.',
  );
}
