import type { Clock } from '../../core/clock.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { OptionReader, toText, toTextList } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { OAuthPaths } from '../oauth.controller.js';
import { LINK_OPTIONS, type ProviderLink, type ProviderLinkOptions, readProviderLink } from '../provider-link.js';
import { toScopes } from '../scopes.js';

/** Who the provider says that the user is. */
export interface SignInProfile {
  /** Must never change, and never pass to someone else. */
  subject: string | number;
  email?: string | undefined;
  emailVerified?: boolean | undefined;
  name?: string | undefined;
}

/** An OpenID provider needs `issuer`. One that speaks only OAuth 2 needs `authorizationUrl`, `tokenUrl` and `userinfoUrl`. */
export interface SignInOptions extends ProviderLinkOptions {
  clientId: string | undefined;
  /** Left out for a public client. */
  clientSecret?: string | undefined;
  /** Where the secret goes. Default: `post`, unless the provider offers only `basic`. */
  authMethod?: 'basic' | 'post';
  authorizationUrl?: string | undefined;
  userinfoUrl?: string | undefined;
  /** Default: `openid email profile` with `issuer`, else none. */
  scopes?: string | readonly string[];
  /** More parameters for the provider's page, such as `{ prompt: 'select_account' }`. */
  parameters?: Readonly<Record<string, string>>;
  /** Reads the provider's claims. `get` fetches JSON with the user's token. Default: `sub` or `id`, `email`, `email_verified`, `name`. */
  profile?: (claims: Claims, get: (url: string) => Promise<unknown>) => MaybeAsync<SignInProfile>;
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
  'clientSecret' | 'authMethod' | 'profile' | 'redirectUri' | 'errorUrl'
> {
  readonly name: string;
  readonly link: ProviderLink;
  readonly clientId: string;
  /** For a provider without OpenID Connect. */
  readonly plain: { readonly authorizationUrl: string; readonly userinfoUrl: string } | undefined;
  readonly parameters: Readonly<Record<string, string>>;
  readonly returnTo: readonly string[];
  readonly allowed: { readonly emails: readonly string[]; readonly domains: readonly string[] } | undefined;
  readonly register: boolean;
}

const PLAIN = ['authorizationUrl', 'tokenUrl', 'userinfoUrl'] as const;
const KNOWN = [
  ...LINK_OPTIONS,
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
  ...(['redirectUri', 'returnTo', 'errorUrl', 'allowedEmails', 'allowedDomains', 'register'] as const),
];

export function readSignIn(all: OptionReader<{ signIn?: unknown }>, clock: Clock): SignInSettings[] {
  return Object.entries(all.record('signIn') ?? {}).map(([name, given]) => {
    const options = new OptionReader<SignInOptions>(given, KNOWN, `signIn.${name}`, all.problems);
    if (!/^[\w-]{1,64}$/.test(name)) options.problem('is part of a path. Use letters, digits and dashes.');
    return readProvider(name, options, clock);
  });
}

export function signInPaths(base: string): OAuthPaths {
  const at = (path: string): string[] => [`${base}/sign-in/${path}`];
  return {
    signIn: at(':provider'),
    callback: at(':provider/callback'),
    link: at(':provider/link'),
    exchange: at('exchange'),
  };
}

function readProvider(name: string, options: OptionReader<SignInOptions>, clock: Clock): SignInSettings {
  options
    .required('clientId')
    .neverUndefined('clientSecret', 'redirectUri', 'allowedEmails', 'allowedDomains', 'returnTo');
  const link = readProviderLink(options, clock);
  const isPlain = PLAIN.some((each) => options.names(each));
  if (isPlain === options.names('issuer')) options.problem(`needs either issuer, or ${PLAIN.join(', ')}.`);
  else if (isPlain) options.required(...PLAIN);
  const scopes = options.read('scopes', toScopes) ?? (isPlain ? [] : ['email', 'profile']);
  const scope = [...new Set(isPlain ? scopes : ['openid', ...scopes])].join(' ');
  const [emails, domains] = [options.list('allowedEmails'), options.list('allowedDomains')];
  return {
    name,
    link,
    clientId: options.text('clientId') ?? '',
    clientSecret: options.text('clientSecret'),
    authMethod: options.oneOf('authMethod', ['basic', 'post']),
    plain: isPlain
      ? {
          authorizationUrl: options.read('authorizationUrl', link.toUrl) ?? '',
          userinfoUrl: options.read('userinfoUrl', link.toUrl) ?? '',
        }
      : undefined,
    parameters: { ...Object.fromEntries(options.entries('parameters', toText)), ...(scope !== '' && { scope }) },
    profile: options.callback('profile'),
    redirectUri: options.read('redirectUri', link.toUrl),
    returnTo: options.read('returnTo', (value) => toTextList(value).map(toPage)) ?? ['/'],
    errorUrl: options.read('errorUrl', toPage),
    allowed: (emails ?? domains) && {
      emails: emails?.map((each) => each.trim().toLowerCase()) ?? [],
      domains: domains?.map((each) => each.trim().toLowerCase().replace(/^@/, '')) ?? [],
    },
    register: options.boolean('register') ?? true,
  };
}

function toPage(value: unknown): string {
  const page = toText(value);
  if (/^\/(?![/\\])[^*]*$/.test(page) || (/^[a-z][a-z\d+.-]*:\/\/[^*]+$/i.test(page) && URL.canParse(page)))
    return page;
  throw new InvalidValue(
    `${quote(page)} is neither a path such as '/app' nor a whole address. There are no wildcards.`,
  );
}
