import { toTextList } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { didYouMean } from '../core/suggest.js';

/** The module's events that belong to an organization. */
export const ORGANIZATION_ACTIONS = [
  ...[
    'organization_create',
    'organization_update',
    'organization_remove',
    'invite',
    'invite_withdraw',
    'invite_decline',
  ],
  ...['member_add', 'member_role', 'member_custom_roles', 'member_remove', 'api_key_create', 'api_key_remove'],
  ...['team_create', 'team_update', 'team_remove', 'team_member_add', 'team_member_remove'],
  ...['custom_role_create', 'custom_role_update', 'custom_role_remove'],
  ...['webhook_create', 'webhook_update', 'webhook_remove', 'webhook_rotate'],
  ...['domain_add', 'domain_verify', 'domain_lapse', 'domain_remove', 'security_update', 'sso_bypass'],
  ...['connection_create', 'connection_update', 'connection_remove'],
  ...['directory_create', 'directory_update', 'directory_remove', 'directory_rotate'],
].map((action) => `auth.${action}`);

const ACCOUNT_ACTIONS = [
  ...['login', 'lockout', 'unlock', 'reauthenticate', 'refresh_replay', 'logout', 'logout_all'],
  ...[
    'register',
    'update',
    'email_verify',
    'password_change',
    'role_change',
    'disable',
    'enable',
    'remove',
    'link',
    'unlink',
  ],
  ...['factor_add', 'factor_remove', 'recovery_codes', 'recovery_code_use', 'mfa_reset', 'mfa_verify'],
  ...['consent_grant', 'consent_withdraw', 'client_register'],
].map((action) => `auth.${action}`);

/** A pattern is an action, or the start of some with `*` after it. */
export function matchesAction(patterns: readonly string[], action: string): boolean {
  return patterns.some((each) => (each.endsWith('*') ? action.startsWith(each.slice(0, -1)) : each === action));
}

/** Refuses a misspelt action of the module's, for which a listener would wait for ever. */
export function toActionPatterns(value: unknown): string[] {
  const patterns = toTextList(value);
  const known = [...ACCOUNT_ACTIONS, ...ORGANIZATION_ACTIONS];
  for (const pattern of patterns) {
    if (pattern.slice(0, -1).includes('*')) throw new InvalidValue(`${quote(pattern)} may have a * only at its end.`);
    // An action with a second dot is an administrator's, or one of the application's own features.
    if (/^auth\.\w+$/.test(pattern) ? !known.includes(pattern) : known.includes(`auth.${pattern}`))
      throw new InvalidValue(
        `${quote(pattern)} is no event of the module.${didYouMean(pattern.replace(/^(auth\.)?/, 'auth.'), known)}`,
      );
  }
  return patterns;
}
