import type { Clock } from '../core/clock.js';
import { quote, reasonOf } from '../core/quote.js';
import type { Fields } from '../core/values.js';
import { AnswerError, type ProviderHttp, toSafeUrl } from './provider-http.js';

export interface DiscoverySettings {
  readonly place: string;
  /** What the document may call itself. The first is the one that is asked. */
  readonly issuers: readonly [string, ...string[]];
  /** Where to ask instead. */
  readonly url: string | undefined;
  readonly allowHttp: boolean;
  readonly freshForMs: number;
}

type Endpoint = 'jwks_uri' | `${'introspection' | 'userinfo' | 'token' | 'authorization'}_endpoint`;

const RETRY_MS = 5_000;
const OPENID = '/.well-known/openid-configuration';
const OAUTH = '/.well-known/oauth-authorization-server';

/** Finds a provider's endpoints through OpenID Connect Discovery or RFC 8414. */
export class Discovery {
  private known: { document: Fields; url: string; until: number } | undefined;
  private fetching: Promise<{ document: Fields; url: string }> | undefined;

  constructor(
    private readonly settings: DiscoverySettings,
    private readonly http: ProviderHttp,
    private readonly clock: Clock,
  ) {}

  async document(): Promise<Fields> {
    return (await this.current()).document;
  }

  async endpoint(name: Endpoint): Promise<string> {
    const { document, url } = await this.current();
    const endpoint = document[name];
    if (typeof endpoint !== 'string') {
      // Asked for again soon, but not once for each caller.
      if (this.known) this.known.until = Math.min(this.known.until, this.clock.now() + RETRY_MS);
      throw new Error(`the document at ${url} has no ${name}. Give the address in ${this.settings.place}`);
    }
    const reachable = this.reachable(endpoint);
    try {
      // A provider on the internet has no business sending us to plain HTTP, least of all on our own machine.
      if (!this.settings.allowHttp && /^https:/i.test(url) && !/^https:/i.test(reachable))
        throw new Error(`${quote(reachable)} is not an https: URL.`);
      return toSafeUrl(reachable, this.settings.allowHttp);
    } catch (error) {
      throw new Error(`the ${name} of ${url} is refused`, { cause: error });
    }
  }

  private current(): Promise<{ document: Fields; url: string }> {
    const { known } = this;
    if (known && this.clock.now() < known.until) return Promise.resolve(known);
    this.fetching ??= this.fetch()
      .then((found) => (this.known = { ...found, until: this.clock.now() + this.settings.freshForMs }))
      .finally(() => (this.fetching = undefined));
    if (!known) return this.fetching;
    // Endpoints rarely move, so the old ones serve while the new document is fetched, and if that fails.
    known.until = this.clock.now() + this.settings.freshForMs;
    this.fetching.catch(() => undefined);
    return Promise.resolve(known);
  }

  private async fetch(): Promise<{ document: Fields; url: string }> {
    const { issuers, place } = this.settings;
    const failures: string[] = [];
    for (const url of this.addresses()) {
      let document: Fields;
      try {
        document = await this.http.json(url);
      } catch (error) {
        failures.push(`${url}: ${reasonOf(error)}`);
        // Another path helps only where the provider is up and has nothing at this one.
        if (error instanceof AnswerError && error.status < 500) continue;
        break;
      }
      // RFC 8414 §3.3: otherwise one provider's document could pass for another's.
      if (issuers.includes(document.issuer as string)) return { document, url };
      throw new Error(
        `expected the document at ${url} to name the issuer ${quote(issuers[0])}, received ${quote(document.issuer)}. Check ${place}.issuer`,
      );
    }
    throw new Error(
      `discovery failed at ${failures.join('; ')}. Check ${place}.issuer, or set discoveryUrl or jwksUri`,
    );
  }

  // OpenID Connect appends its suffix to the issuer's path. RFC 8414 §3.1 puts its own before the path, though some append it.
  private addresses(): string[] {
    const { url, issuers } = this.settings;
    if (url !== undefined) return [url];
    const base = withoutLastSlash(issuers[0]);
    const { origin, pathname } = new URL(base);
    return [...new Set([base + OPENID, origin + OAUTH + withoutLastSlash(pathname), base + OAUTH])];
  }

  /** A document fetched under another address still lists endpoints under the public one, which may be out of reach. */
  private reachable(endpoint: string): string {
    const { url, issuers } = this.settings;
    const base = withoutLastSlash(issuers[0]);
    if (url === undefined || !URL.canParse(base)) return endpoint;
    const from = new URL(base).origin;
    const to = new URL(url).origin;
    if (from === to || !endpoint.startsWith(`${from}/`)) return endpoint;
    const suffix = [OPENID, OAUTH].find((each) => url.endsWith(each));
    return suffix && endpoint.startsWith(`${base}/`)
      ? url.slice(0, -suffix.length) + endpoint.slice(base.length)
      : to + endpoint.slice(from.length);
  }
}

export function withoutLastSlash(url: string): string {
  return url.replace(/\/+$/, '');
}
