import type { AuditQueue } from '../audit/audit-queue.js';
import { withDeadline } from '../core/deadline.js';
import type { AuthStore } from '../stores/auth-store.js';
import type { RedisConnection } from '../stores/redis/redis-connection.js';
import type { KeyRing } from '../tokens/key-ring.js';
import type { TokenSource } from '../tokens/token-source.js';
import type { Clock } from '../core/clock.js';

const PATIENCE_MS = 2_000;

/** A part that is not configured is absent. Nothing here is secret; the log has the reasons. */
// Not an interface: terminus asks for an index signature, which only a type implies
export type AuthHealthReport = {
  /** `down` when the keys, an issuer or the store is. Redis and the audit sink have fallbacks. */
  status: 'up' | 'down';
  /** Whether any part is not as it should be. */
  degraded: boolean;
  keys?: 'up' | 'down';
  /** By the place in the options. One that is asked about each token is `unknown`. */
  issuers?: Record<string, 'up' | 'degraded' | 'down' | 'unknown'>;
  store?: 'up' | 'down';
  redis?: 'up' | 'down';
  audit: { status: 'up' | 'down'; queued: number; dropped: number };
};

interface Parts {
  readonly keys: KeyRing | undefined;
  readonly issuers: readonly TokenSource[];
  readonly store: AuthStore | undefined;
  readonly redis: RedisConnection | undefined;
  readonly audit: AuditQueue;
  readonly clock: Clock;
}

/**
 * Tells whether this instance can sign in and check callers. Its result is an indicator for @nestjs/terminus.
 *
 * @example
 * return this.health.check([() => this.authHealth.check()]);
 */
export class AuthHealth {
  private running: Promise<AuthHealthReport> | undefined;

  /** @internal */
  constructor(private readonly parts: Parts) {}

  /** Answers within about two seconds, and never rejects. */
  async check(): Promise<{ auth: AuthHealthReport }> {
    return { auth: await (this.running ??= this.report().finally(() => (this.running = undefined))) };
  }

  private async report(): Promise<AuthHealthReport> {
    const { parts } = this;
    const [keys, store, redis, issuers] = await Promise.all([
      probe(parts.keys, (ring) => ring.signingKey(parts.clock.now())),
      probe(parts.store, (each) => each.revision()),
      probe(parts.redis, (link) =>
        link.run(
          (client) => client.ping(),
          () => Promise.reject(new Error('away')),
        ),
      ),
      Promise.all(parts.issuers.map(async (source) => [source.place, await healthOf(source)] as const)),
    ]);
    const audit = {
      status: parts.audit.isWell ? 'up' : 'down',
      queued: parts.audit.length,
      dropped: parts.audit.dropped,
    } as const;
    const vital = [keys, store, ...issuers.map(([, status]) => status)];
    return {
      status: vital.includes('down') ? 'down' : 'up',
      degraded: [...vital, redis, audit.status].some((status) => status === 'down' || status === 'degraded'),
      ...(keys && { keys }),
      ...(issuers.length > 0 && { issuers: Object.fromEntries(issuers) }),
      ...(store && { store }),
      ...(redis && { redis }),
      audit,
    };
  }
}

async function probe<Part>(part: Part | undefined, ask: (part: Part) => unknown): Promise<'up' | 'down' | undefined> {
  if (part === undefined) return undefined;
  return withDeadline(Promise.resolve(part).then(ask), PATIENCE_MS, 'a part').then(
    () => 'up',
    () => 'down',
  );
}

async function healthOf({ keys }: TokenSource): Promise<'up' | 'degraded' | 'down' | 'unknown'> {
  if (!keys?.health) return keys ? 'up' : 'unknown';
  return withDeadline(keys.health(), PATIENCE_MS, 'the provider').catch(() => 'down');
}
