import type { Feature } from '../../accounts/feature.js';
import { toActionPatterns } from '../../audit/event-patterns.js';
import { actionsOf } from './on-auth-event.decorator.js';
import type { Listener } from './start-listeners.js';

/** The providers' methods that have `@OnAuthEvent`. */
export const listeners: Feature = {
  id: 'listeners',
  configure({ methods, root: { problems } }) {
    const found = new Map<string, Listener>();
    for (const { type, method } of methods) {
      const given = actionsOf(type.prototype as object, method);
      const name = `${type.name}.${method}`;
      const patterns = given && problems.attempt(`${name}: @OnAuthEvent`, () => toActionPatterns(given));
      if (!patterns) continue;
      if ((found.get(name)?.type ?? type) !== type)
        problems.add(
          `${name}: @OnAuthEvent`,
          'is on two classes of this name, whose waiting events could not be told apart. Rename one.',
        );
      found.set(name, { name, type, method, patterns });
    }
    if (found.size === 0) return undefined;
    return { start: async (core) => (await import('./start-listeners.js')).startListeners(core, [...found.values()]) };
  },
};
