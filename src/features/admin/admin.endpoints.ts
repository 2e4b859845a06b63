import * as v from 'valibot';
import type { SecuredRule } from '../../access/secured/secured-rule.js';
import { defineEndpoint, type Endpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import {
  ACCOUNT,
  FIELD,
  MESSAGE,
  objectOf,
  pageSchema,
  PAGING,
  SESSION_LIST,
} from '../../accounts/endpoints/schemas.js';
import { EVENT_KINDS, type EventKind } from './event-kinds.js';

const { text, texts, flag, record, password, integer } = FIELD;
const fields = {
  username: v.nullable(text),
  email: v.nullable(FIELD.email),
  roles: texts,
  profile: record,
  emailVerified: flag,
};

const reads = { method: 'GET', caller: 'signed in', isFixed: true, credential: 'self', refusals: [400, 404] } as const;
const posts = { ...reads, method: 'POST', credential: 'person' } as const;
const deletes = { ...posts, method: 'DELETE' } as const;

const event = v.looseObject(
  objectOf(
    { id: text, time: text, action: text, outcome: text },
    {
      errorCode: text,
      userId: text,
      userName: text,
      actorId: text,
      actorName: text,
      organizationId: text,
      organizationName: text,
      method: text,
      address: text,
    },
  ).entries,
);

const signIn = objectOf(
  { hasPassword: flag, needsConfirmation: flag, needsFactor: flag, factors: texts, providers: texts },
  { lockedUntil: FIELD.time },
);
const kinds = Object.keys(EVENT_KINDS) as EventKind[];

export const ADMIN = inClient({
  adminUsers: defineEndpoint({
    ...reads,
    path: 'admin/users',
    summary: 'List accounts. With order, the answer has the total',
    input: objectOf(
      {},
      {
        search: text,
        role: text,
        disabled: flag,
        order: v.picklist(['oldest', 'newest'], 'must be oldest or newest'),
        ...PAGING,
      },
    ),
    output: objectOf({ items: v.array(ACCOUNT) }, { nextCursor: text, total: integer }),
  }),
  adminCreateUser: defineEndpoint({
    ...posts,
    path: 'admin/users',
    status: 201,
    summary: 'Make an account',
    input: objectOf({}, { ...fields, password }),
    output: ACCOUNT,
    refusals: [400, 409],
  }),
  adminUser: defineEndpoint({
    ...reads,
    path: 'admin/users/:id',
    summary: 'An account. With include, also what decides whether it can sign in',
    input: objectOf({}, { include: v.picklist(['signIn'], 'must be signIn') }),
    output: objectOf(ACCOUNT.entries, { signIn }),
  }),
  adminUpdateUser: defineEndpoint({
    ...posts,
    method: 'PATCH',
    path: 'admin/users/:id',
    summary: 'Change an account',
    input: objectOf({}, { ...fields, disabled: flag }),
    output: ACCOUNT,
    refusals: [400, 404, 409],
  }),
  adminRemoveUser: defineEndpoint({
    ...deletes,
    path: 'admin/users/:id',
    summary: "Delete an account. With erase, the person's names also go from invitations, jobs and the audit trail",
    input: objectOf({}, { erase: flag }),
    refusals: [404, 409],
  }),
  adminSessions: defineEndpoint({
    ...reads,
    path: 'admin/users/:id/sessions',
    summary: 'Its sessions. With limit or cursor, a page of them',
    input: objectOf({}, PAGING),
    output: SESSION_LIST,
  }),
  adminEndSessions: defineEndpoint({ ...deletes, path: 'admin/users/:id/sessions', summary: 'Sign it out everywhere' }),
  adminEndSession: defineEndpoint({
    ...deletes,
    path: 'admin/users/:id/sessions/:sessionId',
    summary: 'End one of its sessions',
  }),
  adminResetMfa: defineEndpoint({ ...deletes, path: 'admin/users/:id/mfa', summary: 'Remove its second factors' }),
  adminUnlock: defineEndpoint({ ...posts, path: 'admin/users/:id/unlock', summary: 'Lift its lockout' }),
  adminResetPassword: defineEndpoint({
    ...posts,
    path: 'admin/users/:id/password-reset',
    status: 202,
    needs: 'mailer',
    summary: 'Mail it a link to reset the password',
    output: MESSAGE,
    refusals: [400, 404, 429],
  }),
  impersonate: defineEndpoint({
    ...posts,
    path: 'admin/users/:id/impersonate',
    summary: 'Get a short token as this user',
    output: objectOf({ access_token: text, token_type: text, expires_in: integer }),
  }),
  adminAudit: defineEndpoint({
    ...reads,
    path: 'admin/audit',
    summary: 'The audit trail',
    input: objectOf(
      {},
      {
        userId: text,
        actorId: text,
        organizationId: text,
        user: text,
        actor: text,
        action: text,
        kind: v.picklist(kinds, `must be one of ${kinds.join(', ')}`),
        from: text,
        to: text,
        ...PAGING,
      },
    ),
    output: pageSchema(event),
  }),
});

export function endpointsOf(rule: SecuredRule, impersonation: boolean): Record<string, Endpoint> {
  const all = Object.entries(ADMIN).filter(([, endpoint]) => impersonation || endpoint !== ADMIN.impersonate);
  return Object.fromEntries(all.map(([name, endpoint]) => [name, { ...endpoint, rule }]));
}
