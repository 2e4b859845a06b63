import * as v from 'valibot';
import { defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { ACCOUNT, FIELD, MESSAGE, objectOf } from '../../accounts/endpoints/schemas.js';
import { SHARED } from '../../accounts/endpoints/shared.endpoints.js';

const { text, email, password } = FIELD;

export const SELF_SERVICE = inClient({
  updateAccount: defineEndpoint({
    method: 'PATCH',
    path: 'account',
    caller: 'signed in',
    summary: 'Change the username or the profile',
    // The further fields are those of `registerDto`.
    input: v.looseObject({ username: v.nullish(text) }),
    output: SHARED.account.output,
    refusals: [400, 409, 429],
  }),
  removeAccount: defineEndpoint({
    method: 'DELETE',
    path: 'account',
    caller: 'recent',
    summary: 'Delete the account',
    refusals: [409],
  }),
  changeEmail: defineEndpoint({
    method: 'POST',
    path: 'email/change',
    status: 202,
    caller: 'recent',
    needs: 'mailer',
    summary: 'Ask for a link that changes the email, or with cancel give that up',
    input: objectOf({}, { email, cancel: FIELD.flag }),
    output: MESSAGE,
    refusals: [400, 429],
  }),
  setPassword: defineEndpoint({
    method: 'POST',
    path: 'password/set',
    caller: 'recent',
    summary: 'Give a password to an account that has none',
    input: objectOf({ password }),
    refusals: [400, 429],
  }),
  removeIdentity: defineEndpoint({
    method: 'DELETE',
    path: ':provider',
    follows: 'identities',
    caller: 'recent',
    summary: 'Unlink a provider',
    refusals: [404, 409],
  }),
});

export const ACCOUNT_EXPORT = inClient({
  exportAccount: defineEndpoint({
    method: 'GET',
    path: 'export',
    follows: 'account',
    caller: 'signed in',
    credential: 'person',
    summary: 'All that is kept about the account',
    output: v.looseObject({ account: ACCOUNT }),
    refusals: [429],
  }),
});
