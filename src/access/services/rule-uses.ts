import { type IdentifiedRequest, sharedRequestOf } from '../../identity/caller.js';
import type { Route } from '../route.js';

/** That the rule of a service has been asked. */
export interface RuleUse {
  readonly route: Route;
  /** `false` under `Auth.runAs`. */
  readonly isForCaller: boolean;
}

const listeners = new WeakMap<object, Set<(use: RuleUse) => void>>();

/** Tells `listener` of each rule on a service that is asked during this request. Returns the way to stop. */
export function watchRuleUses(request: IdentifiedRequest, listener: (use: RuleUse) => void): () => void {
  const shared = sharedRequestOf(request);
  const ofRequest = listeners.get(shared) ?? new Set();
  listeners.set(shared, ofRequest.add(listener));
  return () => ofRequest.delete(listener);
}

export function noteRuleUse(request: IdentifiedRequest, use: RuleUse): void {
  listeners.get(sharedRequestOf(request))?.forEach((listener) => listener(use));
}
