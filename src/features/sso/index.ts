export type { Connection, ConnectionInput, Domain, SecurityDemands } from './sso.js';
export { SsoService } from './sso.service.js';
