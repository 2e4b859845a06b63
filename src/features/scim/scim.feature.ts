import type { Feature } from '../../accounts/feature.js';
import { SCIM_TABLES } from './scim-tables.js';

/** Each organization's own directory, by SCIM 2: the option `organizations.scim`. */
export const scim: Feature = {
  id: 'scim',
  after: ['organizations', 'sso', 'teams'],
  tables: SCIM_TABLES,
  texts: () => import('./texts.js'),
  async configure({ earlier, shared }) {
    const options = earlier.find((each) => each.organizationOptions)?.organizationOptions?.options;
    if (!options?.boolean('scim')) return undefined;
    if (!options.raw('sso'))
      options.problemWith(
        'scim',
        'makes accounts only in verified domains, which come with organizations.sso. Set that.',
      );
    const roles = earlier.find(({ memberRoles }) => memberRoles)?.memberRoles?.names.slice(1) ?? [];
    const { DIRECTORIES, protocolEndpoints } = await import('./scim.endpoints.js');
    const protocol = protocolEndpoints(shared.path);
    return {
      endpoints: { ...DIRECTORIES, ...protocol },
      pages: async () => ({ PAGES: (await import('./scim.pages.js')).pagesOf(roles) }),
      tables: SCIM_TABLES,
      start: async (core) => (await import('./start-scim.js')).startScim(core, Object.keys(protocol)),
    };
  },
};
