import type { AuthorizationCodes } from './authorization-codes.js';
import type { BackchannelLogout } from './backchannel-logout.js';
import type { Consents } from './consents.js';
import type { DeviceRequests } from './device-requests.js';
import type { OwnIdTokens } from './id-tokens.js';

/** What the OpenID provider keeps and signs. */
export interface OpenIdProvider {
  readonly issuer: string;
  readonly codes: AuthorizationCodes;
  readonly devices: DeviceRequests;
  readonly consents: Consents;
  readonly idTokens: OwnIdTokens;
  /** It is undefined unless a client of the options has `backchannelLogoutUri`, or `oauth.backchannelLogout` is set. */
  readonly logouts: BackchannelLogout | undefined;
}
