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
  };
  const points = ['store', 'key encryption', 'issuer', 'cookies', 'mailer', 'shared limits', 'proxy trust'];
  expect(await examine(options, "// app.set('trust proxy', 1);")).toEqual([
    1,
    Object.fromEntries(points.map((point) => [point, 'mend'])),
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
    },
    "app.set('trust proxy', 1);",
  );
  expect([code, Object.values(states)]).toEqual([0, Array(7).fill('ok')]);
});

it.each([
  ['new FastifyAdapter({ trustProxy: true })', '', 1],
  ['app.listen(3000)', ' --no-proxy', 0],
])('judges the trust in a proxy of %s%s', async (main, flags, code) => {
  const options = { issuers: [{ secret: SECRET, audience: 'shop' }] };
  expect(await examine(options, main, flags)).toEqual([code, { 'proxy trust': code ? 'mend' : 'ok' }]);
});
