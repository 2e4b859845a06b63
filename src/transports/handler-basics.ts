import type { Handler } from '../access/handler.js';
import { type AppClass, methodOf } from '../nest/app-classes.js';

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
