import type { Type } from '@nestjs/common';
import { type Fields, isRecord } from '../core/values.js';
import { expectInternals } from './changed-internals.js';

// What the application's own decorators wrote, so that a second application in the process starts from that too.
const originals = new WeakMap<object, Map<string, unknown>>();

/** Replaces one of @nestjs/swagger's entries on a handler. The package is optional, so its keys are spelt out. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- each key has its own type
export function amend<T>(target: object, name: string, change: (own: T | undefined) => unknown): void {
  const key = `swagger/api${name}`;
  const known = originals.get(target) ?? new Map<string, unknown>();
  if (!known.has(key)) originals.set(target, known.set(key, Reflect.getMetadata(key, target)));
  const value = change(known.get(key) as T | undefined);
  if (value === undefined) Reflect.deleteMetadata(key, target);
  else Reflect.defineMetadata(key, value, target);
}

/** Runs `work` once, when a document is made. Swagger first asks of each controller whether it is left out. */
export function beforeDocument(controllers: readonly object[], work: () => void): void {
  let isDone = false;
  for (const controller of controllers)
    amend<unknown[]>(controller, 'ExcludeController', (own) => ({
      get 0(): unknown {
        if (!isDone) work();
        isDone = true;
        return own?.[0];
      },
    }));
}

/** What Swagger's compiler plugin found in the code. With SWC it is loaded after the application is created. */
export function fromPlugin(type: object, method: string): Fields | undefined {
  return (type as { _OPENAPI_METADATA_FACTORY?: () => Record<string, Fields> })._OPENAPI_METADATA_FACTORY?.()[method];
}

/** An object that is worked out only when it is read, and so costs nothing in an application without Swagger. */
export function deferred(read: () => Fields): Fields {
  return new Proxy(
    {},
    {
      ownKeys: () => Reflect.ownKeys(read()),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(read(), key),
      has: (_, key) => key in read(),
      get: (_, key) => read()[key as string],
    },
  );
}

/** The entry that Swagger's decorators have written on a controller. */
export function statedOn(controller: Type, name: string): unknown {
  return Reflect.getMetadata(`swagger/api${name}`, controller);
}

/** Does what `@ApiExcludeController()` does. */
export function excludedFromOpenApi(controller: Type): Type {
  Reflect.defineMetadata('swagger/apiExcludeController', [true], controller);
  return controller;
}

/** Swagger is not part of the boot, so its entries are checked in the document that the application makes then. */
export function checkDocument(document: object, closed: readonly { verb: string; paths: readonly string[] }[]): void {
  const { paths: items = {} } = document as { paths?: Partial<Record<string, Partial<Record<string, Fields>>>> };
  const operations = closed.flatMap(({ verb, paths }) =>
    paths.map((path) => items[path.replace(/:(\w+)/g, '{$1}')]?.[verb.toLowerCase()]).filter(isRecord),
  );
  expectInternals(
    'Swagger',
    'the document shows closed operations without their rules',
    () =>
      operations.length === 0 ||
      operations.some(
        ({ security, description }) => security !== undefined && String(description).includes('Access: '),
      ),
  );
}
