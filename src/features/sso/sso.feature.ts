import type { Feature } from '../../accounts/feature.js';
import { toReturnPage } from '../../accounts/sign-in/return-to.js';
import { toTextList } from '../../core/option-reader.js';
import type { Fields } from '../../core/values.js';
import { SSO_TABLES } from './sso-tables.js';
import { SsoService } from './sso.service.js';

/** Each organization's own domains, providers and demands: the option `organizations.sso`. */
export const sso: Feature = {
  id: 'sso',
  after: ['organizations'],
  tables: SSO_TABLES,
  service: SsoService,
  texts: () => import('./texts.js'),
  async configure({ earlier, accounts }) {
    const organizations = earlier.find((each) => each.organizationOptions)?.organizationOptions?.options;
    const options = organizations
      ?.optIn<Fields>('sso', ['returnTo', 'errorUrl', 'resolveTxt'])
      ?.neverUndefined('returnTo');
    if (!options) return undefined;
    const roles = earlier.find(({ memberRoles }) => memberRoles)?.memberRoles?.names.slice(1) ?? [];
    if (!accounts) options.problem('ends in an account. Set accounts.');
    if (roles.length === 0) options.problem('makes members, and never owners. Give organizations.roles a second role.');
    const settings = {
      returnTo: options.read('returnTo', (value) => toTextList(value).map(toReturnPage)) ?? ['/'],
      errorUrl: options.read('errorUrl', toReturnPage),
      resolveTxt: options.callback('resolveTxt') as ((name: string) => unknown) | undefined,
    };
    const { SSO, SSO_CALLS, SSO_TRIPS } = await import('./sso.endpoints.js');
    return {
      endpoints: { ...SSO, ...SSO_CALLS, ...SSO_TRIPS },
      pages: async () => ({ PAGES: (await import('./pages/sso.pages.js')).pagesOf(roles) }),
      tables: SSO_TABLES,
      sealsSecrets: 'organizations.sso',
      issuesCodes: true,
      secretFields: ['SAMLResponse'],
      start: async (core) => (await import('./start-sso.js')).startSso(core, settings),
    };
  },
};
