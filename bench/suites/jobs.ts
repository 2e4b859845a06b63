import { createHash, randomUUID } from 'node:crypto';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, insert, withDatabases } from '../support/databases.js';
import { printTable, printTarget, whole } from '../support/figures.js';
import { startServer } from '../support/servers.js';

const JOBS = 10_000;
const INSTANCES = 4;
const PATIENCE_MS = 600_000;
const MOST_GROWTH_MB = 3;

/** Reset mails that wait, and four instances that find them. */
export async function jobs(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'secured-bench-'));
  const mailFile = join(folder, 'mails');
  await writeFile(mailFile, '');
  const sent = async (): Promise<string[]> => (await readFile(mailFile, 'utf8')).split('\n').slice(0, -1);
  await withDatabases(async (create) => {
    const database = await create('PostgreSQL');
    const setup = {
      guard: 'accounts',
      mailFile,
      options: { jwt: { algorithm: 'ES256' }, store: database.url },
    } as const;
    const servers = [];
    while (servers.length < INSTANCES) servers.push(await startServer(setup));
    await addWaitingMails(database);

    const start = performance.now();
    const rows = [['mails sent', 'largest heap, MB']];
    const heaps: number[] = [];
    for (let next = JOBS / 5; next <= JOBS && performance.now() - start < PATIENCE_MS;) {
      await sleep(200);
      const { length } = await sent();
      if (length < next) continue;
      const usages = await Promise.all(servers.map((server) => server.usage('heap')));
      heaps.push(Math.max(...usages.map(({ heapBytes }) => heapBytes / 2 ** 20)));
      rows.push([whole(length), heaps.at(-1)?.toFixed(1) ?? '']);
      next += JOBS / 5;
    }
    const seconds = (performance.now() - start) / 1000;
    // Longer than a lease, so that a job which was sent and not deleted would come again.
    await sleep(12_000);

    const all = await sent();
    const different = new Set(all).size;
    printTable(`${whole(JOBS)} waiting mails on ${INSTANCES} instances, sent in ${whole(seconds)} s`, rows);
    printTarget(
      'mails, and different ones',
      `${whole(all.length)}, ${whole(different)}`,
      whole(JOBS),
      all.length === JOBS && different === JOBS,
    );
    const growth = Math.max(...heaps) - (heaps[0] ?? NaN);
    printTarget(
      'growth of the heap after the first fifth',
      `${growth.toFixed(1)} MB`,
      `≤ ${MOST_GROWTH_MB}`,
      growth <= MOST_GROWTH_MB,
    );
  }).finally(() => rm(folder, { recursive: true }));
}

function addWaitingMails(database: Database): Promise<void> {
  const now = Date.now();
  return insert(database, JOBS, (index) => {
    const [id, email] = [randomUUID(), `user${index}@example.test`];
    const data = { accountId: id, addressKey: createHash('sha256').update(email).digest('hex') };
    const details = JSON.stringify({ input: { ticket: { recipient: id, id }, to: email, data } });
    return {
      auth_accounts: { id, email, password_hash: '', roles: '[]', profile: '{}', disabled: 0, created_at: now },
      auth_jobs: {
        ...{ id, kind: 'mail-password-reset', details, tries: 0 },
        ...{ created_at: now, run_at: now, leased_until: 0, expires_at: now + 86_400_000 },
      },
    };
  });
}
