import type { Clock } from '../../core/clock.js';
import { CACHED_MS, type Revocation } from '../../core/revocation.js';
import type { RevocationList } from '../../identity/revocation-list.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { RevocationChannel } from '../../stores/redis/revocation-channel.js';

/** Tells this instance's list in memory, and the other instances through Redis, of what a change has revoked. */
export class Announcer {
  constructor(
    private readonly changes: Changes,
    private readonly list: RevocationList,
    private readonly channel: RevocationChannel | undefined,
    private readonly clock: Clock,
  ) {}

  announce(revocations: readonly Revocation[]): void {
    const tell = (): void => {
      this.list.add(revocations);
      this.channel?.send(revocations);
    };
    // A store without transactions has written them already.
    if (this.changes.isAtomic) this.changes.afterCommit(tell);
    else tell();
  }

  /** Stores a revocation too, for the instances that Redis does not reach. */
  publish(revocation: Revocation): Promise<void> {
    this.announce([revocation]);
    return this.changes.store.revocations.add(revocation);
  }

  /** Tells every instance to forget what it has cached about `target`. It stops no token. */
  announceChange(target: string): Promise<void> {
    return this.publish({ kind: 'subject', target, below: 0, expiresAt: Math.floor(this.clock.now()) + 2 * CACHED_MS });
  }
}
