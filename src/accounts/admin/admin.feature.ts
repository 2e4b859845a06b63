import {
  readSecuredOptions,
  SECURED_OPTIONS,
  type SecuredOptions,
  type SecuredRule,
} from '../../access/secured/secured-rule.js';
import type { EndpointDefinition, EndpointDefinitions } from '../endpoints/endpoint.js';
import { type EndpointSchema, FIELD, listOf, NAME_FIELDS, objectOf, pageSchema } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';

export interface AdminOptions {
  /** Mounts the endpoints that manage all accounts. It takes the options of `@Secured`. Default: for `roles.admin`. */
  admin?:
    | boolean
    | (SecuredOptions & {
        /** Lets an administrator act as a user for a short time. */
        impersonation?: boolean;
      });
}

function endpointsOf(
  rule: SecuredRule,
  has: Record<'mailer' | 'keys' | 'impersonation', boolean>,
): EndpointDefinitions {
  const { text, texts, flag, time, password: secret, integer } = FIELD;
  const object = { type: 'object' };
  const query = ['limit', 'cursor'];
  const fields = { ...NAME_FIELDS, roles: texts, profile: object, emailVerified: flag };
  const account = objectOf({ id: text, disabled: flag, createdAt: time }, fields);
  const at = (
    method: EndpointDefinition['method'],
    path: string,
    status: number,
    schema: EndpointSchema,
  ): EndpointDefinition => ({
    method,
    path: `admin/${path}`,
    status,
    caller: 'signed in',
    isFixed: true,
    rule,
    credential: method === 'GET' ? 'self' : 'person',
    schema: { refusals: [400, 404], ...schema },
  });
  return {
    adminUsers: at('GET', 'users', 200, {
      summary: 'List accounts',
      query: ['search', 'role', 'disabled', ...query],
      answer: pageSchema(account),
    }),
    adminCreateUser: at('POST', 'users', 201, {
      summary: 'Make an account',
      body: objectOf({}, { ...fields, password: secret }),
      answer: account,
      refusals: [400, 409],
    }),
    adminUser: at('GET', 'users/:id', 200, { summary: 'An account', answer: account }),
    adminUpdateUser: at('PATCH', 'users/:id', 200, {
      summary: 'Change an account',
      body: objectOf({}, { ...fields, disabled: flag }),
      answer: account,
      refusals: [400, 404, 409],
    }),
    adminRemoveUser: at('DELETE', 'users/:id', 204, { summary: 'Delete an account', refusals: [404, 409] }),
    adminSessions: at('GET', 'users/:id/sessions', 200, {
      summary: 'Its sessions. With limit or cursor, a page of them',
      query,
      answer: listOf(object),
    }),
    adminEndSessions: at('DELETE', 'users/:id/sessions', 204, { summary: 'Sign it out everywhere' }),
    adminEndSession: at('DELETE', 'users/:id/sessions/:sessionId', 204, { summary: 'End one of its sessions' }),
    adminResetMfa: at('DELETE', 'users/:id/mfa', 204, { summary: 'Remove its second factors' }),
    adminUnlock: at('POST', 'users/:id/unlock', 204, { summary: 'Lift its lockout' }),
    ...(has.mailer && {
      adminResetPassword: at('POST', 'users/:id/password-reset', 202, {
        summary: 'Mail it a link to reset the password',
        refusals: [400, 404, 429],
      }),
    }),
    ...(has.keys && {
      adminKeys: at('GET', 'users/:id/api-keys', 200, { summary: 'Its API keys', query, answer: pageSchema(object) }),
      adminRemoveKey: at('DELETE', 'users/:id/api-keys/:keyId', 204, { summary: 'Remove one of its API keys' }),
    }),
    ...(has.impersonation && {
      impersonate: at('POST', 'users/:id/impersonate', 200, {
        summary: 'Get a short token as this user',
        answer: objectOf({ access_token: text, token_type: text, expires_in: integer }),
      }),
    }),
    adminAudit: at('GET', 'audit', 200, {
      summary: 'The audit trail',
      query: ['userId', 'action', 'from', 'to', ...query],
      answer: pageSchema(object),
    }),
  };
}

/** The administration API. */
export const admin: Feature<AdminOptions> = {
  options: ['admin'],
  configure({ accounts, root, shared, roles }) {
    const options = accounts?.optIn<Exclude<AdminOptions['admin'], boolean | undefined>>('admin', [
      ...SECURED_OPTIONS,
      'impersonation',
    ]);
    if (!options) return undefined;
    const stated = readSecuredOptions(options);
    // `mfa`, `maxAge`, a scope or an issuer says how an administrator must have come, and not who one is.
    const namesThem =
      stated.lists.some(({ field }) => field !== 'scopes') ||
      stated.condition !== undefined ||
      stated.evaluator !== undefined;
    const rule: SecuredRule = namesThem
      ? stated
      : { ...stated, lists: [{ field: 'roles', names: [roles.admin], all: false }, ...stated.lists] };
    const impersonation = options.boolean('impersonation') ?? false;
    if (!root.raw('audit'))
      root.problems.warn('accounts.admin', 'has no audit trail to say who has done what. Set the option audit.');
    return {
      endpoints: endpointsOf(rule, {
        mailer: shared.mail !== undefined,
        keys: Boolean(root.raw('apiKeys')),
        impersonation,
      }),
      needs: [{ option: 'accounts.admin', part: 'management' }],
      start: async (services) => (await import('./start-admin.js')).startAdmin(services, rule),
    };
  },
};
