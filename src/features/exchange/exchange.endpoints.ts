import { defineEndpoint } from '../../accounts/endpoints/endpoint.js';
import { inClient } from '../../accounts/endpoints/in-client.js';
import { FIELD, SIGNED_IN, objectOf } from '../../accounts/endpoints/schemas.js';

export const EXCHANGE = inClient({
  exchange: defineEndpoint({
    method: 'POST',
    path: 'sign-in/exchange',
    caller: 'anyone',
    isFixed: true,
    writesResponse: true,
    controller: 'oauth',
    summary: 'Exchange the code of a sign-in',
    input: objectOf({ code: FIELD.text }, { code_verifier: FIELD.text }),
    output: SIGNED_IN,
  }),
});
