import mysql from 'mysql2/promise';
import { eventually, onCleanup, startAccounts, temporaryFolder } from '../support/app.js';
import { describeWith } from '../support/services.js';
import { installStockMysql } from '../support/stock-mysql.js';

describeWith(['stockMysql'], "Oracle's MySQL, as it is installed", () => {
  it('takes a URL with a password and nothing else, also after the server has forgotten that password', async () => {
    const folder = temporaryFolder();
    const { port, start } = await installStockMysql(folder);
    async function startServer() {
      const server = await start();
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
