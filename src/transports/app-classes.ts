import type { Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import type { Module } from '@nestjs/core/injector/module.js';
import type { Handler } from '../access/handler.js';
import type { Fields } from '../core/values.js';

/** A controller or provider of the application. */
export interface AppClass {
  readonly type: Type;
  readonly host: Module;
  readonly isController: boolean;
  /** Inherited ones too. */
  readonly methods: readonly string[];
  /** Missing, or only a placeholder, until Nest has constructed the class. */
  readonly instance: Fields | null | undefined;
  readonly isRequestScoped: () => boolean;
}

export function appClasses(modules: ModulesContainer): AppClass[] {
  const scanner = new MetadataScanner();
  return [...modules.values()].flatMap((module) =>
    [module.controllers, module.providers].flatMap((wrappers) =>
      [...wrappers.values()].flatMap((wrapper) => {
        const instance = wrapper.instance as Fields | null | undefined;
        // For useValue and useFactory, only the instance knows its class.
        const type = (wrapper.metatype && !wrapper.inject ? wrapper.metatype : instance?.constructor) as
          | Type
          | undefined;
        if (wrapper.isAlias || typeof type !== 'function' || !type.prototype || type === Object) return [];
        const methods = scanner.getAllMethodNames(type.prototype as object);
        // Nest remembers its first answer, which is wrong until all providers are resolved.
        const isRequestScoped = (): boolean => !wrapper.isDependencyTreeStatic();
        return [
          { type, host: module, isController: wrappers === module.controllers, methods, instance, isRequestScoped },
        ];
      }),
    ),
  );
}

export function methodOf({ type }: AppClass, method: string): object {
  return (type.prototype as Fields)[method] as object;
}

/** What handlers on all transports have in common. */
export function handlerBasics(
  owner: AppClass,
  method: string,
): Pick<Handler, 'type' | 'method' | 'name' | 'functions' | 'isRequestScoped'> {
  const functions = [methodOf(owner, method), owner.instance?.[method]].filter((each) => typeof each === 'function');
  const { type, isRequestScoped } = owner;
  return { type, method, name: `${type.name}.${method}`, functions: [...new Set(functions)], isRequestScoped };
}

export function patternText(pattern: unknown): string {
  return typeof pattern === 'string' ? pattern : JSON.stringify(pattern);
}
