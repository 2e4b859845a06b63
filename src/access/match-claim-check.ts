import { AuthError } from '../core/auth-error.js';
import { andThen } from '../core/maybe-async.js';
import { OptionReader, toText } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import { kindOf, quote } from '../core/quote.js';
import { asList, dataReader, scalarText } from '../core/values.js';
import type { Check } from './check.js';
import type { Handler, Parameter } from './handler.js';
import type { MatchClaimMark } from './marks.js';
import type { MatchClaimOptions } from './match-claim.decorator.js';

// Values under such names stay out of the log.
const SENSITIVE = /pass|secret|token|key|authorization|cookie/i;

export function matchClaimCheck(mark: MatchClaimMark, handler: Handler, problems: Problems): Check | undefined {
  const place = `${handler.name}: @MatchClaim`;
  const options = new OptionReader<MatchClaimOptions>(mark.options, ['lenient', 'ignoreCase'], place, problems);
  const lenient = options.boolean('lenient') ?? false;
  const ignoreCase = options.boolean('ignoreCase') ?? false;
  const claim = problems.attempt(`${place}'s claim`, () => toText(mark.claim));
  const parameter = handler.parameters.find(({ index }) => index === mark.index);
  if (!parameter || !isSingleValue(parameter)) {
    options.problem(
      `parameter ${mark.index + 1} is not one value of the request. Put @Param('name'), @Query('name'), @Body('name') or @Headers('name') beside it.`,
    );
    return undefined;
  }
  if (claim === undefined) return undefined;

  const readClaim = dataReader(claim);
  const subject = describe(parameter);
  const show = SENSITIVE.test(`${subject} ${claim}`) ? kindOf : quote;
  const comparable = (value: unknown): string | undefined => {
    const text = scalarText(value);
    // Both ways, because "K" (the Kelvin sign) and "k" have the same lower case, and "ı" and "i" the same upper case.
    return ignoreCase && text !== undefined ? `${text.toLowerCase()} ${text.toUpperCase()}` : text;
  };
  return {
    description: `${subject} matches claim ${claim}${ignoreCase ? ' in any case' : ''}${lenient ? ' if present' : ''}`,
    test({ caller, context }) {
      const expected = readClaim(caller.principal.claims);
      if (lenient && (expected === undefined || expected === null)) return undefined;
      return andThen(parameter.read(context), (value) => {
        const received = comparable(value);
        if (received !== undefined && asList(expected).some((each) => comparable(each) === received)) return undefined;
        return new AuthError('claim_mismatch', {
          detail: `expected ${subject} to match the claim ${claim}, ${show(expected)}, received ${typeof value === 'object' ? kindOf(value) : show(value)}`,
        });
      });
    },
  };
}

function isSingleValue({ source, data }: Parameter): boolean {
  if (source === 'custom' || source === 'other') return true;
  return source !== 'request' && source !== 'response' && typeof data === 'string';
}

function describe({ source, data, index }: Parameter): string {
  return source === 'custom' || source === 'other' ? `parameter ${index + 1}` : `${data as string} in the ${source}`;
}
