import type { IssuerOptions } from '../issuer.options.js';
import { matching, preset, type PresetOptions, verifiedEmail } from './preset.js';

export type CognitoOptions = PresetOptions<{
  /** Such as `eu-west-1_AbCd1234`. */
  userPoolId: string | undefined;
  /** The app client, or several. */
  clientId: string | readonly string[] | undefined;
  /** Default: `access`. */
  tokenUse?: 'access' | 'id';
}>;

/**
 * Accepts a user pool's access tokens, or its ID tokens. Its groups are both groups and roles.
 *
 * @example
 * cognito({ userPoolId: 'eu-west-1_AbCd1234', clientId: process.env.CLIENT_ID })
 */
export function cognito(given: CognitoOptions): IssuerOptions {
  return preset('cognito', given, ['userPoolId', 'clientId', 'tokenUse'], (options) => {
    options.required('userPoolId', 'clientId');
    const pool =
      options.read(
        'userPoolId',
        matching(/^[a-z]+(-[a-z]+)+-\d+_[A-Za-z\d]+$/, "a user pool's id, such as 'eu-west-1_AbCd1234'"),
      ) ?? '';
    const issuer = `https://cognito-idp.${pool.split('_')[0] ?? ''}.amazonaws.com/${pool}`;
    const newer = issuer.replace('//', '//issuer-');
    const tokenUse = options.oneOf('tokenUse', ['access', 'id']) ?? 'access';
    const clients = options.list('clientId') ?? [];
    // An access token names its client in `client_id`, and has an `aud` only if the client asked for one.
    const byClient = tokenUse === 'access' && !options.names('audience');
    return {
      issuer,
      audience: clients,
      jwksUri: `${issuer}/.well-known/jwks.json`,
      require: { token_use: tokenUse, ...(tokenUse === 'access' && !byClient && { client_id: clients }) },
      claims: {
        username: ['username', 'cognito:username'],
        email: verifiedEmail,
        roles: 'cognito:groups',
        groups: 'cognito:groups',
      },
      profile: {
        otherIssuers: [{ issuer: newer, jwksUri: `${newer}/.well-known/jwks.json` }],
        audienceClaims: [byClient ? 'client_id' : 'aud'],
        hint: (token) =>
          token && token.claims.token_use !== tokenUse
            ? `This is not an ${tokenUse} token. Send that one, or change tokenUse`
            : undefined,
      },
    };
  });
}
