import type { AspectCompiler } from '../access/aspect.js';
import { readConfiguredDeclarations } from '../access/controllers-option.js';
import { readPaths } from '../access/paths/paths.options.js';
import type { RuleSettings } from '../access/rule-compiler.js';
import { readSecuredRule } from '../access/secured/secured-rule.js';
import type { Account } from '../accounts/account.js';
import { type ConfiguredAccounts, readAccounts, reportMissingParts } from '../accounts/accounts.options.js';
import { type Endpoints, JWKS } from '../accounts/endpoints/endpoint.js';
import type { MethodSite } from '../accounts/feature.js';
import { type AuditSettings, readAuditOption } from '../audit/audit.options.js';
import type { AuthHooks, AuthOptions, JwtOptions } from '../auth.options.js';
import type { CacheOptions } from '../cache/cache.options.js';
import type { Clock } from '../core/clock.js';
import { OptionReader, toText } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import { dataReader, type Fields } from '../core/values.js';
import { ROLE_OPTIONS, RoleModel, type RoleOptions } from '../identity/role-model.js';
import type { TokenCacheOptions } from '../identity/token-cache.js';
import { TOKEN_OPTIONS, type TokenOptions, TokenReader } from '../identity/token-reader.js';
import { type Issuers, readIssuers } from '../issuers/read-issuers.js';
import { type MetricsSettings, readMetricsOption } from '../monitoring/metrics.options.js';
import type { OAuthPaths } from '../oauth/oauth.controller.js';
import { type OutboundSettings, readOutbound } from '../oauth/outbound/outbound.options.js';
import { readResources, resourceMetadataPaths } from '../oauth/resources.js';
import {
  OAUTH_OPTIONS,
  type OAuthOptions,
  readServerOptions,
  type ServerSettings,
} from '../oauth/server/server.options.js';
import { type OpenApiSettings, readOpenApiOption } from '../openapi/openapi.options.js';
import { type Limit, readLimit } from '../rate-limit/limit.js';
import { reportSealing } from '../stores/keys/sealing-secrets.js';
import { readRedisOption, type RedisSettings } from '../stores/redis/redis.options.js';
import { readStoreOption, type StoreSettings } from '../stores/store.options.js';
import { CodecChain } from '../tokens/codecs.js';
import { JWT_OPTIONS, type JwtSettings, readJwtOptions } from '../tokens/jwt.options.js';
import type { ProtectedResource } from '../tokens/protected-resource.js';
import { readCorsOption } from '../transports/http/cors.options.js';
import { readRequireHttps } from '../transports/require-https.js';

const AUTH_OPTIONS = [
  'accounts',
  'issuers',
  'jwt',
  'strategies',
  'token',
  'roles',
  'defaultRule',
  'controllers',
  'paths',
  'toUser',
  'context',
  'store',
  'redis',
  'oauth',
  'resources',
  'outbound',
  'signIn',
  'organizations',
  'apiKeys',
  'hooks',
  'tokenCache',
  'rateLimit',
  'cache',
  'audit',
  'metrics',
  'cors',
  'requireHttps',
  'openApi',
] as const;

/** The options, checked and with their defaults. Usable only if `problems` stayed empty. */
export class Settings {
  /** Also without the option, for the sessions and revocations of `oauth`, `@Login` and the like. */
  readonly accounts: ConfiguredAccounts | undefined;
  readonly endpoints: Endpoints;
  /** Whether the application has a key of its own. */
  readonly signs: boolean;
  readonly jwt: JwtSettings<Account>;
  readonly issuers: Issuers;
  readonly codecs: CodecChain;
  readonly strategies: readonly string[];
  /** Nothing when no source of tokens is configured. */
  readonly tokenReader: TokenReader | undefined;
  readonly roles: RoleModel;
  readonly rules: RuleSettings;
  readonly toUser: AuthOptions['toUser'];
  readonly context: boolean;
  /** Nothing when there is nothing to store. */
  readonly store: StoreSettings | undefined;
  /** Whether some feature keeps secrets there. */
  readonly sealsSecrets: boolean;
  readonly redis: RedisSettings | undefined;
  readonly oauth: ServerSettings | undefined;

  readonly oauthPaths: OAuthPaths;
  /** Of `oauth`, and of outside issuers. */
  readonly resources: readonly ProtectedResource[];
  readonly hasDpop: boolean;
  readonly outbound: ReadonlyMap<string, OutboundSettings>;
  readonly hooks: AuthHooks;
  readonly cachedTokens: number;
  readonly rateLimit: Limit | undefined;
  readonly cache: Required<CacheOptions>;
  readonly audit: AuditSettings;
  readonly metrics: MetricsSettings | undefined;
  readonly openApi: OpenApiSettings | undefined;
  readonly cors: object | undefined;
  readonly requireHttps: AspectCompiler | undefined;

  constructor(given: unknown, methods: readonly MethodSite[], problems: Problems, clock: Clock) {
    const options = new OptionReader<AuthOptions>(given, AUTH_OPTIONS, '', problems).neverUndefined(
      'defaultRule',
      'toUser',
    );
    this.roles = new RoleModel(options.section<RoleOptions>('roles', ROLE_OPTIONS));
    const accounts = readAccounts(options as OptionReader<Fields>, methods, this.roles, clock);
    const handlers = accounts.features.flatMap((feature) => feature.handlers ?? []);
    const oauth = options.optIn<OAuthOptions>('oauth', OAUTH_OPTIONS);
    this.accounts = accounts.isOn || oauth || accounts.features.length > 0 ? accounts : undefined;
    this.signs = accounts.isOn || oauth !== undefined || options.has('jwt');
    this.jwt = readJwtOptions(options.section<JwtOptions>('jwt', JWT_OPTIONS));
    for (const { place } of this.signs ? [] : handlers)
      problems.add(place, 'needs the option jwt or accounts. Set one.');
    // Without accounts, only the public key of `jwt` is worth an endpoint.
    const publishesKey = this.signs && this.jwt.ring?.publicKeys().length !== 0;
    // Nor can the token server do without it, whichever endpoints `accounts` leaves out.
    const mountsKeys =
      publishesKey &&
      (!accounts.isOn || (oauth !== undefined && dataReader('endpoints.jwks')(options.raw('accounts')) !== false));
    this.endpoints = { ...(mountsKeys && { jwks: JWKS }), ...accounts.endpoints };
    const ground = {
      hasUsers: accounts.isOn,
      hasPages: 'loginPage' in this.endpoints,
      hasCookies: accounts.shared.cookies !== undefined,
    };
    this.oauth = oauth && readServerOptions(oauth, this.jwt, ground);
    this.outbound = readOutbound(options, clock);

    const issuers = options.items('issuers');
    this.issuers = readIssuers(
      issuers,
      this.signs && this.jwt.idPrefix === undefined ? 'jwt' : undefined,
      problems,
      clock,
    );
    const { sources, resolvers } = this.issuers;
    const bases = [...sources.flatMap(({ audiences }) => audiences ?? []), this.jwt.issuer];
    this.resources = [
      ...(this.oauth?.resources ?? []),
      ...readResources(
        options,
        bases,
        sources.flatMap((source) => source.issuers ?? []),
      ),
    ];
    const resourceMetadata = resourceMetadataPaths(this.resources);
    this.oauthPaths = { ...this.oauth?.paths, ...(resourceMetadata && { resourceMetadata }) };
    // What a resolver approves is not known yet.
    this.hasDpop = this.oauth?.dpop === true || resolvers.length > 0 || sources.some(({ takesDpop }) => takesDpop);
    this.strategies = options
      .items('strategies')
      .flatMap((name, index) => problems.attempt(`strategies[${index}]`, () => toText(name)) ?? []);
    const hasTokens = this.signs || issuers.length > 0;
    if (!hasTokens && this.strategies.length === 0) {
      options.problem('nobody could sign in. Set at least one of accounts, issuers, jwt and strategies.');
    }

    const token = options.section<TokenOptions>('token', TOKEN_OPTIONS);
    this.codecs = token.neverUndefined('codecs').read('codecs', (value) => CodecChain.from(value)) ?? new CodecChain();
    const tokenReader = new TokenReader(
      token,
      this.issuers.sources.find(({ browser }) => browser)?.browser,
      accounts.shared.cookies?.accessName,
    );
    this.tokenReader = hasTokens ? tokenReader : undefined;

    this.rules = {
      defaultRule: options.read('defaultRule', (rule) => readSecuredRule(rule, 'defaultRule', problems)),
      configured: readConfiguredDeclarations(options.items('controllers'), problems),
      paths: readPaths(options),
      guardsServices: options.raw('context') === true,
    };
    if (options.raw('defaultRule') === 'public') {
      options.problemWith(
        'defaultRule',
        "'public' would be taken for a role. Open handlers one by one, with @Public().",
      );
    }
    this.toUser = options.callback('toUser');
    // A relay finds the caller's token there.
    this.context =
      (options.boolean('context') ?? false) || [...this.outbound.values()].some(({ credentials }) => !credentials);
    const store = readStoreOption(options);
    const secretFields = accounts.features.flatMap((feature) => feature.secretFields ?? []);
    this.audit = readAuditOption(
      options,
      [...secretFields, token.raw('query')].filter((each) => typeof each === 'string'),
    );
    const storesEvents = this.audit.sink === 'store';
    if (storesEvents && 'custom' in store && !store.custom.audit)
      problems.add('audit.sink', "is 'store', and your store has no audit. Add it.");
    if (this.accounts) reportMissingParts(accounts, store, problems);
    const sealing = accounts.features.map(({ sealsSecrets }) => sealsSecrets).find(Boolean);
    this.sealsSecrets = sealing !== undefined;
    reportSealing(sealing, this.jwt, store, problems);
    const storesProofs = options.has('store') && sources.some(({ takesDpop }) => takesDpop);
    this.store = this.accounts || storesEvents || storesProofs || (this.signs && !this.jwt.ring) ? store : undefined;
    this.redis = readRedisOption(options);

    const hooks = options.section<AuthHooks>('hooks', ['onAuthenticated', 'onDenied', 'formatError']);
    this.hooks = {
      onAuthenticated: hooks.callback('onAuthenticated'),
      onDenied: hooks.callback('onDenied'),
      formatError: hooks.callback('formatError'),
    };
    const cache = options.switchable<TokenCacheOptions>('tokenCache', ['max']);
    this.cachedTokens = cache ? (cache.integer('max', 1, 10_000_000) ?? 10_000) : 0;

    this.rateLimit = options.read('rateLimit', (limit) =>
      limit === false ? undefined : readLimit(limit, 'rateLimit', problems),
    );
    const responses = options.section<CacheOptions>('cache', ['max', 'maxBytes']);
    this.cache = {
      max: responses.integer('max', 1, 10_000_000) ?? 10_000,
      maxBytes: responses.integer('maxBytes', 1) ?? 2 ** 26,
    };
    this.metrics = readMetricsOption(options);
    this.openApi = readOpenApiOption(
      options,
      oauth !== undefined,
      accounts.features.flatMap(({ schemes = [] }) => schemes),
    );
    this.cors = readCorsOption(options);
    this.requireHttps = readRequireHttps(options);
  }

  /** What the ids of other sources' users begin with. A resolver or a strategy may give any id. */
  get outsidePrefixes(): string[] {
    const { sources, resolvers } = this.issuers;
    return [...sources.map(({ idPrefix }) => idPrefix), ...(resolvers.length + this.strategies.length > 0 ? [''] : [])];
  }

  /** Every `iss` that a caller can have, unless a source accepts any. */
  get issuerNames(): string[] | undefined {
    const { sources, resolvers } = this.issuers;
    if (resolvers.length > 0 || sources.some(({ issuers }) => !issuers)) return undefined;
    return [
      ...sources.flatMap(({ issuers }) => issuers ?? []),
      ...(this.jwt.issuer === undefined ? [] : [this.jwt.issuer]),
    ];
  }
}
