import { AuthError } from '../../core/auth-error.js';
import type { Fields } from '../../core/values.js';
import { GROUP, isSameName } from './protocol/attributes.js';
import { listResponse, resourceTypes, schemaDocuments, serviceProviderConfig } from './protocol/discovery.js';
import { Projection } from './protocol/projection.js';
import { ScimError } from './protocol/scim-error.js';
import type { ResourceKind, ScimCall } from './resource-kind.js';
import { existingRow, locationOf } from './resource-rows.js';
import type { DirectoryRow, ResourceRow } from './scim-tables.js';
import { readScimPaging, search } from './search.js';

export interface ScimAnswer {
  readonly status: number;
  readonly body?: object;
  readonly location?: string;
}

export interface ScimRequest extends ScimCall {
  readonly method: string;
  /** The two parts of the path below the directory's address. */
  readonly collection: string;
  readonly id: string | undefined;
  readonly body: unknown;
}

/** RFC 7644 §3.2: answers a request of a directory whose token has been checked. */
export class ScimRouter {
  constructor(private readonly kinds: readonly ResourceKind[]) {}

  async answer(call: ScimRequest): Promise<ScimAnswer> {
    const { method, collection, id, directory, body } = call;
    const kind = this.kinds.find(({ type }) => isSameName(`${type.name}s`, collection));
    if (method === 'POST' && (id ?? collection) === '.search' && (kind ?? id === undefined))
      return this.list(kind ? [kind] : this.kinds, directory, body);
    if (kind) return id === undefined ? this.ofCollection(kind, call) : this.ofResource(kind, id, call);
    return { status: 200, body: discover(call) };
  }

  private async ofCollection(kind: ResourceKind, call: ScimRequest): Promise<ScimAnswer> {
    const { method, directory, request, body } = call;
    if (method === 'GET') return this.list([kind], directory, request.query);
    if (method !== 'POST') throw notAllowed('GET, POST');
    const row = await kind.create(call, body);
    return { ...(await show(kind, call, row)), status: 201 };
  }

  private async ofResource(kind: ResourceKind, id: string, call: ScimRequest): Promise<ScimAnswer> {
    const { method, directory, request, body } = call;
    if (method === 'GET') return show(kind, call, await existingRow(kind.table, directory, kind.type, id));
    if (method === 'PUT') return show(kind, call, await kind.replace(call, id, body));
    if (method === 'DELETE') return kind.remove(call, id).then(() => ({ status: 204 }));
    if (method !== 'PATCH') throw notAllowed('GET, PUT, PATCH, DELETE');
    const row = await kind.patch(call, id, body);
    // A group's answer would have all of its members, where one has been added.
    return kind.type === GROUP && !new Projection(GROUP, request.query).isNarrowed
      ? { status: 204 }
      : show(kind, call, row);
  }

  /** Of several kinds, the matches of each follow those of the one before. */
  private async list(kinds: readonly ResourceKind[], directory: DirectoryRow, input: unknown): Promise<ScimAnswer> {
    const { startIndex, count } = readScimPaging(input);
    const [resources, refusals]: [Fields[], unknown[]] = [[], []];
    let total = 0;
    for (const kind of kinds) {
      try {
        const found = await search(kind, directory, input, {
          startIndex: Math.max(startIndex - total, 1),
          count: count - resources.length,
        });
        total += found.total;
        resources.push(...found.resources);
      } catch (error) {
        // §3.4.2.1: a filter may name what only one of the kinds has.
        if (
          !(error instanceof ScimError && error.scimType === 'invalidFilter') ||
          refusals.push(error) === kinds.length
        )
          throw error;
      }
    }
    return { status: 200, body: listResponse(resources, total, startIndex) };
  }
}

async function show(kind: ResourceKind, { directory, request }: ScimCall, row: ResourceRow): Promise<ScimAnswer> {
  const projection = new Projection(kind.type, request.query);
  const [resource = {}] = await kind.present(directory, [row], projection);
  return { status: 200, body: projection.apply(resource), location: locationOf(directory, kind.type, row.id) };
}

/** §4 */
function discover({ method, collection, id, directory: { url } }: ScimRequest): object {
  const name = collection.toLowerCase();
  if (name === 'bulk' || name === 'me')
    throw new AuthError('not_found', { status: 501, message: `${collection} is not supported.` });
  const all = name === 'schemas' ? schemaDocuments(url) : name === 'resourcetypes' ? resourceTypes(url) : undefined;
  const found =
    id === undefined
      ? name === 'serviceproviderconfig'
        ? serviceProviderConfig(url)
        : all && listResponse(all)
      : all?.find((each) => each.id === id);
  if (!found) throw new AuthError('not_found', { message: 'There is nothing at this address.' });
  if (method !== 'GET') throw notAllowed('GET');
  return found;
}

function notAllowed(methods: string): AuthError {
  return new AuthError('validation_failed', {
    status: 405,
    message: `This address takes ${methods}.`,
    headers: { Allow: methods },
  });
}
