import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withDatabases } from '../support/databases.js';
import { printTable, printTarget, timed, whole } from '../support/figures.js';
import { ON_ANY_CORE } from '../support/servers.js';

const SMALL = 100_000;
const LARGE = 1_000_000;
const HASH = `$2b$10$${'.'.repeat(53)}`;
const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const CLI = at('../../../dist/esm/cli/main.js');

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Imports, exports and copies a million accounts, each by the command that a user would run. */
export async function migration(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'secured-bench-'));
  await withDatabases(async (create) => {
    const empty = async (): Promise<string> => (await create('PostgreSQL')).url;
    const load = (file: string, from: string, store: string): Promise<Cost> =>
      run(CLI, 'user', 'import', file, '--from', from, '--store', store);
    const full = await empty();
    const costs = {
      'import 100,000': await load(writeCsv(join(folder, 'small.csv'), SMALL), 'wordpress', await empty()),
      import: await load(writeCsv(join(folder, 'large.csv'), LARGE), 'wordpress', full),
      'plain inserts': await run(at('../app/plain-inserts.js'), await empty(), String(LARGE), HASH),
      'import one JSON document': await load(writeJson(join(folder, 'large.json')), 'django', await empty()),
      export: await run(CLI, 'user', 'export', join(folder, 'out.jsonl'), '--store', full),
      copy: await run(CLI, 'store', 'copy', '--from', full, '--to', await empty()),
    };
    printTable('A million accounts on PostgreSQL', [
      ['', 'seconds', 'peak MB'],
      ...Object.entries(costs).map(([name, { seconds, megabytes }]) => [name, whole(seconds), whole(megabytes)]),
    ]);
    const most = Math.max(...Object.values(costs).map(({ megabytes }) => megabytes));
    const growth = costs.import.seconds / costs['import 100,000'].seconds;
    const rate = costs['plain inserts'].seconds / costs.import.seconds;
    printTarget('the most memory', `${whole(most)} MB`, '< 256 MB', most < 256);
    printTarget('time of a million over 100,000', growth.toFixed(1), '≤ 12', growth <= 12);
    printTarget('rate of plain inserts', rate.toFixed(2), '≥ 0.25', rate >= 0.25);
  }).finally(() => rmSync(folder, { recursive: true }));
}

async function run(...words: string[]): Promise<Cost> {
  const [program = '', ...parameters] = [
    ...ON_ANY_CORE,
    process.execPath,
    '--import',
    at('../app/report-memory.js'),
    ...words,
  ];
  const child = spawn(program, parameters, { stdio: ['ignore', 'ignore', 'pipe'] });
  let said = '';
  child.stderr.on('data', (chunk: Buffer) => (said = (said + chunk.toString()).slice(-2_000)));
  const ms = await timed(() => once(child, 'close'));
  if (child.exitCode !== 0) throw new Error(`${words.join(' ')} failed: ${said}`);
  return { seconds: ms / 1000, megabytes: Number(/peak kB (\d+)/.exec(said)?.[1]) / 1024 };
}

function writeRows(file: string, count: number, row: (index: number) => string): void {
  for (let start = 0; start < count; start += 10_000)
    appendFileSync(file, Array.from({ length: 10_000 }, (_, index) => row(start + index)).join(''));
}

function writeCsv(file: string, count: number): string {
  appendFileSync(file, 'ID,user_login,user_pass,user_email\n');
  writeRows(file, count, (index) => `${index + 1},user${index},${HASH},mail${index}@example.test\n`);
  return file;
}

function writeJson(file: string): string {
  writeRows(file, LARGE, (index) => {
    const fields = {
      username: `user${index}`,
      email: `mail${index}@example.test`,
      password: `bcrypt$${HASH}`,
      is_active: true,
    };
    return (index === 0 ? '[' : ',') + JSON.stringify({ model: 'auth.user', pk: index + 1, fields });
  });
  appendFileSync(file, ']');
  return file;
}
