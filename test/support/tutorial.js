// Follows docs/tutorial.md: writes its files, runs its commands, and compares their answers with those that it shows.
import { execFile, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { URL } from 'node:url';
import { freePort } from './free-port.js';

const text = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8');
const [first, ...steps] = [...text.matchAll(/^```(sh|ts)\n([^]*?)^```/gm)].map(([, kind, code]) => ({ kind, code }));

/** The commands that make the application. They need the registry. */
export const FIRST_STEP = first.code;

/** All later steps, in the application's folder. Gives the number of answers that it has compared. */
export async function followTutorial(folder) {
  const env = { ...process.env, NODE_ENV: 'development', PORT: String(await freePort()) };
  let [server, compared] = [undefined, 0];
  try {
    for (const { kind, code } of steps) {
      if (kind === 'ts') writeFileSync(join(folder, /^\/\/ (\S+)/.exec(code)[1]), code);
      else if (code === 'npm start\n')
        await started((server = spawn('npm', ['start'], { cwd: folder, env, detached: true })));
      else compared += await compare(code.replaceAll(':3000', `:${env.PORT}`), { cwd: folder, env });
    }
    return compared;
  } finally {
    if (server?.exitCode === null) process.kill(-server.pid, 'SIGKILL');
  }
}

async function compare(code, options) {
  const expected = [...code.matchAll(/^# (.*)$/gm)].map(([, answer]) => answer);
  const script = `exec 2>&1\n${code.replace(/^# .*$/gm, "printf '\\0'")}`;
  const answers = (
    await new Promise((done) => execFile('bash', ['-c', script], options, (_, output) => done(output)))
  ).split('\0');
  for (const [index, answer] of expected.entries())
    if (!answers[index]?.includes(answer))
      throw new Error(`The tutorial shows ${answer}, and the answer was: ${answers[index]}`);
  return expected.length;
}

function started(server) {
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk) => (output += chunk).includes('successfully started') && resolve());
    server.on('exit', () => reject(new Error(`npm start has ended: ${output}`)));
  });
}
