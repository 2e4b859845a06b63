import type { Role } from '../../identity/role-model.js';
import { declaring, type RuleDecorator } from '../declarations.js';
import { readSecuredRule, type SecuredOptions } from './secured-rule.js';

/**
 * Requires a signed-in caller: any, one with any of the given roles, or one who meets the given options.
 *
 * @example
 * \@Secured('ADMIN', 'SUPPORT')
 * \@Secured({ scopes: ['contacts.read', 'contacts.write'], requireAllScopes: true })
 */
export function Secured(...roles: Role[]): RuleDecorator;
export function Secured(rule: readonly Role[] | SecuredOptions): RuleDecorator;
export function Secured(...given: unknown[]): RuleDecorator {
  const rule = given.length === 0 ? {} : given.length === 1 ? given[0] : given;
  return declaring({
    kind: 'secured',
    read: (place, problems) => readSecuredRule(rule, `${place}: @Secured`, problems),
  });
}

/** Another name for `@Secured`. */
export const Authorize = Secured;
