import { InvalidValue } from './problems.js';
import { quote } from './quote.js';

/** Seconds as a number or a string of digits, or text such as `'15m'` or `'1d 3h 4 sec'`. */
export type Duration = number | string;

/** Node runs a timer at once when its delay is over 2³¹ ms, a little under 25 days. */
export const LONGEST_TIMER_SECONDS = 24 * 86_400;

const LONGEST_SECONDS = 100 * 365 * 86_400;

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|msecs?|milliseconds?)$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3_600],
  [/^(d|days?)$/, 86_400],
  [/^(w|weeks?)$/, 7 * 86_400],
  [/^(y|years?)$/, 365 * 86_400],
];

export function toSeconds(duration: unknown): number {
  const seconds = typeof duration === 'string' ? parse(duration.trim().toLowerCase()) : duration;
  if (typeof seconds === 'number' && seconds >= 0 && seconds <= LONGEST_SECONDS) return seconds;
  throw new InvalidValue(`${quote(duration)} is not a duration. Give seconds, or text such as '15m' or '1d 12h'.`);
}

function parse(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  let seconds = 0;
  let consumed = 0;
  for (const [part, amount, unit = ''] of text.matchAll(/(\d+(?:\.\d+)?)\s*([a-z]+)\s*/gy)) {
    seconds += Number(amount) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? NaN);
    consumed += part.length;
  }
  return consumed > 0 && consumed === text.length ? seconds : NaN;
}
