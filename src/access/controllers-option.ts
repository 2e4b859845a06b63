import type { Problems } from '../core/problems.js';
import { isList } from '../core/values.js';
import type { ConfiguredDeclarations } from './effective-declarations.js';
import type { Declaration } from './declarations.js';
import { readSecuredRule } from './secured/secured-rule.js';

/** Reads the `controllers` option, whose entries count as decorators on their classes. */
export function readConfiguredDeclarations(entries: readonly unknown[], problems: Problems): ConfiguredDeclarations {
  const declarations = new Map<unknown, Declaration>();
  for (const [index, entry] of entries.entries()) {
    const place = `controllers[${index}]`;
    const [type, given] = isList(entry) ? entry : [];
    if (typeof type !== 'function' || (given !== 'public' && (typeof given !== 'object' || given === null))) {
      problems.add(place, "must be [Class, 'public'] or [Class, { roles: [ … ] }].");
    } else if (declarations.has(type)) {
      problems.add(place, `lists ${type.name} a second time. Keep one entry.`);
    } else {
      const rule = given === 'public' ? undefined : readSecuredRule(given, place, problems);
      declarations.set(type, rule ? { kind: 'secured', read: () => rule } : { kind: 'public' });
    }
  }
  return declarations;
}
