import { apiKeys } from '../api-keys/api-keys.feature.js';
import { organizations } from '../organizations/organizations.feature.js';
import { pages, type PagesFeatureOptions } from '../pages/pages.feature.js';
import { admin, type AdminOptions } from './admin/admin.feature.js';
import { basic, type BasicOptions } from './basic/basic.feature.js';
import { consents } from './consents/consents.feature.js';
import { emailCode, type EmailCodeOptions } from './email-code/email-code.feature.js';
import { emailVerification, type VerificationEndpoint } from './email-verification/email-verification.feature.js';
import type { EndpointsOptions } from './endpoints/endpoints.options.js';
import {
  externalCredentials,
  type ExternalCredentialsOptions,
} from './external-credentials/external-credentials.feature.js';
import type { Feature } from './feature.js';
import { mfa, type MfaOptions } from './mfa/mfa.feature.js';
import { passkeys, type PasskeysOptions } from './passkeys/passkeys.feature.js';
import { ownHandlers } from './password/own-handlers/own-handlers.feature.js';
import { password, type PasswordEndpoint, type PasswordOptions } from './password/password.feature.js';
import { providers } from './providers/providers.feature.js';
import { reauthentication } from './reauthentication/reauthentication.feature.js';
import { selfService, type SelfServiceEndpoint, type SelfServiceOptions } from './self-service/self-service.feature.js';
import {
  type SessionEndpoint,
  sessionEndpoints,
  type SessionEndpointsOptions,
} from './session-endpoints/session-endpoints.feature.js';
import type { SharedOptions } from './shared.options.js';

/** Everything that accounts can do. A new feature is a folder, and an entry in each of the three lists of this file. */
export const FEATURES: readonly Feature[] = [
  password,
  ownHandlers,
  sessionEndpoints,
  emailVerification,
  reauthentication,
  providers,
  selfService,
  externalCredentials,
  basic,
  mfa,
  passkeys,
  emailCode,
  organizations,
  apiKeys,
  admin,
  consents,
  pages,
];

/** What the features let the application inject. */
export const FEATURE_SERVICES = FEATURES.flatMap(({ service }) => service ?? []);

export interface AccountsOptions
  extends
    SharedOptions,
    PasswordOptions,
    SessionEndpointsOptions,
    SelfServiceOptions,
    ExternalCredentialsOptions,
    BasicOptions,
    MfaOptions,
    PasskeysOptions,
    EmailCodeOptions,
    AdminOptions,
    PagesFeatureOptions {
  /** `false` mounts none, for an application that has endpoints in its own shape. */
  endpoints?: boolean | EndpointsOptions<EndpointName>;
}

type EndpointName =
  | 'jwks'
  | PasswordEndpoint
  | SessionEndpoint
  | VerificationEndpoint
  | 'reauthenticate'
  | SelfServiceEndpoint
  | 'mfa'
  | 'passkeys'
  | 'emailCode'
  | 'emailLogin'
  | 'organizations'
  | 'acceptInvitation'
  | 'apiKeys';
