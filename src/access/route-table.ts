import type { ExecutionContext } from '@nestjs/common';
import { key } from '../core/provide.js';
import type { PathRules } from './paths/path-rules.js';
import type { Route } from './route.js';

const METHOD_NAME = 'nestjs-secured:method';

/** The name of the method behind a handler's function. */
export function methodNameOf(implementation: object): unknown {
  return Reflect.getMetadata(METHOD_NAME, implementation);
}

/** The compiled routes. A subclass shares its base's functions, so the class is part of the key. */
export class RouteTable {
  /** Within a class, routes are found by each of their functions and by their method's name. */
  private readonly byClass = new Map<unknown, Map<unknown, Partial<Record<string, Route>>>>();

  constructor(
    readonly routes: readonly Route[],
    readonly paths: PathRules,
  ) {
    for (const route of routes) {
      const { type, method, functions, transport } = route.handler;
      const ofClass = this.byClass.get(type) ?? new Map<unknown, Partial<Record<string, Route>>>();
      this.byClass.set(type, ofClass);
      for (const implementation of functions) Reflect.defineMetadata(METHOD_NAME, method, implementation);
      // One method can be a route and a message handler at once.
      for (const each of [method, ...functions]) {
        const byTransport = ofClass.get(each) ?? {};
        byTransport[transport] = route;
        ofClass.set(each, byTransport);
      }
    }
  }

  /** With the entries of `paths`. */
  get all(): Route[] {
    return [...this.routes, ...this.paths.routes];
  }

  /** By the handler's function, or its method's name. */
  find(transport: string, type: unknown, handler: object | string): Route | undefined {
    const ofClass = this.byClass.get(type);
    // Instrumentation may wrap a method anew on each access. It copies the metadata, or Nest's own guards would be lost.
    return (ofClass?.get(handler) ?? (typeof handler === 'string' ? undefined : ofClass?.get(methodNameOf(handler))))?.[
      transport
    ];
  }
}

/** Gives the table, compiling it on first use. */
export interface RouteSource {
  readonly table: RouteTable;
  /** Where each generated endpoint is, also one that a route of the application has replaced. */
  readonly endpointPaths: ReadonlyMap<string, string>;
  /** Decides on a call that is not in the table. */
  admitOther(context: ExecutionContext): boolean;
}

export const ROUTES = key<RouteSource>('RouteSource');
