import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './app.js';

/** A folder for all tests of a file. */
export function sharedFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'nestjs-secured-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a server until `stop`, and waits until it listens on loopback. */
export async function startProgram(program, words, port, env = {}) {
  const child = spawn(program, words, { stdio: ['ignore', 'pipe', 'pipe'], env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const exited = once(child, 'exit');
  const stop = () => (child.kill('SIGKILL'), exited);
  try {
    await eventually(async () => {
      const socket = connect(port, '127.0.0.1');
      await once(socket, 'connect').finally(() => socket.destroy());
    });
  } catch (cause) {
    await stop();
    throw new Error(`${program} did not start: ${output}`, { cause });
  }
  return { stop, output: () => output, signal: (name) => child.kill(name) };
}

/** A self-signed certificate for this machine. */
export function newCertificate(folder, name) {
  const [keyFile, certFile] = ['key', 'crt'].map((ending) => join(folder, `${name}.${ending}`));
  const words = `req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=${name} -addext subjectAltName=DNS:localhost,IP:127.0.0.1`;
  execFileSync('openssl', [...words.split(' '), '-keyout', keyFile, '-out', certFile], { stdio: 'ignore' });
  const [key, cert] = [keyFile, certFile].map((file) => readFileSync(file, 'utf8'));
  return { key, cert, keyFile, certFile, base64: cert.replace(/-----.*-----|\s/g, '') };
}
