import type { Feature } from '../../accounts/feature.js';
import { dataReader } from '../../core/values.js';

/** Each organization's own part of the audit trail: the option `organizations.audit`. */
export const organizationLog: Feature = {
  id: 'organization-log',
  after: ['organizations'],
  texts: () => import('./texts.js'),
  async configure({ earlier, root }) {
    const options = earlier.find((each) => each.organizationOptions)?.organizationOptions?.options;
    if (!options?.boolean('audit')) return undefined;
    if (dataReader('sink')(root.raw('audit')) !== 'store')
      options.problemWith('audit', "reads the events from the store. Set audit: { sink: 'store' }.");
    return {
      endpoints: (await import('./organization-log.endpoints.js')).ORGANIZATION_LOG,
      pages: () => import('./organization-log.pages.js'),
      start: async (core) => (await import('./start-organization-log.js')).startOrganizationLog(core),
    };
  },
};
