import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { Cluster, Redis } from 'ioredis';
import { eventually, onCleanup, startAccounts, temporaryFolder } from '../support/app.js';
import { freePort } from '../support/free-port.js';
import { describeWith } from '../support/services.js';

/** A Redis of the test's own. */
async function startRedis(config = '', ...flags) {
  const [port, folder] = [await freePort(), temporaryFolder()];
  writeFileSync(join(folder, 'redis.conf'), `bind 127.0.0.1\nport ${port}\n${config}\n`);
  const server = spawn('redis-server', ['redis.conf', ...flags], { cwd: folder, stdio: 'ignore' });
  const exited = once(server, 'exit');
  onCleanup(() => (server.kill('SIGKILL'), exited));
  const client = owned(new Redis(port, '127.0.0.1', { retryStrategy: () => 20, maxRetriesPerRequest: null }));
  await client.ping();
  return { port, client, freeze: () => server.kill('SIGSTOP') };
}

function owned(client) {
  onCleanup(() => client.disconnect());
  return client.on('error', () => undefined);
}

/** An address that leads new connections to `target.port`, as a managed Redis's name does. */
async function addressOf(target) {
  const sockets = [];
  const server = createServer((near) => {
    const far = connect(target.port, '127.0.0.1');
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onCleanup(() => (sockets.forEach((socket) => socket.destroy()), server.close()));
  return `redis://127.0.0.1:${server.address().port}`;
}

const start = (redis) => startAccounts(true, { redis, rateLimit: { requests: 100_000 } });
const countsIn = (app, { client }) =>
  eventually(async () => {
    await app.get('/whoami');
    expect(await client.keys('auth:requests*')).not.toEqual([]);
  });

describeWith(['redisServer'], 'Redis', () => {
  it.each([
    ['turns read-only', (old, next) => old.client.replicaof('127.0.0.1', next.port)],
    ['goes silent', (old) => old.freeze()],
  ])('is found again after a failover in which the old primary %s', async (_, fail) => {
    const [old, next] = [await startRedis(), await startRedis()];
    const target = { port: old.port };
    const app = await start(await addressOf(target));
    await countsIn(app, old);
    target.port = next.port;
    await fail(old, next);
    await countsIn(app, next);
    await eventually(async () => expect(await next.client.pubsub('CHANNELS')).toEqual(['auth:0:revocations']));
  });

  it('is followed through Sentinel', async () => {
    const old = await startRedis('repl-diskless-sync-delay 0');
    const next = await startRedis(`replicaof 127.0.0.1 ${old.port}`);
    await eventually(async () => expect(await next.client.info('replication')).toContain('master_link_status:up'));
    const sentinel = await startRedis(`sentinel monitor main 127.0.0.1 ${old.port} 1`, '--sentinel');
    const app = await start(
      owned(new Redis({ sentinels: [{ host: '127.0.0.1', port: sentinel.port }], name: 'main' })),
    );
    await countsIn(app, old);
    await eventually(() => sentinel.client.call('sentinel', 'failover', 'main'));
    await eventually(async () =>
      expect((await sentinel.client.call('sentinel', 'get-master-addr-by-name', 'main'))[1]).toBe(`${next.port}`),
    );
    old.freeze();
    await next.client.flushall();
    await countsIn(app, next);
  });

  it('may be a cluster', async () => {
    const node = await startRedis(
      `cluster-enabled yes\ncluster-announce-ip 127.0.0.1\ncluster-port ${await freePort()}`,
    );
    await node.client.call('cluster', 'addslotsrange', 0, 16_383);
    await eventually(async () => expect(await node.client.cluster('INFO')).toContain('cluster_state:ok'));
    const app = await start(owned(new Cluster([{ host: '127.0.0.1', port: node.port }])));
    await countsIn(app, node);
    await app.post('/auth/logout', {}, (await app.signUp()).access_token).expect(204);
    expect(app.logs.filter((line) => /Redis/.test(line))).toEqual([]);
  });

  it('without channel rights goes on limiting, and the boot names the right', async () => {
    const { port } = await startRedis('user app on >secret ~* resetchannels +@all');
    const app = await startAccounts({ rateLimit: { requests: 2 } }, { redis: `redis://app:secret@127.0.0.1:${port}` });
    await eventually(() => expect(app.logs.join()).toContain('&auth:0:revocations'));
    await app.post('/auth/logout', {}, (await app.signUp()).access_token).expect(204);
    expect([(await app.login()).status, (await app.login()).status]).toEqual([200, 429]);
  });
});
