import { resolveTxt as askDns } from 'node:dns/promises';
import { readFile } from 'node:fs/promises';
import { TXT_FILE } from './settings.js';

/** Nobody can publish a record for a name in `.test`, so those are the lines of a file. An application leaves this option out. */
export async function resolveTxt(name: string): Promise<string[][]> {
  if (!name.endsWith('.test')) return askDns(name);
  const text = await readFile(TXT_FILE, 'utf8').catch(() => '');
  return text.split('\n').map((line) => [line]);
}
