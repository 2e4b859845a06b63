import { addressKey } from '../core/address.js';
import { log } from '../core/log.js';
import type { AuthRequest } from '../identity/auth-request.js';

/** Gives what callers are counted by, and warns once if that is their proxy. */
export class CallerAddresses {
  private warned = false;

  of(request: AuthRequest & { socket?: { remoteAddress?: string | undefined } }): string {
    const address = addressKey(request.ip);
    const forwarded = request.headers['x-forwarded-for'];
    if (this.warned || typeof forwarded !== 'string' || request.ip !== request.socket?.remoteAddress) return address;
    // A trusted proxy on this machine reports a caller on this machine.
    if (addressKey(forwarded.split(',').at(-1)?.trim()) === address) return address;
    this.warned = true;
    log.warn(
      `Requests carry X-Forwarded-For, but the application does not trust ${address} as a proxy, so all callers behind it share one limit. ` +
        "Set 'trust proxy' (Express) or trustProxy (Fastify) to your proxy's address or the number of proxies.",
    );
    return address;
  }
}
