import { Injectable } from '@nestjs/common';
import { AuditTrail, OnAuthEvent } from '../../src/index.js';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { eventually, PASSWORD, SECRET } from '../support/app.js';
import { breakableDatabase } from '../support/breaker.js';
import { hurryJobs } from '../support/jobs.js';
import { Postbox } from '../support/postbox.js';
import { startReceiver } from '../support/receiver.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';
import { Users } from '../support/users.js';
import { startWorld } from '../support/world.js';

const audit = { sink: 'store' };

@Injectable()
class Failing {
  @OnAuthEvent('auth.*') on() {
    throw new Error('its jobs stay');
  }
}

async function dumpOf({ tables, query }) {
  const all = await Promise.all((await tables()).map(async (table) => [table, await query(`select * from ${table}`)]));
  return (pattern) =>
    all.filter(([, rows]) => pattern.test(JSON.stringify(rows))).map(([table]) => table.replace('auth_', ''));
}

for (const [engine, users] of [...ENGINES.map((each) => [each]), ['sqlite', Users]])
  describeWith([engine], `erase on ${engine}${users ? ' with accounts.users' : ''}`, () =>
    it("leaves neither the person's names nor their addresses in any table, and takes nobody else's", async () => {
      const [database, receiver, mailer] = [await throwawayDatabase(engine), await startReceiver(), new Postbox()];
      receiver.answers['/in'] = 500;
      const app = await startWorld(
        {
          ...{
            store: database.url,
            audit,
            accounts: { mailer, ...(users && { users }) },
            egress: { allowHosts: ['127.0.0.1'] },
          },
          webhooks: {
            organizations: true,
            endpoints: [{ url: `${receiver.url}/in`, secret: Buffer.from(SECRET).toString('base64') }],
          },
        },
        { providers: [Failing] },
      );
      const [owner, before] = [await app.person('xquill'), await app.person('former-zed', { username: 'Zedekiah' })];
      const [id, other] = [await owner.organization(), await owner.organization()];
      await owner.call(`POST /auth/organizations/${id}/webhooks`, { url: `${receiver.url}/in` }).expect(201);
      await before.accept(await owner.invite(id, before.email, 'admin'));
      await app.accounts.update(before.id, { email: 'quill@example.test', emailVerified: true });
      const person = await app.sessionOf(before);
      await person.invite(id, 'guest@example.test');
      await person.call(`POST /orgs/${id}/reports`, { title: 'zedekiah' }).expect(201);
      await owner.call(`POST /orgs/${id}/reports`, { title: 'Ask QUILL@example.test.' }).expect(201);
      await app.login('Zedekiah', 'a wrong password');
      mailer.send = () => Promise.reject(new Error('the mail waits'));
      await owner.call(`POST /auth/organizations/${other}/invitations`, { email: 'Quill@example.test' }).expect(201);
      await app.post('/auth/email/code', { email: 'quill@example.test' }).expect(202);
      await inspectorOf(app.nest).auditIdle();

      const theirs = /zedekiah|former-zed|(?<!x)quill@/i;
      expect((await dumpOf(database))(theirs)).toEqual(
        expect.arrayContaining(['audit_events', 'invitations', 'jobs', 'webhook_deliveries']),
      );
      await app.accounts.remove(person.id, { erase: true });
      expect((await dumpOf(database))(theirs)).toEqual([]);
      const events = await app.nest.get(AuditTrail).query({ organizationId: id });
      expect(
        events
          .filter(({ userId }) => userId === person.id)
          .map((event) => [event.action, event.userName, event.address]),
      ).toEqual(
        ['auth.member_remove', 'report.run', 'auth.invite', 'auth.member_add'].map((action) => [
          action,
          undefined,
          undefined,
        ]),
      );
      expect(events.find(({ action }) => action === 'report.run')).toMatchObject({
        userName: 'xquill@example.test',
        data: { title: 'Ask [erased].' },
      });
    }),
  );

describe('erase', () => {
  it("takes no fact out of the trail for a name that was chosen to match it, and no address that is by now another's", async () => {
    const app = await startWorld({ audit, accounts: { selfService: { erase: true } } });
    const [owner, sly] = [await app.person('owner'), await app.person('passed-on', { username: 'admin' })];
    const id = await owner.organization();
    await app.organizations.addMember(id, sly.id, 'admin');
    await app.accounts.update(sly.id, { email: 'sly@example.test' });
    const heir = await app.person('passed-on');
    await app.organizations.addMember(id, heir.id, 'admin');
    await (await app.sessionOf(sly)).call('DELETE /auth/account').expect(204);
    expect(
      (await app.nest.get(AuditTrail).query({ action: 'auth.member_add' })).map(({ userName, data }) => [
        userName,
        data.role,
      ]),
    ).toEqual([
      [heir.email, 'admin'],
      [undefined, 'admin'],
    ]);
  });

  it('is finished by a job when the database goes away after the removal', async () => {
    const database = await breakableDatabase('sqlite');
    const app = await startWorld({ store: database.store, audit });
    const [root, person] = [await app.person('root', { roles: ['ADMIN'] }), await app.person('quill')];
    const removal = root.tries(`DELETE /auth/admin/users/${person.id}`, { erase: true });
    await eventually(async () =>
      expect(await database.query("select id from auth_jobs where kind = 'erase'")).toHaveLength(1),
    );
    database.breaker.isDown = true;
    expect(await removal).toBe('503 store_unavailable');
    database.breaker.mend();
    await eventually(async () => {
      await hurryJobs(app, database.query);
      expect(
        JSON.stringify([
          await database.query('select * from auth_audit_events'),
          await database.query('select * from auth_jobs'),
        ]),
      ).not.toContain('quill');
    });
    await expect(app.accounts.remove(root.id, { erased: true })).rejects.toMatchObject({
      errorCode: 'validation_failed',
    });
  });
});

it('exports all that is kept about a person, to that person alone, and no secret', async () => {
  const app = await startWorld({ audit, accounts: { selfService: { export: true } }, organizations: { teams: true } });
  const [root, person] = [
    await app.person('root', { roles: ['ADMIN'] }),
    await app.person('one', { profile: { city: 'Oslo' } }),
  ];
  const [id, key] = [await person.organization(), await person.key()];
  await person.approve('partner');
  await root.call(`PATCH /auth/admin/users/${person.id}`, { username: 'one' }).expect(200);
  const { body, headers, text } = await person.call('GET /auth/account/export').expect(200);
  expect(headers['content-disposition']).toContain('attachment');
  expect(body).toMatchObject({
    account: { id: person.id, profile: { city: 'Oslo' } },
    sessions: [{}, {}],
    organizations: [{ id, name: 'Team', role: 'owner', teams: [] }],
    apiKeys: [{ id: key.id }],
    consents: [{ clientId: 'partner' }],
    events: expect.arrayContaining([expect.objectContaining({ action: 'auth.register' })]),
  });
  expect(text).not.toMatch(new RegExp(`${PASSWORD}|${key.token}|hash|${root.email}`, 'i'));
  expect(JSON.parse(JSON.stringify(await app.accounts.export(person.id)))).toEqual(body);
  for (const who of [key, await root.impersonate(person)])
    expect(await who.tries('GET /auth/account/export')).toBe('403 session_required');
  expect(await (await (await startWorld()).person('two')).tries('GET /auth/account/export')).toBe(404);
});
