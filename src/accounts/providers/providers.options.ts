import type { Clock } from '../../core/clock.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { OptionReader, toOneOf, toText, toTextList } from '../../core/option-reader.js';
import { InvalidValue, Problems } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import {
  PROVIDER_OPTIONS,
  readProviderEndpoints,
  type ProviderEndpoints,
  type ProviderEndpointsOptions,
} from '../../issuers/provider-endpoints.js';
import { presetOf } from '../../issuers/provider-profile.js';
import { ALGORITHMS, isHmac, type Algorithm } from '../../tokens/algorithms.js';
import type { Claims } from '../../tokens/decode-token.js';
import { toScopes } from '../../tokens/scopes.js';
import { toSecretText } from '../../tokens/secret-file.js';
import { tenantAliases } from './tenants.js';

/** Who the provider says that the user is. */
export interface SignInProfile {
  /** Must never change, and never pass to someone else. */
  subject: string | number;
  email?: string | undefined;
  emailVerified?: boolean | undefined;
  name?: string | undefined;
}

/** An OpenID provider needs `issuer`. One that speaks only OAuth 2 needs `authorizationUrl`, `tokenUrl` and `userinfoUrl`. */
export interface SignInOptions extends ProviderEndpointsOptions {
  clientId: string | undefined;
  /** Left out for a public client. A function is asked at each sign-in. */
  clientSecret?: string | (() => MaybeAsync<string>) | undefined;
  /** Where the secret goes. Default: whichever the provider accepts. */
  authMethod?: 'basic' | 'post';
  /** `form_post` has the provider post its answer to the callback. Default: `query`. */
  responseMode?: 'query' | 'form_post';
  /** `false` for a provider that refuses PKCE. */
  pkce?: boolean;
  /** `false` for a provider whose ID tokens have no `nonce`. */
  nonce?: boolean;
  /** Those of the ID token. An HS algorithm is checked with `clientSecret`. Default: any that the provider's keys fit. */
  algorithms?: readonly Algorithm[];
  /** The ids of the Microsoft directories whose users may sign in. Default: all that `issuer` stands for. */
  tenants?: readonly string[] | undefined;
  authorizationUrl?: string | undefined;
  userinfoUrl?: string | undefined;
  /** Default: `openid email profile` with `issuer`, else none. */
  scopes?: string | readonly string[];
  /** More parameters for the provider's page, such as `{ prompt: 'select_account' }`. */
  parameters?: Readonly<Record<string, string>>;
  /**
   * Reads the provider's claims. `get` fetches JSON with the user's token. `callback` holds what the browser brought, which
   * the user can change. Default: `sub` or `id`, `email`, `email_verified`, `name`.
   */
  profile?: (
    claims: Claims,
    get: (url: string) => Promise<unknown>,
    callback: Readonly<Record<string, string | undefined>>,
  ) => MaybeAsync<SignInProfile>;
  /** As registered with the provider. Default: the callback at the host of the request. */
  redirectUri?: string | undefined;
  /** Where a sign-in may end: paths of this application or whole addresses, each with all below it. The first is the default. Default: `/`. */
  returnTo?: string | readonly string[];
  /** A page to send failures to, with `?error=` and the code. Default: the refusal as JSON. */
  errorUrl?: string;
  /** With either list, only a verified email on one of them signs in. */
  allowedEmails?: readonly string[] | undefined;
  allowedDomains?: readonly string[] | undefined;
  /** `false` signs in only those who have an account. Default: `true`. */
  register?: boolean;
}

export interface SignInSettings extends Pick<
  SignInOptions,
  'authMethod' | 'algorithms' | 'tenants' | 'profile' | 'redirectUri' | 'errorUrl'
> {
  readonly clientSecret: (() => MaybeAsync<string>) | undefined;
  readonly pkce: boolean;
  readonly nonce: boolean;
  readonly name: string;
  readonly provider: ProviderEndpoints;
  readonly clientId: string;
  /** For a provider without OpenID Connect. */
  readonly plain: { readonly authorizationUrl: string; readonly userinfoUrl: string } | undefined;
  readonly parameters: Readonly<Record<string, string>>;
  readonly returnTo: readonly string[];
  readonly allowed: { readonly emails: readonly string[]; readonly domains: readonly string[] } | undefined;
  readonly register: boolean;
  readonly statesRegister: boolean;
}

const PLAIN = ['authorizationUrl', 'tokenUrl', 'userinfoUrl'] as const;
const KNOWN = [
  ...PROVIDER_OPTIONS,
  ...([
    'clientId',
    'clientSecret',
    'authMethod',
    'authorizationUrl',
    'userinfoUrl',
    'scopes',
    'parameters',
    'profile',
  ] as const),
  ...(['responseMode', 'pkce', 'nonce', 'algorithms', 'tenants'] as const),
  ...(['redirectUri', 'returnTo', 'errorUrl', 'allowedEmails', 'allowedDomains', 'register'] as const),
];

export function readSignIn(all: OptionReader<{ signIn?: unknown }>, clock: Clock): SignInSettings[] {
  return Object.entries(all.record('signIn') ?? {}).map(([name, given]) => {
    const options = new OptionReader<SignInOptions>(given, KNOWN, `signIn.${name}`, all.problems);
    if (!/^[\w-]{1,64}$/.test(name)) options.problem('is part of a path. Use letters, digits and dashes.');
    const before = all.problems.count;
    presetOf(given)?.check(options.place, all.problems);
    // A preset with a wrong option makes a wrong entry, whose problems would only bury the real one.
    return readProvider(
      name,
      all.problems.count > before ? new OptionReader(given, KNOWN, options.place, new Problems()) : options,
      clock,
    );
  });
}

export function postsAnswer({ parameters }: SignInSettings): boolean {
  return parameters.response_mode === 'form_post';
}

function readProvider(name: string, options: OptionReader<SignInOptions>, clock: Clock): SignInSettings {
  options
    .required('clientId')
    .neverUndefined('clientSecret', 'redirectUri', 'allowedEmails', 'allowedDomains', 'returnTo', 'tenants');
  const provider = readProviderEndpoints(options, clock, tenantAliases);
  const isPlain = PLAIN.some((each) => options.names(each));
  if (isPlain === options.names('issuer')) options.problem(`needs either issuer, or ${PLAIN.join(', ')}.`);
  else if (isPlain) options.required(...PLAIN);
  const scopes = options.read('scopes', toScopes) ?? (isPlain ? [] : ['email', 'profile']);
  const scope = [...new Set(isPlain ? scopes : ['openid', ...scopes])].join(' ');
  const responseMode = options.oneOf('responseMode', ['query', 'form_post']);
  const algorithms = options.read('algorithms', (value) => toTextList(value).map((each) => toOneOf(each, ALGORITHMS)));
  if (algorithms?.some(isHmac) && !options.names('clientSecret'))
    options.problemWith('algorithms', 'has an HS algorithm, whose key is clientSecret. Give that.');
  for (const each of ['algorithms', 'tenants'] as const)
    if (isPlain && options.has(each))
      options.problemWith(each, 'is about ID tokens, which only a provider with issuer has.');
  const [emails, domains] = [options.list('allowedEmails'), options.list('allowedDomains')];
  return {
    name,
    provider,
    clientId: options.text('clientId') ?? '',
    clientSecret: options.read('clientSecret', (value) => {
      if (typeof value === 'function') return value as () => MaybeAsync<string>;
      const secret = toSecretText(value);
      return () => secret;
    }),
    pkce: options.boolean('pkce') ?? true,
    nonce: (options.boolean('nonce') ?? true) && !isPlain,
    algorithms,
    tenants: options.list('tenants')?.map((each) => each.toLowerCase()),
    authMethod: options.oneOf('authMethod', ['basic', 'post']),
    plain: isPlain
      ? {
          authorizationUrl: options.read('authorizationUrl', provider.toUrl) ?? '',
          userinfoUrl: options.read('userinfoUrl', provider.toUrl) ?? '',
        }
      : undefined,
    parameters: {
      ...Object.fromEntries(options.entries('parameters', toText)),
      ...(scope !== '' && { scope }),
      ...(responseMode && { response_mode: responseMode }),
    },
    profile: options.callback('profile'),
    redirectUri: options.read('redirectUri', provider.toUrl),
    returnTo: options.read('returnTo', (value) => toTextList(value).map(toPage)) ?? ['/'],
    errorUrl: options.read('errorUrl', toPage),
    allowed: (emails ?? domains) && {
      emails: emails?.map((each) => each.trim().toLowerCase()) ?? [],
      domains: domains?.map((each) => each.trim().toLowerCase().replace(/^@/, '')) ?? [],
    },
    register: options.boolean('register') ?? true,
    statesRegister: options.has('register'),
  };
}

function toPage(value: unknown): string {
  const page = toText(value);
  // RFC 8252 §7.1: an app's own scheme is a reversed domain name, and has one slash after it.
  const isWhole = /^(?:[a-z][a-z\d+.-]*:\/\/|[a-z][a-z\d+-]*\.[a-z\d+.-]+:\/)[^*]+$/i.test(page) && URL.canParse(page);
  if (isWhole || /^\/(?![/\\])[^*]*$/.test(page)) return page;
  throw new InvalidValue(
    `${quote(page)} is neither a path such as '/app' nor a whole address. There are no wildcards.`,
  );
}
