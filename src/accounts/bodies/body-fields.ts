import { isRecord, type Fields } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { invalidField } from './field-errors.js';

const DEEPEST = 16;

/** With `bodyParser: false`, every field would seem to be missing. */
export function requireParsedBody({ method, body, headers }: AuthRequest): void {
  if (method !== 'POST' && method !== 'PUT' && method !== 'PATCH') return;
  const isSent = Number(headers['content-length']) > 0 || 'transfer-encoding' in headers;
  if (
    body !== undefined ||
    !isSent ||
    !/^application\/(json|x-www-form-urlencoded)\b/i.test(headers['content-type'] ?? '')
  )
    return;
  throw new Error(
    'The body of a request to an account endpoint was not parsed. With bodyParser: false, add a parser for these routes, such as app.useBodyParser("json").',
  );
}

/**
 * The named fields of a body, and no others, screened for what would crash a validator or be cut short by a database.
 */
export function pickFields(body: unknown, names: readonly string[]): Fields {
  if (body === undefined || body === '') return {};
  if (!isRecord(body)) throw invalidField('body', 'the body must be a JSON object or a form');
  const present = names.filter((name) => Object.hasOwn(body, name));
  for (const name of present) {
    const fault = faultIn(body[name], 0);
    if (fault) throw invalidField(name, `${name} ${fault}`);
  }
  return Object.fromEntries(present.map((name) => [name, body[name]]));
}

/** Returns undefined for a field that is missing or empty. */
export function optionalText(input: unknown, field: string): string | undefined {
  const value = pickFields(input, [field])[field];
  if (value === undefined || typeof value === 'string') return value === '' ? undefined : value;
  throw invalidField(field, `${field} must be a string`);
}

/** Returns undefined for a field that is missing. */
export function readFlag(input: unknown, field: string): boolean | undefined {
  const value = pickFields(input, [field])[field];
  if (value === undefined || typeof value === 'boolean') return value;
  throw invalidField(field, `${field} must be true or false`);
}

function faultIn(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string')
    return /[\0\p{Cs}]/u.test(value) ? 'must be valid Unicode without NUL characters' : undefined;
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth === DEEPEST) return `must not be nested more than ${DEEPEST} levels deep`;
  for (const [key, child] of Object.entries(value)) {
    // class-validator and class-transformer find an object's rules through these.
    if (key === '__proto__' || key === 'constructor') return `must not have a key named ${key}`;
    const fault = faultIn(key, depth) ?? faultIn(child, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}
