import type { MaybeAsync } from '../../core/maybe-async.js';
import { type OptionReader, toText } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { asList, dataReader } from '../../core/values.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { ProtectedResource } from '../../tokens/protected-resource.js';
import { toScopes } from '../../tokens/scopes.js';

/** What the OpenID provider adds to the option `oauth`. It needs `accounts.pages`, or `loginUrl` and `consentUrl`. */
export interface OpenIdProviderOptions {
  /** Your own login page. It gets `returnTo`, and may get `login_hint` and `prompt=login`. */
  loginUrl?: string | undefined;
  /** Your own consent page. It gets `request`. */
  consentUrl?: string | undefined;
  /** Your own page where a device's code is typed. It may get `user_code`. */
  deviceUrl?: string | undefined;
  /** Your own page that asks whether to sign out. It gets `returnTo`. */
  logoutUrl?: string | undefined;
  /** Lets stored clients have `backchannelLogoutUri`. Default: whether one of `clients` has it. */
  backchannelLogout?: boolean;
  /** Lets clients register themselves, by RFC 7591 and by metadata documents. */
  registration?: boolean | RegistrationOptions;
}

export interface RegistrationOptions {
  /** What such a client may ask for. Default: the scopes of `resources`. */
  scopes?: string | readonly string[];
  /** How many are kept. Default: 2,000. */
  max?: number;
  /** Returns the IP addresses of a metadata document's host. Default: the system's resolver. */
  resolve?: (hostname: string) => MaybeAsync<readonly string[]>;
  /**
   * Fetches a document once its host has proved public, as through a proxy. Default: a request to the very address that
   * was checked.
   */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export type RegistrationSettings = Pick<RegistrationOptions, 'resolve' | 'fetch'> & {
  readonly scopes: readonly string[];
  readonly max: number;
};

export type AuthorizationPage = 'login' | 'consent' | 'device' | 'logout';

export interface OpenIdSettings {
  readonly issuer: string;
  readonly ownPages: Readonly<Record<AuthorizationPage, string | undefined>>;
  readonly hasPages: boolean;
  readonly hasBackchannelLogout: boolean;
  readonly registration: RegistrationSettings | undefined;
}

const URLS = ['loginUrl', 'consentUrl', 'deviceUrl', 'logoutUrl'] as const;
export const PROVIDER_OPTIONS = [...URLS, 'backchannelLogout', 'registration'] as const;

/** What the provider needs of the option `accounts`. */
export interface AccountsSupport {
  readonly hasUsers: boolean;
  readonly hasPages: boolean;
  readonly hasCookies: boolean;
}

/** Returns undefined where nobody could be shown a page to sign in on. */
export function readProviderOptions(
  options: OptionReader<OpenIdProviderOptions & { clients?: unknown }>,
  { issuer, ring, algorithm }: JwtSettings,
  { hasUsers, hasPages, hasCookies }: AccountsSupport,
  resources: readonly ProtectedResource[],
): OpenIdSettings | undefined {
  const [login, consent, device, logout] = URLS.map((name) => options.neverUndefined(name).read(name, toPageUrl));
  const registration = options.optIn<RegistrationOptions>('registration', ['scopes', 'max', 'resolve', 'fetch']);
  if (!hasUsers || (!hasPages && login === undefined)) {
    for (const name of PROVIDER_OPTIONS.filter((each) => options.raw(each)))
      options.problemWith(
        name,
        hasUsers
          ? 'needs a page to sign in on. Set accounts.pages, or oauth.loginUrl.'
          : 'needs the option accounts. Set it.',
      );
    return undefined;
  }
  if (!hasPages && !hasCookies)
    options.problemWith(
      'loginUrl',
      'needs accounts.cookies, by which the authorization endpoint knows who has signed in. Set it.',
    );
  if (registration && !hasPages && consent === undefined)
    registration.problem('needs a consent page. Set oauth.consentUrl, or accounts.pages.');
  if (issuer === undefined)
    options.problems.add('jwt.issuer', "is required for an OpenID provider. Set it to this application's URL.");
  if (ring?.publicKeys().length === 0)
    options.problems.add(
      'jwt.secret',
      'cannot sign ID tokens, which clients check by a public key. Remove it, or give a privateKey.',
    );
  // OpenID Connect Core §15.1
  else if (algorithm !== 'RS256')
    options.problems.warn(
      'jwt.algorithm',
      `is ${algorithm}, and OpenID Connect requires RS256, the only one that some clients check. Sign with an RSA key and RS256, unless all your clients take ${algorithm}.`,
    );
  return {
    issuer: issuer ?? '',
    ownPages: { login, consent, device, logout },
    hasPages,
    hasBackchannelLogout:
      options.boolean('backchannelLogout') ??
      asList(options.raw('clients')).some((client) => dataReader('backchannelLogoutUri')(client) !== undefined),
    registration: registration && {
      scopes: registration.read('scopes', toScopes) ?? [...new Set(resources.flatMap(({ scopes }) => scopes))],
      max: registration.integer('max', 1, 100_000) ?? 2_000,
      resolve: registration.callback('resolve'),
      fetch: registration.callback('fetch'),
    },
  };
}

export function hasPage(provider: OpenIdSettings | undefined, name: AuthorizationPage): boolean {
  return provider !== undefined && (provider.hasPages || provider.ownPages[name] !== undefined);
}

function toPageUrl(value: unknown): string {
  if (/^(\/(?![/\\])|https?:\/\/\w)[^\s#]*$/.test(toText(value))) return value as string;
  throw new InvalidValue(`${quote(value)} is neither a path such as '/login' nor a whole address without #.`);
}
