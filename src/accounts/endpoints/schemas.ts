/** What OpenAPI says of a generated endpoint. */
export interface EndpointSchema {
  readonly summary: string;
  readonly body?: object;
  readonly answer?: object;
  readonly query?: readonly string[];
  /** Where the handler sets it itself. */
  readonly status?: number;
  readonly isForm?: boolean;
  readonly refusals?: readonly number[];
}

const text = { type: 'string' };
const email = { type: 'string', format: 'email' };

/** The JSON Schemas of fields. */
export const FIELD = {
  text,
  email,
  texts: { type: 'array', items: text },
  password: { type: 'string', format: 'password' },
  time: { type: 'string', format: 'date-time' },
  flag: { type: 'boolean' },
  integer: { type: 'integer' },
};

export const NAME_FIELDS = { username: text, email };

export function objectOf(required: Record<string, object>, optional: Record<string, object> = {}): object {
  return {
    type: 'object',
    properties: { ...required, ...optional },
    ...(Object.keys(required).length > 0 && { required: Object.keys(required) }),
  };
}

export function listOf(items: object): object {
  return { type: 'array', items };
}

export function pageSchema(item: object): object {
  return objectOf({ items: listOf(item) }, { nextCursor: text });
}

/** With cookies, the tokens are not in the body. */
export function tokenFields(hasCookies: boolean): Record<string, object> {
  return {
    ...(!hasCookies && { access_token: text, refresh_token: text, token_type: text }),
    expires_in: FIELD.integer,
  };
}

export function loginSchema(hasCookies: boolean): object {
  return objectOf(tokenFields(hasCookies), { user: objectOf({ id: text, roles: FIELD.texts }, NAME_FIELDS) });
}
