import { parse } from 'csv-parse/sync';
import { decodeText } from '../../core/decode-text.js';
import { type Fields, isList, isRecord } from '../../core/values.js';
import { isHeader } from './user-columns.js';

export interface Row {
  /** Such as `line 7`. */
  readonly place: string;
  /** The reason, when they cannot be read. */
  readonly fields: Fields | string;
}

const DELIMITERS = [',', ';', '\t', '|'];

// A report may have a title above its header.
const LINES_TO_SEARCH = 20;

/** Reads CSV, JSON Lines or a JSON list. Throws when the file as a whole cannot be read. */
export function readUserFile(bytes: Buffer, encoding: string | undefined): Row[] {
  if (bytes.subarray(0, 4).equals(Buffer.from('PK\x03\x04')))
    throw new Error('This is a workbook or an archive. Save the sheet as CSV.');
  // eslint-disable-next-line no-control-regex -- the end-of-file mark of DOS
  const text = decode(bytes, encoding).replace(/\r\n?/g, '\n').replace(/\x1a$/, '');
  if (text.trim() === '') throw new Error('The file is empty.');
  return /^\s*(\{|\[\s*[{\]])/.test(text) ? fromJson(text) : fromCsv(text);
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

function fromJson(text: string): Row[] {
  const toRow = (place: string, value: unknown): Row => ({
    place,
    fields: isRecord(value) ? value : 'it is not a JSON object',
  });
  const whole = tryJson(text);
  const list = isRecord(whole) ? (whole.users ?? [whole]) : whole;
  if (isList(list)) return list.map((value, index) => toRow(`entry ${index + 1}`, value));
  if (text.trimStart().startsWith('[')) throw new Error('The file starts as a JSON list, but is not valid JSON.');
  return text
    .split('\n')
    .flatMap((line, index) => (line.trim() === '' ? [] : [toRow(`line ${index + 1}`, tryJson(line))]));
}

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    // The parser's own message would quote a hash.
    return undefined;
  }
}

function fromCsv(text: string): Row[] {
  const { delimiter, names, line } = findHeader(text);
  const twin = names.find((name, index) => name !== '' && names.indexOf(name) < index);
  if (twin !== undefined) throw new Error(`The header has the column ${twin} twice. Remove one.`);
  const rows: Row[] = [];
  const take = (cells: string[], end: number): void => {
    // Joined exports repeat their header.
    if (cells.every((cell) => cell.trim() === '') || cells.every((cell, index) => cell.trim() === names[index])) return;
    const place = `line ${line + end - (cells.join().split('\n').length - 1)}`;
    // A row that is short may have lost the very column that disables it.
    const fits =
      cells.length >= names.findLastIndex(Boolean) + 1 && cells.slice(names.length).every((cell) => cell.trim() === '');
    const fault = `it has ${cells.length} fields, and the header ${names.length}${cells.length > names.length ? `. Put quotes around a value that holds "${delimiter}"` : ''}`;
    rows.push({ place, fields: fits ? Object.fromEntries(names.map((name, index) => [name, cells[index]])) : fault });
  };
  try {
    parse(text.split('\n').slice(line).join('\n'), {
      ...dialect(delimiter),
      on_record(cells: string[], { lines }) {
        take(cells, lines);
        return null;
      },
    });
  } catch {
    throw new Error(
      `A quote after ${rows.at(-1)?.place ?? 'the header'} is not closed where its field ends. Nothing was imported.`,
    );
  }
  return rows;
}

function findHeader(text: string): { delimiter: string; names: string[]; line: number } {
  for (const [index, line] of text.split('\n', LINES_TO_SEARCH).entries()) {
    for (const delimiter of DELIMITERS.filter((each) => line.includes(each))) {
      const names = line.split(delimiter).map((name) =>
        name
          .trim()
          .replace(/^"(.*)"$/, '$1')
          .trim(),
      );
      if (isHeader(names))
        return {
          delimiter,
          names: (parse(line, dialect(delimiter))[0] ?? []).map((name) => name.trim()),
          line: index + 1,
        };
    }
  }
  throw new Error('Found no header. It needs the column password_hash, and username or email.');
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
