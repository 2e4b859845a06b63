import type { IssuerOptions } from '../issuer.options.js';
import { matching, preset, type PresetOptions, toBaseUrl } from './preset.js';

export type OktaOptions = PresetOptions<{
  /** A custom authorization server, such as `https://example.okta.com/oauth2/default`. */
  issuer: string | undefined;
  /** The client, or several, whose tokens are accepted. Default: any. */
  clientId?: string | readonly string[] | undefined;
}>;

// Tokens from the organisation's own server, whose address has no path, are meant for Okta alone.
const toServer = matching(/\/oauth2\/[^/]+$/, 'a custom authorization server. Add /oauth2/default, or the id of yours');
const toOutsideConsole = matching(
  /^(?!.*-admin\.(okta|oktapreview|okta-emea)\.com\/)/,
  "an issuer, but the admin console's address. Remove -admin",
);

/**
 * Accepts the access tokens of an Okta authorization server. `audience` defaults to `api://default`.
 *
 * @example
 * okta({ issuer: 'https://example.okta.com/oauth2/default' })
 */
export function okta(given: OktaOptions): IssuerOptions {
  return preset('okta', given, ['issuer', 'clientId'], (options) => {
    const clients = options.required('issuer').neverUndefined('clientId').list('clientId');
    return {
      issuer: options.read('issuer', (value) => toOutsideConsole(toServer(toBaseUrl(value)))),
      audience: 'api://default',
      require: clients ? { cid: clients } : {},
      // `sub` is the login, which can change. A client's own token has no `uid`.
      claims: { id: ['uid', 'sub'], username: ['preferred_username', 'sub'], clientId: 'cid' },
    };
  });
}
