import type { Handler } from '../../access/handler.js';
import { isRecord } from '../../core/values.js';
import { setSubscriptionOptions, subscriptionOptionsOf } from '../../nest/graphql.js';

type Resolve = (this: unknown, ...args: unknown[]) => unknown;

/** The GraphQL contexts in which the guard has admitted a subscription. Its events are resolved in the same one. */
const subscribed = new WeakSet<object>();
const guarded = new WeakSet<object>();

export function noteSubscribed(context: unknown): void {
  if (isRecord(context)) subscribed.add(context);
}

/**
 * For a subscription that comes as a plain request, GraphQL calls `resolve` and never `subscribe`, where the guards are.
 * Must run before the schema is built.
 */
export function guardSubscriptionEvents({ functions, paths }: Handler): void {
  for (const implementation of functions) {
    const options = subscriptionOptionsOf(implementation);
    const theirs = options?.resolve as Resolve | undefined;
    if (!theirs || guarded.has(theirs)) continue;
    const resolve: Resolve = function (...args) {
      if (isRecord(args[2]) && subscribed.has(args[2])) return theirs.apply(this, args);
      const error = new Error(`${paths.join()} is a subscription, and answers no plain request.`);
      throw Object.assign(error, { extensions: { code: 'BAD_REQUEST' } });
    };
    guarded.add(resolve);
    setSubscriptionOptions(implementation, { ...options, resolve });
  }
}
