import * as v from 'valibot';
import { EMAIL, type Fault, PASSWORD } from '../bodies/text-rules.js';
import type { Page } from '../users/account-query.js';
import { tidyName } from '../users/login-name.js';

const text = v.string('must be a string');

/** A text that is refused for the first of these faults. */
function checkedText(
  faults: readonly Fault[],
  format: string,
  tidy = (given: string) => given,
): v.GenericSchema<string> {
  const checks = [(given: string) => given === '' && 'is required', ...faults];
  const faultIn = (given: string): string => checks.map((check) => check(given)).find(Boolean) || '';
  return v.pipe(
    text,
    v.metadata({ format }),
    v.transform(tidy),
    v.check(
      (given) => faultIn(given) === '',
      ({ input }) => faultIn(input),
    ),
  );
}

/** The fields of which the built-in endpoints' schemas are made. A message continues a sentence that begins with the field's name. */
export const FIELD = {
  text,
  email: checkedText(EMAIL, 'email', tidyName),
  password: checkedText(PASSWORD, 'password'),
  texts: listOf(text),
  time: v.date(),
  flag: v.boolean(),
  integer: v.pipe(v.number(), v.integer()),
  record: v.record(text, v.unknown()),
};

export const NAME_FIELDS = { username: text, email: FIELD.email };

export const PAGING = { limit: FIELD.integer, cursor: text };

type Optional<Entries extends v.ObjectEntries> = {
  [Name in keyof Entries]: v.OptionalSchema<Entries[Name], undefined>;
};

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it stands for no fields
export function objectOf<Required extends v.ObjectEntries, Others extends v.ObjectEntries = {}>(
  required: Required,
  optional = {} as Others,
): v.ObjectSchema<Required & Optional<Others>, undefined> {
  const others = Object.entries(optional).map(([name, field]) => [name, v.optional(field as v.GenericSchema)]);
  return v.object({ ...required, ...(Object.fromEntries(others) as Optional<Others>) });
}

export function listOf<Item extends v.GenericSchema>(item: Item): v.GenericSchema<readonly v.InferOutput<Item>[]> {
  return v.array(item);
}

export function pageSchema<Item extends v.GenericSchema>(item: Item): v.GenericSchema<Page<v.InferOutput<Item>>> {
  return objectOf({ items: v.array(item) }, { nextCursor: text });
}

/** Gives a schema the name that its type has in the client. */
export function titled<Schema extends v.GenericSchema>(title: string, schema: Schema): Schema {
  return v.pipe(schema, v.title(title)) as v.GenericSchema as Schema;
}

export const MESSAGE = objectOf({ message: text });

/** With `accounts.cookies`, the tokens are in those and not in the body. */
export const TOKENS = objectOf(
  { expires_in: FIELD.integer },
  { access_token: text, refresh_token: text, token_type: text },
);

const user = titled('User', objectOf({ id: text, roles: FIELD.texts }, NAME_FIELDS));

export const SIGNED_IN = titled('SignedIn', v.object({ ...TOKENS.entries, user }));

/** What adding a second factor answers: new recovery codes, and the tokens if a sign-in has waited for it. */
export const ENROLLED = objectOf({}, { recoveryCodes: FIELD.texts, ...SIGNED_IN.entries });

export const ACCOUNT = titled(
  'Account',
  objectOf(
    { id: text, roles: FIELD.texts, profile: FIELD.record, disabled: FIELD.flag, createdAt: FIELD.time },
    { ...NAME_FIELDS, emailVerified: FIELD.flag },
  ),
);

const session = titled(
  'Session',
  objectOf(
    { id: text, createdAt: FIELD.time, refreshedAt: FIELD.time, expiresAt: FIELD.time },
    { current: FIELD.flag, address: text, userAgent: text, clientId: text },
  ),
);

/** It is the whole list, or with `limit` or `cursor` a page of it. */
export const SESSION_LIST = v.union([listOf(session), pageSchema(session)]);

export const MEMBER = titled(
  'Member',
  objectOf(
    { userId: text, role: text, joinedAt: FIELD.time },
    { ...NAME_FIELDS, teams: FIELD.texts, customRoles: FIELD.texts },
  ),
);
