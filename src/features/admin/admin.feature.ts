import {
  readSecuredOptions,
  SECURED_OPTIONS,
  type SecuredOptions,
  type SecuredRule,
} from '../../access/secured/secured-rule.js';
import type { Feature } from '../../accounts/feature.js';

export interface AdminOptions extends SecuredOptions {
  /** Lets an administrator act as a user for a short time. */
  impersonation?: boolean;
  /** Lets an administrator see and manage every organization. */
  organizations?: boolean;
}

interface AdminTypes {
  accounts: {
    /** Mounts the endpoints that manage all accounts. It takes the options of `@Secured`. Default: for `roles.admin`. */
    admin?: boolean | AdminOptions;
  };
}

/** The administration API. */
export const admin: Feature<AdminTypes> = {
  id: 'admin',
  options: { accounts: ['admin'] },
  texts: () => import('./texts.js'),
  async configure({ accounts, root, roles }) {
    const options = accounts?.optIn<AdminOptions>('admin', [...SECURED_OPTIONS, 'impersonation', 'organizations']);
    if (!options) return undefined;
    const stated = readSecuredOptions(options);
    // `mfa`, `maxAge`, a scope or an issuer says how an administrator must have come, and not who one is.
    const namesThem =
      stated.lists.some(({ field }) => field !== 'scopes') ||
      stated.condition !== undefined ||
      stated.evaluator !== undefined;
    const rule: SecuredRule = namesThem
      ? stated
      : { ...stated, lists: [{ field: 'roles', names: [roles.admin], all: false }, ...stated.lists] };
    const impersonation = options.boolean('impersonation') ?? false;
    if (options.boolean('organizations') && !root.raw('organizations'))
      options.problemWith('organizations', 'needs the option organizations. Set it.');
    if (!root.raw('audit'))
      root.problems.warn('accounts.admin', 'has no audit trail to say who has done what. Set the option audit.');
    return {
      endpoints: (await import('./admin.endpoints.js')).endpointsOf(rule, impersonation),
      pages: () => import('./pages/admin.page.js'),
      needs: [{ option: 'accounts.admin', part: 'management' }],
      start: async (core) => (await import('./start-admin.js')).startAdmin(core, rule),
    };
  },
};
