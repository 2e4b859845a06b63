import { Controller, Delete, Injectable, Post, Scope } from '@nestjs/common';
import { parse } from 'csv-parse/sync';
import { Audit, AuditTrail, Auth, Can, OnAuthEvent } from '../../src/index.js';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { me, policy, providedBy } from '../../src/policy/index.js';
import { bootError, eventually, PASSWORD, PLATFORMS, SECRET } from '../support/app.js';
import { hurryJobs } from '../support/jobs.js';
import { Projects, Saas, startSaas } from '../support/organizations.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

const logged = { audit: { sink: 'store' }, organizations: { audit: true, teams: true } };

describe('@OnAuthEvent', () => {
  @Injectable()
  class Cleaner {
    events = [];
    isDown = false;
    @OnAuthEvent('auth.member_remove', 'auth.login', 'report.*') on(event) {
      this.events.push({ ...event, caller: Auth.user?.id });
      if (this.isDown) throw new Error('not now');
    }
  }

  it('gets a committed event after a failure and a restart, and none of a change that was refused', async () => {
    const { url: store, query } = await throwawayDatabase('sqlite');
    const app = await startSaas({}, { store, context: true }, { providers: [Cleaner] });
    const { id, other, path, owner, member } = await app.team();
    await app.organizations.addMember(other, member.id);
    const removals = ({ nest }) => nest.get(Cleaner).events.filter(({ action }) => action === 'auth.member_remove');
    app.nest.get(Cleaner).isDown = true;
    await owner.call(`DELETE ${path}/members/${owner.id}`).expect(409);
    await app.accounts.remove(member.id);
    await eventually(() => expect(removals(app)).toHaveLength(2));
    await app.close();

    const next = await startSaas({}, { store }, { providers: [Cleaner] });
    await hurryJobs(next, query);
    const seen = (each) =>
      removals(each)
        .map((event) => [event.organizationId, event.id, event.userId, event.userName])
        .sort();
    await eventually(() => expect(seen(next)).toEqual(seen(app)));
    expect(seen(next).map(([organizationId, , ...rest]) => [organizationId, ...rest])).toEqual(
      [id, other].sort().map((each) => [each, member.id, 'member']),
    );
    await eventually(async () => expect(await query('select id from auth_jobs')).toEqual([]));
  });

  it("gets sign-ins with their way, refusals and a handler's events, and runs as nobody", async () => {
    const app = await startSaas({}, { context: true }, { providers: [Cleaner] });
    const { id, member } = await app.team();
    const { events } = app.nest.get(Cleaner);
    await app.signUp('user1');
    await app.login('user1', 'a wrong password').expect(401);
    await member.call(`POST /orgs/${id}/reports`, { title: 'Q1' }).expect(201);
    await eventually(() =>
      expect(events.slice(-3)).toMatchObject([
        { action: 'auth.login', outcome: 'success', method: 'password', userName: 'user1' },
        { action: 'auth.login', outcome: 'denied' },
        { action: 'report.run', organizationId: id, userName: 'member', data: { title: 'Q1' }, caller: undefined },
      ]),
    );
    expect(JSON.stringify(events)).not.toContain(PASSWORD);
  });

  it('stops the boot for a misspelt action, and on what is no singleton', async () => {
    @Injectable()
    class Typo {
      @OnAuthEvent('auth.member_removed') one() {}
      @OnAuthEvent('member_remove') two() {}
    }
    @Injectable({ scope: Scope.REQUEST })
    class Scoped {
      @OnAuthEvent('auth.*') on() {}
    }
    const options = { accounts: true, jwt: { secret: SECRET }, store: 'sqlite::memory:' };
    expect((await bootError(options, { providers: [Typo] })).match(/Did you mean 'auth.member_remove'/g)).toHaveLength(
      2,
    );
    expect(await bootError(options, { providers: [Scoped] })).toContain('Scoped.on: @OnAuthEvent: runs as a job');
  });
});

describe("an organization's log", () => {
  for (const engine of ENGINES)
    describeWith([engine], `on ${engine}`, () =>
      it('has its own events, and nothing that a member did elsewhere or a stranger tried', async () => {
        const app = await startSaas({}, { ...logged, store: (await throwawayDatabase(engine)).url });
        const { id, other, path, owner, admin, member, outsider } = await app.team();
        await app.organizations.addMember(other, member.id);
        await member.call(`POST /orgs/${other}/reports`, { title: 'Elsewhere' }).expect(201);
        await outsider.call(`POST /orgs/${id}/reports`, { title: 'Planted' }).expect(403);
        await member.call(`POST /orgs/${id}/reports`, { title: 'Here', draft: 'private' }).expect(201);
        await inspectorOf(app.nest).auditIdle();
        await admin.call(`DELETE ${path}/members/${member.id}`).expect(204);

        const log = async (query = '') => (await owner.call(`GET ${path}/audit?${query}`).expect(200)).body;
        const { items } = await log();
        expect(items.map(({ action, userName, actorName }) => [action, userName, actorName])).toEqual([
          ['auth.member_remove', 'member', 'admin'],
          ['report.run', 'member', undefined],
          ['auth.member_add', 'member', undefined],
          ['auth.member_add', 'admin', undefined],
          ['auth.organization_create', 'owner', undefined],
        ]);
        expect(JSON.stringify(items)).not.toMatch(new RegExp(`${other}|${outsider.id}|Elsewhere|Planted|private`));
        expect((await log(`userId=${member.id}&organizationId=${other}`)).items).toEqual(items.slice(0, 3));
        expect((await log(`actorId=${admin.id}`)).items).toEqual(items.slice(0, 1));
        expect((await log(`cursor=${(await log('limit=2')).nextCursor}`)).items).toEqual(items.slice(2));
        expect(await app.nest.get(AuditTrail).query({ organizationId: other, action: 'report.run' })).toMatchObject([
          { data: { title: 'Elsewhere' } },
        ]);
        await expect(app.nest.get(AuditTrail).query({ organizationId: undefined })).rejects.toThrow('is undefined');
        await app.organizations.addMember(id, member.id);
        expect([
          await member.tries(`GET ${path}/audit`),
          await outsider.tries(`GET ${path}/audit`),
          await owner.tries(`GET ${path}/audit?from=x`),
        ]).toEqual(['403 role_missing', '403 not_member', '400 validation_failed']);
      }),
    );

  it('has the events of @Can by the organization of the row', async () => {
    const mine = { orgId: { in: me.organizations() } };
    const projects = policy(providedBy(Projects), {
      allow: { read: mine, create: mine, remove: { orgId: { in: me.organizations('admin') } } },
    });
    @Controller('rows')
    class Rows {
      @Can('remove', projects) @Audit('row.remove') @Delete(':id') remove() {}
      @Can('create', projects) @Audit('row.create') @Post() create() {}
    }
    const app = await startSaas({}, { ...logged, policies: [projects] }, { controllers: [Saas, Rows] });
    const { id, path, owner, member, outsider } = await app.team();
    app.nest.get(Projects).rows = { 1: { id: '1', orgId: id } };
    for (const who of [owner, member, outsider]) await who.call('DELETE /rows/1');
    for (const who of [member, outsider]) await who.call('POST /rows', { orgId: id });
    await inspectorOf(app.nest).auditIdle();
    const { items } = (await owner.call(`GET ${path}/audit`)).body;
    expect(
      items
        .filter(({ action }) => action.startsWith('row.'))
        .map((event) => `${event.action} ${event.userName} ${event.outcome}`),
    ).toEqual(['row.create member success', 'row.remove member denied', 'row.remove owner success']);
  });

  it.each(PLATFORMS)('comes as CSV on %s, in which text stays text', async (platform) => {
    const app = await startSaas({}, logged, { platform });
    const { id, path, owner } = await app.team();
    const names = ['=1+1', '+1', '-1', '@SUM(1)', '＝1', 'a;=1', 'a;"=1', 'say "x", y'];
    for (const username of names) await app.organizations.addMember(id, (await app.accounts.create({ username })).id);
    const { text, headers } = await owner.call(`GET ${path}/audit?format=csv&action=auth.member_add`).expect(200);
    expect(headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="audit.csv"',
    });
    const rows = parse(text, { bom: true, columns: true }).reverse().slice(2);
    expect(rows.map(({ userName }) => userName)).toEqual([
      "'=1+1",
      "'+1",
      "'-1",
      "'@SUM(1)",
      "'＝1",
      "a;'=1",
      'a;\'"=1',
      'say "x", y',
    ]);
    expect(JSON.parse(rows[0].data)).toEqual({ organizationId: id, role: 'member' });
    const part = await owner.call(`GET ${path}/audit?limit=9`).set('Accept', 'text/csv');
    const rest = await owner.call(`GET ${path}/audit?format=csv&cursor=${part.headers['next-cursor']}`);
    expect([part, rest].map((each) => parse(each.text, { bom: true, columns: true }).length)).toEqual([9, 2]);
  });
});
