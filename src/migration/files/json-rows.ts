import { isList, isRecord, parseJson } from '../../core/values.js';
import type { FileRow, Rows } from './row.js';
import { countLines, linesOf, LONGEST_ROW, type Source } from './text-source.js';

// Where an API's answer has its list.
const LISTS = new Set(['users', 'data', 'items', 'results', 'records', 'rows']);
// A string, or a part of the structure. A lone quote begins a string that the next piece ends.
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|["{}[\]]/g;

/** JSON Lines, a list, or an object that has the list. */
export function jsonRows(text: Source<string>, head: string): Rows {
  const [first = '', second = ''] = head.trimStart().split(/\n+/, 2);
  if (first.startsWith('[') || /[[{]\s*$/.test(first) || !/^\s?\{/.test(second)) return () => documentRows(text);
  return async function* () {
    // A damaged line is a bad row, and the others count.
    for await (const lines of linesOf(text))
      yield lines.flatMap(([each, line]) => rowsIn(parseExactly(each.replace(/,$/, '')), line));
  };
}

// Pages of an export may follow each other, and Keycloak's realms come as a list.
function rowsIn(value: unknown, line: number, entry?: number): FileRow[] {
  if (isRecord(value) && isList(value.users) && !('email' in value))
    return value.users.flatMap((each) => rowsIn(each, line, entry));
  return [{ line, entry, fields: isRecord(value) ? value : 'it is not a JSON object' }];
}

async function* documentRows(text: Source<string>): AsyncIterable<FileRow[]> {
  const splitter = new Splitter();
  for await (const piece of text()) yield splitter.take(piece);
  splitter.end();
}

/** Finds the entries of a document's list without parsing the document. Each entry is then parsed by itself. */
class Splitter {
  /** For each open bracket: whether a list of users may be within it, is it, or neither. */
  private readonly open: ('envelope' | 'list' | 'other')[] = [];
  private text = '';
  private scanned = 0;
  /** The line of the position `counted`. */
  private line = 1;
  private counted = 0;
  private lastString = '';
  /** The object that is being collected, and where the last entry of the list has ended. */
  private current: { start: number; depth: number; line: number } | undefined;
  private gapStart: number | undefined;
  private entries = 0;

  take(piece: string): FileRow[] {
    const rows: FileRow[] = [];
    const tokens = new RegExp(TOKEN);
    this.text += piece;
    tokens.lastIndex = this.scanned;
    this.scanned = this.text.length;
    for (let match; (match = tokens.exec(this.text));) {
      const { 0: token, index } = match;
      if (token === '"') {
        if (this.text.includes('\n', index)) throw this.invalid(index);
        this.scanned = index;
        break;
      }
      if (token === '{' || token === '[') this.enter(token, index, rows);
      else if (token === '}' || token === ']') this.leave(index, rows);
      else if (this.open.at(-1) === 'envelope') this.lastString = token.slice(1, -1);
    }
    this.dropScanned();
    return rows;
  }

  end(): void {
    if (this.open.length > 0 || this.text.trim() !== '')
      throw new Error('The file is not valid JSON: it ends too early.');
  }

  private enter(bracket: string, at: number, rows: FileRow[]): void {
    const parent = this.open.at(-1);
    const depth = this.open.length;
    const isOnPath = parent === undefined || (parent === 'envelope' && LISTS.has(this.lastString));
    this.open.push(!isOnPath ? 'other' : bracket === '[' ? 'list' : 'envelope');
    if (parent === 'list') this.passGap(at, rows);
    // An object at the top is a user, unless it turns out to have a list.
    if (isOnPath && bracket === '[') [this.current, this.gapStart] = [undefined, at + 1];
    else if (parent === undefined || parent === 'list') this.current = { start: at, depth, line: this.lineAt(at) };
  }

  private leave(at: number, rows: FileRow[]): void {
    const closed = this.open.pop();
    if (closed === undefined) throw this.invalid(at);
    if (closed === 'list') this.passGap(at, rows);
    if (this.current?.depth !== this.open.length) return;
    const { start, line } = this.current;
    const value = parseExactly(this.text.slice(start, at + 1));
    if (value === undefined) throw new Error(`The file is not valid JSON, in the entry that begins on line ${line}.`);
    for (const row of rowsIn(value, line, ++this.entries)) rows.push(row);
    [this.current, this.gapStart] = [undefined, this.open.length > 0 ? at + 1 : undefined];
  }

  /** Whatever stands between two entries, beside the comma, is an entry that is no object. */
  private passGap(end: number, rows: FileRow[]): void {
    const gap = this.text.slice(this.gapStart, end).replace(/^[\s,]+|[\s,]+$/g, '');
    const values = gap === '' ? [] : parseJson(`[${gap}]`);
    if (!isList(values)) throw this.invalid(end);
    for (const value of values) rows.push(...rowsIn(value, this.lineAt(end), ++this.entries));
    this.gapStart = undefined;
  }

  private dropScanned(): void {
    // A realm may have megabytes of settings before its users.
    if (this.current?.depth === 0 && this.text.length > LONGEST_ROW) this.current = undefined;
    const from = this.current?.start ?? this.gapStart ?? this.scanned;
    if (this.text.length - from > 2 * LONGEST_ROW) throw this.invalid(from);
    this.lineAt(from);
    this.text = this.text.slice(from);
    [this.scanned, this.counted] = [this.scanned - from, this.counted - from];
    if (this.current) this.current.start = 0;
    else if (this.gapStart !== undefined) this.gapStart = 0;
  }

  private lineAt(position: number): number {
    this.line += countLines(this.text.slice(this.counted, position));
    this.counted = Math.max(this.counted, position);
    return this.line;
  }

  private invalid(position: number): Error {
    return new Error(`The file is not valid JSON, near line ${this.lineAt(position)}.`);
  }
}

// A number of 16 digits or more is read as text, because an id above 2^53 would lose its last digits.
function parseExactly(text: string): unknown {
  const quoted = (token: string): string => (/^\d{16,}$/.test(token) ? `"${token}"` : token);
  return parseJson(
    /[:,[]\s*\d{16}/.test(text) ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, quoted) : text,
  );
}
