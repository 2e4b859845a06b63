import { defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, MEMBER, objectOf, pageSchema, PAGING, titled } from '../../accounts/endpoints/schemas.js';

const { text, time } = FIELD;

const team = titled('Team', objectOf({ id: text, name: text, createdAt: time }));
const paging = objectOf({}, PAGING);
const name = objectOf({ name: text });

const reads = { follows: 'organizations', method: 'GET', caller: 'signed in', member: 'lowest' } as const;
const writes = { ...reads, method: 'DELETE', credential: 'person', member: 'manager', refusals: [404] } as const;

export const TEAMS = inClient({
  teams: defineEndpoint({ ...reads, path: ':id/teams', summary: 'Its teams', input: paging, output: pageSchema(team) }),
  createTeam: defineEndpoint({
    ...writes,
    method: 'POST',
    path: ':id/teams',
    status: 201,
    summary: 'Make a team',
    input: name,
    output: team,
    refusals: [400, 409],
  }),
  updateTeam: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: ':id/teams/:teamId',
    summary: 'Rename a team',
    input: name,
    output: team,
    refusals: [400, 404],
  }),
  removeTeam: defineEndpoint({ ...writes, path: ':id/teams/:teamId', summary: 'Delete a team' }),
  teamMembers: defineEndpoint({
    ...reads,
    path: ':id/teams/:teamId/members',
    // Otherwise a guest who may list no members would find them here.
    sharesLeast: 'members',
    summary: "A team's members",
    input: paging,
    output: pageSchema(MEMBER),
    refusals: [400, 404],
  }),
  addTeamMember: defineEndpoint({
    ...writes,
    method: 'PUT',
    path: ':id/teams/:teamId/members/:userId',
    summary: 'Put a member into a team',
  }),
  removeTeamMember: defineEndpoint({
    ...writes,
    path: ':id/teams/:teamId/members/:userId',
    summary: 'Take a member out of a team',
  }),
});
