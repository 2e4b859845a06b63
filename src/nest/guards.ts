import type { CanActivate, Type } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { GuardsContextCreator } from '@nestjs/core/guards/guards-context-creator.js';
import type { AppClass, Application } from './app-classes.js';
import { requireInternals } from './changed-internals.js';
import { prependEnhancer } from './enhancers.js';
import { probeWith } from './probe.js';

/** Stands on a class, which applications in one process share. Each of them gives Nest its own guard for it. */
class ClassGuard implements CanActivate {
  canActivate(): boolean {
    return false;
  }
}

/** `APP_GUARD` would put it after those of the root module, which may want to know the caller. */
export function addFirstGlobalGuard(app: Application, guard: CanActivate): void {
  app.config.getGlobalGuards().unshift(guard);
  checkGlobalGuard(app, guard);
}

/** It is asked again when the routes are compiled, because the application may have added guards since. */
export function checkGlobalGuard({ modules, config }: Application, guard: CanActivate): void {
  requireInternals('Nest', 'the guard would not run, so every route would be open', () =>
    guardsFor(probeWith([]).type, '', modules, config).includes(guard),
  );
}

/** Puts the guard on a class whose handlers Nest runs without the global guards. */
export function addClassGuard({ type, host }: AppClass, modules: ModulesContainer, guard: CanActivate): void {
  requireInternals('Nest', `the guard would not run on ${type.name}, so its handlers would be open`, () => {
    prependEnhancer('guards', type, ClassGuard);
    host.addInjectable({ provide: ClassGuard, useValue: guard }, 'guard');
    return guardsFor(type, host.token, modules).includes(guard);
  });
}

/** Asks the part of Nest that gathers the guards of a handler on every transport. */
function guardsFor(type: Type, moduleKey: string, modules: ModulesContainer, config?: ApplicationConfig): unknown[] {
  const container = { getModules: () => modules } as ConstructorParameters<typeof GuardsContextCreator>[0];
  const instance = Object.create(type.prototype as object) as object;
  return new GuardsContextCreator(container, config).create(instance, () => undefined, moduleKey);
}
