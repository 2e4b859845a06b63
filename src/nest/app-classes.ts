import type { InjectionToken, Type } from '@nestjs/common';
import { type ApplicationConfig, MetadataScanner, type ModulesContainer } from '@nestjs/core';
import type { Module } from '@nestjs/core/injector/module.js';
import type { Fields } from '../core/values.js';
import { requireInternals } from './changed-internals.js';

export interface Application {
  readonly modules: ModulesContainer;
  readonly config: ApplicationConfig;
}

/** A controller or provider of the application. */
export interface AppClass {
  readonly type: Type;
  readonly host: Module;
  /** The class of that module. */
  readonly module: Type;
  readonly isController: boolean;
  /** Whether Nest makes it from its class, and not by a factory or from a value. */
  readonly isConstructed: boolean;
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
        const isConstructed = Boolean(wrapper.metatype) && !wrapper.inject;
        // For useValue and useFactory, only the instance knows its class.
        const type = (isConstructed ? wrapper.metatype : instance?.constructor) as Type | undefined;
        if (wrapper.isAlias || typeof type !== 'function' || !type.prototype || type === Object) return [];
        const methods = scanner.getAllMethodNames(type.prototype as object);
        // Nest remembers its first answer, which is wrong until all providers are resolved.
        const isRequestScoped = (): boolean => !wrapper.isDependencyTreeStatic();
        return [
          {
            type,
            host: module,
            module: module.metatype,
            isController: wrappers === module.controllers,
            isConstructed,
            methods,
            instance,
            isRequestScoped,
          },
        ];
      }),
    ),
  );
}

export function methodOf({ type }: AppClass, method: string): object {
  return (type.prototype as Fields)[method] as object;
}

/** What each module has made of the provider with this token. */
export function instancesOf(modules: ModulesContainer, token: InjectionToken): unknown[] {
  return [...modules.values()].flatMap(({ providers }) => {
    const wrapper = providers.get(token);
    return wrapper ? [wrapper.instance] : [];
  });
}

/** The module's own controller and provider must be among what is found. */
export function checkAppClasses(modules: ModulesContainer, controller: Type, provider: Type): void {
  requireInternals('Nest', "the application's controllers and providers cannot be found", () => {
    const found = appClasses(modules);
    const has = (wanted: Type, isController: boolean): boolean =>
      found.some((each) => each.type === wanted && each.isController === isController);
    return has(controller, true) && has(provider, false);
  });
}

/** The class of the module that has this controller. */
export function hostOf(modules: ModulesContainer, controller: Type): Type | undefined {
  return [...modules.values()].find(({ controllers }) => controllers.has(controller))?.metatype;
}

export function controllersOf(modules: ModulesContainer): object[] {
  return [...modules.values()].flatMap(({ controllers }) =>
    [...controllers.values()].flatMap(({ metatype }) => metatype ?? []),
  );
}

/** Whether this very object is one of the application's providers. */
export function isProvided(modules: ModulesContainer, wanted: object): boolean {
  return [...modules.values()].some(({ providers }) =>
    [...providers.values()].some(({ instance }) => instance === wanted),
  );
}
