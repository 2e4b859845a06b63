import { once } from 'node:events';
import { copyFileSync, existsSync } from 'node:fs';
import { columns } from '../../core/columns.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { OptionReader } from '../../core/option-reader.js';
import { Problems } from '../../core/problems.js';
import { sqlitePathOf } from '../../stores/keys/sealing-secrets.js';
import { describeLocation, IN_MEMORY, readStoreOption, type SqlSettings } from '../../stores/store.options.js';
import { openApplication, type Target } from '../application.js';
import { writePrivate } from '../input.js';
import { counted, note, type Report } from '../output.js';
import { Progress } from '../progress.js';

/** Without a file, the lines go to standard output and the summary beside it. */
export async function exportUsers(path: string | undefined, options: Target): Promise<Report> {
  const transfer = await (await openApplication(options)).transfer(options.store !== undefined);
  const file = path === '-' ? undefined : path;
  const progress = new Progress();
  let exported = 0;
  let unreadable = 0;
  const writeWith = async (write: (text: string) => MaybeAsync<unknown>): Promise<void> => {
    for await (const lines of transfer.exportedLines(() => unreadable++)) {
      await write(`${lines.join('\n')}\n`);
      progress.show(`${(exported += lines.length)} users`);
    }
  };
  try {
    if (file === undefined) await writeWith((text) => process.stdout.write(text) || once(process.stdout, 'drain'));
    else await writePrivate(file, (handle) => writeWith((text) => handle.appendFile(text)));
  } finally {
    progress.end();
  }
  if (unreadable > 0)
    note(
      `${counted(unreadable, 'TOTP secret')} stayed encrypted, and will work only under the same jwt.keyEncryptionSecret. With --module they are decrypted.`,
    );
  const summary = `${counted(exported, 'user')} exported. Keep the result secret: it holds password hashes and second factors.`;
  if (!file) note(summary);
  return file ? { data: { exported, file: path }, lines: [summary] } : { data: undefined, lines: [] };
}

export async function copyWholeStore(options: {
  from: string;
  to: string;
  tablePrefix?: string;
  toTablePrefix?: string;
}): Promise<Report> {
  const from = settingsOf('--from', options.from, options.tablePrefix);
  const to = settingsOf('--to', options.to, options.toTablePrefix ?? options.tablePrefix);
  const sourceFile = sqlitePathOf(from);
  const targetFile = sqlitePathOf(to);
  if (JSON.stringify(from) === JSON.stringify(to) || (sourceFile !== undefined && sourceFile === targetFile))
    throw new Error('--from and --to are the same store.');
  if (sourceFile !== undefined && !existsSync(sourceFile)) throw new Error(`--from: there is no file ${sourceFile}.`);
  if (targetFile === IN_MEMORY) throw new Error('--to is in memory, and would be gone when this ends.');
  const secret = sourceFile !== undefined && existsSync(`${sourceFile}.secret`) ? `${sourceFile}.secret` : undefined;
  const progress = new Progress();
  const { copyStore } = await import('../../stores/sql/copy-store.js');
  const tables = await copyStore(from, to, Date.now(), (rows) => progress.show(`${rows} rows`)).finally(() =>
    progress.end(),
  );
  const isCarried = secret !== undefined && targetFile !== undefined && !existsSync(`${targetFile}.secret`);
  if (isCarried) copyFileSync(secret, `${targetFile}.secret`);
  const total = Object.values(tables).reduce((sum, rows) => sum + rows, 0);
  const lines = [
    ...columns(Object.entries(tables).map(([table, rows]) => [table, String(rows)])),
    `Copied and checked ${counted(total, 'row')}. Start the application on ${describeLocation(to.location)}.`,
    ...(secret === undefined || isCarried
      ? []
      : [
          `Second factors and providers' tokens are encrypted with the text in ${secret}. Give that as jwt.keyEncryptionSecret.`,
        ]),
  ];
  return { data: { tables, secretFile: isCarried ? undefined : secret }, lines };
}

function settingsOf(flag: string, url: string, tablePrefix: string | undefined): SqlSettings {
  const problems = new Problems();
  const settings = readStoreOption(
    new OptionReader({ store: { url, ...(tablePrefix !== undefined && { tablePrefix }) } }, ['store'], '', problems),
  );
  if (problems.any) throw new Error(`${flag}: ${problems.list().join(' ')}`);
  return settings as SqlSettings;
}
