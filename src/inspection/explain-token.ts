import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import { causeOf } from '../core/outage.js';
import { quote } from '../core/quote.js';
import type { SourceDirectory } from '../identity/source-directory.js';
import { checkAudience, checkTimes, timeOf } from '../tokens/claim-checks.js';
import type { DecodedToken } from '../tokens/decode-token.js';
import type { TokenSource } from '../tokens/token-source.js';

export interface Step {
  readonly check: string;
  readonly result: 'passed' | 'failed' | 'depends on the request';
  readonly expected: string;
  readonly received: string;
  readonly errorCode?: string | undefined;
  readonly detail?: string;
}

export async function step(check: string, expected: string, received: string, run: () => unknown): Promise<Step> {
  try {
    await run();
    return { check, result: 'passed', expected, received };
  } catch (error) {
    const errorCode = error instanceof AuthError ? error.errorCode : undefined;
    return { check, result: 'failed', expected, received, errorCode, detail: causeOf(error) };
  }
}

/** Each check by itself, so that all that is wrong shows at once. They explain, and the authenticator decides. */
export async function tokenSteps(token: DecodedToken, sources: SourceDirectory, clock: Clock): Promise<Step[]> {
  const { iss } = token.claims;
  const named = await Promise.resolve(sources.named(iss)).catch(() => undefined);
  const tries = await Promise.all((named ?? sources.unnamed).map((source) => stepsWith(source, token, clock)));
  const failures = (steps: Step[]): number => steps.filter(({ result }) => result === 'failed').length;
  const isSigned = (steps: Step[]): number => Number(steps[1]?.result === 'passed');
  const [best] = tries.sort((a, b) => isSigned(b) - isSigned(a) || failures(a) - failures(b));
  if (best && (named ?? (isSigned(best) === 1 || iss === undefined || !sources.hasNames))) return best;
  return [
    await step('issuer', 'one that this application trusts', quote(iss), () => Promise.reject(sources.untrusted(iss))),
  ];
}

function stepsWith(source: TokenSource, token: DecodedToken, clock: Clock): Promise<Step[]> {
  const { claims, header } = token;
  const { keys, issuers, audiences, place } = source;
  const now = clock.now();
  const audience = source.audienceClaims.map((claim) => quote(claims[claim])).join(' and ');
  const times = `from ${timeText(claims.nbf ?? claims.iat)} until ${timeText(claims.exp)}`;
  return Promise.all([
    step('issuer', issuers?.map(quote).join(' or ') ?? 'any', quote(claims.iss), () => undefined),
    ...(keys
      ? [
          step('signature', `by a key of ${place}`, `${quote(header.alg)} with the key id ${quote(header.kid)}`, () =>
            keys.signerOf(token),
          ),
        ]
      : []),
    step('time', `valid at ${timeText(now / 1000)}`, times, () => checkTimes(claims, source, now)),
    step('audience', audiences?.map(quote).join(' or ') ?? 'any', audience, () => checkAudience(claims, source)),
  ]);
}

function timeText(seconds: unknown): string {
  const date = new Date(timeOf(seconds));
  return Number.isNaN(date.getTime()) ? quote(seconds) : date.toISOString().replace(/\.\d+/, '');
}
