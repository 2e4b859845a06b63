import { Req, RequestMapping, RequestMethod, Res, VERSION_NEUTRAL } from '@nestjs/common';
import { PATH_METADATA, VERSION_METADATA } from '@nestjs/common/constants.js';
import { clearMethodMarks, type Mark, markMethod } from './marks.js';

export interface GeneratedRoute {
  readonly method: 'GET' | 'POST' | 'DELETE';
  readonly path: string | string[];
  readonly mark: Mark;
  /** Whether it stays out of the application's versioning, as a well-known address must. */
  readonly unversioned: boolean;
}

/** Adds to one of the module's own controllers a method that takes the request and the response, and has no route yet. */
export function defineHandler(
  prototype: object,
  name: string,
  value: object,
  response: { passthrough: boolean },
): void {
  Object.defineProperty(value, 'name', { value: name });
  Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
  Req()(prototype, name, 0);
  Res(response)(prototype, name, 1);
}

/** Gives a method this route or none, whichever it had before. */
export function mountHandler(prototype: object, name: string, route: GeneratedRoute | undefined): void {
  const value = Reflect.get(prototype, name) as object;
  Reflect.deleteMetadata(PATH_METADATA, value);
  Reflect.deleteMetadata(VERSION_METADATA, value);
  clearMethodMarks(prototype, name);
  if (!route) return;
  RequestMapping({ path: route.path, method: RequestMethod[route.method] })(prototype, name, { value });
  if (route.unversioned) Reflect.defineMetadata(VERSION_METADATA, VERSION_NEUTRAL, value);
  markMethod(route.mark, prototype, name);
}
