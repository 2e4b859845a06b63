import type { AspectCompiler } from '../access/aspect.js';
import { readConfiguredDeclarations } from '../access/controllers-option.js';
import type { MemberRoles, MembershipEnvironment, MembershipSource } from '../access/member/member-roles.js';
import { readPaths } from '../access/paths/paths.options.js';
import type { RuleSettings } from '../access/rule-compiler.js';
import { readSecuredRule } from '../access/secured/secured-rule.js';
import type { Account } from '../accounts/account.js';
import { type ConfiguredAccounts, configureFeatures } from '../accounts/configure-features.js';
import type { Endpoints } from '../accounts/endpoints/mounted-endpoint.js';
import { JWKS, RESOURCE_METADATA } from '../accounts/endpoints/well-known.js';
import type { MethodSite, TokenServerFacts } from '../accounts/feature.js';
import type { AuthHooks, AuthOptions, JwtOptions } from '../auth.options.js';
import type { CacheOptions } from '../cache/cache.options.js';
import type { Clock } from '../core/clock.js';
import { OptionReader } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import { key } from '../core/provide.js';
import { kindOf } from '../core/quote.js';
import { dataReader, type Fields } from '../core/values.js';
import { readEgress } from '../egress/egress.options.js';
import type { Follower } from '../follower/follower.js';
import { resourceMetadataPaths } from '../identity/resources.js';
import { ROLE_OPTIONS, RoleModel, type RoleOptions } from '../identity/role-model.js';
import { type MetricsSettings, readMetricsOption } from '../monitoring/metrics.options.js';
import { type OpenApiSettings, readOpenApiOption } from '../openapi/openapi.options.js';
import { type OutboundSettings, readOutbound } from '../outbound/outbound.options.js';
import { isPolicy, type WrittenPolicy } from '../policy/policy.js';
import { type Limit, readLimit } from '../rate-limit/limit.js';
import { JWT_OPTIONS, type JwtSettings, readJwtOptions } from '../tokens/jwt.options.js';
import { readCorsOption } from '../transports/http/cors.options.js';
import { readRequireHttps } from '../transports/require-https.js';
import { FEATURE_OPTIONS, FEATURES } from './feature-list.js';
import { readStorageSettings, type StorageSettings } from './storage-settings.js';
import { readTokenSettings, type TokenSettings } from './token-settings.js';

const AUTH_OPTIONS = [
  ...['accounts', 'issuers', 'jwt', 'strategies', 'token', 'roles', 'defaultRule', 'controllers', 'paths', 'toUser'],
  ...['policies', 'context', 'store', 'redis', 'resources', 'outbound', 'egress', ...FEATURE_OPTIONS],
  ...['features', 'hooks', 'tokenCache', 'rateLimit', 'cache', 'audit', 'metrics', 'cors', 'requireHttps', 'openApi'],
] as (keyof AuthOptions)[];

/** The options, checked and with their defaults. They are usable only if `problems` has stayed empty. */
export interface Settings extends TokenSettings, StorageSettings {
  /** It is there without the option too, for the sessions and revocations of `oauth`, `@Login` and the like. */
  readonly accounts: ConfiguredAccounts | undefined;
  readonly tokenServer: TokenServerFacts | undefined;
  readonly endpoints: Endpoints;
  readonly jwt: JwtSettings<Account>;
  readonly roles: RoleModel;
  readonly rules: RuleSettings;
  readonly policies: readonly WrittenPolicy[];
  /** It is undefined without the option `organizations`. */
  readonly memberRoles: MemberRoles | undefined;
  /** It is undefined unless an issuer is followed. */
  readonly follower: Follower | undefined;
  readonly toUser: AuthOptions['toUser'];
  readonly context: boolean;
  readonly outbound: ReadonlyMap<string, OutboundSettings>;
  readonly hooks: AuthHooks;
  readonly rateLimit: Limit | undefined;
  readonly cache: Required<CacheOptions>;
  readonly metrics: MetricsSettings | undefined;
  readonly openApi: OpenApiSettings | undefined;
  readonly cors: object | undefined;
  readonly requireHttps: AspectCompiler | undefined;
}

export const SETTINGS = key<Settings>('Settings');

export async function readSettings(
  given: unknown,
  methods: readonly MethodSite[],
  problems: Problems,
  clock: Clock,
): Promise<Settings> {
  const options = new OptionReader<AuthOptions>(given, AUTH_OPTIONS, '', problems).neverUndefined(
    'defaultRule',
    'toUser',
    'features',
  );
  const root = options as OptionReader<Fields>;
  const roles = new RoleModel(options.section<RoleOptions>('roles', ROLE_OPTIONS));
  const jwt = readJwtOptions(options.section<JwtOptions>('jwt', JWT_OPTIONS));
  const own = options.has('features') ? (await import('../feature/read-features.js')).readFeatures(root, FEATURES) : [];
  const configured = await configureFeatures({
    root,
    jwt,
    methods,
    roles,
    egress: readEgress(options),
    clock,
    all: [...FEATURES, ...own],
  });
  const { features } = configured;
  const accounts = features.length > 0 || configured.isOn ? configured : undefined;
  const tokenServer = features.map((feature) => feature.tokenServer).find(Boolean);
  const outbound = readOutbound(options, clock);
  const tokens = readTokenSettings(options, jwt, configured, clock);

  // Without accounts, only the public key of `jwt` is worth an endpoint. The token server needs it, whatever `only` lists.
  const wantsKeys =
    !configured.isOn || (tokenServer && dataReader('endpoints.jwks')(options.raw('accounts')) !== false);
  const mountsKeys = wantsKeys && tokens.signs && jwt.ring?.publicKeys().length !== 0;
  const paths = resourceMetadataPaths(tokens.resources);
  const hooks = options.section<AuthHooks>('hooks', ['onAuthenticated', 'onDenied', 'formatError']);
  const cache = options.section<CacheOptions>('cache', ['max', 'maxBytes']);
  return {
    ...tokens,
    ...(await withFollower(tokens, jwt, roles, clock)),
    accounts,
    tokenServer,
    jwt,
    roles,
    outbound,
    endpoints: {
      ...(mountsKeys && { jwks: JWKS }),
      ...configured.endpoints,
      ...(paths && { resourceMetadata: { ...RESOURCE_METADATA, paths } }),
    },
    rules: readRules(options),
    policies: readPolicyList(options),
    memberRoles: features.map(({ memberRoles }) => memberRoles).find(Boolean),
    toUser: options.callback('toUser'),
    // A relay finds the caller's token there.
    context: (options.boolean('context') ?? false) || [...outbound.values()].some(({ credentials }) => !credentials),
    ...readStorageSettings(options, jwt, tokens, accounts),
    hooks: {
      onAuthenticated: hooks.callback('onAuthenticated'),
      onDenied: hooks.callback('onDenied'),
      formatError: hooks.callback('formatError'),
    },
    rateLimit: options.read('rateLimit', (limit) =>
      limit === false ? undefined : readLimit(limit, 'rateLimit', problems),
    ),
    cache: { max: cache.integer('max', 1, 10_000_000) ?? 10_000, maxBytes: cache.integer('maxBytes', 1) ?? 2 ** 26 },
    metrics: readMetricsOption(options),
    openApi: readOpenApiOption(
      options,
      tokenServer !== undefined,
      features.flatMap(({ schemes = [] }) => schemes),
    ),
    cors: readCorsOption(options),
    requireHttps: readRequireHttps(options),
  };
}

/** Puts the follower's source in the place of the entry that has `follow`. */
async function withFollower(
  { issuers, signs }: TokenSettings,
  jwt: JwtSettings,
  roles: RoleModel,
  clock: Clock,
): Promise<Pick<Settings, 'issuers' | 'follower'>> {
  const entry = issuers.sources.find(({ follow }) => follow);
  if (!entry?.follow) return { issuers, follower: undefined };
  const others = issuers.sources.filter((source) => source !== entry);
  const otherPrefixes = [...others.map(({ idPrefix }) => idPrefix), ...(signs ? [jwt.idPrefix ?? ''] : [])];
  const follower = new (await import('../follower/follower.js')).Follower(entry, entry.follow, {
    roles,
    otherPrefixes,
    clock,
  });
  return {
    follower,
    issuers: { ...issuers, sources: issuers.sources.map((source) => (source === entry ? follower.source : source)) },
  };
}

/** Memberships are the application's own, or else those of the issuer that it follows. */
export function membershipsOf(
  { memberRoles, follower }: Settings,
  own: MembershipSource | undefined,
): MembershipEnvironment | undefined {
  if (memberRoles) return { roles: memberRoles, source: () => own as MembershipSource };
  return follower && { roles: undefined, source: () => follower };
}

function readPolicyList(options: OptionReader<AuthOptions>): WrittenPolicy[] {
  const given = options.items('policies');
  for (const [index, each] of given.entries())
    if (!isPolicy(each))
      options.problems.add(
        `policies[${index}]`,
        `is ${kindOf(each)}. ${each === undefined ? 'Look for a circular import' : 'Make it with policy()'}.`,
      );
  return [...new Set(given.filter(isPolicy))];
}

function readRules(options: OptionReader<AuthOptions>): RuleSettings {
  if (options.raw('defaultRule') === 'public')
    options.problemWith('defaultRule', "'public' would be taken for a role. Open handlers one by one, with @Public().");
  return {
    defaultRule: options.read('defaultRule', (rule) => readSecuredRule(rule, 'defaultRule', options.problems)),
    configured: readConfiguredDeclarations(options.items('controllers'), options.problems),
    paths: readPaths(options),
    guardsServices: options.raw('context') === true,
  };
}
