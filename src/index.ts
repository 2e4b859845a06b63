export { AuthModule } from './auth.module.js';
export type { AuthAsyncOptions, AuthHooks, AuthOptions, AuthOptionsFactory, JwtOptions } from './auth.options.js';

export { AuthError, type AuthErrorBody, type AuthErrorCode } from './core/auth-error.js';
export { Clock } from './core/clock.js';
export type { Duration } from './core/duration.js';

export type { JwtSigner } from './tokens/outside-signer.js';
export { aesGcmCodec, type AsyncTokenCodec, base64Codec, type TokenCodec } from './tokens/codecs.js';
export type { Claims } from './tokens/decode-token.js';
export type { TokenDraft } from './tokens/jwt.options.js';
export type { SignOverrides } from './tokens/sign-overrides.js';

export type { IssuerOptions } from './issuers/issuer.options.js';
export { auth0, type Auth0Options } from './issuers/presets/auth0.js';
export { clerk, type ClerkOptions } from './issuers/presets/clerk.js';
export { cognito, type CognitoOptions } from './issuers/presets/cognito.js';
export { entra, type EntraOptions } from './issuers/presets/entra.js';
export { firebase, type FirebaseOptions } from './issuers/presets/firebase.js';
export { google, type GoogleOptions } from './issuers/presets/google.js';
export { keycloak, type KeycloakOptions } from './issuers/presets/keycloak.js';
export { okta, type OktaOptions } from './issuers/presets/okta.js';
export { supabase, type SupabaseOptions } from './issuers/presets/supabase.js';
export type { IssuerResolver } from './issuers/tenant-resolver.js';

export type { AuthRequest } from './identity/auth-request.js';
export { Auth } from './identity/auth.js';
export { CurrentUser, Jwt } from './identity/caller.decorators.js';
export { JwtStrategy } from './identity/jwt.strategy.js';
export type { Principal } from './identity/principal.js';
export type { Role, RoleNames } from './identity/role-model.js';
export { TokenService } from './identity/token.service.js';

export { AccessMap, type RouteAccess } from './access/access-map.js';
export { BindClaim } from './access/claims/bind-claim.decorator.js';
export type { BindClaimOptions } from './access/claims/claim-binding.js';
export type { AccessContext, AccessEvaluator, CallContext } from './access/condition.js';
export { MatchClaim, type MatchClaimOptions } from './access/claims/match-claim.decorator.js';
export { CurrentMembership, Member, type MemberOptions, type Membership } from './access/member/member.decorator.js';
export { Owned, Owner, type OwnerContext, type OwnerOptions } from './access/owner/owner.decorator.js';
export { Public, type PublicOptions } from './access/public/public.decorator.js';
export type { DeniedEvent } from './access/refusals.js';
export type { SecuredOptions } from './access/secured/secured-rule.js';
export { Authorize, Secured } from './access/secured/secured.decorator.js';

export { withToken } from './transports/microservices/with-token.js';

export type { Account, AccountUpdate, NewAccount } from './accounts/account.js';
export type { AccountsOptions } from './accounts/features.js';
export type { Session } from './accounts/sessions/sessions.js';
export type { LoginAnswer, TokenAnswer } from './accounts/sign-in/sign-in-answers.js';
export type { AccountDraft, AccountHooks, HookContext } from './accounts/users/account-hooks.js';
export type { AccountQuery, Page } from './accounts/users/account-query.js';
export { AccountsService } from './accounts/accounts.service.js';
export { type PasswordHasher, Passwords } from './accounts/credentials/passwords.js';
export type { Mail, Mailer } from './accounts/mail/mailer.js';
export {
  Login,
  type LoginOptions,
  Logout,
  RefreshToken,
  type RefreshTokenOptions,
  Register,
  type RegisterOptions,
} from './accounts/password/own-handlers/decorators.js';
export type { NewUserRecord, UserChanges, UserProvider, UserRecord } from './accounts/users/user-provider.js';

export type { Invitation, Organization, OrganizationMember } from './organizations/organization.js';
export type { OrganizationsOptions } from './organizations/organizations.options.js';
export { OrganizationsService } from './organizations/organizations.service.js';
export type { ApiKeysOptions } from './api-keys/api-keys.feature.js';

export type { PageParts, PagesOptions } from './pages/pages.options.js';
export type { AuthStore } from './stores/auth-store.js';
export { SigningKeys } from './stores/keys/signing-keys.service.js';
export { migrateStore } from './stores/open-store.js';

export { OutboundClients } from './oauth/outbound/outbound-clients.service.js';
export type { OutboundOptions } from './oauth/outbound/outbound.options.js';
export type { OAuthClientOptions } from './oauth/server/client.js';
export { OAuthClients } from './oauth/server/oauth-clients.service.js';
export type { OAuthOptions } from './oauth/server/server.options.js';
export { apple, type AppleOptions } from './accounts/providers/presets/apple.js';
export { discord } from './accounts/providers/presets/discord.js';
export { facebook } from './accounts/providers/presets/facebook.js';
export { github } from './accounts/providers/presets/github.js';
export { linkedin } from './accounts/providers/presets/linkedin.js';
export { microsoft, type MicrosoftOptions } from './accounts/providers/presets/microsoft.js';
export type { SignInOptions } from './accounts/providers/providers.options.js';
export { ProviderTokens } from './accounts/providers/provider-tokens.service.js';
export { saml } from './accounts/saml/saml.js';
export type { SamlAssertion, SamlAttributes, SamlOptions } from './accounts/saml/saml.options.js';
export type { CredentialVerifier, VerifiedCredentials } from './accounts/credentials/verifier.js';
export { ldap } from './accounts/ldap/ldap.js';
export type { LdapOptions } from './accounts/ldap/ldap.options.js';

export { RateLimit, type RateLimitOptions } from './rate-limit/rate-limit.decorator.js';
export { Cached, type CachedOptions } from './cache/cached.decorator.js';
export { ResponseCache } from './cache/response-cache.service.js';
export type { AuditEvent, AuditSink } from './audit/audit-event.js';
export { type AuditQuery, AuditTrail } from './audit/audit-trail.service.js';
export { Audit, type AuditedOptions } from './audit/audit.decorator.js';
export { AuthHealth, type AuthHealthReport } from './monitoring/auth-health.service.js';
export type { AuthEvents } from './core/events.js';
export { addSecuritySchemes } from './openapi/add-security-schemes.js';
