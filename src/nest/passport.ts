import passport from 'passport';
import { requireInternals } from './changed-internals.js';

/** Passport has no public way to look a strategy up. */
export function registeredStrategy(name: string): passport.Strategy | undefined {
  return (passport as unknown as { _strategy?(name: string): passport.Strategy | undefined })._strategy?.(name);
}

/** Call it when a strategy of this name has been registered. */
export function checkStrategyLookup(name: string): void {
  requireInternals(
    'Passport',
    "the application's strategies cannot be found",
    () => registeredStrategy(name) !== undefined,
  );
}
