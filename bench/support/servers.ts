import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Setup, Started, Usage } from '../app/setup.js';

/** The servers get core 0 and this process, which makes the load, gets core 1. */
export const PINNED =
  availableParallelism() > 1 && spawnSync('taskset', ['-acp', '1', String(process.pid)]).status === 0;

/** Before a command that is not to share this process's core. */
export const ON_ANY_CORE = PINNED ? ['taskset', '-c', '0,1'] : [];

export interface Server extends Started {
  usage(question?: 'heap'): Promise<Usage>;
  kill(): void;
}

const running = new Set<ChildProcess>();

export function startServer(setup: Setup): Promise<Server> {
  return startScript<Started>('server', setup);
}

/** Runs a file of `app`, and gives what it says once it listens. */
export async function startScript<Said>(
  name: string,
  setup: unknown,
  flags: readonly string[] = [],
  cores = '0',
): Promise<Said & Pick<Server, 'usage' | 'kill'>> {
  const script = fileURLToPath(new URL(`../app/${name}.js`, import.meta.url));
  // V8 shrinks the heap of a process that idles, which would slow whichever contender waited longest for its turn.
  const command = [process.execPath, '--expose-gc', '--no-memory-reducer', ...flags, script, JSON.stringify(setup)];
  const [program = '', ...parameters] = PINNED ? ['taskset', '-c', cores, ...command] : command;
  const child = spawn(program, parameters, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  running.add(child);
  child.on('exit', (code) => {
    running.delete(child);
    if (code) throw new Error(`The server has ended with the code ${code}.`);
  });
  const answer = async <T>(): Promise<T> =>
    (await once(child, 'message', { signal: AbortSignal.timeout(60_000) }))[0] as T;
  return {
    ...(await answer<Said>()),
    kill: () => void child.kill('SIGKILL'),
    usage(question) {
      child.send(question ?? 'cpu');
      return answer<Usage>();
    },
  };
}

export async function stopServers(): Promise<void> {
  const exits = [...running].map((child) => once(child, 'exit'));
  for (const child of running) child.kill();
  await Promise.all(exits);
}
