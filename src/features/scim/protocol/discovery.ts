import type { Fields } from '../../../core/values.js';
import { type Attribute, GROUP, USER } from './attributes.js';

const CORE = 'urn:ietf:params:scim:schemas:core:2.0';

export const LARGEST_BODY = 1024 * 1024;
export const LARGEST_PAGE = 1_000;

/** RFC 7643 §5. `base` is the directory's address. */
export function serviceProviderConfig(base: string): Fields {
  const no = { supported: false };
  return {
    schemas: [`${CORE}:ServiceProviderConfig`],
    patch: { supported: true },
    bulk: { ...no, maxOperations: 0, maxPayloadSize: 0 },
    filter: { supported: true, maxResults: LARGEST_PAGE },
    changePassword: no,
    sort: no,
    etag: no,
    authenticationSchemes: [
      { type: 'oauthbearertoken', name: 'Bearer token', description: "The directory's token.", primary: true },
    ],
    meta: { resourceType: 'ServiceProviderConfig', location: `${base}/ServiceProviderConfig` },
  };
}

/** §6 */
export function resourceTypes(base: string): Fields[] {
  return [USER, GROUP].map(({ name, schema, extensions }) => ({
    schemas: [`${CORE}:ResourceType`],
    id: name,
    name,
    endpoint: `/${name}s`,
    schema,
    ...(extensions.length > 0 && {
      schemaExtensions: extensions.map((each) => ({ schema: each.name, required: false })),
    }),
    meta: { resourceType: 'ResourceType', location: `${base}/ResourceTypes/${name}` },
  }));
}

/** §7 */
export function schemaDocuments(base: string): Fields[] {
  const documentOf = (id: string, name: string, attributes: readonly Attribute[] = []): Fields => ({
    schemas: [`${CORE}:Schema`],
    id,
    name,
    attributes: attributes.map(described),
    meta: { resourceType: 'Schema', location: `${base}/Schemas/${id}` },
  });
  return [USER, GROUP].flatMap(({ name, schema, own, extensions }) => [
    documentOf(schema, name, own),
    ...extensions.map((each) => documentOf(each.name, `Enterprise${name}`, each.subAttributes)),
  ]);
}

function described({ subAttributes, ...stated }: Attribute): Fields {
  const usual = {
    multiValued: false,
    required: false,
    caseExact: false,
    mutability: 'readWrite',
    returned: 'default',
    uniqueness: 'none',
  };
  return { ...usual, ...stated, ...(subAttributes && { subAttributes: subAttributes.map(described) }) };
}

/** RFC 7644 §3.4.2 */
export function listResponse(resources: readonly Fields[], totalResults = resources.length, startIndex = 1): Fields {
  return {
    schemas: ['urn:ietf:params:scim:api:messages:2.0:ListResponse'],
    totalResults,
    startIndex,
    itemsPerPage: resources.length,
    Resources: resources,
  };
}
