import { asList } from '../../core/values.js';
import type { IssuerOptions } from '../issuer.options.js';
import { preset, toBaseUrl, type PresetOptions } from './preset.js';

export type SupabaseOptions = PresetOptions<{
  /** The project's address. */
  url: string | undefined;
  /** Accepts users who signed in anonymously, which anyone can. */
  allowAnonymous?: boolean;
  /** The OAuth clients of the project whose tokens are accepted too. Default: none. */
  clientId?: string | readonly string[] | undefined;
}>;

/**
 * Accepts a Supabase project's access tokens. Give `secret` if the project still signs with its JWT secret.
 *
 * @example
 * supabase({ url: 'https://abcdefgh.supabase.co' })
 */
export function supabase(given: SupabaseOptions): IssuerOptions {
  return preset('supabase', given, ['url', 'allowAnonymous', 'clientId'], (options) => {
    const issuer = `${
      options
        .required('url')
        .read('url', toBaseUrl)
        ?.replace(/\/auth\/v1$/, '') ?? ''
    }/auth/v1`;
    const clients: unknown[] = options.neverUndefined('clientId').list('clientId') ?? [];
    // A token that a user has granted to a third party has the usual audience too.
    const namesAudience =
      Boolean(options.raw('audience')) && !asList(options.raw('audience')).includes('authenticated');
    return {
      issuer,
      audience: 'authenticated',
      jwksUri: `${issuer}/.well-known/jwks.json`,
      require: {
        ...(!options.boolean('allowAnonymous') && { is_anonymous: needsAllowAnonymous }),
        client_id: function isAbsentOrInClientId(client) {
          return client === undefined || clients.includes(client) || (namesAudience && clients.length === 0);
        },
      },
      // `role` is the database's role, and users can edit `user_metadata` themselves.
      claims: {
        id: 'sub',
        roles: ['app_metadata.roles', 'app_metadata.role'],
        permissions: 'app_metadata.permissions',
        groups: 'app_metadata.groups',
      },
      profile: {
        hint(token) {
          if (!token || token.claims.sub === undefined)
            return "A Supabase API key is no user's token. Have the client send its session's access_token";
          return token.header.alg === 'HS256' && !options.has('secret')
            ? 'This project signs with its JWT secret. Give it as secret'
            : undefined;
        },
      },
    };
  });
}

function needsAllowAnonymous(anonymous: unknown): boolean {
  return anonymous === undefined || anonymous === false;
}
