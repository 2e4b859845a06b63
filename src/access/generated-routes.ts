import { Req, RequestMapping, RequestMethod, Res } from '@nestjs/common';
import {
  exemptFromSerializer,
  ignoreVersions,
  removeRoute,
  restatePaths,
  statedPathsOf,
} from '../nest/route-metadata.js';
import { clearDeclarations, type Declaration, declareOnMethod } from './declarations.js';
import type { Handler } from './handler.js';

export interface GeneratedRoute {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly path: string | string[];
  readonly declaration: Declaration | readonly Declaration[];
  /** Whether it stays out of the application's versioning, as a well-known address must. */
  readonly unversioned: boolean;
}

const GENERATED = 'nestjs-secured:generated';

/** Also true for the function that Nest hands to the router in a generated handler's place. */
export function isGenerated(implementation: object): boolean {
  return Reflect.hasMetadata(GENERATED, implementation);
}

/** Takes down the addresses of a generated handler at which `isTaken` holds. */
export function unmountPaths({ type, method, paths }: Handler, isTaken: (path: string) => boolean): void {
  const implementation = Reflect.get(type.prototype as object, method) as object;
  const own = statedPathsOf(implementation);
  // Nest mounts each of them once for every URI version.
  const each = paths.length / own.length;
  const left = own.filter((_, index) => !paths.slice(index * each, (index + 1) * each).every(isTaken));
  if (left.length > 0) restatePaths(implementation, left);
  else mountHandler(type.prototype as object, method, undefined);
}

/**
 * Adds to one of the module's own controllers a method that takes the request and the response, and has no route yet.
 */
export function defineHandler(
  prototype: object,
  name: string,
  value: object,
  response: { passthrough: boolean },
): void {
  Object.defineProperty(value, 'name', { value: name });
  Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
  Reflect.defineMetadata(GENERATED, true, value);
  exemptFromSerializer(value);
  Req()(prototype, name, 0);
  Res(response)(prototype, name, 1);
}

/** Gives a method this route or none, whichever it had before. */
export function mountHandler(prototype: object, name: string, route: GeneratedRoute | undefined): void {
  const value = Reflect.get(prototype, name) as object;
  removeRoute(value);
  clearDeclarations(prototype, name);
  if (!route) return;
  RequestMapping({ path: route.path, method: RequestMethod[route.method] })(prototype, name, { value });
  if (route.unversioned) ignoreVersions(value);
  for (const declaration of [route.declaration].flat().toReversed()) declareOnMethod(declaration, prototype, name);
}
