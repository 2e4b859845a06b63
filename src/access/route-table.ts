import type { ExecutionContext } from '@nestjs/common';
import type { Route } from './rule-compiler.js';

/** The compiled routes. A subclass shares its base's functions, so the class is part of the key. */
export class RouteTable {
  private readonly byClass = new Map<unknown, Map<unknown, Route>>();

  constructor(readonly routes: readonly Route[]) {
    for (const route of routes) {
      const { type, functions, transport } = route.handler;
      const ofClass = this.byClass.get(type) ?? new Map<unknown, Route>();
      this.byClass.set(type, ofClass);
      // One method can be a route and a message handler at once. Only the route has checks to keep.
      for (const implementation of functions) {
        if (transport === 'http' || !ofClass.has(implementation)) ofClass.set(implementation, route);
      }
    }
  }

  find(type: unknown, implementation: unknown): Route | undefined {
    return this.byClass.get(type)?.get(implementation);
  }
}

/** Gives the table, compiling it on first use. */
export interface RouteSource {
  readonly table: RouteTable;
  /** Decides on a call that is not one of the table's HTTP routes. */
  admitOther(context: ExecutionContext): boolean;
}
