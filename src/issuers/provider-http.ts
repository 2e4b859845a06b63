import { InvalidValue } from '../core/problems.js';
import { quote } from '../core/quote.js';
import { type Fields, isRecord } from '../core/values.js';

const LARGEST_ANSWER = 1024 * 1024;

export interface ProviderHttpSettings {
  readonly fetch: typeof fetch | undefined;
  readonly timeoutMs: number;
  readonly allowHttp: boolean;
}

/** The provider answered, with a status other than 200. */
export class StatusError extends Error {
  constructor(
    readonly status: number,
    location: string | null,
  ) {
    super(
      `it answered ${status}${location === null ? '' : ` with a redirect to ${quote(location)}, which is not followed`}`,
    );
  }
}

/** Requests to one provider, limited in time and size. */
export class ProviderHttp {
  private readonly running = new Set<AbortController>();

  constructor(private readonly settings: ProviderHttpSettings) {}

  async json(url: string, init: { headers?: Record<string, string>; body?: URLSearchParams } = {}): Promise<Fields> {
    const { timeoutMs, fetch: send = fetch } = this.settings;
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
      return await Promise.race([answer.then(readJson), aborted]);
    } finally {
      clearTimeout(timer);
      this.running.delete(controller);
    }
  }

  abortAll(): void {
    for (const controller of this.running) controller.abort(new Error('the application is closing'));
  }
}

/** Whoever can alter plain HTTP on its way could hand us their own keys. */
export function toSafeUrl(text: string, allowHttp: boolean): string {
  if (!URL.canParse(text) || !/^https?:\/\//i.test(text))
    throw new InvalidValue(`${quote(text)} is not an https: URL.`);
  const { protocol, hostname, username, password } = new URL(text);
  if (username !== '' || password !== '')
    throw new InvalidValue('holds a user name or password. Send them through the fetch option.');
  const loopback = hostname === 'localhost' || hostname === '[::1]' || /^127(\.\d+){3}$/.test(hostname);
  if (protocol === 'http:' && !loopback && !allowHttp) {
    throw new InvalidValue(`${quote(text)} is plain http:. Use https:, or set allowHttp: true on a network you trust.`);
  }
  return text;
}

async function readJson(response: Response): Promise<Fields> {
  if (response.status !== 200) {
    await response.body?.cancel();
    throw new StatusError(response.status, response.headers.get('location'));
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LARGEST_ANSWER) throw new Error('its answer is larger than 1 MiB');
    chunks.push(chunk);
  }
  let document: unknown;
  try {
    document = JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    // Reported below, without the parser's excerpt of the answer.
  }
  if (isRecord(document)) return document;
  throw new Error(`its answer (${quote(response.headers.get('content-type'))}) is not a JSON object`);
}
