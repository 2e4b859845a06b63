import { SECRET } from '../support/app.js';
import { project } from '../support/cli.js';

async function examine(options, main, flags = '') {
  const { build, write, run } = project();
  build(options);
  write('dist/main.js', main);
  const { code, stdout } = await run(`doctor --json${flags}`);
  return [code, Object.fromEntries(JSON.parse(stdout).findings.map(({ point, state }) => [point, state]))];
}

it('finds each point that an application has left as in development', async () => {
  const options = {
    store: 'sqlite::memory:',
    jwt: { issuer: 'http://shop.example.test' },
    accounts: { cookies: { secure: false }, mailer: 'log', lockout: false },
    organizations: true,
    egress: { allowHosts: ['127.0.0.1'] },
  };
  const points = ['store', 'key encryption', 'issuer', 'cookies', 'mailer', 'shared limits', 'egress', 'proxy trust'];
  expect(await examine(options, "// app.set('trust proxy', 1);")).toEqual([
    1,
    {
      ...Object.fromEntries(points.map((point) => [point, 'mend'])),
      'shared addresses': 'ok',
      jobs: 'ok',
      shutdown: 'consider',
    },
  ]);
});

it('passes one that is ready, and connects to nothing', async () => {
  const [code, states] = await examine(
    {
      ...{
        store: 'postgres://127.0.0.1:1/none',
        redis: 'redis://127.0.0.1:1',
        jwt: { issuer: 'https://shop.example.test', keyEncryptionSecret: SECRET },
      },
      accounts: { cookies: true, mailer: 'smtp://127.0.0.1:1', mail: { from: 'shop@example.test' } },
      organizations: true,
    },
    "app.set('trust proxy', 1); app.enableShutdownHooks();",
  );
  expect([code, Object.values(states)]).toEqual([0, Array(11).fill('ok')]);
});

it.each([
  ['new FastifyAdapter({ trustProxy: true })', '', 1],
  ['app.listen(3000)', ' --no-proxy', 0],
])('judges the trust in a proxy of %s%s', async (main, flags, code) => {
  const options = { issuers: [{ secret: SECRET, audience: 'shop' }] };
  expect(await examine(options, main, flags)).toEqual([code, { 'proxy trust': code ? 'mend' : 'ok' }]);
});

it.each([
  ['egress', 'mend', { organizations: true, egress: { allowHosts: ['hooks.internal', '[::1]:8080'] } }],
  ['egress', 'mend', { organizations: true, egress: { allowHosts: ['localhost:9000'] } }],
  ['egress', 'consider', { organizations: true, egress: { allowHosts: ['hooks.internal'] } }],
  ['shared addresses', 'consider', { accounts: { rateLimit: { requests: 60 } } }],
  ['shared addresses', 'consider', { rateLimit: { requests: 600 } }],
  ['shared addresses', 'ok', { rateLimit: { requests: 600, perUser: true } }],
])('judges %s as %s for %j', async (point, state, options) => {
  const [, states] = await examine({ accounts: true, store: 'sqlite::memory:', ...options }, '');
  expect(states[point]).toBe(state);
});

it('says that a store without transactions keeps its jobs in memory', async () => {
  const part = 'new Proxy({}, { get: () => async () => {} })';
  const parts = ['accounts', 'sessions', 'revocations', 'keys', 'counters', 'oneTimeTokens', 'documents'];
  const store = `{ ${parts.map((name) => `${name}: ${part}`).join()}, async revision() {}, async sweep() {} }`;
  const [, states] = await examine(`{ accounts: true, store: ${store} }`, '');
  expect(states.jobs).toBe('consider');
});
