import type { Problems } from '../../core/problems.js';
import type { Handler } from '../handler.js';
import type { Route } from '../route.js';

/** A route with the same parameter as guarded ones, and no `@Member`, has most likely been forgotten. */
export function warnOfUnguardedTenants(routes: readonly Route[], problems: Problems): void {
  const own = routes.filter(({ handler }) => handler.transport === 'http' && handler.endpoint === undefined);
  const guarded = new Set(
    own.flatMap(({ handler, checks }) =>
      checks.flatMap(({ tenant }) => (tenant?.parameter === undefined ? [] : marksOf(handler, tenant.parameter))),
    ),
  );
  for (const { handler, checks, access } of guarded.size > 0 ? own : []) {
    const parameter = handler.pathParameters.find((name) => marksOf(handler, name).some((mark) => guarded.has(mark)));
    if (parameter !== undefined && access !== 'public' && !checks.some(({ tenant }) => tenant))
      problems.warn(
        handler.name,
        `has :${parameter}, which names an organization on other routes, and no @Member. Add @Member('${parameter}').`,
      );
  }
}

/** `:id` names all sorts of things, so it counts only after the same path. */
function marksOf({ paths }: Handler, parameter: string): string[] {
  return parameter === 'id' ? paths.map((path) => path.replace(/(?<=\/:id)\/.*/, '')) : [parameter];
}
