import type { Clock } from '../../core/clock.js';
import { OptionReader, toText, toTextList } from '../../core/option-reader.js';
import { Problems } from '../../core/problems.js';
import type { Fields } from '../../core/values.js';
import type { LinkRules } from '../../federation/linked-accounts.js';
import { toSafeUrl } from '../../issuers/provider-http.js';
import { presetOf } from '../../issuers/provider-profile.js';
import { toReturnPage } from '../../accounts/sign-in/return-to.js';
import { type ConfiguredProtocol, PROTOCOL, type ProtocolReader } from '../../accounts/sign-in/sign-in-protocol.js';
import { OAUTH_SIGN_IN_OPTIONS, readOAuthSignIn, type SignInOptions } from '../../federation/oidc/oidc.options.js';

/** An entry of `signIn`, checked and with its defaults. */
export interface SignInEntry extends LinkRules {
  readonly protocol: ConfiguredProtocol;
  readonly redirectUri: string | undefined;
  readonly returnTo: readonly string[];
  readonly errorUrl: string | undefined;

  readonly statesRegister: boolean;
}

const COMMON = ['redirectUri', 'returnTo', 'errorUrl', 'allowedEmails', 'allowedDomains', 'register', 'linkByEmail'];

// Each checks that a user can read the mailbox, and no customer of theirs can overrule that.
const PUBLIC_PROVIDERS = [
  'https://accounts.google.com',
  'https://appleid.apple.com',
  'https://discord.com',
  'https://github.com',
  'https://gitlab.com',
  'https://login.microsoftonline.com',
  'https://www.facebook.com',
  'https://www.linkedin.com',
];

export function readSignIn(all: OptionReader<{ signIn?: unknown }>, clock: Clock): SignInEntry[] {
  return Object.entries(all.record('signIn') ?? {}).map(([name, given]) => {
    const reader = (given as { [PROTOCOL]?: ProtocolReader } | null | undefined)?.[PROTOCOL] ?? OAUTH;
    const known = [...reader.options, ...COMMON];
    const options = new OptionReader<Fields>(given, known, `signIn.${name}`, all.problems);
    if (!/^[\w-]{1,64}$/.test(name)) options.problem('is part of a path. Use letters, digits and dashes.');
    const before = all.problems.count;
    presetOf(given)?.check(options.place, all.problems);
    // A preset with a wrong option makes a wrong entry, whose problems would only bury the real one.
    const checked =
      all.problems.count > before ? new OptionReader<Fields>(given, known, options.place, new Problems()) : options;
    return { name, protocol: reader.read(checked, clock), ...readCommon(checked) };
  });
}

function readCommon(options: OptionReader<Fields>): Omit<SignInEntry, 'name' | 'protocol'> {
  options.neverUndefined('redirectUri', 'allowedEmails', 'allowedDomains', 'returnTo');
  const emails = options.list('allowedEmails');
  const domains = options.list('allowedDomains');
  return {
    redirectUri: options.read('redirectUri', (value) => toSafeUrl(toText(value), options.raw('allowHttp') === true)),
    returnTo: options.read('returnTo', (value) => toTextList(value).map(toReturnPage)) ?? ['/'],
    errorUrl: options.read('errorUrl', toReturnPage),
    allowed: (emails ?? domains) && {
      emails: emails?.map((each) => each.trim().toLowerCase()) ?? [],
      domains: domains?.map((each) => each.trim().toLowerCase().replace(/^@/, '')) ?? [],
    },
    register: options.boolean('register') ?? true,
    statesRegister: options.has('register'),
    linkByEmail: options.boolean('linkByEmail'),
  };
}

const OAUTH: ProtocolReader = {
  options: OAUTH_SIGN_IN_OPTIONS,
  read(options, clock) {
    const settings = readOAuthSignIn(options as unknown as OptionReader<SignInOptions>, clock);
    const source = settings.provider.issuer ?? settings.plain?.authorizationUrl;
    return {
      postsAnswer: settings.parameters.response_mode === 'form_post',
      source,
      mayVouchForAnyEmail: !PUBLIC_PROVIDERS.some((origin) => `${source ?? ''}/`.startsWith(`${origin}/`)),
      keepsTokens: settings.keepTokens,
      servesApps: settings.nativeClientIds.length > 0,
      setsRoles: settings.roles !== undefined,
      start: async () => new (await import('../../federation/oidc/provider-client.js')).ProviderClient(settings, clock),
    };
  },
};
