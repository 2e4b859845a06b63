import { toOneOf, toTextList } from '../../core/option-reader.js';
import type { Claims } from '../../tokens/decode-token.js';
import { withoutLastSlash } from '../discovery.js';
import type { IssuerOptions } from '../issuer.options.js';
import { preset, toBaseUrl, type PresetOptions } from './preset.js';

export type ClerkOptions = PresetOptions<{
  /** The instance's Frontend API address. */
  issuer: string | undefined;
  /** The origins of your front ends. */
  authorizedParties: readonly string[] | undefined;
  /** Which of the tokens that Clerk signs are accepted. Default: `session`; with `audience`, any that has it. */
  tokenKinds?: readonly ('session' | 'template' | 'oauth' | 'machine')[];
}>;

const KINDS = ['session', 'template', 'oauth', 'machine'] as const;

// One key signs them all, also those that Clerk hands to third parties.
function kindOfToken({ sub, sid, client_id: client, at_hash: hash, nonce }: Claims): string {
  if (typeof sub === 'string' && sub.startsWith('mch_')) return 'machine';
  if (hash !== undefined || nonce !== undefined) return 'id';
  if (client !== undefined) return 'oauth';
  return typeof sid === 'string' ? 'session' : 'template';
}

/**
 * Accepts Clerk's session tokens, from the header or the `__session` cookie.
 *
 * @example
 * clerk({ issuer: 'https://clerk.example.com', authorizedParties: ['https://app.example.com'] })
 */
export function clerk(given: ClerkOptions): IssuerOptions {
  return preset('clerk', given, ['issuer', 'authorizedParties', 'tokenKinds'], (options) => {
    const issuer = options.required('issuer', 'authorizedParties').read('issuer', toBaseUrl) ?? '';
    const parties = options.list('authorizedParties')?.map(withoutLastSlash) ?? [];
    const stated: string[] | undefined = options.read('tokenKinds', (value) =>
      toTextList(value).map((each) => toOneOf(each, KINDS)),
    );
    const kinds = stated ?? (options.raw('audience') ? undefined : ['session']);
    return {
      issuer,
      audience: false,
      jwksUri: `${issuer}/.well-known/jwks.json`,
      require: {
        // Native applications send no origin, so their tokens have no `azp`.
        azp: function isInAuthorizedParties(party) {
          return party === undefined || parties.includes(party as string);
        },
        sid: function isAmongTokenKinds(_, claims) {
          return kinds?.includes(kindOfToken(claims)) ?? true;
        },
        sts: function isNotPending(status) {
          return status !== 'pending';
        },
      },
      profile: {
        browser: { cookie: '__session', trustedOrigins: parties },
        hint(token) {
          const kind = token && kindOfToken(token.claims);
          return kind && kinds?.includes(kind) === false
            ? `This is a token of the kind ${kind}. Send the session token, or give audience or tokenKinds`
            : undefined;
        },
      },
    };
  });
}
