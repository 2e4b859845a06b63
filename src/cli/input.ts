import { randomUUID } from 'node:crypto';
import { createReadStream, lstatSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../core/decode-text.js';
import { oneLine } from '../core/quote.js';
import type { Source } from '../migration/files/text-source.js';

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

/**
 * A file that can be read several times. Standard input and pipes are kept in a private file until the command ends.
 */
export async function rereadable(path: string): Promise<Source<Buffer>> {
  try {
    const isFile = path !== '-' && !statSync(path).isFIFO();
    // Open from here on, so that all readings are of the same file.
    const file = isFile ? await open(path) : await spooled(path === '-' ? process.stdin : createReadStream(path));
    await file.read({ length: 1, position: 0 });
    return async function* () {
      for (let position = 0; ;) {
        const { buffer: piece, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(65_536), position });
        if (bytesRead === 0) return;
        position += bytesRead;
        yield piece.subarray(0, bytesRead);
      }
    };
  } catch (error) {
    throw failure('read', path, error);
  }
}

async function spooled(input: AsyncIterable<Buffer>): Promise<FileHandle> {
  const path = join(tmpdir(), `nestjs-secured-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  // Without a name, it goes with the process, however that ends.
  rmSync(path);
  for await (const piece of input) await file.appendFile(piece);
  return file;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Writes a new file of secrets, which only its owner can read. It gets its name once `write` has ended, so that a part of it
 * never passes for the whole.
 */
export async function writePrivate(path: string, write: (file: FileHandle) => Promise<void>): Promise<void> {
  const refuseTaken = (): void => {
    if (lstatSync(path, { throwIfNoEntry: false })) throw failure('write', path, { code: 'EEXIST' });
  };
  refuseTaken();
  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`;
  const cleanUp = (): void => {
    rmSync(partial, { force: true });
    for (const signal of SIGNALS) process.off(signal, end);
  };
  const end = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    const file = await open(partial, 'wx', 0o600).catch((error: unknown) =>
      Promise.reject(failure('write', path, error)),
    );
    await write(file)
      .then(() => file.sync())
      .finally(() => file.close());
    refuseTaken();
    renameSync(partial, path);
  } finally {
    cleanUp();
  }
}
