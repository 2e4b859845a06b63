import { ORGANIZATION_ACTIONS } from '../../core/event-actions.js';

/** The actions of each kind of event that the trail can be searched for, without their `auth.`. */
export const EVENT_KINDS = {
  'sign-in': [
    'login',
    'lockout',
    'unlock',
    'mfa_verify',
    'reauthenticate',
    'refresh_replay',
    'logout',
    'logout_all',
    'admin.logout',
  ],
  account: ['register', 'update', 'email_verify', 'disable', 'enable', 'remove', 'link', 'unlink'],
  roles: [
    'role_change',
    'member_role',
    'member_custom_roles',
    'custom_role_create',
    'custom_role_update',
    'custom_role_remove',
  ],
  credentials: [
    ...[
      'password_change',
      'admin.password_reset',
      'factor_add',
      'factor_remove',
      'recovery_codes',
      'recovery_code_use',
      'mfa_reset',
    ],
    ...['api_key_create', 'api_key_remove', 'consent_grant', 'consent_withdraw'],
  ],
  organizations: ORGANIZATION_ACTIONS.filter((action) => !action.startsWith('api_key')),
  impersonation: ['admin.impersonate'],
} as const;

export type EventKind = keyof typeof EVENT_KINDS;
