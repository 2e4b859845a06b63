// Each entry has the status and the text for the caller. Its comment goes into docs/errors.md.
export const ERRORS = {
  /**
   * A field is wrong, or the body cannot be parsed (also 413 and 415).
   * @remedy See `fields` in the body.
   */
  validation_failed: [400, 'The request is not valid.'],
  /**
   * No token where `token` says.
   * @remedy Send `Authorization: Bearer …`. Check that no proxy drops it.
   */
  token_missing: [401, 'This route needs an access token.'],
  /**
   * Not a JWT, or too long.
   * @remedy Send the access token, without quotes or a second `Bearer`. An opaque one needs `introspection`, an
   * encrypted one `decryptionKey`.
   */
  token_malformed: [401, 'The access token is malformed.'],
  /**
   * Past `exp`.
   * @remedy Refresh. If it is fresh, check the clocks.
   */
  token_expired: [401, 'The access token has expired.'],
  /**
   * Before `nbf`.
   * @remedy Check the clocks, or raise `clockSkew`.
   */
  token_not_yet_valid: [401, 'The access token is not valid yet.'],
  /**
   * An altered token, or an unknown key or algorithm.
   * @remedy Check the key option, `algorithms`, `secretEncoding` and `decryptionKey`.
   */
  signature_invalid: [401, 'The signature of the access token is not valid.'],
  /**
   * `iss` names no source, or not the route's.
   * @remedy Copy `iss` from the log exactly, last slash included.
   */
  issuer_untrusted: [401, 'The issuer of the access token is not trusted.'],
  /**
   * The token is for another API.
   * @remedy Have the client ask for this audience, or correct `audience`.
   */
  audience_mismatch: [401, 'The access token is meant for another audience.'],
  /**
   * The wrong kind of token, no `exp`, no subject, a failed `require`, bound to a key (`cnf`), refused by
   * introspection or userinfo, or `toUser` gave `null`.
   * @remedy The log names the claim.
   */
  token_rejected: [401, 'The token is not accepted here.'],
  /**
   * A logout, or a change to the account.
   * @remedy Refresh; if that fails, sign in.
   */
  token_revoked: [401, 'The access token has been revoked.'],
  /**
   * An unknown name, a wrong password or a disabled account.
   * @remedy The log says which.
   */
  credentials_invalid: [401, 'The name or the password is wrong.'],
  /**
   * Unknown, expired, replayed or past `maxCount` or `maxAge`.
   * @remedy Sign in. Keep the newest refresh token.
   */
  refresh_invalid: [401, 'The refresh token is not valid. Sign in again.'],
  /**
   * The sign-in is older or weaker than the route allows.
   * @remedy Prove again who you are.
   * @see docs/self-service.md#a-recent-sign-in
   */
  step_up_required: [401, 'This needs a more recent or a stronger sign-in.'],
  /**
   * The organization demands its own provider.
   * @remedy Send the browser to the body's `url`.
   * @see docs/sso.md#what-an-organization-can-demand
   */
  sso_required: [401, 'This organization needs a sign-in through its own provider.'],
  /**
   * The caller lacks the role.
   * @remedy If the token has it in another claim, the log names that claim. Map it in `claims`.
   */
  role_missing: [403, 'A required role is missing.'],
  /**
   * The caller lacks the permission.
   * @remedy As for `role_missing`.
   */
  permission_missing: [403, 'A required permission is missing.'],
  /**
   * The caller lacks the scope.
   * @remedy As for `role_missing`.
   */
  scope_missing: [403, 'A required scope is missing.'],
  /**
   * The caller lacks the group.
   * @remedy As for `role_missing`.
   */
  group_missing: [403, 'A required group is missing.'],
  /**
   * `@Owner` failed.
   * @remedy Compare the two ids in the log. Mind `idPrefix`.
   */
  not_owner: [403, 'This belongs to someone else.'],
  /**
   * The caller is not in the organization that the request names, or there is none.
   * @remedy Check the id, or ask for an invitation.
   */
  not_member: [403, 'You are not a member of this organization.'],
  /**
   * The policy does not allow the action for this row.
   * @remedy Run `explain`, which names the branches.
   * @see docs/policies.md
   */
  action_denied: [403, 'You may not do this.'],
  /**
   * The body changes a field that the policy closes. `fields` names it.
   * @remedy Give the field a `write`.
   * @see docs/policies.md#writes
   */
  field_denied: [403, 'You may not change one of these fields in this way.'],
  /**
   * `@MatchClaim` failed.
   * @remedy Compare the two values in the log.
   */
  claim_mismatch: [403, 'A value in the request does not match the access token.'],
  /**
   * The claim of a `@BindClaim` is missing or unconvertible.
   * @remedy Add it at the issuer, or give a `default`.
   */
  claim_invalid: [403, 'A required claim is missing or has the wrong type.'],
  /**
   * A condition or evaluator did not return `true`.
   * @remedy The log says what it returned or threw.
   */
  condition_failed: [403, 'A condition for this route is not met.'],
  /**
   * A write by cookie, or a login, from another origin; a stale sign-in through a provider.
   * @remedy Add your front end to `token.trustedOrigins`.
   */
  csrf_failed: [403, 'A request from another origin cannot be authenticated by a cookie.'],
  /**
   * `requireVerifiedEmail` or `mfa.needsVerifiedEmail`, and the address is not confirmed.
   * @remedy Open the mailed link, or post to `/auth/email/resend`.
   */
  email_unverified: [403, 'The email address has not been confirmed yet.'],
  /**
   * `requireHttps`, and the call came over plain HTTP.
   * @remedy Use HTTPS, or trust your proxy.
   */
  https_required: [403, 'This route can only be reached over HTTPS.'],
  /**
   * The user or the provider refused, a SAML response is not accepted, the email is not on the allow-list, the
   * account is disabled, or the directory refuses it.
   * @remedy The log says which.
   */
  sign_in_refused: [403, 'The sign-in through the provider was refused.'],
  /**
   * `accounts.signUp` allows this person no account.
   * @remedy Invite them, or make the account.
   * @see docs/accounts.md#who-may-sign-up
   */
  sign_up_closed: [403, 'New accounts cannot be created here.'],
  /**
   * `accounts.captcha` is on, and the body has no good answer.
   * @remedy Show the widget, and send its answer as `captcha`.
   * @see docs/abuse.md#a-captcha
   */
  captcha_required: [403, 'This needs a solved captcha.'],
  /**
   * The account has a second factor.
   * @remedy Send it with the `mfa_token`.
   * @see docs/mfa.md#signing-in
   */
  mfa_required: [403, 'This account needs its second factor to sign in.'],
  /**
   * The account must have a second factor, and has none.
   * @remedy Add one with the `mfa_token`.
   */
  mfa_enrollment_required: [403, 'This account must set up a second factor before it can sign in.'],
  /**
   * A client's token, an API key or an impersonation tried what needs a person.
   * @remedy Use a token from login.
   * @see docs/what-ends-what.md#what-it-may-do
   */
  session_required: [403, 'Only the user, in a session of their own, can do this.'],
  /**
   * `@Owner` or `@Can` found no entity or hides one, or the session is not the caller's.
   * @remedy The log says which.
   */
  not_found: [404, 'Not found.'],
  /**
   * A name is taken, or a provider cannot be linked by itself.
   * @remedy See `fields`, or sign in and link the provider.
   */
  account_exists: [409, 'An account with this username or email already exists.'],
  /**
   * The account would have no way in, or lose a required factor.
   * @remedy Set a password, or link another provider.
   */
  last_sign_in_method: [409, 'This is the only way to sign in to the account. Add another first.'],
  /**
   * An organization would have no owner.
   * @remedy Make someone else one first.
   */
  last_owner: [409, 'An organization must keep an owner. Make someone else an owner first.'],
  /**
   * The application would have no administrator.
   * @remedy Make someone else one first.
   */
  last_admin: [409, 'This is the last administrator. Make someone else one first.'],
  /**
   * A foreign key of the application points at what was to be removed.
   * @remedy Remove those rows first, or in `onRemove`.
   * @see docs/failures.md#removing-an-account
   */
  in_use: [409, 'Other data still refers to this. Remove that first.'],
  /**
   * Another organization has the slug.
   * @remedy Choose another, or leave it out.
   */
  slug_taken: [409, 'Another organization has this slug.'],
  /**
   * The domain's TXT record was not found.
   * @remedy Publish it, wait for the DNS, and try again.
   * @see docs/sso.md#domains
   */
  domain_unverified: [409, 'The TXT record of this domain was not found.'],
  /**
   * Another organization has verified the domain.
   * @remedy That one has to remove it, or its record has to lapse.
   */
  domain_taken: [409, 'Another organization has verified this domain.'],
  /**
   * There are as many of these as there may be.
   * @remedy The message has the limit. Remove one.
   */
  limit_reached: [409, 'There can be no more of these. Remove one first.'],
  /**
   * Too many requests.
   * @remedy Wait. If it hits everyone, trust your proxy.
   * @see docs/accounts.md#lockout
   */
  rate_limited: [429, 'Too many requests. Try again later.'],
  /**
   * Too many wrong passwords for this name.
   * @remedy Wait, or unlock the account.
   * @see docs/accounts.md#lockout
   */
  account_locked: [429, 'Too many failed sign-ins. Try again later.'],
  /**
   * A handler with `@Allowed` answered without using its filter.
   * @remedy Call `where()` or `keep()` before every return.
   */
  filter_unused: [500, 'The answer was not filtered for you, and so was not sent.'],
  /**
   * The provider, the directory, the captcha's service or the key service cannot be reached, a discovery document
   * names another issuer, or `resolve` failed.
   * @remedy The log has the address and the reason. An outage heals by itself; in containers, set `discoveryUrl`.
   */
  issuer_unavailable: [503, 'The identity provider cannot be reached. Try again later.'],
  /**
   * The database, or `accounts.users`, failed.
   * @remedy The log has the reason. Access tokens keep working.
   * @see docs/stores.md#outages
   */
  store_unavailable: [503, 'The account store cannot be reached. Try again later.'],
  /**
   * The queue of passwords is full, or another change has kept the account for 15 seconds.
   * @remedy Try again after `Retry-After`. Add instances if it lasts.
   * @see docs/accounts.md#bursts
   */
  server_busy: [503, 'Too many passwords are being checked. Try again shortly.'],
} as const;

/** The stable reason for a refusal. */
export type AuthErrorCode = keyof typeof ERRORS;
