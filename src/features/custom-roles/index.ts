export { type CustomRole, CustomRolesService } from './custom-roles.service.js';
