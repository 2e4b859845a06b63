import { catchError, concatMap, type Observable } from 'rxjs';
import { type Call, type Check, firstRefusal } from './check.js';

/** Runs the checks that need more than a guard can see. `refuse` reports a refusal, and gives what to throw. */
export function withLateChecks(
  checks: readonly Check[],
  call: Call,
  refuse: (error: unknown) => unknown,
  next: () => Observable<unknown>,
): Observable<unknown> {
  for (const check of checks) {
    const refusal = check.retest?.(call);
    if (refusal) throw refuse(refusal);
  }
  return next().pipe(
    catchError((error: unknown) => {
      const mapped = checks.reduce((each, check) => check.mapError?.(each) ?? each, error);
      throw mapped === error ? error : refuse(mapped);
    }),
    concatMap(async (result: unknown) => {
      const refusal = await firstRefusal(checks, (check) => check.testResult?.(call, result));
      if (refusal) throw refuse(refusal);
      return result;
    }),
  );
}
