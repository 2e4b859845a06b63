import { connect } from 'node:net';

const CONNECTIONS = 32;

/**
 * Repeats one request over kept-alive connections, and gives the answers per second. It rejects unless all are 200.
 * A bare socket keeps the client far cheaper than the server, which a client written on node:http would not be.
 */
export async function load(url: URL, token: string, seconds: number): Promise<number> {
  const request = Buffer.from(
    `GET ${url.pathname} HTTP/1.1\r\nHost: ${url.host}\r\nAuthorization: Bearer ${token}\r\n\r\n`,
  );
  const start = performance.now();
  const counts = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => repeat(Number(url.port), request, start + seconds * 1000)),
  );
  return counts.reduce((sum, count) => sum + count) / ((performance.now() - start) / 1000);
}

function repeat(port: number, request: Buffer, until: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, timeout: 10_000 }, () => socket.write(request));
    let received = '';
    let count = 0;
    socket.on('timeout', () => socket.destroy(new Error('The server did not answer.')));
    socket.on('error', reject);
    socket.on('close', () => reject(new Error('The server closed the connection.')));
    socket.on('data', (chunk) => {
      received += chunk.toString('latin1');
      const headEnd = received.indexOf('\r\n\r\n');
      if (headEnd === -1 || received.length < headEnd + 4 + Number(/content-length: (\d+)/i.exec(received)?.[1]))
        return;
      if (!received.startsWith('HTTP/1.1 200')) {
        socket.destroy(new Error(`Expected 200, received: ${received}`));
        return;
      }
      received = '';
      count += 1;
      if (performance.now() < until) {
        socket.write(request);
      } else {
        resolve(count);
        socket.end();
      }
    });
  });
}
