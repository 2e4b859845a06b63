import { addressKey } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import { log } from '../../core/log.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { type Caller, callerOf } from '../../identity/caller.js';
import { sessionOf } from '../../identity/revocation-list.js';

export function signedIn(request: AuthRequest): Caller {
  const caller = callerOf(request);
  if (caller) return caller;
  throw new AuthError('token_missing');
}

/** The session behind the caller's token. */
export function callersSession(request: AuthRequest): { id: string; accountId: string } {
  const { own, principal } = signedIn(request);
  // An outside token may have a sid and a sub too, and they mean nothing in our store.
  const id = own ? sessionOf(principal.claims) : undefined;
  if (id !== undefined) return { id, accountId: principal.claims.sub as string };
  throw new AuthError('token_rejected', {
    message: 'Only a token from login has a session here.',
    detail: 'the caller has no session here',
  });
}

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
