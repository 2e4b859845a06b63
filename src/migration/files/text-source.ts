import { pipeline } from 'node:stream';
import { TextDecoder } from 'node:util';
import { createGunzip } from 'node:zlib';
import { encodingOf } from '../../core/decode-text.js';
import { reasonOf } from '../../core/quote.js';

/** Gives a file's content in pieces, anew at each call, so that it is never whole in memory. */
export type Source<Piece> = () => AsyncIterable<Piece>;

/* eslint-disable no-control-regex -- the marks with which files begin and end */
const OTHER_FILES = [
  [/^(PK\x03\x04|\xd0\xcf\x11\xe0)/, 'This is a workbook or an archive. Save the sheet as CSV.'],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, 'This file is packed, and not with gzip. Unpack it first.'],
  [
    /^(SQLite format|PGDMP|--\s+(--\s+)?(MySQL|MariaDB|PostgreSQL))/,
    "This is a database or its dump. Export the users' table as CSV.",
  ],
  [/^(-----BEGIN |\x30\x82[^]{2}[\x02\x30])/, 'This is a key or a certificate, not a list of users.'],
] as const;
const END_OF_FILE = /\x1a$/;
/* eslint-enable no-control-regex */

/** Unpacked, decoded, and with one kind of line end. It throws for what is no text. */
export function textOf(bytes: Source<Buffer>, encoding: string | undefined): Source<string> {
  return async function* () {
    let decoder: TextDecoder | undefined;
    let held = '';
    let line = 1;
    for await (const piece of unpacked(bytes)) {
      decoder ??= decoderFor(piece, encoding);
      const decoded = held + decode(decoder, piece, line);
      // A line end may lie across two pieces.
      held = decoded.endsWith('\r') ? '\r' : '';
      const text = decoded
        .slice(0, decoded.length - held.length)
        .replace(/\r\n?/g, '\n')
        .replace(END_OF_FILE, '');
      line += countLines(text);
      yield text;
    }
    if (decoder) yield decode(decoder, undefined, line);
  };
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The start of a text, by which its kind is told. */
export async function headOf(text: Source<string>): Promise<string> {
  let head = '';
  for await (const piece of text()) if ((head += piece).length > 100_000) break;
  return head;
}

/** Each line that is not blank, with its number. */
export async function* linesOf(text: Source<string>): AsyncIterable<[string, number][]> {
  let rest = '';
  let count = 0;
  const numbered = (lines: string[]): [string, number][] =>
    lines.map((line): [string, number] => [line.trim(), ++count]).filter(([line]) => line !== '');
  for await (const piece of text()) {
    const lines = (rest + piece).split('\n');
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_ROW) throw new Error(`Line ${count + lines.length + 1} is too long for one user.`);
    yield numbered(lines);
  }
  yield numbered([rest]);
}

export const LONGEST_ROW = 4_000_000;

async function* unpacked(bytes: Source<Buffer>): AsyncIterable<Buffer> {
  let isPacked = false;
  for await (const piece of bytes()) {
    isPacked = piece[0] === 0x1f && piece[1] === 0x8b;
    break;
  }
  try {
    yield* isPacked ? (pipeline(bytes(), createGunzip(), () => undefined) as AsyncIterable<Buffer>) : bytes();
  } catch (error) {
    throw isPacked
      ? new Error(`The file is packed with gzip, and is damaged: ${reasonOf(error)}.`, { cause: error })
      : error;
  }
}

function decoderFor(start: Buffer, encoding: string | undefined): TextDecoder {
  const [, complaint] = OTHER_FILES.find(([mark]) => mark.test(start.toString('latin1', 0, 32))) ?? [];
  if (complaint !== undefined) throw new Error(complaint);
  return new TextDecoder(encoding ?? encodingOf(start), { fatal: encoding === undefined });
}

// A wrong guess would store names that nobody can sign in with.
function decode(decoder: TextDecoder, piece: Buffer | undefined, line: number): string {
  try {
    return decoder.decode(piece, { stream: piece !== undefined });
  } catch {
    const [before = ''] = new TextDecoder(decoder.encoding)
      .decode(piece)
      .replace(/^\ufffd+/, '')
      .replace(/\r\n?/g, '\n')
      .split('\ufffd');
    throw new Error(
      `Line ${line + countLines(before)} is neither UTF-8 nor UTF-16. Name the encoding, as in --encoding windows-1252.`,
    );
  }
}
