import type { IncomingMessage } from 'node:http';
import type { AuthRequest } from '../../identity/auth-request.js';

/** The body of a request to an endpoint with `readsOwnBody`. Returns undefined for one that is larger than `mostBytes`. */
export async function ownBodyOf(request: AuthRequest, mostBytes: number): Promise<Buffer | undefined> {
  // Fastify wraps Node's request.
  const stream = ((request as { raw?: unknown }).raw ?? request) as IncomingMessage;
  const { body } = request;
  // An application's parser that takes every request has been first.
  if (stream.readableEnded)
    return Buffer.isBuffer(body) ? body : Buffer.from(typeof body === 'string' ? body : JSON.stringify(body ?? {}));
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > mostBytes) break;
    chunks.push(chunk);
  }
  // The rest is let run off, so that the sender gets to read the refusal.
  stream.resume();
  return size > mostBytes ? undefined : Buffer.concat(chunks);
}
