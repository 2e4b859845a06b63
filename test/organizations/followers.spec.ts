import { Controller, Get } from '@nestjs/common';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { io } from 'socket.io-client';
import {
  AccessMap,
  AuthHealth,
  Can,
  CustomRolesService,
  Member,
  SigningKeys,
  TeamsService,
  TokenService,
} from '../../src/index.js';
import { me, policy, providedBy } from '../../src/policy/index.js';
import { STORAGE } from '../../src/wiring/storage.providers.js';
import { bootError, eventually, onCleanup, outcome, SECRET, startApp } from '../support/app.js';
import { cableTo } from '../support/cable.js';
import { Projects, Saas } from '../support/organizations.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';
import { OURS, RESOURCE, startWorld } from '../support/world.js';

const secret = 'the secret that the search service has';
const projects = policy(providedBy(Projects), { allow: { read: { teamId: { in: me.teams() } } } });

@Controller()
class Search {
  @Member({ field: 'orgId', permissions: 'bill' }) @Get('orgs/:orgId/bills') bills() {}
  @Member('orgId', 'admn') @Get('orgs/:orgId/typo') typo() {}
  @Can('read', projects) @Get('projects/:id') read() {}
}

@WebSocketGateway()
class Live {
  @SubscribeMessage('ping') ping(@MessageBody() body) {
    return body;
  }
}

const startIssuer = (options, setup) =>
  startWorld(
    {
      followers: [{ name: 'search', secret }],
      organizations: { teams: true, customRoles: true, permissions: { admin: ['bill'] } },
      ...options,
    },
    setup,
  );

async function startFollower(url, follow, entry) {
  const asked = [];
  const counting = (address, init) => (address.includes('/changes?') || asked.push(address), fetch(address, init));
  const issuers = [{ issuer: OURS, audience: false, follow: { secret, url, ...follow }, fetch: counting, ...entry }];
  const app = await startApp(
    { issuers, policies: [projects] },
    { controllers: [Saas, Search], providers: [Projects, Live] },
  );
  const tries = (who, path) => outcome(app.get(path, who.token));
  async function connect({ token }) {
    const socket = io(app.url, { auth: { token }, transports: ['websocket'], reconnection: false });
    onCleanup(() => socket.close());
    await socket.emitWithAck('ping', {});
    return socket;
  }
  return {
    ...app,
    asked,
    tries,
    connect,
    soon: (who, path, wanted) => eventually(async () => expect(await tries(who, path)).toBe(wanted)),
  };
}

for (const engine of ENGINES)
  describeWith([engine], `a follower of two instances over ${engine}`, () =>
    it('knows of logouts, memberships, teams and roles, with no store, and asks nothing about a caller that it has seen', async () => {
      const { url: store } = await throwawayDatabase(engine);
      const [issuer, second] = [await startIssuer({ store }), await startIssuer({ store })];
      const [owner, member, early] = [
        await issuer.person('owner'),
        await issuer.person('member'),
        await issuer.person('early'),
      ];
      const id = await owner.organization();
      await early.call('POST /auth/logout').expect(204);
      const follower = await startFollower(second.url, {}, { idPrefix: 'id:' });
      expect(await follower.tries(early, '/whoami')).toBe('401 token_revoked');
      expect(follower.nest.get(STORAGE.token)).toBeNull();
      await expect(follower.nest.get(TokenService).sign({ sub: 'x' })).rejects.toThrow();

      expect(await follower.tries(member, `/orgs/${id}`)).toBe('403 not_member');
      await issuer.organizations.addMember(id, member.id);
      await follower.soon(member, `/orgs/${id}/bills`, '403 permission_missing');
      const team = await issuer.nest.get(TeamsService).create(id, { name: 'Design' });
      const role = await issuer.nest.get(CustomRolesService).create(id, { name: 'Clerk', permissions: ['bill'] });
      follower.nest.get(Projects).rows = { 1: { id: '1', teamId: team.id } };
      expect(await follower.tries(member, '/projects/1')).toBe('404 not_found');
      await issuer.nest.get(TeamsService).addMember(id, team.id, member.id);
      await issuer.organizations.setCustomRoles(id, member.id, [role.id]);
      await follower.soon(member, `/orgs/${id}/bills`, 200);

      follower.asked.length = 0;
      const paths = ['/projects/1', `/orgs/${id}`, '/orgs/made-up', `/orgs/${id}/typo`];
      expect(await Promise.all(paths.map((path) => follower.tries(member, path)))).toEqual([
        200,
        200,
        '403 not_member',
        '403 role_missing',
      ]);
      expect(follower.asked).toEqual([]);
      expect(follower.logs.join()).toContain("Did you mean 'admin'?");

      await issuer.nest.get(CustomRolesService).remove(id, role.id);
      await follower.soon(member, `/orgs/${id}/bills`, '403 permission_missing');
      const socket = await follower.connect(member);
      await member.call('POST /auth/logout').expect(204);
      await follower.soon(member, '/whoami', '401 token_revoked');
      await eventually(() => expect(socket.connected).toBe(false));
    }),
  );

describe('a follower', () => {
  it('gives each kind of credential what the issuer does', async () => {
    const issuer = await startIssuer();
    const [user, root] = [await issuer.person('user'), await issuer.person('root', { roles: ['ADMIN'] })];
    const id = await user.organization();
    const callers = {
      session: user,
      byConsent: await user.approve('partner'),
      firstParty: await user.approve('own'),
      forResource: await user.approve('own', { resource: RESOURCE }),
      idToken: { token: (await user.approve('own', { scope: 'openid' })).id_token },
      service: {
        token: (await issuer.grant('partner', { grant_type: 'client_credentials', scope: 'read' })).body.access_token,
      },
      impersonation: await root.impersonate(user),
      key: await user.key(),
      scopedKey: await user.key({ scopes: ['write'] }),
      organizationKey: await user.key({}, id),
      brokenKey: { token: 'nsk_none' },
    };
    const follower = await startFollower(issuer.url);
    const table = async (app) =>
      Promise.all(
        Object.entries(callers).map(async ([name, { token }]) => [
          name,
          ...(await Promise.all(['/whoami', '/read', `/orgs/${id}`].map((path) => outcome(app.get(path, token))))),
        ]),
      );
    const atIssuer = await table(issuer);
    expect(await table(follower)).toEqual(atIssuer);
    expect(atIssuer).toContainEqual(['byConsent', '403 scope_missing', 200, '403 scope_missing']);
    expect(atIssuer).toContainEqual(['organizationKey', 200, '403 scope_missing', 200]);

    follower.asked.length = 0;
    expect([await follower.tries(callers.key, '/whoami'), follower.asked]).toEqual([200, []]);
    await user.call(`DELETE /auth/api-keys/${callers.key.id}`).expect(204);
    await follower.soon(callers.key, '/whoami', '401 token_revoked');
    await root.call('POST /auth/logout').expect(204);
    await follower.soon(callers.impersonation, '/whoami', '401 token_revoked');
    await issuer.accounts.disable(user.id);
    for (const name of ['organizationKey', 'byConsent'])
      await follower.soon(callers[name], '/whoami', '401 token_revoked');
  });

  it.each(['cut', 'stall'])(
    'admits nobody while the issuer is away (%s), and has caught up when it next does',
    async (how) => {
      const issuer = await startIssuer();
      const [owner, member, leaver] = [
        await issuer.person('owner'),
        await issuer.person('member'),
        await issuer.person('leaver'),
      ];
      const id = await owner.organization();
      await issuer.organizations.addMember(id, member.id);
      const cable = await cableTo(issuer.url);
      const follower = await startFollower(cable.url);
      const reach = () =>
        Promise.all([
          follower.tries(owner, `/orgs/${id}`),
          follower.tries(member, `/orgs/${id}`),
          follower.tries(leaver, '/whoami'),
        ]);
      expect(await reach()).toEqual([200, 200, 200]);
      const socket = await follower.connect(owner);

      cable[how]();
      await issuer.organizations.removeMember(id, member.id);
      await leaver.call('POST /auth/logout').expect(204);
      follower.clock.advance(2);
      expect(await reach()).toEqual(Array(3).fill('503 issuer_unavailable'));
      await eventually(() => expect(socket.connected).toBe(false));
      // The announcement of the removal is gone by then.
      issuer.clock.advance(600);
      await issuer.nest.get(STORAGE.token).sweep();
      cable.mend();
      expect(await reach()).toEqual([200, '403 not_member', '401 token_revoked']);
    },
  );

  it('goes on for maxStale with callers that it knows, and never starts without the issuer', async () => {
    const issuer = await startIssuer();
    const user = await issuer.person('user');
    const cable = await cableTo(issuer.url);
    cable.cut();
    const follower = await startFollower(cable.url, { maxStale: '1m' });
    expect(await follower.tries(user, '/whoami')).toBe('503 issuer_unavailable');
    cable.mend();
    expect(await follower.tries(user, '/whoami')).toBe(200);
    cable.cut();
    follower.clock.advance(30);
    expect(await follower.tries(user, '/whoami')).toBe(200);
    follower.clock.advance(32);
    expect(await follower.tries(user, '/whoami')).toBe('503 issuer_unavailable');
    expect((await follower.nest.get(AuthHealth).check()).auth.status).toBe('down');
  });

  it('takes a new key at once, drops a revoked one, and finds an issuer that has a global prefix', async () => {
    const issuer = await startApp(
      {
        accounts: true,
        store: 'sqlite::memory:',
        jwt: { issuer: OURS, algorithm: 'ES256' },
        rateLimit: { requests: 1, window: '1h' },
        followers: [{ name: 'x', secret: [`${secret}!`, secret] }],
      },
      { configure: (nest) => nest.setGlobalPrefix('api') },
    );
    const follower = await startFollower(`${issuer.url}/api`);
    const before = { token: await issuer.sign() };
    expect(await follower.tries(before, '/whoami')).toBe(200);
    await issuer.nest.get(SigningKeys).rotate({ revokePrevious: true });
    expect(await follower.tries({ token: await issuer.sign() }, '/whoami')).toBe(200);
    await follower.soon(before, '/whoami', '401 signature_invalid');
  });

  it('gets nothing without the secret, and says so', async () => {
    const issuer = await startIssuer();
    const user = await issuer.person('user');
    const follower = await startFollower(issuer.url, { secret: `not ${secret}` });
    expect(await follower.tries(user, '/whoami')).toBe('503 issuer_unavailable');
    expect(follower.logs.join()).toContain('the issuer has refused the secret');
    const base = '/.well-known/nestjs-secured';
    for (const request of [
      issuer.get(`${base}/changes`, user.token),
      issuer.post(`${base}/memberships`, { userId: user.id }),
      issuer.post(`${base}/key`, {}),
    ])
      expect(await outcome(request)).toBe('401 credentials_invalid');
    expect(
      follower.nest
        .get(AccessMap)
        .routes()
        .find(({ path }) => path.endsWith('/bills')).rule,
    ).toBe('member of orgId in the path with the permission bill');
    const message = await bootError({
      accounts: true,
      store: 'sqlite::memory:',
      jwt: { secret: SECRET },
      followers: [
        { name: 'x', secret },
        { name: 'y', secret: 'short' },
      ],
    });
    for (const part of [
      'jwt.issuer: is required for followers',
      'who could then sign tokens',
      'followers[1].secret: must be at least 16',
    ])
      expect(message).toContain(part);
  });
});
