import { crc32 } from 'node:zlib';
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hash } from '@node-rs/argon2';
import Libsql from 'libsql';
import { migrateStore } from 'nestjs-secured';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { PASSWORD } from './accounts.js';
import { stopServers } from './servers.js';

const POSTGRES = process.env.TEST_POSTGRES_URL ?? 'postgres://postgres@127.0.0.1:5432/postgres';
const MYSQL = process.env.TEST_MYSQL_URL ?? 'mysql://root@127.0.0.1:3306/';
export const REDIS = process.env.TEST_REDIS_URL ?? 'redis://127.0.0.1:6379';
const BATCH = 5_000;

export type Engine = 'SQLite' | 'PostgreSQL' | 'MariaDB';

export interface Database {
  readonly url: string;
  run(sql: string): Promise<unknown>;
  drop(): Promise<void>;
}

/** Gives `work` a maker of databases, and drops them afterwards. One is migrated unless it is to be empty. */
export async function withDatabases(
  work: (create: (engine: Engine, isEmpty?: boolean) => Promise<Database>) => Promise<void>,
): Promise<void> {
  const made: Database[] = [];
  try {
    await work(async (engine, isEmpty = false) => {
      const database = await { SQLite: onSqlite, PostgreSQL: onPostgres, MariaDB: onMariaDb }[engine]();
      made.push(database);
      if (!isEmpty) await migrateStore(database.url);
      return database;
    });
  } finally {
    await stopServers();
    for (const database of made) await database.drop();
  }
}

function onSqlite(): Database {
  const folder = mkdtempSync(join(tmpdir(), 'secured-bench-'));
  const file = join(folder, 'auth.db');
  return {
    url: `sqlite:${file}`,
    run(sql) {
      const database = new Libsql(file);
      database.exec(`pragma synchronous = off; pragma cache_size = -200000; ${sql}`);
      database.close();
      return Promise.resolve();
    },
    drop: () => rm(folder, { recursive: true }),
  };
}

async function onPostgres(): Promise<Database> {
  const name = `secured_bench_${randomBytes(6).toString('hex')}`;
  const url = Object.assign(new URL(POSTGRES), { pathname: `/${name}` }).href;
  const runOn = async (address: string, sql: string): Promise<void> => {
    const client = new pg.Client(address);
    await client.connect();
    await client.query(sql).finally(() => client.end());
  };
  await runOn(POSTGRES, `create database ${name}`);
  return { url, run: (sql) => runOn(url, sql), drop: () => runOn(POSTGRES, `drop database ${name} with (force)`) };
}

async function onMariaDb(): Promise<Database> {
  const name = `secured_bench_${randomBytes(6).toString('hex')}`;
  const url = Object.assign(new URL(MYSQL), { pathname: `/${name}` }).href;
  const runOn = async (uri: string, sql: string): Promise<void> => {
    const connection = await mysql.createConnection({ uri, multipleStatements: true });
    await connection.query(sql).finally(() => connection.end());
  };
  await runOn(MYSQL, `create database ${name}`);
  return { url, run: (sql) => runOn(url, sql), drop: () => runOn(MYSQL, `drop database ${name}`) };
}

/** Writes rows directly: a million registrations would hash for hours. Every value is one that the benchmark has made. */
export async function insert(
  database: Database,
  count: number,
  rowsOf: (index: number) => Record<string, Record<string, string | number>>,
): Promise<void> {
  for (let from = 0; from < count; from += BATCH * 10) {
    const statements: string[] = [];
    for (let start = from; start < Math.min(from + BATCH * 10, count); start += BATCH) {
      const items = Array.from({ length: Math.min(BATCH, count - start) }, (_, index) => rowsOf(start + index));
      for (const [table, sample] of Object.entries(items[0] ?? {})) {
        const values = items.map((item) => `('${Object.values(item[table] ?? {}).join("','")}')`);
        statements.push(`insert into ${table} (${Object.keys(sample).join()}) values ${values.join()}`);
      }
    }
    await database.run(`begin; ${statements.join(';')}; commit`);
  }
}

/** Accounts named `user0` and up, each with a session. */
export async function addUsers(database: Database, count: number): Promise<void> {
  const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');
  const passwordHash = await hash(PASSWORD, { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
  const now = Date.now();
  const later = Date.now() + 86_400_000;
  await insert(database, count, (index) => {
    const id = randomUUID();
    const session = randomUUID();
    const username = `user${index}`;
    const times = { created_at: now, refreshed_at: now, expires_at: later + index, access_expires_at: now };
    return {
      auth_accounts: {
        id,
        username,
        password_hash: passwordHash,
        roles: '["USER"]',
        profile: '{}',
        disabled: 0,
        created_at: now,
      },
      auth_logins: { login_key: sha256(username), account_id: id },
      auth_sessions: { id: session, account_id: id, generation: 0, refresh_count: 0, ...times },
      auth_refresh_tokens: { hash: sha256(session), session_id: session, expires_at: later + index },
    };
  });
}

/**
 * Accounts as an earlier release stored them, without search keys. A hundred are made in each millisecond, as in an
 * import.
 */
export function addAccounts(database: Database, count: number): Promise<void> {
  const now = Date.now() - count;
  return insert(database, count, (index) => ({
    auth_accounts: {
      id: `${String(index).padStart(8, '0')}${randomUUID().slice(8)}`,
      username: `user${index}`,
      email: `mail${index}@example.test`,
      password_hash: '',
      roles: '["USER"]',
      profile: '{}',
      disabled: 0,
      created_at: now + Math.floor(index / 100),
    },
  }));
}

export function addRevokedSessions(database: Database, count: number): Promise<void> {
  const later = Date.now() + 86_400_000;
  return insert(database, count, () => ({
    auth_revocations: { kind: 'session', target: randomUUID(), below: 1, expires_at: later },
  }));
}

/** Each user `user0` and up is in two of the organizations `org0` and up, which have ten members each. */
export async function addOrganizations(database: Database, count: number): Promise<void> {
  await insert(database, count, (index) => ({
    auth_organizations: { id: `org${index}`, name: 'x', slug: `org${index}`, created_at: 0 },
  }));
  await insert(database, count * 10, (index) => ({
    auth_members: {
      organization_id: `org${(Math.floor(index / 2) + (index % 2)) % count}`,
      user_id: `user${Math.floor(index / 2)}`,
      role: 'member',
      created_at: 0,
    },
  }));
}

/** Gives the keys, one for each of the organizations `org0` and up. Each also gets the owner without whom a key stops. */
export async function addKeys(database: Database, count: number): Promise<string[]> {
  const digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  const keys = Array.from({ length: count }, () => {
    const body = `nsk_${randomBytes(20).toString('hex')}`;
    return body + [5, 4, 3, 2, 1, 0].map((power) => digits[Math.floor(crc32(body) / 62 ** power) % 62]).join('');
  });
  await insert(database, count, (index) => ({
    auth_accounts: { id: `owner${index}`, password_hash: '', roles: '[]', profile: '{}', disabled: 0, created_at: 0 },
    auth_members: { organization_id: `org${index}`, user_id: `owner${index}`, role: 'owner', created_at: 0 },
    auth_api_keys: {
      id: randomUUID(),
      hash: createHash('sha256')
        .update(keys[index] ?? '')
        .digest('hex'),
      owner_kind: 'organization',
      owner_id: `org${index}`,
      details: '{"role":"member"}',
      created_at: 0,
      expires_at: Number.MAX_SAFE_INTEGER,
    },
  }));
  return keys;
}
