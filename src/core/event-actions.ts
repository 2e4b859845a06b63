// The module's own events, without the `auth.` that begins each. The comments go into docs/event-types.md.

export const ACCOUNT_ACTIONS = [
  /** A sign-in in any way, or a failed try. For a client's session, `data` has the `clientId`. */
  'login',
  /** A sign-in was refused because the name is locked. */
  'lockout',
  /** An account's lockout was lifted. */
  'unlock',
  /** A signed-in user has proved again who they are, or has failed to. */
  'reauthenticate',
  /** A used refresh token came again, which has ended its session. */
  'refresh_replay',
  /** One session of an account was ended, or all of them. */
  'logout',
  /** Everyone was signed out. */
  'logout_all',
  /** An account was made. */
  'register',
  /** An account's names or profile have changed. */
  'update',
  /** An email address was confirmed. */
  'email_verify',
  /** A password was changed, reset or removed. */
  'password_change',
  /** An account's roles have changed. */
  'role_change',
  /** An account was disabled. */
  'disable',
  /** An account was enabled again. */
  'enable',
  /** An account was deleted. */
  'remove',
  /** An identity at a provider was linked to an account. */
  'link',
  /** Such a link was removed. */
  'unlink',
  /** A second factor or a passkey was added. */
  'factor_add',
  /** A second factor or a passkey was removed. */
  'factor_remove',
  /** An account has got new recovery codes. */
  'recovery_codes',
  /** A recovery code was used. */
  'recovery_code_use',
  /** All second factors of an account were removed. */
  'mfa_reset',
  /** A second factor was wrong. */
  'mfa_verify',
  /** A user has given a client access. */
  'consent_grant',
  /** A user has taken that access back. */
  'consent_withdraw',
  /** A client has registered itself. */
  'client_register',
] as const;

export const ORGANIZATION_ACTIONS = [
  /** An organization was made. */
  'organization_create',
  /** An organization was changed. */
  'organization_update',
  /** An organization was deleted. */
  'organization_remove',
  /** Someone was invited. */
  'invite',
  /** An invitation was withdrawn. */
  'invite_withdraw',
  /** An invitation was declined. */
  'invite_decline',
  /** Someone has become a member. */
  'member_add',
  /** A member's role has changed. */
  'member_role',
  /** A member's custom roles have changed. */
  'member_custom_roles',
  /** A member has left, or was removed. */
  'member_remove',
  /** An API key was made. That of a user has no `organizationId`. */
  'api_key_create',
  /** An API key was removed. */
  'api_key_remove',
  /** A team was made. */
  'team_create',
  /** A team was renamed. */
  'team_update',
  /** A team was deleted. */
  'team_remove',
  /** A member was put into a team. */
  'team_member_add',
  /** A member was taken out of a team. */
  'team_member_remove',
  /** A custom role was defined. */
  'custom_role_create',
  /** A custom role was changed. */
  'custom_role_update',
  /** A custom role was deleted. */
  'custom_role_remove',
  /** A webhook was added. */
  'webhook_create',
  /** A webhook was changed, or switched off by its receiver's 410. */
  'webhook_update',
  /** A webhook was removed. */
  'webhook_remove',
  /** A webhook has got a new secret. */
  'webhook_rotate',
  /** A domain was added. */
  'domain_add',
  /** A domain was proved. */
  'domain_verify',
  /** A domain has lapsed, because its TXT record is gone. */
  'domain_lapse',
  /** A domain was removed. */
  'domain_remove',
  /** What the organization demands of a sign-in has changed. */
  'security_update',
  /** An owner has passed those demands by a second factor. */
  'sso_bypass',
  /** A connection to a provider was added. */
  'connection_create',
  /** A connection was changed, or switched on or off. */
  'connection_update',
  /** A connection was removed. */
  'connection_remove',
  /** A directory was added. */
  'directory_create',
  /** A directory, or the role of one of its groups, was changed. */
  'directory_update',
  /** A directory was removed. */
  'directory_remove',
  /** A directory has got a new token. */
  'directory_rotate',
] as const;

/** These come after `auth.admin.`. */
export const ADMIN_ACTIONS = [
  /** Making an account. */
  'create',
  /** Changing an account. */
  'update',
  /** Deleting an account. */
  'remove',
  /** Ending an account's sessions, or one of them. */
  'logout',
  /** Lifting a lockout. */
  'unlock',
  /** Having a reset link mailed. */
  'password_reset',
  /** Removing an account's second factors. */
  'mfa_reset',
  /** Removing an account's API key. */
  'api_key_remove',
  /** Beginning to act as a user. */
  'impersonate',
] as const;

export type AdminAction = (typeof ADMIN_ACTIONS)[number];
export type OrganizationAction = (typeof ORGANIZATION_ACTIONS)[number];
/** One with a dot is an administrator's, or belongs to a feature of the application. */
export type EventAction = (typeof ACCOUNT_ACTIONS)[number] | OrganizationAction | `${string}.${string}`;
