import { isLoopback } from '../core/address.js';
import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { type Fields, isRecord, parseJson } from '../core/values.js';

const LARGEST_ANSWER = 1024 * 1024;
const CLOSED = 'it is no longer in use';

/** The provider answered, but not with 200 and a JSON object. */
export class AnswerError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** RFC 6749 §5.2. The description may repeat what we sent. */
    readonly refusal: { readonly error?: unknown; readonly error_description?: unknown } = {},
  ) {
    super(message);
  }
}

export function isStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof AnswerError && statuses.includes(error.status);
}

interface Init {
  headers?: Record<string, string>;
  body?: URLSearchParams;
}

/** Requests to one provider, limited in time and size. */
export class ProviderHttp {
  private readonly running = new Set<AbortController>();
  private closed = false;

  constructor(
    private readonly ownFetch: typeof fetch | undefined,
    private readonly timeoutMs: number,
  ) {}

  json(url: string, init: Init = {}): Promise<Fields> {
    return this.request(url, init, readObject);
  }

  /** Any JSON, a list too. */
  value(url: string, init: Init): Promise<unknown> {
    return this.request(url, init, readValue);
  }

  /** For an endpoint that may answer with a JWT. */
  text(url: string, init: Init): Promise<string> {
    return this.request(url, init, async (response) => readText(await successful(response)));
  }

  /** For a document whose encoding is its own business. */
  bytes(url: string, init: Init): Promise<Buffer> {
    return this.request(url, init, async (response) => readBytes(await successful(response)));
  }

  private async request<T>(url: string, init: Init, read: (response: Response) => Promise<T>): Promise<T> {
    if (this.closed) throw new Error(CLOSED);
    const { timeoutMs, ownFetch: send = fetch } = this;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
      controller.abort(new Error(`it did not answer within ${timeoutMs / 1000} s`));
    }, timeoutMs);
    // The application's own fetch may ignore the signal.
    const aborted = new Promise<never>((_, reject) => {
      signal.addEventListener('abort', () => {
        reject(signal.reason as Error);
      });
    });
    this.running.add(controller);
    try {
      const answer = send(url, {
        ...init,
        method: init.body ? 'POST' : 'GET',
        headers: { accept: 'application/json', ...init.headers },
        redirect: 'manual',
        signal,
      });
      return await Promise.race([answer.then(read), aborted]);
    } finally {
      clearTimeout(timer);
      this.running.delete(controller);
    }
  }

  close(): void {
    this.closed = true;
    for (const controller of this.running) controller.abort(new Error(CLOSED));
  }
}

/** Whoever can alter plain HTTP on its way could hand us their own keys. */
export function toSafeUrl(text: string, allowHttp: boolean): string {
  if (!URL.canParse(text) || !/^https?:\/\//i.test(text))
    throw new InvalidValue(`${quote(text)} is not an https: URL.`);
  const { protocol, hostname, username, password } = new URL(text);
  if (username !== '' || password !== '')
    throw new InvalidValue('holds a user name or password. Send them through the fetch option.');
  if (protocol === 'http:' && !isLoopback(hostname) && !allowHttp) {
    throw new InvalidValue(`${quote(text)} is plain http:. Use https:, or set allowHttp: true on a network you trust.`);
  }
  return text;
}

async function readObject(response: Response): Promise<Fields> {
  const document = await readValue(response);
  if (isRecord(document)) return document;
  throw new AnswerError(200, `its answer (${quote(response.headers.get('content-type'))}) is not a JSON object`);
}

async function readValue(response: Response): Promise<unknown> {
  return parseJson(await readText(await successful(response)));
}

async function successful(response: Response): Promise<Response> {
  const { status, headers } = response;
  if (status === 200) return response;
  const body = [400, 401, 403].includes(status) ? parseJson(await readText(response)) : await response.body?.cancel();
  const refusal = isRecord(body)
    ? body
    : { error: /\berror="([^"]*)"/.exec(headers.get('www-authenticate') ?? '')?.[1] };
  const code = typeof refusal.error === 'string' ? ` ${quote(refusal.error)}` : '';
  const location = headers.get('location');
  const redirect = location === null ? '' : ` with a redirect to ${quote(location)}, which is not followed`;
  throw new AnswerError(status, `it answered ${status}${code}${redirect}`, refusal);
}

async function readText(response: Response): Promise<string> {
  return new TextDecoder().decode(await readBytes(response));
}

async function readBytes(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LARGEST_ANSWER) throw new Error('its answer is larger than 1 MiB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
