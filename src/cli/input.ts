import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../core/decode-text.js';
import { oneLine } from '../core/quote.js';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EEXIST: 'it exists already',
};

function failure(verb: string, path: string, error: unknown): Error {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Error(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`);
}

/** `-` is standard input. */
export async function readBytes(path: string): Promise<Buffer> {
  try {
    return path === '-' ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw failure('read', path, error);
  }
}

export function writeText(path: string, text: string, options?: { mode: number; flag: string }): void {
  try {
    writeFileSync(path, text, options);
  } catch (error) {
    throw failure('write', path, error);
  }
}

/** From a prompt that shows nothing, or else from standard input, without its last line break. */
export async function readSecret(name: string, confirm = false): Promise<string> {
  if (!process.stdin.isTTY) return decodeText(await readBytes('-')).replace(/\r?\n$/, '');
  const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: silent, terminal: true, historySize: 0 });
  terminal.on('SIGINT', () => terminal.close());
  const lines = terminal[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw new Error('Cancelled.');
    return line.value;
  };
  try {
    const secret = await ask(`${name}: `);
    if (confirm && secret !== (await ask('Again: '))) throw new Error('The two entries differ.');
    return secret;
  } finally {
    terminal.close();
  }
}

/** Asks at a terminal. A script has nobody to ask, and goes on. */
export async function confirm(question: string): Promise<void> {
  if (!process.stdin.isTTY) return;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string>((resolve) =>
    terminal.once('close', () => resolve('')).question(`${oneLine(question)} [y/N] `, resolve),
  );
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new Error('Cancelled.');
}
