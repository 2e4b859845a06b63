import { toTextList } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { isList } from '../core/values.js';

/** A list, or one text with spaces between. */
export function toScopes(value: unknown): string[] {
  const scopes = isList(value) && value.length === 0 ? [] : toTextList(value).flatMap(splitScopes);
  // RFC 6749 §3.3
  const bad = scopes.find((scope) => !/^[!#-[\]-~]+$/.test(scope));
  if (bad === undefined) return [...new Set(scopes)];
  throw new InvalidValue(`${quote(bad)} is not a scope. Use visible ASCII without quotes and backslashes.`);
}

export function splitScopes(text: string): string[] {
  return [...new Set(text.split(' ').filter(Boolean))];
}
