import type { AuthRequest } from '../../identity/auth-request.js';
import type { DirectoryRow, ResourceRow } from './scim-tables.js';
import type { Searchable } from './search.js';

/** A request by a directory. */
export interface ScimCall {
  readonly directory: DirectoryRow;
  readonly request: AuthRequest;
}

/** `Users` or `Groups`. Each write is one change. */
export interface ResourceKind<Row extends ResourceRow = ResourceRow> extends Searchable<Row> {
  create(call: ScimCall, body: unknown): Promise<Row>;
  replace(call: ScimCall, id: string, body: unknown): Promise<Row>;
  patch(call: ScimCall, id: string, body: unknown): Promise<Row>;
  remove(call: ScimCall, id: string): Promise<void>;
}
