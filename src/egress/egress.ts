import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { Destinations, RefusedAddress } from './destinations.js';
import type { EgressSettings } from './egress.options.js';

export interface Outgoing {
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string | undefined;
  /** For all of it, from the look-up to the last byte. */
  readonly timeoutMs: number;
  /** The answer's body is cut off after this. */
  readonly mostBytes: number;
  /** Whether the address is from the application's own options, and so may lead anywhere. */
  readonly isTrusted?: boolean;
}

export interface Incoming {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  /** It is undefined for one that was cut off. */
  readonly body: Buffer | undefined;
}

/** Why no answer has come, in a word that a customer may be told. */
export type NoAnswerCause =
  | 'address_refused'
  | 'host_not_found'
  | 'timeout'
  | 'certificate_invalid'
  | 'connection_failed';

export class NoAnswer extends Error {
  constructor(
    readonly reason: NoAnswerCause,
    cause?: unknown,
  ) {
    super(reason.replaceAll('_', ' '), { cause });
  }
}

const FETCHED = { timeoutMs: 5_000, mostBytes: 1024 * 1024 };

// Most servers close an idle connection after five seconds.
const KEPT = { keepAlive: true, timeout: 4_000 };

/** Makes requests to other people's servers: bounded, and with no redirect. */
export class Egress {
  readonly destinations: Destinations;
  private readonly checked: https.Agent;
  private readonly unchecked = { 'http:': new http.Agent(KEPT), 'https:': new https.Agent(KEPT) };

  constructor(settings: EgressSettings) {
    const destinations = (this.destinations = new Destinations(settings));
    // The socket connects to the very addresses that were checked. Node skips this for a literal, which `parse` has judged.
    const lookup: LookupFunction = (hostname, { all }, done) => {
      destinations.addressesOf(hostname).then(
        (addresses) => {
          const found = addresses.map((address) => ({ address, family: isIP(address) }));
          done(null, all ? found : (found[0]?.address ?? ''), found[0]?.family);
        },
        (error: unknown) => done(error as Error, ''),
      );
    };
    this.checked = new https.Agent({ ...KEPT, lookup });
  }

  /** Rejects with `NoAnswer`. */
  async send(address: string, outgoing: Outgoing): Promise<Incoming> {
    try {
      const url = outgoing.isTrusted ? new URL(address) : this.destinations.parse(address);
      const isFree = outgoing.isTrusted === true || this.destinations.isExempt(url);
      return await exchange(url, isFree ? this.unchecked[url.protocol as 'http:'] : this.checked, outgoing);
    } catch (error) {
      throw error instanceof NoAnswer ? error : new NoAnswer(causeIn(error), error);
    }
  }

  /** As `send`, for code that is written against `fetch`. It takes a form or no body. */
  readonly fetch = async (address: unknown, { method = 'GET', headers, body }: RequestInit = {}): Promise<Response> => {
    const form = body instanceof URLSearchParams ? body.toString() : undefined;
    const answer = await this.send(String(address), {
      method,
      headers: {
        ...(form !== undefined && { 'content-type': 'application/x-www-form-urlencoded' }),
        ...(headers as Record<string, string>),
      },
      body: form,
      ...FETCHED,
    });
    if (!answer.body) throw new Error('its answer is larger than 1 MiB');
    const told = Object.entries(answer.headers).filter(([name]) =>
      /^(content-type|location|www-authenticate)$/.test(name),
    );
    return new Response(answer.body.length > 0 ? new Uint8Array(answer.body) : null, {
      status: answer.status,
      headers: told as [string, string][],
    });
  };

  close(): void {
    for (const agent of [this.checked, ...Object.values(this.unchecked)]) agent.destroy();
  }
}

function exchange(
  url: URL,
  agent: http.Agent,
  { method, headers, body, timeoutMs, mostBytes }: Outgoing,
): Promise<Incoming> {
  let timer: NodeJS.Timeout;
  const answer = new Promise<Incoming>((resolve, reject) => {
    // Some firewalls turn away a request without a user agent.
    const options = { method, agent, headers: { 'user-agent': 'nestjs-secured', ...headers } };
    const request = (url.protocol === 'https:' ? https : http).request(url, options, (response) => {
      const head = { status: response.statusCode ?? 0, headers: response.headers };
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= mostBytes) return void chunks.push(chunk);
        resolve({ ...head, body: undefined });
        response.destroy();
      });
      response.on('end', () => resolve({ ...head, body: Buffer.concat(chunks) })).on('error', reject);
    });
    timer = setTimeout(() => {
      reject(new NoAnswer('timeout'));
      request.destroy();
    }, timeoutMs);
    request.on('error', reject).end(body);
  });
  return answer.finally(() => clearTimeout(timer));
}

function causeIn(error: unknown): NoAnswerCause {
  if (error instanceof RefusedAddress) return 'address_refused';
  const code = String((error as { code?: unknown } | undefined)?.code);
  if (/^(ENOTFOUND|ENODATA|EAI_AGAIN)$/.test(code)) return 'host_not_found';
  return /CERT|SIGNATURE/.test(code) ? 'certificate_invalid' : 'connection_failed';
}
