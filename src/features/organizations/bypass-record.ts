import { LRUCache } from 'lru-cache';
import { signedIn } from '../../accounts/endpoints/callers.js';
import { actorOf } from '../../accounts/organizations-port.js';
import type { Clock } from '../../core/clock.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { OrganizationAccess } from './organization-access.js';

const QUIET_MS = 10 * 60_000;

/** Returns what records that an owner has got in without their organization's provider: once in ten minutes for a session, and not for each request. */
export function bypassRecorder(
  access: OrganizationAccess,
  clock: Clock,
): (organizationId: string, request: AuthRequest) => Promise<void> {
  const recorded = new LRUCache<string, number>({ max: 1_000 });
  return async (organizationId, request) => {
    const key = `${organizationId} ${signedIn(request).credential.sessionId ?? ''}`;
    if (clock.now() < (recorded.get(key) ?? 0)) return;
    // As a change, so that nobody gets in whose event is lost.
    await access.hold([], [], () => {
      access.record('sso_bypass', organizationId, actorOf(request));
      return Promise.resolve();
    });
    recorded.set(key, clock.now() + QUIET_MS);
  };
}
