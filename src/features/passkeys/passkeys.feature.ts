import { isIP } from 'node:net';
import type { Feature } from '../../accounts/feature.js';
import { toTextList } from '../../core/option-reader.js';
import { loadOptional } from '../../core/optional-package.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { toOrigin } from '../../identity/csrf.js';

export interface PasskeysOptions {
  /** Of the pages that ask for a passkey, such as `https://app.example.com`. */
  origin: string | readonly string[] | undefined;
  /** The domain that passkeys are bound to, for good. Where it is given, origins of other domains may share them. Default: the host of the first origin. */
  rpId?: string | undefined;
  /** What the browser shows. Default: `rpId`. */
  name?: string;
  /** Whether the login page offers passkeys in the browser's autofill. Default: `true`. */
  autofill?: boolean;
}

interface PasskeysTypes {
  accounts: {
    /** Lets users sign in with passkeys. Needs the package `@simplewebauthn/server`. */
    passkeys?: false | PasskeysOptions;
  };
  endpoints: 'passkeys';
}

const PLACE = 'accounts.passkeys';

/** Passkeys, by WebAuthn: a way to sign in, and with `mfa` a second factor. */
export const passkeys: Feature<PasskeysTypes> = {
  id: 'passkeys',
  // A refusal lists the authenticator app first among the factors.
  after: ['mfa', 'providers', 'exchange'],
  options: { accounts: ['passkeys'] },
  texts: () => import('./texts.js'),
  async configure({ accounts }) {
    const options = accounts?.optIn<PasskeysOptions>('passkeys', ['origin', 'rpId', 'name', 'autofill']);
    if (!options) return undefined;
    const origins =
      options
        .required('origin')
        .neverUndefined('rpId')
        .read('origin', (value) => toTextList(value).map(toPasskeyOrigin)) ?? [];
    const hosts = origins.filter((origin) => origin.startsWith('http')).map((origin) => new URL(origin).hostname);
    const rpId = options.text('rpId') ?? hosts[0] ?? '';
    const related = hosts.filter((host) => host !== rpId && !host.endsWith(`.${rpId}`));
    // The choice is for good, so it is not left to the order of a list. An rpId that fits no origin is a slip.
    if (related.length > 0 && (!options.has('rpId') || related.length === hosts.length))
      options.problemWith(
        'rpId',
        `${quote(rpId)} is neither ${related[0] ?? ''} nor a domain above it, so browsers would refuse it. Set it to the domain of your main origin, which the others then share.`,
      );
    if (rpId === '' && origins.length > 0) options.problemWith('rpId', 'is required.');
    const settings = { origins, rpId, name: options.text('name') ?? rpId };
    const autofills = options.boolean('autofill') ?? true;
    const { PASSKEYS, RELATED_ORIGINS } = await import('./passkeys.endpoints.js');
    return {
      endpoints: { ...PASSKEYS, ...(related.length > 0 && { relatedOrigins: RELATED_ORIGINS }) },
      pages: async () => ({ PAGES: (await import('./passkeys.pages.js')).pagesOf(autofills) }),
      needs: [
        { option: PLACE, part: 'factors' },
        { option: PLACE, part: 'management' },
      ],
      async start(core) {
        const name = '@simplewebauthn/server';
        const library = await loadOptional(PLACE, name, async () => ({
          ...(await import('@simplewebauthn/server')),
          ...(await import('@simplewebauthn/server/helpers')),
        }));
        return (await import('./start-passkeys.js')).startPasskeys(core, settings, library);
      },
    };
  },
};

function toPasskeyOrigin(text: string): string {
  if (/^android:apk-key-hash:[\w-]+$/.test(text)) return text;
  const { protocol, hostname } = new URL(toOrigin(text));
  if (isIP(hostname.replace(/^\[|\]$/g, '')) !== 0)
    throw new InvalidValue(
      `${quote(text)} has an IP address, where browsers make no passkey. Use a name, such as localhost.`,
    );
  if (protocol === 'https:' || (protocol === 'http:' && /(^|\.)localhost$/.test(hostname))) return text;
  throw new InvalidValue(`${quote(text)} is not https:, which passkeys need beyond localhost.`);
}
