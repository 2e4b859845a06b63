import { InvalidValue } from './problems.js';
import { quote } from './quote.js';

/** A path of the options, without a first or last slash. */
export function toPath(value: unknown): string {
  if (typeof value === 'string' && /^[\w.~/-]*$/.test(value)) return value.split('/').filter(Boolean).join('/');
  throw new InvalidValue(
    `${quote(value)} is not a path. Use letters, digits, slashes, dots and dashes, as in 'api/auth'.`,
  );
}
