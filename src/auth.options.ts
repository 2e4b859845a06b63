import type { FactoryProvider, ModuleMetadata, Type } from '@nestjs/common';
import type { PathsOptions } from './access/paths/paths.options.js';
import type { RefusalHooks } from './access/refusals.js';
import type { AccessRule } from './access/secured/secured-rule.js';
import type { Account } from './accounts/account.js';
import type { AuditOptions } from './audit/audit.options.js';
import type { CacheOptions } from './cache/cache.options.js';
import type { MaybeAsync } from './core/maybe-async.js';
import type { EgressOptions } from './egress/egress.options.js';
import type { ApplicationFeature } from './feature/define-feature.js';
import type { AuthRequest } from './identity/auth-request.js';
import type { Principal } from './identity/principal.js';
import type { OutsideResourceOptions } from './identity/resources.js';
import type { RoleOptions } from './identity/role-model.js';
import type { TokenCacheOptions } from './identity/token-cache.js';
import type { TokenOptions } from './identity/token-reader.js';
import type { IssuerOptions } from './issuers/issuer.options.js';
import type { IssuerResolver } from './issuers/tenant-resolver.js';
import type { MetricsOptions } from './monitoring/metrics.options.js';
import type { OpenApiOptions } from './openapi/openapi.options.js';
import type { OutboundOptions } from './outbound/outbound.options.js';
import type { Policy } from './policy/policy.js';
import type { RateLimitOptions } from './rate-limit/rate-limit.decorator.js';
import type { RedisClient, RedisOptions } from './stores/redis/redis.options.js';
import type { StoreOption } from './stores/store.options.js';
import type { SigningOptions } from './tokens/jwt.options.js';
import type { CorsOptions } from './transports/http/cors.options.js';
import type { RequireHttpsOptions } from './transports/require-https.options.js';
import type { AccountsOptions, FeatureRootOptions } from './wiring/feature-list.js';

/** The tokens this application signs. */
export type JwtOptions = SigningOptions<Account>;

export interface AuthHooks extends RefusalHooks {
  /**
   * Runs once per request for a known caller, before the rules. It is awaited, and what it throws refuses the request.
   */
  onAuthenticated?: ((principal: Principal, request: AuthRequest) => unknown) | undefined;
}

/** At least one of `accounts`, `issuers`, `jwt` and `strategies` is needed. */
export interface AuthOptions extends FeatureRootOptions {
  /** Users, and the endpoints to register, sign in and refresh. */
  accounts?: boolean | AccountsOptions;
  /** Outside sources of tokens. */
  issuers?: readonly (IssuerOptions | IssuerResolver)[];
  /** How this application signs its own tokens. Default: with a generated key. */
  jwt?: JwtOptions;
  /** Names of the application's own Passport strategies, tried in order when no token is sent. */
  strategies?: readonly string[];
  /** Where in a request the token is looked for. Default: `Authorization: Bearer`. */
  token?: TokenOptions;
  /** What each role includes and grants. */
  roles?: RoleOptions;
  /** The rule for handlers that have none. Default: signed in. */
  defaultRule?: AccessRule;
  /** Rules for classes that the application cannot decorate. */
  controllers?: readonly (readonly [Type, 'public' | Exclude<AccessRule, string>])[];
  /** Rules by address. They also cover what no guard sees: Swagger UI, static files and mounted routers. */
  paths?: PathsOptions;
  /** Rules on rows, made with `policy()` of `nestjs-secured/policy`. */
  policies?: readonly Policy[];
  /** Returns what `@CurrentUser()` and `request.user` hold. `null` refuses the caller with 401. */
  toUser?: (principal: Principal) => unknown;
  /**
   * Turns on the static `Auth` and rules on providers' methods, at the cost of an AsyncLocalStorage for every request.
   */
  context?: boolean;
  /** A URL of SQLite, PostgreSQL or MySQL, a pool, or an `AuthStore`. Default: `sqlite:./.auth/auth.db`. */
  store?: StoreOption | undefined;
  /** A URL or an ioredis client. It carries limits, cached answers, lockouts and revocations between instances. */
  redis?: string | RedisClient | RedisOptions | undefined;

  /** Parts of this application, such as an MCP server, for which an outside issuer gives tokens of their own. */
  resources?: readonly OutsideResourceOptions[];
  /** The services that this application calls, by name. */
  outbound?: Readonly<Record<string, OutboundOptions>>;
  /** Where the addresses that customers give may lead. */
  egress?: EgressOptions;
  /** The application's own features, from `defineFeature`. Needs `accounts`. */
  features?: readonly ApplicationFeature[];
  /** Your own code, for a known caller or a refusal. */
  hooks?: AuthHooks;
  /** How many verified tokens are remembered. `false` verifies each request anew. */
  tokenCache?: boolean | TokenCacheOptions;
  /** One count for all routes together, beside any `@RateLimit`. */
  rateLimit?: RateLimitOptions | false;
  /** The bounds of what `@Cached` keeps without `redis`. */
  cache?: CacheOptions;
  /** Where `@Audit` writes. With it, the module's own events are recorded too. */
  audit?: boolean | AuditOptions;
  /** Writes Prometheus metrics. Needs prom-client. */
  metrics?: boolean | MetricsOptions;
  /** Lets the pages of other origins call the application. `true` allows any origin, without credentials. */
  cors?: boolean | CorsOptions;
  /** Refuses calls over plain HTTP with `https_required`. */
  requireHttps?: boolean | RequireHttpsOptions;
  /** `false` leaves the document of @nestjs/swagger as it is. */
  openApi?: boolean | OpenApiOptions;
}

/** A provider that supplies the options, for `useClass` and `useExisting`. */
export interface AuthOptionsFactory {
  createAuthOptions(): MaybeAsync<AuthOptions>;
}

/** Needs exactly one of `useFactory`, `useClass` and `useExisting`. */
export interface AuthAsyncOptions {
  imports?: ModuleMetadata['imports'];
  inject?: FactoryProvider['inject'];
  useFactory?: (...dependencies: never[]) => MaybeAsync<AuthOptions>;
  useClass?: Type<AuthOptionsFactory>;
  useExisting?: Type<AuthOptionsFactory> | string | symbol;
}
