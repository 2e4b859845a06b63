import { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { Parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { decodeText } from '../../core/decode-text.js';
import { reasonOf } from '../../core/quote.js';
import { isList, isRecord, parseJson, type Fields } from '../../core/values.js';
import { UserColumns } from './user-columns.js';

export interface Row {
  /** Such as `line 7`. */
  readonly place: string;
  /** The reason, when they cannot be read. */
  readonly fields: Fields | string;
}

const DELIMITERS = [',', ';', '\t', '|'];

// A report may have a title above its header.
const LINES_TO_SEARCH = 20;

const LARGEST_UNPACKED = 500_000_000;
// Where an API's answer has its list.
const LISTS = ['users', 'data', 'items', 'results', 'records', 'rows'];

/* eslint-disable no-control-regex -- the marks with which files begin */
const OTHER_FILES = [
  [/^(PK\x03\x04|\xd0\xcf\x11\xe0)/, 'This is a workbook or an archive. Save the sheet as CSV.'],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, 'This file is packed, and not with gzip. Unpack it first.'],
  [
    /^(SQLite format|PGDMP|--\s+(--\s+)?(MySQL|MariaDB|PostgreSQL))/,
    "This is a database or its dump. Export the users' table as CSV.",
  ],
  [/^(-----BEGIN |\x30\x82[^]{2}[\x02\x30])/, 'This is a key or a certificate, not a list of users.'],
] as const;
/* eslint-enable no-control-regex */

/** Gives the rows one by one, anew at each call, so that they are never all in memory. */
export type Rows = () => AsyncIterable<Row> | Iterable<Row>;

/** Reads CSV, JSON Lines or a JSON list. It or its rows throw when the file as a whole cannot be read. */
export function readUserFile(given: Buffer, encoding: string | undefined, columns = new UserColumns()): Rows {
  const bytes = unpacked(given);
  const start = bytes.toString('latin1', 0, 32);
  const [, complaint] = OTHER_FILES.find(([mark]) => mark.test(start)) ?? [];
  if (complaint !== undefined) throw new Error(complaint);
  // eslint-disable-next-line no-control-regex -- the end-of-file mark of DOS
  const text = decode(bytes, encoding).replace(/\r\n?/g, '\n').replace(/\x1a$/, '');
  if (text.trim() === '') throw new Error('The file is empty.');
  return /^\s*(\{|\[\s*[{\]])/.test(text) ? fromJson(text) : () => fromCsv(text, columns);
}

function unpacked(bytes: Buffer): Buffer {
  try {
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: LARGEST_UNPACKED }) : bytes;
  } catch (error) {
    throw new Error(`The file is packed with gzip, and is damaged or holds more than 500 MB: ${reasonOf(error)}.`, {
      cause: error,
    });
  }
}

// A wrong guess would store names that nobody can sign in with.
function decode(bytes: Buffer, encoding: string | undefined): string {
  if (encoding !== undefined) return new TextDecoder(encoding).decode(bytes, { stream: true });
  try {
    return decodeText(bytes, true);
  } catch {
    const line =
      decodeText(bytes)
        .split(/\r\n?|\n/)
        .findIndex((each) => each.includes('\ufffd')) + 1;
    throw new Error(`Line ${line} is neither UTF-8 nor UTF-16. Name the encoding, as in --encoding windows-1252.`);
  }
}

function fromJson(text: string): Rows {
  const toRow = (place: string, value: unknown): Row => ({
    place,
    fields: isRecord(value) ? value : 'it is not a JSON object',
  });
  const whole = tryJson(text);
  const list = isRecord(whole) ? (listIn(whole) ?? [whole]) : whole;
  if (isList(list)) return () => list.map((value, index) => toRow(`entry ${index + 1}`, value));
  if (text.trimStart().startsWith('[')) throw new Error('The file starts as a JSON list, but is not valid JSON.');
  return function* () {
    for (const [index, line] of text.split('\n').entries())
      if (line.trim() !== '') yield toRow(`line ${index + 1}`, tryJson(line));
  };
}

function listIn(whole: Fields): unknown[] | undefined {
  const values = LISTS.map((name) => whole[name]);
  return values.find(isList) ?? values.filter(isRecord).map(listIn).find(Boolean);
}

// A number of 16 digits or more is read as text, because an id above 2^53 would lose its last digits.
function tryJson(text: string): unknown {
  const exact = /\d{16}/.test(text)
    ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) =>
        /^\d{16,}$/.test(token) ? `"${token}"` : token,
      )
    : text;
  return parseJson(exact.trim());
}

async function* fromCsv(text: string, columns: UserColumns): AsyncIterable<Row> {
  const { delimiter, names, line } = findHeader(text, columns);
  const twin = names.find((name, index) => name !== '' && names.indexOf(name) < index);
  if (twin !== undefined) throw new Error(`The header has the column ${twin} twice. Remove one.`);
  const toRow = (cells: string[], end: number): Row | undefined => {
    // Joined exports repeat their header.
    if (cells.every((cell) => cell.trim() === '') || cells.every((cell, index) => cell.trim() === names[index]))
      return undefined;
    const place = `line ${line + end - (cells.join().split('\n').length - 1)}`;
    // A row that is short may have lost the very column that disables it.
    const fits =
      cells.length >= names.findLastIndex(Boolean) + 1 && cells.slice(names.length).every((cell) => cell.trim() === '');
    const fault = `it has ${cells.length} fields, and the header ${names.length}${cells.length > names.length ? `. Put quotes around a value that holds "${delimiter}"` : ''}`;
    return { place, fields: fits ? Object.fromEntries(names.map((name, index) => [name, cells[index]])) : fault };
  };

  let last = 'the header';
  const parser = new Parser({
    ...dialect(delimiter),
    on_record(cells: string[], { lines }) {
      const row = toRow(cells, lines);
      last = row?.place ?? last;
      return row as never;
    },
  });
  const start = text.split('\n', line).join('\n').length + 1;
  try {
    yield* Readable.from(piecesOf(Buffer.from(text.slice(start)))).pipe(parser) as AsyncIterable<Row>;
  } catch {
    throw new Error(`A quote after ${last} is not closed where its field ends. Nothing was imported.`);
  }
}

function* piecesOf(bytes: Buffer): Iterable<Buffer> {
  for (let at = 0; at < bytes.length; at += 16_384) yield bytes.subarray(at, at + 16_384);
}

function findHeader(text: string, columns: UserColumns): { delimiter: string; names: string[]; line: number } {
  for (const [index, line] of text.split('\n', LINES_TO_SEARCH).entries()) {
    for (const delimiter of DELIMITERS.filter((each) => line.includes(each))) {
      const names = line.split(delimiter).map((name) =>
        name
          .trim()
          .replace(/^"(.*)"$/, '$1')
          .trim(),
      );
      if (columns.isHeader(names))
        return {
          delimiter,
          names: (parse(line, dialect(delimiter))[0] ?? []).map((name) => name.trim()),
          line: index + 1,
        };
    }
  }
  throw new Error(
    'Found no header. It needs the column password_hash, and username or email. Name yours with --column.',
  );
}

function dialect(delimiter: string): {
  delimiter: string;
  record_delimiter: string;
  relax_column_count: true;
  relax_quotes: true;
  trim: true;
} {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim: true };
}
