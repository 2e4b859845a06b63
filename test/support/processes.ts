import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import supertest from 'supertest';
import { onCleanup } from './app.js';

/**
 * An application on the built package, in a process of its own. `flags` are for Node, `fileBytes` is the most that a
 * file may grow to, and `unprivileged` gives up root. `hangingHook` names a hook that never returns.
 * It rejects with the output of one that does not start.
 */
export async function startProcess(options, { flags = [], fileBytes, unprivileged = false, hangingHook } = {}) {
  const command = [
    process.execPath,
    ...flags,
    fileURLToPath(new URL('instance.js', import.meta.url)),
    JSON.stringify({ options, unprivileged, hangingHook }),
  ];
  // The shell counts in blocks of 512 bytes.
  const [program, ...words] = fileBytes
    ? ['sh', '-c', `ulimit -f ${fileBytes / 512} && exec "$@"`, 'sh', ...command]
    : command;
  const child = spawn(program, words, { stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  let output = '';
  child.stderr.on('data', (chunk) => (output += chunk));
  const exited = once(child, 'exit');
  onCleanup(() => (child.kill('SIGKILL'), exited));
  const [url] = await Promise.race([once(child, 'message'), once(child.stderr, 'end')]);
  if (!url) throw new Error(output);
  return {
    http: supertest(url),
    output: () => output,
    checks: async () => (child.send('checks'), (await once(child, 'message'))[0]),
    signal: (name) => child.kill(name),
    kill: () => (child.kill('SIGKILL'), exited),
    shutDown: () => (child.disconnect(), exited),
  };
}
