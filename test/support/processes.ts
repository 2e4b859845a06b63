import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import supertest from 'supertest';
import { onCleanup } from './app.js';

/** An application on the built package, in a process of its own. */
export async function startProcess(options) {
  const child = fork(fileURLToPath(new URL('instance.js', import.meta.url)), [JSON.stringify(options)], {
    execArgv: [],
  });
  const exited = once(child, 'exit');
  onCleanup(() => (child.kill('SIGKILL'), exited));
  const [url] = await once(child, 'message');
  return {
    http: supertest(url),
    checks: async () => (child.send('checks'), (await once(child, 'message'))[0]),
    kill: () => (child.kill('SIGKILL'), exited),
    shutDown: () => (child.disconnect(), exited),
  };
}
