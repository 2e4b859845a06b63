import type { AuditEvent } from './audit-event.js';

const SHOWN = [
  ...(['id', 'time', 'action', 'outcome', 'organizationId', 'userId', 'userName', 'actorId', 'actorName'] as const),
  ...(['address', 'resourceType', 'errorCode', 'data'] as const),
];

/** An event as its organization may see it. */
export type CustomerEvent = Pick<AuditEvent, (typeof SHOWN)[number]>;

/** A recorded request or response may hold what the organization's admins cannot read, and a route is the application's business. */
export function forCustomer(event: AuditEvent): CustomerEvent {
  // The address of the application's staff is theirs too.
  const shown = SHOWN.filter(
    (field) => event[field] !== undefined && !(field === 'address' && event.method === 'admin'),
  );
  return Object.fromEntries(shown.map((field) => [field, event[field]])) as CustomerEvent;
}
