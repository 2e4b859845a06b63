import { declareOnMethod } from '../declarations.js';

export interface MatchClaimOptions {
  /** A dotted path to the value, in a parameter that takes an object. */
  field?: string;
  /** Passes a token that does not have the claim. */
  lenient?: boolean;
  ignoreCase?: boolean;
}

/**
 * Requires a parameter's value to equal a claim, or to be in it if the claim is a list.
 *
 * @example
 * orders(@Param('tenant') @MatchClaim('tenant_id') tenant: string) {}
 */
export function MatchClaim(claim: string, options?: MatchClaimOptions): ParameterDecorator {
  return (prototype, method, index) => {
    if (method === undefined)
      throw new TypeError("@MatchClaim belongs on a handler's parameter, not on a constructor's.");
    declareOnMethod({ kind: 'match-claim', index, claim, options }, prototype, method);
  };
}
