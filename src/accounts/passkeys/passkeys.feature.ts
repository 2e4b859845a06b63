import { isIP } from 'node:net';
import { toTextList } from '../../core/option-reader.js';
import { loadOptional } from '../../core/optional-package.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { toOrigin } from '../../identity/csrf.js';
import type { EndpointDefinitions } from '../endpoints/endpoint.js';
import { FIELD, listOf, loginSchema, objectOf } from '../endpoints/schemas.js';
import { hasMfaToken } from '../factors/mfa-token.js';
import type { Feature } from '../feature.js';

export interface PasskeysOptions {
  /** Lets users sign in with passkeys. Needs the package `@simplewebauthn/server`. */
  passkeys?:
    | false
    | {
        /** Of the pages that ask for a passkey, such as `https://app.example.com`. */
        origin: string | readonly string[] | undefined;
        /** The domain that passkeys are bound to, for good. Default: the host of the first origin. */
        rpId?: string | undefined;
        /** What the browser shows. Default: `rpId`. */
        name?: string;
      };
}

const PLACE = 'accounts.passkeys';

function endpointsOf(hasCookies: boolean): EndpointDefinitions {
  const { text, time, flag } = FIELD;
  const below = { follows: 'passkeys', method: 'POST', status: 200 } as const;
  const object = { type: 'object' };
  const passkey = objectOf(
    { id: text, name: text, backedUp: flag, suspended: flag, createdAt: time },
    { lastUsedAt: time },
  );
  const credential = { id: text, rawId: text, type: text, response: object };
  return {
    passkeys: {
      method: 'GET',
      path: 'passkeys',
      status: 200,
      caller: 'signed in',
      schema: { summary: "The caller's passkeys", answer: listOf(passkey) },
    },
    passkeyOptions: {
      ...below,
      path: 'options',
      caller: 'recent',
      hasOtherCredential: hasMfaToken,
      schema: {
        summary: 'Begin to add a passkey',
        body: objectOf({}, { mfa_token: text }),
        answer: object,
        refusals: [429],
      },
    },
    addPasskey: {
      ...below,
      path: '',
      status: 201,
      caller: 'signed in',
      hasOtherCredential: hasMfaToken,
      schema: {
        summary: 'Add the passkey that the browser has made',
        body: objectOf(credential, { name: text, mfa_token: text }),
        answer: passkey,
        refusals: [400, 409, 429],
      },
    },
    renamePasskey: {
      ...below,
      method: 'PATCH',
      path: ':id',
      caller: 'signed in',
      schema: { summary: 'Rename a passkey', body: objectOf({ name: text }), answer: passkey, refusals: [400, 404] },
    },
    removePasskey: {
      ...below,
      method: 'DELETE',
      path: ':id',
      status: 204,
      caller: 'recent',
      schema: { summary: 'Remove a passkey', refusals: [404, 409] },
    },
    passkeyLoginOptions: {
      ...below,
      path: 'login/options',
      caller: 'anyone',
      schema: { summary: 'Get a challenge for a passkey', answer: object, refusals: [429] },
    },
    passkeyLogin: {
      ...below,
      path: 'login',
      caller: 'anyone',
      schema: {
        summary: 'Sign in with a passkey',
        body: objectOf(credential),
        answer: loginSchema(hasCookies),
        refusals: [400, 401, 429],
      },
    },
  };
}

/** Passkeys, by WebAuthn: a way to sign in, and with `mfa` a second factor. */
export const passkeys: Feature<PasskeysOptions> = {
  options: ['passkeys'],
  configure({ accounts, shared }) {
    const options = accounts?.optIn<Exclude<PasskeysOptions['passkeys'], false | undefined>>('passkeys', [
      'origin',
      'rpId',
      'name',
    ]);
    if (!options) return undefined;
    const origins =
      options
        .required('origin')
        .neverUndefined('rpId')
        .read('origin', (value) => toTextList(value).map(toPasskeyOrigin)) ?? [];
    const hosts = origins.filter((origin) => origin.startsWith('http')).map((origin) => new URL(origin).hostname);
    const rpId = options.text('rpId') ?? hosts[0] ?? '';
    const stranger = hosts.find((host) => host !== rpId && !host.endsWith(`.${rpId}`));
    if (stranger !== undefined)
      options.problemWith(
        'rpId',
        `${quote(rpId)} is neither ${stranger} nor a domain above it, so browsers would refuse it.`,
      );
    if (rpId === '' && origins.length > 0) options.problemWith('rpId', 'is required.');
    const settings = { origins, rpId, name: options.text('name') ?? rpId };
    return {
      endpoints: endpointsOf(shared.cookies !== undefined),
      needs: [
        { option: PLACE, part: 'factors' },
        { option: PLACE, part: 'management' },
      ],
      async start(services) {
        const name = '@simplewebauthn/server';
        const library = await loadOptional(PLACE, name, async () => ({
          ...(await import('@simplewebauthn/server')),
          ...(await import('@simplewebauthn/server/helpers')),
        }));
        return (await import('./start-passkeys.js')).startPasskeys(services, settings, library);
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
