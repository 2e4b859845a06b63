import { Controller, Get } from '@nestjs/common';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { io } from 'socket.io-client';
import { AccessMap, Can, CustomRolesService, Member, TeamsService } from '../../src/index.js';
import { me, policy, providedBy } from '../../src/policy/index.js';
import { accessMatrix } from '../../src/testing/index.js';
import { bootError, eventually, onCleanup, outcome, SECRET } from '../support/app.js';
import { Projects, Saas, startSaas } from '../support/organizations.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

const permissions = { owner: ['pay'], admin: ['bill'], member: ['see'] };
const organizations = { teams: true, customRoles: true, permissions };

const projects = policy(providedBy(Projects), {
  allow: { read: [{ teamId: { in: me.teams() } }, { orgId: { in: me.organizations({ permission: 'pay' }) } }] },
});

@Controller()
class Billing {
  @Member({ field: 'orgId', permissions: 'bill' }) @Get('orgs/:orgId/bills') bills() {}
  @Member({ field: 'orgId', permissions: 'pay' }) @Get('orgs/:orgId/pay') pay() {}
  @Can('read', projects) @Get('projects/:id') read() {}
}

@WebSocketGateway()
class Ledger {
  @Member({ field: 'orgId', permissions: 'bill' }) @SubscribeMessage('watch') watch(@MessageBody() body) {
    return body;
  }
}

const start = (options = {}, providers = []) =>
  startSaas({}, { organizations, policies: [projects], ...options }, { controllers: [Saas, Billing], providers });
const made = async (who, line, body) => (await who.call(`POST ${line}`, body).expect(201)).body.id;

for (const engine of ENGINES)
  describeWith([engine], `on two instances over ${engine},`, () => {
    it('teams and custom roles feed @Member and policies, end with the membership, and stay within their organization', async () => {
      const { url: store, query } = await throwawayDatabase(engine);
      const [app, second] = [await start({ store }), await start({ store }, [Ledger])];
      const { id, other, path, owner, admin, member, outsider } = await app.team();
      const there = second.as(member.token);
      const team = await made(admin, `${path}/teams`, { name: 'Design' });
      const role = await made(admin, `${path}/roles`, { name: 'Clerk', permissions: ['bill'] });
      second.nest.get(Projects).rows = { 1: { id: '1', orgId: id, teamId: team } };
      const reach = () => Promise.all([`/orgs/${id}/bills`, '/projects/1'].map((each) => there.tries(`GET ${each}`)));
      const NOTHING = ['403 permission_missing', '404 not_found'];
      expect(await reach()).toEqual(NOTHING);

      const give = async () => {
        await Promise.all(
          [admin, second.as(owner.token)].map((who) =>
            who.call(`PUT ${path}/teams/${team}/members/${member.id}`).expect(204),
          ),
        );
        const { body } = await admin.call(`PATCH ${path}/members/${member.id}`, { customRoles: [role] }).expect(200);
        expect(body).toMatchObject({ role: 'member', teams: [team], customRoles: [role] });
        await eventually(async () => expect(await reach()).toEqual([200, 200]));
      };
      await give();
      await there
        .call(`GET /orgs/${id}`)
        .expect(200, { organizationId: id, role: 'member', permissions: ['see', 'bill'], teams: [team] });
      expect((await member.call(`GET ${path}/teams/${team}/members`)).body.items).toMatchObject([
        { username: 'member' },
      ]);

      const theirs = `/auth/organizations/${other}`;
      for (const [line, body] of [
        [`PATCH ${theirs}/teams/${team}`, { name: 'Mine' }],
        [`DELETE ${theirs}/teams/${team}`],
        [`GET ${theirs}/teams/${team}/members`],
        [`PUT ${theirs}/teams/${team}/members/${outsider.id}`],
        [`DELETE ${theirs}/teams/${team}/members/${member.id}`],
        [`PATCH ${theirs}/roles/${role}`, { permissions: [] }],
        [`DELETE ${theirs}/roles/${role}`],
      ])
        expect([line, await outsider.tries(line, body)]).toEqual([line, '404 not_found']);
      expect(await outsider.tries(`PATCH ${theirs}/members/${outsider.id}`, { customRoles: [role] })).toBe(
        '400 validation_failed',
      );
      expect(await admin.tries(`PUT ${path}/teams/${team}/members/${outsider.id}`)).toBe('404 not_found');

      const socket = io(second.url, { auth: { token: member.token }, transports: ['websocket'], reconnection: false });
      onCleanup(() => socket.close());
      await socket.emitWithAck('watch', { orgId: id });
      await admin.call(`PATCH ${path}/roles/${role}`, { permissions: ['see'] }).expect(200);
      await eventually(() => expect(socket.connected).toBe(false));
      await admin.call(`PATCH ${path}/roles/${role}`, { permissions: ['bill'] }).expect(200);

      await member.call(`DELETE ${path}/members/${member.id}`).expect(204);
      expect(
        await query('select user_id from auth_team_members union all select user_id from auth_custom_role_members'),
      ).toEqual([]);
      await app.organizations.addMember(id, member.id);
      await eventually(async () => expect(await reach()).toEqual(NOTHING));

      await give();
      await admin.call(`DELETE ${path}/teams/${team}`).expect(204);
      await admin.call(`DELETE ${path}/roles/${role}`).expect(204);
      await eventually(async () => expect(await reach()).toEqual(NOTHING));

      const racers = [admin, second.as(owner.token)].map((who) => who.tries(`POST ${path}/teams`, { name: 'Twice' }));
      expect((await Promise.all(racers)).sort()).toEqual([201, '400 validation_failed']);
      await made(admin, `${path}/roles`, { name: 'Last', permissions: [] });
      await owner.call(`DELETE ${path}`).expect(204);
      expect(await query('select id from auth_teams union all select id from auth_custom_roles')).toEqual([]);
    });
  });

describe('a custom role', () => {
  it('gives nobody a permission that its maker, editor or giver lacks', async () => {
    const app = await start();
    const { id, path, owner, admin, member } = await app.team();
    const [high, low] = [
      await made(owner, `${path}/roles`, { name: 'Treasurer', permissions: ['pay'] }),
      await made(admin, `${path}/roles`, { name: 'Clerk', permissions: ['bill'] }),
    ];
    for (const [line, body] of [
      [`POST ${path}/roles`, { name: 'Mine', permissions: ['bill', 'pay'] }],
      [`PATCH ${path}/roles/${low}`, { permissions: ['pay'] }],
      [`PATCH ${path}/roles/${high}`, { name: 'Harmless' }],
      [`DELETE ${path}/roles/${high}`],
      [`PATCH ${path}/members/${admin.id}`, { customRoles: [high] }],
      [`PATCH ${path}/members/${member.id}`, { role: 'admin', customRoles: [low, high] }],
    ])
      expect([line, await admin.tries(line, body)]).toEqual([line, '403 permission_missing']);
    expect(await app.organizations.roleOf(id, member.id)).toBe('member');
    expect(await admin.tries(`PATCH ${path}/members/${owner.id}`, { customRoles: [] })).toBe('403 role_missing');
    expect(await member.tries(`PATCH ${path}/members/${member.id}`, { customRoles: [low] })).toBe('403 role_missing');

    await owner.call(`PATCH ${path}/members/${member.id}`, { customRoles: [high] }).expect(200);
    await admin.call(`PATCH ${path}/members/${member.id}`, { customRoles: [high, low] }).expect(200);
    expect([await member.tries(`GET /orgs/${id}/pay`), await member.tries(`DELETE /orgs/${id}`)]).toEqual([
      200,
      '403 role_missing',
    ]);
  });

  it.each([
    ['an unknown permission', { name: 'x', permissions: ['root'] }],
    ['no list', { name: 'x', permissions: { 0: 'see' } }],
    ["a rank's name", { name: 'Owner', permissions: [] }],
    ['a name that is too long', { name: 'x'.repeat(101), permissions: [] }],
  ])('is refused with %s', async (_, body) => {
    const { path, owner } = await (await start()).team();
    expect(await owner.tries(`POST ${path}/roles`, body)).toBe('400 validation_failed');
  });

  it('shows in the map and the matrix', async () => {
    const { nest } = await start();
    expect(
      nest
        .get(AccessMap)
        .routes()
        .find(({ path }) => path.endsWith('/bills')).rule,
    ).toBe('member of orgId in the path as owner or admin, or as member by a custom role with the permission bill');
    const personas = {
      clerk: { member: { role: 'member', permissions: ['bill'] } },
      plain: { member: { role: 'member' } },
    };
    expect(accessMatrix(nest, personas)['GET /orgs/:orgId/bills']).toEqual({ clerk: 'allowed', plain: 'refused' });
  });
});

it('limits teams and roles, and lets only a person change them', async () => {
  const app = await start({ organizations: { ...organizations, max: { teams: 1, customRoles: 1 } } });
  const { id, path, owner, member } = await app.team();
  const team = await app.nest.get(TeamsService).create(id, { name: 'One' });
  await app.nest.get(CustomRolesService).create(id, { name: 'One', permissions: ['pay'] });
  for (const kind of ['teams', 'roles'])
    expect((await owner.call(`POST ${path}/${kind}`, { name: 'Two', permissions: [] }).expect(409)).body).toMatchObject(
      {
        errorCode: 'limit_reached',
        message: expect.stringContaining('can have 1 '),
      },
    );
  const keys = [
    await owner.call('POST /auth/api-keys', { name: 'x' }),
    await owner.call(`POST ${path}/api-keys`, { name: 'x', role: 'admin' }),
  ];
  for (const key of keys.map(({ body }) => app.as(body.key)))
    expect([
      await key.tries(`GET ${path}/teams`),
      await key.tries(`PUT ${path}/teams/${team.id}/members/${member.id}`),
    ]).toEqual([200, '403 session_required']);
  expect(await member.tries(`PUT ${path}/teams/${team.id}/members/${member.id}`)).toBe('403 role_missing');
});

it('gives no team back to someone whom an instance without teams has removed and added again', async () => {
  const { url: store } = await throwawayDatabase('sqlite');
  const [app, plain] = [await start({ store }), await startSaas({}, { store })];
  const { id, member } = await app.team();
  const teams = app.nest.get(TeamsService);
  const team = await teams.create(id, { name: 'Design' });
  await teams.addMember(id, team.id, member.id);
  await plain.organizations.removeMember(id, member.id);
  await plain.organizations.addMember(id, member.id);
  expect((await teams.members(id, team.id)).items).toEqual([]);
  await eventually(async () => expect((await member.call(`GET /orgs/${id}`)).body.teams).toEqual([]));
  await teams.addMember(id, team.id, member.id);
  expect((await member.call(`GET /orgs/${id}`)).body.teams).toEqual([team.id]);
});

it('is off until asked for', async () => {
  const app = await startSaas();
  const { path, owner, member } = await app.team();
  expect(
    await Promise.all(
      ['teams', 'roles', 'audit', 'webhooks'].map((each) => outcome(owner.call(`GET ${path}/${each}`))),
    ),
  ).toEqual([404, 404, 404, 404]);
  expect(await owner.tries(`PATCH ${path}/members/${member.id}`, { customRoles: [] })).toBe('400 validation_failed');
  const options = { jwt: { secret: SECRET }, store: 'sqlite::memory:' };
  expect(
    await bootError({ ...options, organizations: { permissions }, policies: [projects] }, { providers: [Projects] }),
  ).toContain('me.teams() needs the option organizations.teams');
  const message = await bootError({
    ...options,
    organizations: { customRoles: true, audit: true, least: { member: 'admin', invite: 'boss' } },
  });
  for (const part of [
    'are made of organizations.permissions',
    "Set audit: { sink: 'store' }",
    "Did you mean 'members'?",
    'least.invite: must be one of',
  ])
    expect(message).toContain(part);
});
