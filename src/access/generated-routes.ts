import { Req, RequestMapping, RequestMethod, Res, VERSION_NEUTRAL } from '@nestjs/common';
import { PATH_METADATA, VERSION_METADATA } from '@nestjs/common/constants.js';
import { asList } from '../core/values.js';
import type { Handler } from './handler.js';
import { clearDeclarations, declareOnMethod, type Declaration } from './declarations.js';

export interface GeneratedRoute {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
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

/** Keeps an answer whole under a `ClassSerializerInterceptor` that is set up for the application's own classes. */
export function exemptFromSerializer(implementation: object): void {
  const key = 'class_serializer:options';
  if (Reflect.hasMetadata(key, implementation)) return;
  Reflect.defineMetadata(
    key,
    { strategy: 'exposeAll', excludeExtraneousValues: false, type: undefined },
    implementation,
  );
}

/** Takes down the addresses of a generated handler at which `isTaken` holds. */
export function unmountPaths({ type, method, paths }: Handler, isTaken: (path: string) => boolean): void {
  const implementation = Reflect.get(type.prototype as object, method) as object;
  const own = asList(Reflect.getMetadata(PATH_METADATA, implementation));
  // Nest mounts each of them once for every URI version.
  const each = paths.length / own.length;
  const left = own.filter((_, index) => !paths.slice(index * each, (index + 1) * each).every(isTaken));
  if (left.length > 0) Reflect.defineMetadata(PATH_METADATA, left, implementation);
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
  Reflect.deleteMetadata(PATH_METADATA, value);
  Reflect.deleteMetadata(VERSION_METADATA, value);
  clearDeclarations(prototype, name);
  if (!route) return;
  RequestMapping({ path: route.path, method: RequestMethod[route.method] })(prototype, name, { value });
  if (route.unversioned) Reflect.defineMetadata(VERSION_METADATA, VERSION_NEUTRAL, value);
  for (const declaration of [route.declaration].flat().toReversed()) declareOnMethod(declaration, prototype, name);
}
