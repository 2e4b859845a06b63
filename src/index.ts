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

export type { IssuerOptions, IntrospectionOptions, KeyPolicyOptions } from './issuers/issuer.options.js';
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

export type { AuthRequest, AuthResponse } from './identity/auth-request.js';
export { Auth } from './identity/auth.js';
export { CurrentUser, Jwt } from './identity/caller.decorators.js';
export { JwtStrategy } from './identity/jwt.strategy.js';
export type { Principal } from './identity/principal.js';
export type { Role, RoleNames, RoleOptions } from './identity/role-model.js';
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
export type { SecuredOptions, AccessRule } from './access/secured/secured-rule.js';
export { Authorize, Secured } from './access/secured/secured.decorator.js';

export { Filter } from './policy/filter.js';
export { Policies } from './policy/policies.service.js';
export { Allowed, Can } from './policy/policy.decorators.js';

export { withToken } from './transports/microservices/with-token.js';

export type { Account, AccountUpdate, NewAccount } from './accounts/account.js';
export type { AccountsOptions, EndpointName } from './wiring/feature-list.js';
export type { OrganizationMember } from './accounts/organizations-port.js';
export type { AccountExport } from './accounts/users/account-export.js';
export type { Session } from './accounts/sessions/sessions.js';
export type { LoginAnswer, TokenAnswer } from './accounts/sign-in/sign-in-answers.js';
export type { AccountDraft, AccountHooks, HookContext } from './accounts/users/account-hooks.js';
export type { AccountQuery, Page } from './accounts/users/account-query.js';
export { AccountsService } from './accounts/accounts.service.js';
export { type PasswordHasher, Passwords } from './accounts/credentials/passwords.js';
export type { Mail, Mailer, MailContent, MailKind } from './accounts/mail/mailer.js';
export type { NewUserRecord, UserChanges, UserProvider, UserRecord, UserId } from './accounts/users/user-provider.js';

export type { AuthStore } from './stores/auth-store.js';
export { SigningKeys, type RotateOptions } from './stores/keys/signing-keys.service.js';
export { migrateStore } from './wiring/migrate-store.js';

export { OutboundClients } from './outbound/outbound-clients.service.js';
export type { OutboundOptions } from './outbound/outbound.options.js';
export type { CredentialVerifier, VerifiedCredentials } from './accounts/credentials/verifier.js';

export { RateLimit, type RateLimitOptions } from './rate-limit/rate-limit.decorator.js';
export { Cached, type CachedOptions } from './cache/cached.decorator.js';
export { ResponseCache } from './cache/response-cache.service.js';
export type { AuditEvent, AuditSink, AuditLevel } from './audit/audit-event.js';
export { type AuditQuery, AuditTrail } from './audit/audit-trail.service.js';
export { Audit, type AuditedOptions } from './audit/audit.decorator.js';
export { AuthHealth, type AuthHealthReport } from './monitoring/auth-health.service.js';
export type { AuthEvents } from './core/events.js';
export { addSecuritySchemes } from './openapi/add-security-schemes.js';

// The types of the remaining options.
export type { ClaimType } from './access/claims/claim-conversion.js';
export type { PathsOptions } from './access/paths/paths.options.js';
export type { HttpCall } from './accounts/account-calls.js';
export type { StandardSchema } from './accounts/bodies/standard-schema.js';
export type { EndpointOptions, EndpointsOptions } from './accounts/endpoints/endpoints.options.js';
export type { MailOptions } from './accounts/mail/mail.options.js';
export type { CookieOptions } from './accounts/sessions/cookies.options.js';
export type {
  AccountsRateLimitOptions,
  LockoutOptions,
  PasswordOptions,
  RefreshOptions,
} from './accounts/shared.options.js';
export type { CommonSignInOptions, SignInProfile } from './accounts/sign-in/sign-in-protocol.js';
export type { AuditOptions } from './audit/audit.options.js';
export type { CacheOptions } from './cache/cache.options.js';
export type { EgressOptions } from './egress/egress.options.js';
export type { FollowOptions } from './issuers/follow.options.js';
export type { OutsideResourceOptions, ResourceOptions } from './identity/resources.js';
export type { TokenCacheOptions } from './identity/token-cache.js';
export type { TokenOptions } from './identity/token-reader.js';
export type { PresetOptions } from './issuers/presets/preset.js';
export type { ProviderEndpointsOptions } from './issuers/provider-endpoints.js';
export type { ClaimRequirement } from './issuers/requirements.js';
export type { MetricsOptions } from './monitoring/metrics.options.js';
export type { OpenApiOptions } from './openapi/openapi.options.js';
export type { AxiosLike } from './outbound/axios-interceptor.js';
export type { RedisClient, RedisOptions } from './stores/redis/redis.options.js';
export type { SqlPool, SqlStoreOptions, StoreOption } from './stores/store.options.js';
export type { Algorithm } from './tokens/algorithms.js';
export type { ClaimMappingOptions, ClaimSelector } from './tokens/claim-mapping.js';
export type { EncryptionOptions } from './tokens/encryption.js';
export type { JwtKey } from './tokens/own-keys.options.js';
export type { KeyInput, SecretInput } from './tokens/read-key.js';
export type { CorsOptions } from './transports/http/cors.options.js';
export type { RequireHttpsOptions } from './transports/require-https.options.js';

export * from './features/admin/index.js';
export * from './features/api-keys/index.js';
export * from './features/captcha/index.js';
export * from './features/custom-roles/index.js';
export * from './features/email-code/index.js';
export * from './features/followers/index.js';
export * from './features/ldap/index.js';
export * from './features/listeners/index.js';
export * from './features/mfa/index.js';
export * from './features/openid-provider/index.js';
export * from './features/organizations/index.js';
export * from './features/pages/index.js';
export * from './features/passkeys/index.js';
export * from './features/password/index.js';
export * from './features/providers/index.js';
export * from './features/saml/index.js';
export * from './features/self-service/index.js';
export * from './features/sessions/index.js';
export * from './features/teams/index.js';
export * from './features/webhooks/index.js';

export type { SignUpMode } from './accounts/users/sign-up-gate.js';
export * from './features/sso/index.js';
