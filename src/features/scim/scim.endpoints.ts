import * as v from 'valibot';
import { type Endpoint, defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, PAGING, listOf, objectOf, pageSchema, titled } from '../../accounts/endpoints/schemas.js';

const { text, time, flag, integer } = FIELD;
const paging = objectOf({}, PAGING);
const directory = titled(
  'Directory',
  objectOf({ id: text, url: text, defaultRole: text, hasToken: flag, createdAt: time }),
);
const withToken = v.object({ ...directory.entries, token: text });
const group = titled('DirectoryGroup', objectOf({ id: text, name: text }, { role: text, teamId: text }));
const logged = titled(
  'DirectoryRequest',
  objectOf({ time: text, method: text, path: text, status: integer }, { error: text, userName: text }),
);
const settings = objectOf({}, { defaultRole: text });

export type Directory = v.InferOutput<typeof directory>;
export type DirectoryGroup = v.InferOutput<typeof group>;
export type DirectoryRequest = v.InferOutput<typeof logged>;

const reads = {
  follows: 'organizations',
  method: 'GET',
  caller: 'signed in',
  credential: 'self',
  member: 'owner',
} as const;
const writes = { ...reads, method: 'POST', caller: 'recent', refusals: [400, 404] } as const;
const one = ':id/directories/:directoryId' as const;

export const DIRECTORIES = inClient({
  directories: defineEndpoint({
    ...reads,
    path: ':id/directories',
    summary: 'Its directories',
    input: paging,
    output: pageSchema(directory),
  }),
  createDirectory: defineEndpoint({
    ...writes,
    path: ':id/directories',
    status: 201,
    summary: 'Add a directory, whose token is shown this once',
    input: settings,
    output: withToken,
    refusals: [400, 409],
  }),
  updateDirectory: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: one,
    summary: 'Change the role that its users get',
    input: settings,
    output: directory,
  }),
  removeDirectory: defineEndpoint({
    ...writes,
    method: 'DELETE',
    path: one,
    summary: 'Remove a directory. Its members and teams stay',
  }),
  rotateDirectoryToken: defineEndpoint({
    ...writes,
    path: `${one}/token` as const,
    summary: 'Give a directory a new token. The old one stops',
    output: withToken,
  }),
  directoryRequests: defineEndpoint({
    ...reads,
    path: `${one}/requests` as const,
    summary: "A directory's last requests, and its last errors",
    output: objectOf({ requests: listOf(logged), errors: listOf(logged) }),
    refusals: [404],
  }),
  directoryGroups: defineEndpoint({
    ...reads,
    path: `${one}/groups` as const,
    summary: "A directory's groups",
    input: paging,
    output: pageSchema(group),
    refusals: [400, 404],
  }),
  updateDirectoryGroup: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: `${one}/groups/:groupId` as const,
    summary: "Give a group's members a role, or with null none",
    input: objectOf({ role: v.nullable(text) }),
    output: group,
  }),
});

const METHODS = {
  scimRead: 'GET',
  scimCreate: 'POST',
  scimReplace: 'PUT',
  scimPatch: 'PATCH',
  scimDelete: 'DELETE',
} as const;

/** One for each method, so that SCIM's own error answers an unknown collection too. `base` is `accounts.path`. */
export function protocolEndpoints(base: string): Record<string, Endpoint> {
  const path = [base, 'scim/:directoryId/:collection'].filter(Boolean).join('/');
  const shared = {
    path,
    paths: [path, `${path}/:id`],
    caller: 'anyone',
    checks: "a directory's token",
    status: 200,
    refusals: [400, 401, 404, 409],
  } as const;
  const flags = { isFixed: true, isStandard: true, isUnlimited: true, writesResponse: true, readsOwnBody: true };
  return Object.fromEntries(
    Object.entries(METHODS).map(([name, method]) => [
      name,
      defineEndpoint({ ...shared, ...flags, method, summary: "SCIM 2, for an organization's directory" }),
    ]),
  );
}
