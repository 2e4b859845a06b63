import type { Provider } from '@nestjs/common';
import type { AuthAsyncOptions, AuthOptionsFactory } from '../auth.options.js';
import { OptionReader } from '../core/option-reader.js';
import { BootError, Problems } from '../core/problems.js';
import { key } from '../core/provide.js';

/** The options as the application gave them. */
export const GIVEN_OPTIONS = key<unknown>('AuthOptions');

const WAYS = ['useFactory', 'useClass', 'useExisting'] as const;

export function asyncOptionsProviders(given: AuthAsyncOptions): Provider[] {
  const problems = new Problems();
  const options = new OptionReader<AuthAsyncOptions>(given, ['imports', 'inject', ...WAYS], 'forRootAsync', problems);
  if (WAYS.filter((way) => options.has(way)).length !== 1) options.problem(`needs exactly one of ${WAYS.join(', ')}.`);
  problems.throwIfAny();

  const { useFactory, useClass, useExisting, inject } = given;
  if (useFactory)
    return [
      { provide: GIVEN_OPTIONS.token, inject, useFactory: useFactory as (...dependencies: unknown[]) => unknown },
    ];
  const fromFactory = (factory: Partial<AuthOptionsFactory>): unknown => {
    if (typeof factory.createAuthOptions === 'function') return factory.createAuthOptions();
    throw new BootError([`forRootAsync: ${factory.constructor.name} has no method createAuthOptions(). Add it.`]);
  };
  const token = useClass ?? useExisting ?? '';
  return [...(useClass ? [useClass] : []), { provide: GIVEN_OPTIONS.token, inject: [token], useFactory: fromFactory }];
}
