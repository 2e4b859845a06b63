import { oneLine } from '../core/quote.js';

const COLOURS = { red: 31, green: 32, yellow: 33, dim: 2 };

export type Colour = keyof typeof COLOURS;

function paint(colour: Colour | undefined, text: string): string {
  const isWanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return colour && isWanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** What a command has to tell. */
export interface Report {
  /** For `--json`. */
  readonly data: unknown;
  readonly lines: readonly (string | readonly [Colour | undefined, string])[];
  /** A finding, and no fault of the command: exit code 1. */
  readonly failed?: boolean;
}

export function render({ data, lines }: Report, asJson: boolean): string {
  if (data === undefined) return '';
  if (asJson) return `${JSON.stringify(data, undefined, 2)}\n`;
  // Names and claims come from files and tokens, and must not steer the terminal.
  return lines
    .map((line) => `${typeof line === 'string' ? oneLine(line) : paint(line[0], oneLine(line[1]))}\n`)
    .join('');
}

/** Beside the report, so that it never ends up in a pipe. */
export function note(text: string): void {
  process.stderr.write(`${oneLine(text)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
