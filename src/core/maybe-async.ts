export type MaybeAsync<T> = T | PromiseLike<T>;

export function isAsync<T>(value: MaybeAsync<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | null | undefined)?.then === 'function';
}

/** Continues at once with a plain value, so that a request with nothing to wait for makes no promise. */
export function andThen<T, R>(value: MaybeAsync<T>, next: (value: T) => MaybeAsync<R>): R | Promise<R> {
  return (isAsync(value) ? Promise.resolve(value).then(next) : next(value)) as R | Promise<R>;
}

/** Runs `work`, and `recover` if it throws or rejects. It makes no promise unless one of them does. */
export function orElse<T>(work: () => MaybeAsync<T>, recover: (error: unknown) => MaybeAsync<T>): T | Promise<T> {
  try {
    const value = work();
    return isAsync(value) ? Promise.resolve(value).catch(recover) : value;
  } catch (error) {
    return recover(error) as T | Promise<T>;
  }
}
