import type { MemberAccess, Memberships } from '../access/member/member-roles.js';
import { type OrganizationDemands, UnmetDemand, unmetDemand } from '../access/member/organization-demands.js';
import { AuthError } from '../core/auth-error.js';
import type { Clock } from '../core/clock.js';
import type { Principal } from '../identity/principal.js';

// Each costs a refusal one more decision.
const MOST_TRIED = 5;

/** A membership that does not count, because the caller's sign-in is not what its organization asks for. */
export interface Withheld {
  readonly access: MemberAccess;
  readonly refusal: () => AuthError;
}

/** Sets aside the memberships whose demands the caller does not meet. Without any, `memberships` is `all` itself. */
export function withhold(
  all: Memberships,
  principal: Principal,
  clock: Clock,
): { memberships: Memberships; withheld: Map<string, Withheld> | undefined } {
  let withheld: Map<string, Withheld> | undefined;
  for (const [id, access, demands] of demandingIn(all)) {
    const unmet = unmetDemand(demands, principal, clock);
    if (unmet) (withheld ??= new Map()).set(id, { access, refusal: () => new UnmetDemand(unmet, id, demands) });
  }
  return { memberships: withheld ? new Map([...all].filter(([id]) => !withheld.has(id))) : all, withheld };
}

// The memberships of a user stay one object until they change, and may be a thousand.
const demanding = new WeakMap<Memberships, (readonly [string, MemberAccess, OrganizationDemands])[]>();

function demandingIn(all: Memberships): (readonly [string, MemberAccess, OrganizationDemands])[] {
  const found =
    demanding.get(all) ??
    [...all].flatMap(([id, access]) => (access.demands ? [[id, access, access.demands] as const] : []));
  demanding.set(all, found);
  return found;
}

/** Where another sign-in would let the caller pass, they are told that in place of `refusal`. `judge` decides anew for another viewer. */
export async function orUnmetDemand<
  Seer extends { memberships: Memberships | undefined; withheld: ReadonlyMap<string, Withheld> | undefined },
>(refusal: AuthError, viewer: Seer, judge: (viewer: Seer) => Promise<unknown>): Promise<AuthError> {
  const all = [...(viewer.withheld ?? [])];
  for (const [id, withheld] of all.slice(0, MOST_TRIED)) {
    const others = all.filter(([other]) => other !== id);
    const memberships = new Map(viewer.memberships).set(id, withheld.access);
    const lifted = { ...viewer, memberships, withheld: others.length > 0 ? new Map(others) : undefined };
    if (!((await judge(lifted)) instanceof AuthError)) return withheld.refusal();
  }
  return refusal;
}
