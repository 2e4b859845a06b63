import { InvalidValue } from '../core/problems.js';
import { kindOf, quote } from '../core/quote.js';
import { asList, scalarText } from '../core/values.js';
import type { Requirement } from '../tokens/claim-checks.js';
import type { Claims } from '../tokens/decode-token.js';

type Allowed = string | number | boolean;

/** The value a claim must have, the values it may have, or a test that must return `true`. */
export type ClaimRequirement = Allowed | readonly Allowed[] | ((value: unknown, claims: Claims) => boolean);

export function toRequirement(requirement: unknown): Pick<Requirement, 'expected' | 'accepts'> {
  if (typeof requirement === 'function') {
    const test = requirement as (value: unknown, claims: Claims) => unknown;
    return {
      expected: `pass the test ${test.name}`.trim(),
      accepts: (value, claims) => passes(() => test(value, claims)),
    };
  }
  const values = asList(requirement);
  if (values.length === 0)
    throw new InvalidValue('is an empty list, which no token can satisfy. Name at least one value.');
  const allowed = new Set(
    values.map((value) => {
      const text = scalarText(value);
      if (text !== undefined) return text;
      throw new InvalidValue(`must be a value, a list of values or a function, but holds ${kindOf(value)}.`);
    }),
  );
  return {
    expected: values.length === 1 ? `be ${quote(values[0])}` : `be one of ${quote(values)}`,
    accepts: (value) => asList(value).some((each) => allowed.has(scalarText(each) ?? '')),
  };
}

// A test such as `email.endsWith(…)` throws for a token without the claim, and that token is not accepted.
function passes(test: () => unknown): boolean {
  try {
    return test() === true;
  } catch {
    return false;
  }
}
