import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

const CONNECTIONS = 32;

/** Gives the bytes of the next request, or nothing at the end. */
export type Requests = () => Buffer | undefined;

export function requestFor(path: string, token: string, scheme = 'Bearer'): Buffer {
  return Buffer.from(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: ${scheme} ${token}\r\n\r\n`);
}

/** Goes round `requests` without end. */
export function inTurn(requests: readonly Buffer[]): Requests {
  let turn = 0;
  return () => requests[turn++ % requests.length];
}

/** Kept-alive connections. Bare sockets keep the client far cheaper than the server, which node:http would not. */
export class Connections {
  private constructor(private readonly sockets: readonly Socket[]) {}

  static async to(url: string): Promise<Connections> {
    const sockets = Array.from({ length: CONNECTIONS }, () =>
      connect({ port: Number(new URL(url).port), host: '127.0.0.1', noDelay: true, timeout: 30_000 }),
    );
    await Promise.all(
      sockets.map((socket) =>
        once(
          socket.on('timeout', () => socket.destroy()),
          'connect',
        ),
      ),
    );
    return new Connections(sockets);
  }

  /** Gives the number of answers. It rejects unless all have `status`. */
  async send(requests: Requests, seconds: number, status = 200): Promise<number> {
    const until = performance.now() + seconds * 1000;
    const next: Requests = () => (performance.now() < until ? requests() : undefined);
    const counts = await Promise.all(this.sockets.map((socket) => repeat(socket, next, status)));
    return counts.reduce((sum, count) => sum + count);
  }

  close(): void {
    for (const socket of this.sockets) socket.destroy();
  }
}

/** As `send`, over connections of its own. */
export async function load(url: string, requests: Requests, seconds: number, status?: number): Promise<number> {
  const connections = await Connections.to(url);
  return connections.send(requests, seconds, status).finally(() => connections.close());
}

function repeat(socket: Socket, next: Requests, status: number): Promise<number> {
  return new Promise((resolve, reject) => {
    let received = '';
    let count = 0;
    const lost = (): void => reject(new Error('The server closed a connection, or did not answer.'));
    const send = (): void => {
      const request = next();
      if (request) {
        socket.write(request);
      } else {
        socket.off('data', read).off('close', lost);
        resolve(count);
      }
    };
    const read = (chunk: Buffer): void => {
      received += chunk.toString('latin1');
      const headEnd = received.indexOf('\r\n\r\n');
      if (headEnd === -1 || received.length < headEnd + 4 + Number(/content-length: (\d+)/i.exec(received)?.[1]))
        return;
      if (!received.startsWith(`HTTP/1.1 ${status}`)) {
        reject(new Error(`Expected ${status}, received: ${received}`));
        return;
      }
      received = '';
      count += 1;
      send();
    };
    if (socket.destroyed) lost();
    socket.on('data', read).on('close', lost);
    send();
  });
}
