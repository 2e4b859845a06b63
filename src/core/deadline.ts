/** Rejects after `ms`. The work itself goes on, and its late result or failure is dropped. */
export function withDeadline<T>(work: PromiseLike<T>, ms: number, waitingFor: string): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer from ${waitingFor} within ${ms / 1000} s`)), ms);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
