import type { Feature } from '../../accounts/feature.js';
import { didYouMean } from '../../core/suggest.js';
import { dataReader } from '../../core/values.js';
import { type OrganizationsOptions, readOrganizations } from './organizations.options.js';
import { OrganizationsService } from './organizations.service.js';

interface OrganizationsTypes {
  root: {
    /** Organizations with members and invitations, for `@Member`. */
    organizations?: boolean | OrganizationsOptions;
  };
  endpoints: 'organizations' | 'acceptInvitation';
}

/** Organizations, their members and invitations. It needs no `accounts`: a member may be any issuer's user. */
export const organizations: Feature<OrganizationsTypes> = {
  id: 'organizations',
  // The removal of an account takes the administrators' lock before those of members.
  after: ['admin'],
  options: { root: ['organizations'] },
  service: OrganizationsService,
  texts: () => import('./texts.js'),
  async configure({ root, shared, accounts }) {
    const settings = readOrganizations(root);
    if (!settings && shared.signUp === 'invited')
      root.problems.add(
        'accounts.signUp',
        "is 'invited', and invitations are those of organizations. Set that option, or use 'closed'.",
      );
    if (!settings) return undefined;
    const isAdministered = dataReader('organizations')(accounts?.raw('admin')) === true;
    return {
      endpoints: (await import('./organizations.endpoints.js')).endpointsOf(settings, isAdministered),
      organizationOptions: settings.readers,
      providers: [settings.hooks],
      check(_, features) {
        const all = features.flatMap(({ endpoints = {} }) => Object.entries(endpoints));
        const names = all.filter(([, { member }]) => member).map(([name]) => name);
        for (const name of settings.roles.extensions.least?.keys() ?? [])
          if (!names.includes(name))
            root.problems.add(
              `organizations.least.${name}`,
              `is no endpoint of an organization.${didYouMean(name, names) || ` Those are ${names.join(', ')}.`}`,
            );
      },
      pages: async () => ({ PAGES: (await import('./pages/organizations.page.js')).pagesOf(settings.roles.names) }),
      memberRoles: settings.roles,
      needs: [{ option: 'organizations', part: 'organizations' }],
      secretFields: ['invitation'],
      start: async (core) => (await import('./start-organizations.js')).startOrganizations(core, settings),
    };
  },
};
