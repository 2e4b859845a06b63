import { ACCOUNT_ACTIONS, ORGANIZATION_ACTIONS } from '../core/event-actions.js';
import { toTextList } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { didYouMean } from '../core/suggest.js';

/** A pattern is an action, or the start of some with `*` after it. */
export function matchesAction(patterns: readonly string[], action: string): boolean {
  return patterns.some((each) => (each.endsWith('*') ? action.startsWith(each.slice(0, -1)) : each === action));
}

/** Refuses a misspelt action of the module's, for which a listener would wait for ever. */
export function toActionPatterns(value: unknown): string[] {
  const patterns = toTextList(value);
  const known = [...ACCOUNT_ACTIONS, ...ORGANIZATION_ACTIONS].map((action) => `auth.${action}`);
  for (const pattern of patterns) {
    if (pattern.slice(0, -1).includes('*')) throw new InvalidValue(`${quote(pattern)} may have a * only at its end.`);
    // An action with a second dot is an administrator's, or one of the application's own features.
    if (/^auth\.\w+$/.test(pattern) ? !known.includes(pattern) : known.includes(`auth.${pattern}`))
      throw new InvalidValue(
        `${quote(pattern)} is no event of the module.${didYouMean(pattern.replace(/^(auth\.)?/, 'auth.'), known)}`,
      );
  }
  return patterns;
}
