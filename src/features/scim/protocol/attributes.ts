import { type Fields, isRecord } from '../../../core/values.js';

/** RFC 7643 §7. An extension is an attribute too, which is complex and has its URN for a name. */
export interface Attribute {
  readonly name: string;
  /** `any` is for the attributes of an extension that only the directory knows. They are kept as they come. */
  readonly type: 'string' | 'boolean' | 'dateTime' | 'reference' | 'binary' | 'complex' | 'any';
  readonly multiValued?: boolean;
  readonly required?: boolean;
  readonly caseExact?: boolean;
  readonly mutability?: 'readOnly' | 'immutable';
  readonly uniqueness?: 'server';
  readonly referenceTypes?: readonly string[];
  readonly canonicalValues?: readonly string[];
  readonly subAttributes?: readonly Attribute[];
}

/** A kind of resource, as the attribute that has all of its attributes. */
export interface ResourceType extends Attribute {
  readonly name: 'User' | 'Group';
  readonly schema: string;
  /** Those of its core schema. */
  readonly own: readonly Attribute[];
  readonly extensions: readonly Attribute[];
}

const texts = (...names: string[]): Attribute[] => names.map((name) => ({ name, type: 'string' }));
const complex = (name: string, subAttributes: readonly Attribute[]): Attribute => ({
  name,
  type: 'complex',
  subAttributes,
});
const reference = (name: string, to: string): Attribute => ({ name, type: 'reference', referenceTypes: [to] });
const readOnly = (attribute: Attribute): Attribute => ({ ...attribute, mutability: 'readOnly' });
const list = (name: string, subAttributes: readonly Attribute[]): Attribute => ({
  ...complex(name, subAttributes),
  multiValued: true,
});
const labelled = (name: string, value = texts('value')): Attribute =>
  list(name, [...value, ...texts('display', 'type'), { name: 'primary', type: 'boolean' }]);
const uniqueName = (name: string): Attribute => ({ name, type: 'string', required: true, uniqueness: 'server' });
const idOfOther: Attribute = { name: 'value', type: 'string', caseExact: true };

// RFC 7643 §3.1
const COMMON: readonly Attribute[] = [
  readOnly({ name: 'id', type: 'string', caseExact: true }),
  { name: 'externalId', type: 'string', caseExact: true },
  readOnly({ name: 'schemas', type: 'string', multiValued: true }),
  readOnly(
    complex('meta', [
      ...texts('resourceType', 'location'),
      { name: 'created', type: 'dateTime' },
      { name: 'lastModified', type: 'dateTime' },
    ]),
  ),
];

function resourceType(
  name: ResourceType['name'],
  own: readonly Attribute[],
  extensions: readonly Attribute[],
): ResourceType {
  return {
    name,
    type: 'complex',
    schema: `urn:ietf:params:scim:schemas:core:2.0:${name}`,
    own,
    extensions,
    subAttributes: [...COMMON, ...own, ...extensions],
  };
}

// §4.1 and §4.3, without `password`.
export const USER = resourceType(
  'User',
  [
    uniqueName('userName'),
    complex('name', texts('formatted', 'familyName', 'givenName', 'middleName', 'honorificPrefix', 'honorificSuffix')),
    ...texts('displayName', 'nickName', 'title', 'userType', 'preferredLanguage', 'locale', 'timezone'),
    reference('profileUrl', 'external'),
    { name: 'active', type: 'boolean' },
    ...['emails', 'phoneNumbers', 'ims', 'entitlements', 'roles'].map((name) => labelled(name)),
    labelled('photos', [reference('value', 'external')]),
    labelled('x509Certificates', [{ name: 'value', type: 'binary', caseExact: true }]),
    list('addresses', [
      ...texts('formatted', 'streetAddress', 'locality', 'region', 'postalCode', 'country', 'type'),
      { name: 'primary', type: 'boolean' },
    ]),
    readOnly(list('groups', [idOfOther, reference('$ref', 'Group'), ...texts('display')].map(readOnly))),
  ],
  [
    complex('urn:ietf:params:scim:schemas:extension:enterprise:2.0:User', [
      ...texts('employeeNumber', 'costCenter', 'organization', 'division', 'department'),
      complex('manager', [idOfOther, reference('$ref', 'User'), ...texts('displayName')]),
    ]),
  ],
);

// §4.2. A group holds users, and no other groups.
export const GROUP = resourceType(
  'Group',
  [
    uniqueName('displayName'),
    list(
      'members',
      [
        idOfOther,
        reference('$ref', 'User'),
        { name: 'type', type: 'string', canonicalValues: ['User'] } as const,
        ...texts('display'),
      ].map((each) => ({ ...each, mutability: 'immutable' })),
    ),
  ],
  [],
);

// §2.1. With a letter first, no name is `__proto__`.
const NAME = /^(?!constructor$|prototype$)[A-Za-z][\w-]{0,99}$/;
const URN = /^urn:[\w:.-]{1,200}$/i;

/** Names are compared without regard to case. */
export function childOf(parent: Attribute, name: string): Attribute | undefined {
  if (parent.type === 'any') return NAME.test(name) ? { name, type: 'any' } : undefined;
  const known = parent.subAttributes?.find((each) => isSameName(each.name, name));
  return (
    known ??
    ('schema' in parent && URN.test(name) && !isSameName(name, String(parent.schema))
      ? { name, type: 'any' }
      : undefined)
  );
}

export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

/** The key under which the object has this attribute, or is to get it. */
export function keyIn(holder: Fields, name: string): string {
  return Object.keys(holder).find((key) => isSameName(key, name)) ?? name;
}

export function valueIn(holder: unknown, name: string): unknown {
  if (!isRecord(holder)) return undefined;
  const key = keyIn(holder, name);
  return Object.hasOwn(holder, key) ? holder[key] : undefined;
}

/** The attributes on the way to `name.givenName` or the like, which may have its schema's URN before it. Returns undefined for an unknown one. */
export function attributesAlong(parent: Attribute | ResourceType, text: string): Attribute[] | undefined {
  const along: Attribute[] = [];
  for (const name of 'schema' in parent ? namesIn(parent, text) : text.split('.')) {
    const child = along.length < 3 ? childOf(along.at(-1) ?? parent, name) : undefined;
    if (!child) return undefined;
    along.push(child);
  }
  return along;
}

function namesIn(type: ResourceType, text: string): string[] {
  if (!/^urn:/i.test(text)) {
    const names = text.split('.');
    // Entra has written `manager` without its schema.
    const extension = childOf(type, names[0] ?? '')
      ? undefined
      : type.extensions.find((each) => childOf(each, names[0] ?? ''));
    return extension ? [extension.name, ...names] : names;
  }
  // Nothing says where an unknown URN ends. By custom it does so with the name of the resource.
  if (text.toLowerCase().endsWith(`:${type.name.toLowerCase()}`)) return [text];
  const [urn, names] = [text.slice(0, text.lastIndexOf(':')), text.slice(text.lastIndexOf(':') + 1).split('.')];
  return isSameName(urn, type.schema) ? names : [urn, ...names];
}
