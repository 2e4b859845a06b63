import type { ExecutionContext } from '@nestjs/common';
import { written } from '../aspect.js';
import type { Handler } from '../handler.js';

// It is null for a call that concerns several, of which none may learn about the others.
const organizations = new WeakMap<ExecutionContext, string | null>();

/** Only the audit trail asks for a call's organization, so no other handler pays for noting it. */
export function isAudited(handler: Handler): boolean {
  return written(handler, '@Audit').all.some((options) => options !== false);
}

/** For a rule that has found the call to be the business of this organization. */
export function noteOrganization(context: ExecutionContext, id: string): void {
  const known = organizations.get(context);
  organizations.set(context, known === undefined || known === id ? id : null);
}

export function organizationOfCall(context: ExecutionContext): string | undefined {
  return organizations.get(context) ?? undefined;
}
