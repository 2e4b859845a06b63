import * as v from 'valibot';
import { defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, PAGING, objectOf, pageSchema, titled } from '../../accounts/endpoints/schemas.js';
import { LONGEST_RESPONSE } from '../../federation/saml/saml.options.js';

const { text, time, flag, integer } = FIELD;
const type = v.picklist(['oidc', 'saml'], 'must be oidc or saml');
const paging = objectOf({}, PAGING);

const domain = titled(
  'Domain',
  objectOf(
    { id: text, domain: text, record: objectOf({ name: text, value: text }), verified: flag },
    { lapsesAt: time },
  ),
);
const connection = titled(
  'Connection',
  objectOf(
    {
      id: text,
      type,
      enabled: flag,
      redirectUri: text,
      entityId: text,
      signInUrl: text,
      defaultRole: text,
      trustMfa: flag,
      createdAt: time,
    },
    { issuer: text, clientId: text, metadataUrl: text, certificateExpiresAt: time, testedAt: time },
  ),
);
const settings = {
  issuer: text,
  clientId: text,
  clientSecret: text,
  metadata: text,
  metadataUrl: text,
  defaultRole: text,
  trustMfa: flag,
};
const demands = { requireSso: flag, requireMfa: flag, maxAge: v.nullable(integer) };

export const TEST_PROBLEMS = [
  'unreachable',
  'denied',
  'client_rejected',
  'answer_invalid',
  'email_missing',
  'email_unverified',
  'domain_unverified',
] as const;
const result = titled(
  'ConnectionTest',
  objectOf(
    { succeeded: flag, time: text, claims: v.record(text, text) },
    { email: text, name: text, subject: text, problem: v.picklist(TEST_PROBLEMS), detail: text },
  ),
);

export type TestResult = v.InferOutput<typeof result>;

const reads = {
  follows: 'organizations',
  method: 'GET',
  caller: 'signed in',
  credential: 'self',
  member: 'owner',
} as const;
const writes = { ...reads, method: 'POST', caller: 'recent' } as const;
const oneConnection = ':id/connections/:connectionId' as const;

export const SSO = inClient({
  domains: defineEndpoint({
    ...reads,
    path: ':id/domains',
    summary: 'Its domains',
    input: paging,
    output: pageSchema(domain),
  }),
  addDomain: defineEndpoint({
    ...writes,
    path: ':id/domains',
    status: 201,
    summary: 'Add a domain, and get the TXT record that proves it',
    input: objectOf({ domain: text }),
    output: domain,
    refusals: [400, 409],
  }),
  verifyDomain: defineEndpoint({
    ...writes,
    path: ':id/domains/:domainId/verify',
    summary: "Look for a domain's TXT record",
    output: domain,
    refusals: [404, 409, 429],
  }),
  removeDomain: defineEndpoint({
    ...writes,
    method: 'DELETE',
    path: ':id/domains/:domainId',
    summary: 'Remove a domain',
    refusals: [404],
  }),
  connections: defineEndpoint({
    ...reads,
    path: ':id/connections',
    summary: 'Its own providers',
    input: paging,
    output: pageSchema(connection),
  }),
  createConnection: defineEndpoint({
    ...writes,
    path: ':id/connections',
    status: 201,
    summary: 'Add a provider, which is not enabled yet. A draft gets its settings later',
    input: objectOf({ type }, { ...settings, draft: flag }),
    output: connection,
    refusals: [400, 409, 429],
  }),
  updateConnection: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: oneConnection,
    summary: 'Change a connection, or switch it on or off',
    input: objectOf({}, { ...settings, enabled: flag }),
    output: connection,
    refusals: [400, 404, 429],
  }),
  removeConnection: defineEndpoint({
    ...writes,
    method: 'DELETE',
    path: oneConnection,
    summary: 'Remove a connection, and end its sessions',
    refusals: [404],
  }),
  testConnection: defineEndpoint({
    ...writes,
    path: `${oneConnection}/test` as const,
    summary: 'Get an address at which a browser tries the connection',
    input: objectOf({}, { returnTo: text }),
    output: objectOf({ url: text }),
    refusals: [400, 404, 429],
  }),
  connectionTest: defineEndpoint({
    ...reads,
    path: `${oneConnection}/test` as const,
    summary: 'What the last test has shown, for an hour',
    output: objectOf({}, { result }),
    refusals: [404],
  }),
  security: defineEndpoint({
    ...reads,
    path: ':id/security',
    summary: 'What it asks of sign-ins',
    output: titled('SecurityDemands', objectOf(demands)),
  }),
  updateSecurity: defineEndpoint({
    ...writes,
    method: 'PATCH',
    path: ':id/security',
    summary: 'Change what it asks of sign-ins',
    input: objectOf({}, demands),
    output: titled('SecurityDemands', objectOf(demands)),
    refusals: [400],
  }),
});

export const SSO_CALLS = inClient({
  ssoLookup: defineEndpoint({
    method: 'GET',
    path: 'sso/lookup',
    caller: 'anyone',
    isFixed: true,
    controller: 'oauth',
    summary: 'Whether an address signs in through a provider of its organization',
    input: objectOf({ email: text }),
    output: objectOf({ sso: flag }),
    refusals: [400, 429],
  }),
  linkSso: defineEndpoint({
    method: 'POST',
    path: 'sso/link',
    caller: 'recent',
    isFixed: true,
    writesResponse: true,
    controller: 'oauth',
    summary: "Begin to link the provider of the caller's address",
    input: objectOf({}, { returnTo: text, code_challenge: text }),
    output: objectOf({ url: text }),
    refusals: [400, 404],
  }),
});

const callback = {
  method: 'GET',
  path: 'sso/:connectionId/callback',
  caller: 'anyone',
  status: 302,
  isFixed: true,
  writesResponse: true,
  controller: 'oauth',
} as const;

/** A browser navigates to these, or a provider fetches them. */
export const SSO_TRIPS = {
  sso: defineEndpoint({
    ...callback,
    path: 'sso',
    caller: 'optional',
    summary: "Begin a sign-in through an organization's own provider",
    input: objectOf(
      {},
      {
        email: text,
        organization: text,
        connection: text,
        returnTo: text,
        code_challenge: text,
        prompt: text,
        confirm: text,
      },
    ),
    refusals: [400, 404],
  }),

  ssoCallback: defineEndpoint({ ...callback, summary: 'Where the provider sends the browser back to' }),
  ssoCallbackByPost: defineEndpoint({
    ...callback,
    method: 'POST',
    status: 303,
    largestForm: LONGEST_RESPONSE,
    summary: 'Where the provider has the browser post its answer',
  }),
  ssoMetadata: defineEndpoint({
    ...callback,
    path: 'sso/:connectionId/metadata',
    status: 200,
    summary: 'What a SAML provider needs to know of this application',
  }),
};
