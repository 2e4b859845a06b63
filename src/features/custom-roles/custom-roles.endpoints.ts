import { defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, objectOf, pageSchema, PAGING, titled } from '../../accounts/endpoints/schemas.js';

const { text, texts, time } = FIELD;

const role = titled('CustomRole', objectOf({ id: text, name: text, permissions: texts, createdAt: time }));

const reads = { follows: 'organizations', method: 'GET', caller: 'signed in', member: 'lowest' } as const;
const writes = { ...reads, method: 'DELETE', credential: 'person', member: 'manager' } as const;

export const CUSTOM_ROLES = inClient({
  customRoles: defineEndpoint({
    ...reads,
    path: ':id/roles',
    summary: 'The roles that it has defined',
    input: objectOf({}, PAGING),
    output: pageSchema(role),
  }),
  createCustomRole: defineEndpoint({
    ...writes,
    method: 'POST',
    path: ':id/roles',
    status: 201,
    summary: 'Define a role',
    input: objectOf({ name: text, permissions: texts }),
    output: role,
    refusals: [400, 409],
  }),
  updateCustomRole: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: ':id/roles/:roleId',
    summary: 'Change a role',
    input: objectOf({}, { name: text, permissions: texts }),
    output: role,
    refusals: [400, 404],
  }),
  removeCustomRole: defineEndpoint({ ...writes, path: ':id/roles/:roleId', summary: 'Delete a role', refusals: [404] }),
});
