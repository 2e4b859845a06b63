import type { ExecutionContext } from '@nestjs/common';
import { key } from '../core/provide.js';
import type { Route } from './rule-compiler.js';

const METHOD_NAME = 'nestjs-secured:method';

/** The compiled routes. A subclass shares its base's functions, so the class is part of the key. */
export class RouteTable {
  /** Within a class, a route is found by each of its functions and by its method's name. */
  private readonly byClass = new Map<unknown, Map<unknown, Route>>();

  constructor(readonly routes: readonly Route[]) {
    for (const route of routes) {
      const { type, method, functions, transport } = route.handler;
      const ofClass = this.byClass.get(type) ?? new Map<unknown, Route>();
      this.byClass.set(type, ofClass);
      for (const implementation of functions) Reflect.defineMetadata(METHOD_NAME, method, implementation);
      // One method can be a route and a message handler at once. Only the route has checks to keep.
      for (const each of [method, ...functions])
        if (transport === 'http' || !ofClass.has(each)) ofClass.set(each, route);
    }
  }

  find(type: unknown, implementation: object): Route | undefined {
    const ofClass = this.byClass.get(type);
    // Instrumentation may wrap a method anew on each access. It copies the metadata, or Nest's own guards would be lost.
    return ofClass?.get(implementation) ?? ofClass?.get(Reflect.getMetadata(METHOD_NAME, implementation));
  }
}

/** Gives the table, compiling it on first use. */
export interface RouteSource {
  readonly table: RouteTable;
  /** Decides on a call that is not one of the table's HTTP routes. */
  admitOther(context: ExecutionContext): boolean;
}

export const ROUTES = key<RouteSource>('RouteSource');
