import { execFileSync } from 'node:child_process';
import { userInfo } from 'node:os';
import mysql from 'mysql2/promise';
import { eventually, onCleanup, startAccounts, temporaryFolder } from '../support/app.js';
import { freePort } from '../support/free-port.js';
import { startProgram } from '../support/programs.js';
import { describeWith, SERVICES } from '../support/services.js';

describeWith(['stockMysql'], "Oracle's MySQL, as it is installed", () => {
  it('takes a URL with a password and nothing else, also after the server has forgotten that password', async () => {
    const [folder, port] = [temporaryFolder(), await freePort()];
    const common = ['--no-defaults', `--user=${userInfo().username}`, `--datadir=${folder}/data`];
    execFileSync(SERVICES.stockMysql, [...common, '--initialize-insecure'], { stdio: 'ignore' });
    async function startServer() {
      const words = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`, '--mysqlx=off'];
      const server = await startProgram(SERVICES.stockMysql, [...common, ...words], port);
      onCleanup(server.stop);
      return server;
    }
    const server = await startServer();
    const root = await mysql.createConnection({
      socketPath: `${folder}/socket`,
      user: 'root',
      multipleStatements: true,
    });
    await root.query("create database shop; create user shop identified by 'secret'; grant all on shop.* to shop");
    await root.end();

    const app = await startAccounts({ rateLimit: false }, { store: `mysql://shop:secret@127.0.0.1:${port}/shop` });
    await app.signUp();
    expect(app.logs.filter((line) => line.startsWith('warn: store'))).toEqual([]);
    // caching_sha2_password then wants the password itself, which goes only over TLS.
    await server.stop();
    await startServer();
    await eventually(() => app.login().expect(200));
  }, 120_000);
});
