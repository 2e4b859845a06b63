import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type OptionReader, toText } from '../core/option-reader.js';
import { InvalidValue, type Problems } from '../core/problems.js';
import { kindOf, quote } from '../core/quote.js';
import { hasMethods, isRecord } from '../core/values.js';
import type { AuthStore } from './auth-store.js';
import { isCustomStore, toCustomStore } from './custom-store.js';
import { warnOfSchemaTools } from './schema-tools.js';
import { readUrlSettings } from './sql/engines/url-parameters.js';
import type { FeatureTables } from './tables.js';

export const IN_MEMORY = ':memory:';
const DEFAULT_URL = 'sqlite:./.auth/auth.db';
export const DEFAULT_PREFIX = 'auth_';

/** A pool of `pg` or `mysql2`. It stays the application's, which closes it. */
export type SqlPool = { connect(): unknown; totalCount: number } | { getConnection(...args: never[]): unknown };

/** Needs `url` or `pool`. */
export interface SqlStoreOptions {
  /** `sqlite:./file.db`, `sqlite::memory:`, `postgres://…` or `mysql://…` */
  url?: string | undefined;
  /** A pool of pg or mysql2, in place of `url`. It stays yours to close. */
  pool?: SqlPool;
  /** What the name of each table begins with. Default: `auth_`. */
  tablePrefix?: string | undefined;
  /** `false` leaves migrations to `migrateStore`. */
  migrate?: boolean;
}

/** A URL, a pool, either of them with options, or a store of your own. */
export type StoreOption = string | SqlPool | SqlStoreOptions | AuthStore;

export type SqlLocation =
  | { readonly engine: 'sqlite'; readonly path: string }
  | { readonly engine: 'postgres' | 'mysql'; readonly target: string | SqlPool };

export interface SqlSettings {
  readonly location: SqlLocation;
  readonly tablePrefix: string;
  readonly migrate: boolean;
  readonly features?: readonly FeatureTables[];
}

export type StoreSettings = SqlSettings | { readonly custom: AuthStore };

export function readStoreOption(options: OptionReader<{ store?: unknown }>): StoreSettings {
  const settings = readSettings(options);
  if (!('custom' in settings)) reportLocation(settings, options.problems);
  return settings;
}

function reportLocation({ location, tablePrefix }: SqlSettings, problems: Problems): void {
  if (location.engine === 'sqlite') {
    if (location.path.includes('?'))
      problems.warn('store', 'SQLite takes no parameters, so "?" and what follows are part of the name of the file.');
    if (location.path !== IN_MEMORY && !location.path.includes('.auth')) warnOfSchemaTools(tablePrefix, problems);
    return;
  }
  const { engine, target } = location;
  const url = typeof target === 'string' ? problems.attempt('store', () => readUrlSettings(engine, target)) : undefined;
  if (url?.ignored.length) problems.warn('store', `the URL's parameters ${quote(url.ignored)} have no effect here.`);
  if ((url?.schema ?? 'public') === 'public') warnOfSchemaTools(tablePrefix, problems);
}

function readSettings(options: OptionReader<{ store?: unknown }>): StoreSettings {
  const given = options.warnIfUndefined('store', `${DEFAULT_URL} is used`).raw('store');
  const defaults = { location: fromUrl(DEFAULT_URL), tablePrefix: DEFAULT_PREFIX, migrate: true };
  if (isCustomStore(given)) return options.read('store', (value) => ({ custom: toCustomStore(value) })) ?? defaults;
  if (!isPlain(given)) {
    const location = options.read('store', (value) => (isRecord(value) ? fromPool(value) : fromUrl(value)));
    return { ...defaults, location: location ?? defaults.location };
  }
  const sql = options.section<SqlStoreOptions>('store', ['url', 'pool', 'tablePrefix', 'migrate']);
  sql.neverUndefined('url', 'pool', 'tablePrefix');
  if (sql.names('url') === sql.names('pool')) sql.problem('needs exactly one of url and pool.');
  return {
    location: sql.read('url', fromUrl) ?? sql.read('pool', fromPool) ?? defaults.location,
    tablePrefix: sql.read('tablePrefix', toPrefix) ?? DEFAULT_PREFIX,
    migrate: sql.boolean('migrate') ?? true,
  };
}

/** Names the database for a message, without the user, the password or the parameters. */
export function describeLocation(location: SqlLocation): string {
  if (location.engine === 'sqlite') return location.path;
  const { engine, target } = location;
  const url = typeof target === 'string' && URL.canParse(target) ? new URL(target) : undefined;
  // An unescaped "/", "?" or "#" in a password moves the rest of it out of the user part.
  const isClean = url && !`${url.pathname}${url.search}${url.hash}`.includes('@');
  return isClean ? `${url.protocol}//${url.host}${url.pathname}` : `the ${engine} database`;
}

function isPlain(value: unknown): boolean {
  return isRecord(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

function fromUrl(value: unknown): SqlLocation {
  const url = toText(value).trim();
  // Only the scheme is ever repeated: the rest of a database URL may hold a password.
  const [, scheme = '', rest = ''] = /^([a-z][a-z\d+]+):(.+)$/is.exec(url) ?? [];
  if (/^sqlite$/i.test(scheme)) {
    const path = rest.startsWith('///') ? fileURLToPath(`file:${rest}`) : rest.replace(/^\/\//, '');
    return { engine: 'sqlite', path: path === IN_MEMORY ? path : resolve(path) };
  }
  const engine = /^postgres(ql)?$/i.test(scheme) ? 'postgres' : /^(mysql|mariadb)$/i.test(scheme) ? 'mysql' : undefined;
  if (engine && rest.startsWith('//')) return { engine, target: url };
  const found = scheme && !engine ? `has the scheme ${scheme}:, which is not supported` : 'is not a store URL';
  throw new InvalidValue(`${found}. Use 'sqlite:./path/to/file.db', 'sqlite::memory:', 'postgres://…' or 'mysql://…'.`);
}

function fromPool(value: unknown): SqlLocation {
  const target = value as SqlPool;
  if (hasMethods(value, 'getConnection')) return { engine: 'mysql', target };
  // A single client has connect() too, and transactions on it would run into each other.
  if (hasMethods(value, 'connect') && 'totalCount' in target) return { engine: 'postgres', target };
  throw new InvalidValue(`is ${kindOf(value)} that is no pool. Give a Pool of pg or mysql2, not a single connection.`);
}

// Lower case, because MySQL folds table names on some systems. Short, because PostgreSQL cuts names at 63 bytes.
function toPrefix(value: unknown): string {
  if (typeof value === 'string' && /^[a-z][a-z\d_]{0,29}$/.test(value)) return value;
  throw new InvalidValue(`${quote(value)} is not a prefix. Use up to 30 small letters, digits and _, as in 'login_'.`);
}
