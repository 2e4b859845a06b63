export type { Invitation, Organization, ReceivedInvitation } from './organization.js';
export type { OrganizationHookContext, OrganizationHooks } from './organization-hooks.js';
export type { OrganizationsOptions, SsoOptions } from './organizations.options.js';
export { OrganizationsService } from './organizations.service.js';
