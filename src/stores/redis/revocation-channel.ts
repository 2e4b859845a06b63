import { log } from '../../core/log.js';
import type { Revocation } from '../../core/revocation.js';
import { isList, isRecord } from '../../core/values.js';
import type { RedisConnection } from './redis-connection.js';

const TOPIC = 'revocations';

/** Carries revocations to the other instances at once. One that misses a message reads it from the store. */
export class RevocationChannel {
  constructor(
    private readonly redis: RedisConnection,
    receive: (revocations: readonly Revocation[]) => void,
  ) {
    redis.listen(TOPIC, (message) => {
      const revocations = parse(message);
      if (revocations) receive(revocations);
      else log.warn('Ignored a message in Redis that holds no revocations. Does another program use redis.prefix?');
    });
  }

  send(revocations: readonly Revocation[]): void {
    if (revocations.length > 0) void this.redis.publish(TOPIC, JSON.stringify(revocations));
  }
}

function parse(message: string): Revocation[] | undefined {
  try {
    const list: unknown = JSON.parse(message);
    return isList(list) && list.every(isRevocation) ? list : undefined;
  } catch {
    return undefined;
  }
}

function isRevocation(value: unknown): value is Revocation {
  if (!isRecord(value) || (value.kind !== 'session' && value.kind !== 'subject')) return false;
  return typeof value.target === 'string' && Number.isFinite(value.below) && Number.isFinite(value.expiresAt);
}
