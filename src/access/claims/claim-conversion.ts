import { timeOf } from '../../tokens/claim-checks.js';
import { splitList } from '../../tokens/claim-mapping.js';

/** Each gives the value as its type, or `undefined` when that would be a guess. */
export const CONVERSIONS = {
  string: (value: unknown): string | undefined =>
    typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined,

  number(value: unknown): number | undefined {
    const number = typeof value === 'string' && /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value) ? Number(value) : value;
    return typeof number === 'number' && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
  },

  boolean(value: unknown): boolean | undefined {
    const text = CONVERSIONS.string(value)?.toLowerCase();
    return text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : undefined;
  },

  date(value: unknown): Date | undefined {
    const date = typeof value === 'string' && value.includes('-') ? isoDate(value) : new Date(timeOf(value));
    return date && !Number.isNaN(date.getTime()) ? date : undefined;
  },

  array(value: unknown, claim: string): unknown[] | undefined {
    if (typeof value === 'object' && !Array.isArray(value)) return undefined;
    return [...splitList(value, /^(scopes?|scp)$/.test(claim) ? ' ' : ',')];
  },
};

export type ClaimType = keyof typeof CONVERSIONS;

// Date.parse alone would read almost anything, turn 30 February into March, and use the server's zone.
function isoDate(text: string): Date | undefined {
  const [, day, time = '', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  if (day === undefined || new Date(day).getUTCDate() !== Number(day.slice(8))) return undefined;
  return new Date(`${day}${time || 'T00:00'}${zone}`);
}
