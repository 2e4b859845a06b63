// The least that an import must do: the same rows, in the same batches, with nothing read or checked.
import { createHash } from 'node:crypto';
import pg from 'pg';

const BATCH = 500;
const [url = '', count = '0', passwordHash = ''] = process.argv.slice(2);
const client = new pg.Client(url);
await client.connect();

function insert(into: string, rows: readonly (readonly unknown[])[]): Promise<unknown> {
  let place = 0;
  const values = rows.map((row) => `(${row.map(() => `$${++place}`).join()})`).join();
  return client.query(`insert into ${into} values ${values}`, rows.flat());
}

for (let start = 0; start < Number(count); start += BATCH) {
  const users = Array.from(
    { length: BATCH },
    (_, index) => [String(start + index + 1), `user${start + index}`, `mail${start + index}@example.test`] as const,
  );
  await client.query('begin');
  await insert(
    'auth_accounts (id, username, email, username_key, email_key, password_hash, roles, profile, disabled, created_at)',
    users.map(([id, username, email]) => [
      id,
      username,
      email,
      username,
      email,
      passwordHash,
      '["USER"]',
      '{}',
      0,
      Date.now(),
    ]),
  );
  await insert(
    'auth_logins (login_key, account_id)',
    users.flatMap(([id, ...names]) => names.map((name) => [createHash('sha256').update(name).digest('hex'), id])),
  );
  await client.query('commit');
}
await client.end();
