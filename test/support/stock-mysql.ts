import { execFileSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { freePort } from './free-port.js';
import { startProgram } from './programs.js';
import { SERVICES } from './services.js';

/** Installs Oracle's MySQL in the folder, with its defaults. `start` runs it on loopback. */
export async function installStockMysql(folder) {
  const port = await freePort();
  const common = ['--no-defaults', `--user=${userInfo().username}`, `--datadir=${folder}/data`];
  const words = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`, '--mysqlx=off'];
  execFileSync(SERVICES.stockMysql, [...common, '--initialize-insecure'], { stdio: 'ignore' });
  return { port, start: (...more) => startProgram(SERVICES.stockMysql, [...common, ...words, ...more], port) };
}
