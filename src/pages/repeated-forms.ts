import { LRUCache } from 'lru-cache';
import { hashOfToken } from '../accounts/opaque-token.js';
import type { Clock } from '../core/clock.js';
import type { OneTimeTokenStore } from '../stores/auth-store.js';
import type { PageRequest } from './page-request.js';

const DOUBLE_CLICK_MS = 3_000;
const REMEMBERED_MS = 86_400_000;

/** Keeps a form that is sent twice from doing its work twice. */
export class RepeatedForms<Result> {
  private readonly recent = new LRUCache<string, Promise<Result>>({ max: 1_000 });

  constructor(
    private readonly store: OneTimeTokenStore,
    private readonly clock: Clock,
  ) {}

  /** After a double click the browser shows only the second answer, and so that has to be the first one again. */
  share(page: PageRequest, work: () => Promise<Result>): Promise<Result> {
    const key = keyOf(page);
    const known = key === undefined ? undefined : this.recent.get(key);
    if (key === undefined || known) return known ?? work();
    const result = work();
    const forget = (): unknown => setTimeout(() => this.recent.delete(key), DOUBLE_CLICK_MS).unref();
    this.recent.set(key, result);
    result.then(forget, forget);
    return result;
  }

  /** Nothing when this very form has succeeded before, on any instance. */
  async once<T>(page: PageRequest, work: () => Promise<T>): Promise<T | undefined> {
    const hash = keyOf(page);
    if (hash === undefined) return work();
    const expiresAt = Math.floor(this.clock.now()) + REMEMBERED_MS;
    if (!(await this.store.insert({ hash, purpose: 'form', accountId: '', details: {}, expiresAt }))) return undefined;
    try {
      return await work();
    } catch (error) {
      await this.store.take(hash, 'form').catch(() => undefined);
      throw error;
    }
  }
}

// The random `_form` is known only to the browser that was shown the form.
function keyOf({ request, body }: PageRequest): string | undefined {
  return typeof body._form === 'string' && body._form.length >= 16
    ? hashOfToken(JSON.stringify([request.url, body]))
    : undefined;
}
