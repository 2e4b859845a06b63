import { deepStrictEqual } from 'node:assert';
import type { AuthStore } from '../../stores/auth-store.js';

export interface StoreContractCase {
  readonly name: string;
  /** Needs an empty store. Rejects when the store breaks the contract. */
  readonly run: (store: AuthStore) => Promise<void>;
}

export type Cases = Record<string, StoreContractCase['run']>;

// Above 2³², as real times are.
export const T = 1_800_000_000_000;
export const ODD = 'é😀 \'"\\ ; -- %_ ?$1';

/** As JSON, so that neither a row's class nor a test runner's realm matters. `null` is not `undefined`. */
export function same(actual: unknown, expected: unknown): void {
  const plain = (value: unknown): unknown =>
    JSON.parse(JSON.stringify([value], (_, each: unknown) => (each === null ? '(null)' : each)));
  deepStrictEqual(plain(actual), plain(expected));
}

export function together<Result>(count: number, work: (index: number) => Promise<Result>): Promise<Result[]> {
  return Promise.all(Array.from({ length: count }, (_, index) => work(index)));
}

export function successes(results: readonly unknown[]): number {
  return results.filter(Boolean).length;
}
