import * as v from 'valibot';
import { defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, objectOf, pageSchema, PAGING, titled } from '../../accounts/endpoints/schemas.js';

const { text } = FIELD;

const event = titled(
  'OrganizationEvent',
  v.looseObject(
    objectOf(
      { id: text, time: text, action: text, outcome: text },
      {
        userId: text,
        userName: text,
        actorId: text,
        actorName: text,
        address: text,
        resourceType: text,
        errorCode: text,
      },
    ).entries,
  ),
);

export const ORGANIZATION_LOG = inClient({
  organizationAudit: defineEndpoint({
    follows: 'organizations',
    method: 'GET',
    path: ':id/audit',
    caller: 'signed in',
    member: 'manager',
    summary: 'Its events, the latest first. With format=csv or Accept: text/csv they come as a file',
    input: objectOf(
      {},
      {
        action: text,
        userId: text,
        actorId: text,
        from: text,
        to: text,
        format: v.picklist(['json', 'csv'], 'must be json or csv'),
        ...PAGING,
      },
    ),
    output: pageSchema(event),
    writesResponse: true,
    refusals: [400, 429],
  }),
});
