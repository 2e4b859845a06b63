import { minimalGuard, type Protection } from '../protection.js';

/** The least that any guard pays to give each request a user of its own. It checks nothing. */
export function protect(): Protection {
  return minimalGuard((_, request) => {
    request.user = { id: 'u1', roles: ['USER'], permissions: [], scopes: ['orders.read'], groups: [] };
    return true;
  });
}
