import { Controller, Get } from '@nestjs/common';
import fc from 'fast-check';
import { AccountsService, Owner, Public, Secured, TokenService } from 'nestjs-secured';
import { PLATFORMS, SECRET, startAccounts } from '../support/app.js';
import { holds, TIMEOUT } from '../support/properties.js';

@Controller()
class Routes {
  @Get('plain') plain() {}
  @Public() @Get('open') open() {}
  @Secured('ADMIN') @Get('admin') admin() {}
  @Secured({ scopes: ['read'] }) @Get('scoped') scoped() {}
  @Secured({ roles: ['USER'], maxAge: '5m' }) @Get('recent') recent() {}
  @Secured({ condition: ({ request }) => request.query.who !== 'another' }) @Get('asked') asked() {}
  @Secured('USER') @Owner('id') @Get('users/:id') owned() {}
}

const ROUTES = ['/plain', '/open', '/admin', '/scoped', '/recent', '/asked?who=', '/users/'];
const SPELLINGS = [
  (token) => ({ authorization: `Bearer ${token}` }),
  (token) => ({ authorization: `bearer  ${token}` }),
  (token) => ({ authorization: `Digest ${token}` }),
  (token) => ({ authorization: `Bearer f${token.slice(1)}` }),
  (token) => ({ authorization: token }),
  (token) => ({ cookie: `token=${token}` }),
];
const CLAIMS = [{ roles: ['ADMIN'] }, { roles: ['USER'], scope: 'read', token_use: 'delegated' }, { roles: [] }];

const call = fc.record({
  call: fc.nat(3),
  route: fc.constantFrom(...ROUTES),
  spelling: fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, fc.nat(SPELLINGS.length - 1)),
});
const step = fc.oneof(
  { arbitrary: call, weight: 8 },
  fc.record({ wait: fc.constantFrom(200, 800) }),
  fc.record({ change: fc.constantFrom('revokeSessions', 'setRoles', 'disable') }),
);

it.each(PLATFORMS)(
  'answers alike with remembered tokens and verdicts and without, on %s',
  async (platform) => {
    const clock = { time: Date.now(), now: () => clock.time };
    const apps = [];
    for (const tokenCache of [{ max: 3 }, {}, false]) {
      const options = { tokenCache, token: { cookie: 'token' }, jwt: { secret: SECRET } };
      apps.push(await startAccounts(true, options, { platform, clock, controllers: [Routes] }));
    }
    const seen = new Set();
    let people = 0;

    async function join({ nest, call: send }) {
      const accounts = nest.get(AccountsService);
      const { id } = await accounts.create({ username: `user${people++}` });
      const tokens = [(await accounts.startSession(id)).access_token];
      for (const claims of CLAIMS) tokens.push(await nest.get(TokenService).sign({ sub: id, ...claims }));
      return async ({ change, call: index, route, spelling }) => {
        if (change) return accounts[change](id, ['ADMIN']);
        const answers = [];
        // What has let the first in must not let in the one that names another.
        for (const who of [id, id, 'another']) {
          const path = /[=/]$/.test(route) ? route + who : route;
          const { status, body } = await send('get', path).set(SPELLINGS[spelling](tokens[index]));
          answers.push(body.errorCode ?? status);
        }
        return answers;
      };
    }

    const property = fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 24 }), async (steps) => {
      const players = await Promise.all(apps.map(join));
      const calls = steps.filter(({ route }) => route);
      for (const each of [...steps, ...calls]) {
        clock.time += (each.wait ?? 0) * 1000;
        if (each.wait) continue;
        const [small, usual, without] = await Promise.all(players.map((play) => play(each)));
        expect([small, usual]).toEqual([without, without]);
        for (const answer of without ?? []) seen.add(answer);
      }
    });
    await holds(15, property);
    const refusals = [
      'token_expired',
      'token_revoked',
      'step_up_required',
      'not_owner',
      'role_missing',
      'scope_missing',
    ];
    expect([...seen]).toEqual(expect.arrayContaining([200, 'condition_failed', 'token_missing', ...refusals]));
  },
  TIMEOUT,
);
