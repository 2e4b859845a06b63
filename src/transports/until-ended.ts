import { Observable } from 'rxjs';

/** Starts watching, and gives the way to stop. */
export type Hold = (end: (reason: unknown) => void) => () => void;

/**
 * `answer` until the hold ends, and then what `last` gives. With `fromFirstValue` the watch starts at the first value, so
 * that a handler which has done its work still gives its one answer, even if that work was a logout.
 */
export function untilEnded(
  answer: Observable<unknown>,
  hold: Hold,
  last: (reason: unknown) => Observable<unknown>,
  fromFirstValue = false,
): Observable<unknown> {
  return new Observable((subscriber) => {
    let held = false;
    const watch = (): void => {
      if (!held) subscriber.add(hold((reason) => last(reason).subscribe(subscriber)));
      held = true;
    };
    if (!fromFirstValue) watch();
    return answer.subscribe({
      next(value) {
        subscriber.next(value);
        watch();
      },
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
  });
}
