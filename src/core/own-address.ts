import { toText } from './option-reader.js';
import { InvalidValue } from './problems.js';
import { quote } from './quote.js';

/** For what a page loads, which is never from another host. */
export function toOwnPath(value: unknown): string {
  if (/^\/(?![/\\])\S*$/.test(toText(value))) return value as string;
  throw new InvalidValue(`${quote(value)} is not a path of this application. Pages load nothing from another host.`);
}

export function toImageAddress(value: unknown): string {
  return toText(value).startsWith('data:image/') ? (value as string) : toOwnPath(value);
}
