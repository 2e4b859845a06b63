import { Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { withDeadline } from '../core/deadline.js';
import { type EgressSettings, isAllowed } from './egress.options.js';
import { isPublicAddress } from './public-address.js';

const LONGEST_URL = 2_000;
const DNS_TIMEOUT_MS = 5_000;

// Only a private network knows a name without a dot, or one with these endings (RFC 6761, RFC 6762, RFC 8375).
const PRIVATE_NAME = /^[^.]*\.?$|\.(localhost|local|localdomain|internal|home\.arpa)\.?$/;

/** An address that must not be reached. Its message continues a sentence that begins with the address's name. */
export class RefusedAddress extends Error {}

const notPublic = (): RefusedAddress => new RefusedAddress('must lead to a public host');

/** Decides which addresses from customers may be reached. */
export class Destinations {
  // The system's own look-up shares a few threads with the hashing of passwords, and one slow name server would hold them all.
  private readonly resolver = new Resolver({ timeout: 2_000, tries: 2 });

  constructor(private readonly settings: EgressSettings) {}

  isExempt(url: URL): boolean {
    return isAllowed(this.settings, url);
  }

  /** Judges all that the text alone can tell. `URL` gives each spelling of an IP address its one form. */
  parse(text: string): URL {
    if (text.length > LONGEST_URL) throw new RefusedAddress(`must have at most ${LONGEST_URL} characters`);
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url || !(url.protocol === 'https:' || (url.protocol === 'http:' && this.isExempt(url))))
      throw new RefusedAddress('must begin with https://');
    if (url.username !== '' || url.password !== '') throw new RefusedAddress('must not hold a user name or a password');
    if (this.isExempt(url)) return url;
    const host = bareHost(url);
    if (isIP(host) === 0 ? PRIVATE_NAME.test(host) : !isPublicAddress(host)) throw notPublic();
    return url;
  }

  /** For an address that is being saved. A name that cannot be looked up yet passes, since each connection checks it again. */
  async check(text: string): Promise<URL> {
    const url = this.parse(text);
    if (!this.isExempt(url) && isIP(bareHost(url)) === 0)
      await this.addressesOf(url.hostname).catch((error: unknown) => {
        if (error instanceof RefusedAddress) throw error;
      });
    return url;
  }

  /** Rejects unless all are public. */
  async addressesOf(hostname: string): Promise<readonly string[]> {
    const resolve = async (): Promise<readonly string[]> => this.settings.resolve?.(hostname) ?? this.ask(hostname);
    const addresses = await withDeadline(resolve(), DNS_TIMEOUT_MS, 'the name server');
    if (addresses.length === 0) throw Object.assign(new Error('the host was not found'), { code: 'ENOTFOUND' });
    if (!addresses.every(isPublicAddress)) throw notPublic();
    return addresses;
  }

  private async ask(hostname: string): Promise<string[]> {
    const answers = await Promise.allSettled([this.resolver.resolve4(hostname), this.resolver.resolve6(hostname)]);
    return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  }
}

function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}
