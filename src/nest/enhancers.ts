import { isDeepStrictEqual } from 'node:util';
import { UseFilters, UseGuards, UseInterceptors } from '@nestjs/common';
import { EXCEPTION_FILTERS_METADATA, GUARDS_METADATA, INTERCEPTORS_METADATA } from '@nestjs/common/constants.js';
import { requireInternals } from './changed-internals.js';
import { probeWith } from './probe.js';

const KEYS = { guards: GUARDS_METADATA, interceptors: INTERCEPTORS_METADATA, filters: EXCEPTION_FILTERS_METADATA };

type Kind = keyof typeof KEYS;

/** The guards, interceptors or filters that Nest keeps on a class or a function. */
export function enhancersOf(kind: Kind, target: object): unknown[] {
  return (Reflect.getMetadata(KEYS[kind], target) ?? []) as unknown[];
}

/** Adds it once, however many applications in this process use the class. */
export function appendEnhancer(kind: Kind, target: object, enhancer: unknown): void {
  Reflect.defineMetadata(KEYS[kind], [...othersOf(kind, target, enhancer), enhancer], target);
}

export function prependEnhancer(kind: Kind, target: object, enhancer: unknown): void {
  Reflect.defineMetadata(KEYS[kind], [enhancer, ...othersOf(kind, target, enhancer)], target);
}

function othersOf(kind: Kind, target: object, enhancer: unknown): unknown[] {
  return enhancersOf(kind, target).filter((each) => each !== enhancer);
}

/** Nest's own decorator must add to the very list that we write. */
export function checkEnhancers(): void {
  const decorators = { guards: UseGuards, interceptors: UseInterceptors, filters: UseFilters };
  for (const kind of Object.keys(KEYS) as Kind[])
    requireInternals('Nest', `${kind} cannot be added to a handler`, () => {
      const { type } = probeWith([]);
      const [ours, theirs] = [probeWith([]).type, probeWith([]).type];
      appendEnhancer(kind, type, ours);
      decorators[kind](theirs)(type);
      return isDeepStrictEqual(enhancersOf(kind, type), [ours, theirs]);
    });
}
