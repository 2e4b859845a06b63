import type { Problems } from '../core/problems.js';
import { isList } from '../core/values.js';
import type { ConfiguredMarks } from './effective-marks.js';
import type { Mark } from './marks.js';
import { readSecuredRule } from './secured-rule.js';

/** Reads the `controllers` option, whose entries count as decorators on their classes. */
export function readConfiguredMarks(entries: readonly unknown[], problems: Problems): ConfiguredMarks {
  const marks = new Map<unknown, Mark>();
  for (const [index, entry] of entries.entries()) {
    const place = `controllers[${index}]`;
    const [type, given] = isList(entry) ? entry : [];
    if (typeof type !== 'function' || (given !== 'public' && (typeof given !== 'object' || given === null))) {
      problems.add(place, "must be [Class, 'public'] or [Class, { roles: [ … ] }].");
    } else if (marks.has(type)) {
      problems.add(place, `lists ${type.name} a second time. Keep one entry.`);
    } else {
      const rule = given === 'public' ? undefined : readSecuredRule(given, place, problems);
      marks.set(type, rule ? { kind: 'secured', read: () => rule } : { kind: 'public' });
    }
  }
  return marks;
}
