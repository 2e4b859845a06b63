import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { eventually, onCleanup } from './app.js';

/** A server on loopback that keeps what it is sent. `answers` has the status for a path, or `'hang'`. */
export async function startReceiver() {
  const [requests, answers] = [[], {}];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const answer = answers[request.url] ?? 200;
    requests.push({ path: request.url, headers: request.headers, body, answer });
    if (answer !== 'hang') response.writeHead(answer, { location: '/elsewhere' }).end();
  });
  let connections = 0;
  server.on('connection', () => (connections += 1));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanup(() => (server.closeAllConnections(), new Promise((resolve) => server.close(resolve))));
  const at = (path) => requests.filter((request) => request.path === path);
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    answers,
    at,
    connections: () => connections,
    hangUp: () => server.closeAllConnections(),
    /** Waits until this many requests have come to the path. */
    got: (path, count = 1) => eventually(() => (expect(at(path).length).toBeGreaterThanOrEqual(count), at(path))),
  };
}
