import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onCleanup } from './app.js';

/** A proxy on loopback in front of the server at `target`, which a test can cut, stall and mend. */
export async function cableTo(target) {
  const { hostname, port } = new URL(target);
  const sockets = new Set();
  let state = 'whole';
  const server = createServer((near) => {
    if (state === 'cut') return void near.destroy();
    const far = connect(Number(port), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (chunk) => state === 'whole' && to.write(chunk));
      from.on('error', () => undefined).on('close', () => (sockets.delete(from), to.destroy()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const drop = (next) => {
    state = next;
    for (const socket of sockets) socket.destroy();
  };
  onCleanup(() => (drop('cut'), new Promise((resolve) => server.close(resolve))));
  return {
    url: Object.assign(new URL(target), { hostname: '127.0.0.1', port: server.address().port }).href,
    cut: () => drop('cut'),
    /** Connections stay open, and nothing gets through. */
    stall: () => (state = 'stalled'),
    mend: () => drop('whole'),
  };
}
