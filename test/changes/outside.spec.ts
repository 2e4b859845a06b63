import { ConflictException } from '@nestjs/common';
import { eventually, outcome, PASSWORD } from '../support/app.js';
import { breakableDatabase } from '../support/breaker.js';
import { hurryJobs } from '../support/jobs.js';
import { describeWith } from '../support/services.js';
import { Users } from '../support/users.js';
import { startWorld } from '../support/world.js';

describeWith(['postgres'], "the application's own code", () => {
  it('runs with no transaction open, so it can share a pool of one connection', async () => {
    const { store } = await breakableDatabase('postgres', { connections: 1 });
    const calls = new Set();
    const usingPool =
      (name, work) =>
      async (...values) => (calls.add(name), await store.pool.query('select 1'), work?.(...values));
    const users = new Users();
    for (const name of ['findById', 'findByLogin', 'create', 'update', 'list', 'remove'])
      users[name] = usingPool(name, users[name].bind(users));
    const hooks = [
      'beforeRegister',
      'afterRegister',
      'beforeSignIn',
      'afterSignIn',
      'afterUpdate',
      'beforeRemove',
      'onRemove',
      'afterRemove',
    ];
    const hasher = {
      hash: usingPool('hash', (text) => `=${text}`),
      verify: usingPool('verify', (text, hash) => hash === `=${text}`),
    };
    const app = await startWorld(
      {
        store,
        jwt: { claims: usingPool('claims', () => ({})) },
        accounts: {
          users: Users,
          password: { hasher },
          hooks: Object.fromEntries(hooks.map((name) => [name, usingPool(name)])),
        },
      },
      { providers: [{ provide: Users, useValue: users }] },
    );

    const [admin, other] = [
      await app.person('admin', { roles: ['ADMIN'] }),
      await app.person('other', { roles: ['ADMIN'] }),
    ];
    const id = await admin.organization();
    await admin.key({ scopes: ['read'] }, id);
    const guest = { email: 'guest@example.test', password: PASSWORD };
    await app.post('/auth/register', { ...guest, invitation: await admin.invite(id, guest.email) }).expect(201);
    await app.reset(guest.email);
    const session = await app.sessionOf((await app.login(guest.email, 'another good password').expect(200)).body.user);
    await session.call('DELETE /auth/account').expect(204);
    await admin
      .call(`PATCH /auth/admin/users/${other.id}`, { username: 'renamed', roles: [], disabled: true })
      .expect(200);
    expect([...calls]).toEqual(
      expect.arrayContaining([...hooks, 'hash', 'verify', 'claims', 'update', 'list', 'remove']),
    );
  });

  it('gets its row back at once when the store goes away in the middle of a demotion', async () => {
    const { store, breaker } = await breakableDatabase('postgres');
    const app = await startWorld({ store, accounts: { users: Users } });
    const [user, users] = [await app.person('user', { roles: ['STAFF'] }), app.nest.get(Users)];
    users.update = (...values) => ((breaker.isDown = true), Users.prototype.update.apply(users, values));
    await expect(app.accounts.setRoles(user.id, [])).rejects.toMatchObject({ errorCode: 'store_unavailable' });
    expect([users.rows[0].roles, await user.tries('GET /staff')]).toEqual([['STAFF'], 200]);

    delete users.update;
    breaker.mend();
    await app.accounts.setRoles(user.id, []);
    expect([users.rows[0].roles, await user.tries('GET /staff')]).toEqual([[], '401 token_revoked']);
  });
});

describeWith(['postgres'], "a job that finds its user's id given to someone else", () => {
  /** The table loses a row, the store goes away, and the job fails until `resume`. */
  async function start(hooks) {
    const { store, breaker, query } = await breakableDatabase('postgres');
    const app = await startWorld({ store, accounts: { users: Users, hooks } });
    const users = app.nest.get(Users);
    users.remove = (id) => ((breaker.isDown = true), delete users.remove, users.remove(id));
    async function inPlaceOfIt(make) {
      const { findById } = Users.prototype;
      users.findById = () => Promise.reject(new Error('away'));
      breaker.mend();

      const unsettled = "select id from auth_jobs where holder is not null or kind = 'undo-user-writes'";
      await eventually(async () => expect(await query(unsettled)).toEqual([]));
      await query('update auth_jobs set run_at = run_at + 60000');
      await eventually(async () => expect(await query(unsettled)).toEqual([]));
      users.findById = findById;
      await make();
      await eventually(async () => {
        await hurryJobs(app, query);
        expect(await query('select id from auth_jobs')).toEqual([]);
      });
    }
    return { ...app, users, inPlaceOfIt };
  }

  it('does not undo their sign-up', async () => {
    const hooks = { afterRegister: () => Promise.reject(new ConflictException()) };
    const app = await start(hooks);
    const register = () => outcome(app.post('/auth/register', { username: 'user', password: PASSWORD }));
    expect(await register()).toBe(409);
    hooks.afterRegister = () => undefined;
    await app.inPlaceOfIt(async () => expect(await register()).toBe(201));
    expect(app.users.rows).toMatchObject([{ id: 1, username: 'user' }]);
  });

  it.each([
    ['has signed up here', (app) => app.person('user')],
    ['the application has made', (app) => app.users.create({ email: 'other@example.test' })],
  ])('does not remove a user who %s', async (_, make) => {
    const app = await start({ onRemove: () => undefined });
    const user = await app.person('user');
    expect(await user.tries('DELETE /auth/account')).toBe('503 store_unavailable');
    await app.inPlaceOfIt(() => make(app));
    expect([app.users.rows.map(({ id }) => id), await user.tries('GET /whoami')]).toEqual([[1], '401 token_revoked']);
  });
});

describe('with accounts.users', () => {
  it('leaves a user alone whom the application has made a moment before a sign-up of that name', async () => {
    const app = await startWorld({ accounts: { users: Users } });
    const users = app.nest.get(Users);
    users.create = (row) => (
      users.rows.push({ id: 1, ...row }),
      Promise.reject(Object.assign(new Error('taken'), { code: '23505' }))
    );
    await expect(app.accounts.create({ username: 'user' })).rejects.toMatchObject({ errorCode: 'account_exists' });
    expect(users.rows).toHaveLength(1);
  });
  it("takes back the first fields of an administrator's edit when the application refuses the last", async () => {
    const app = await startWorld({ accounts: { users: Users } });
    const [admin, user, users] = [
      await app.person('admin', { roles: ['ADMIN'] }),
      await app.person('user'),
      app.nest.get(Users),
    ];
    const before = await app.accounts.find(user.id);
    users.update = (id, changes) =>
      changes.disabled ? Promise.reject(new ConflictException()) : Users.prototype.update.call(users, id, changes);
    const edit = { email: 'new@example.test', roles: [], disabled: true };
    expect(await admin.tries(`PATCH /auth/admin/users/${user.id}`, edit)).toBe(409);
    expect([await app.accounts.find(user.id), await user.tries('GET /whoami')]).toEqual([before, 200]);
  });

  it('stops a token that has got the roles of a promotion which is then taken back', async () => {
    const app = await startWorld({ accounts: { users: Users } });
    const [user, users] = [await app.person('user'), app.nest.get(Users)];
    let promoted;
    users.update = async (id, changes) => {
      delete users.update;
      await users.update(id, changes);
      promoted = app.as((await app.accounts.refresh(user.refresh_token)).access_token);
      throw new Error('the connection broke');
    };
    await expect(app.accounts.setRoles(user.id, ['STAFF'])).rejects.toMatchObject({ errorCode: 'store_unavailable' });
    expect([users.rows[0].roles, await promoted.tries('GET /staff')]).toEqual([['USER'], '401 token_revoked']);
  });

  it('starts no session on a password that was replaced after the application had last been asked', async () => {
    const app = await startWorld({ accounts: { users: Users } });
    const [user, users] = [await app.person('user'), app.nest.get(Users)];
    // A login asks twice by name: for the password, and again for its change.
    for (const question of [1, 2]) {
      await app.accounts.setPassword(user.id, PASSWORD);
      let asked = 0;
      users.findByLogin = async (login) => {
        const row = await Users.prototype.findByLogin.call(users, login);
        if (++asked === question) await app.accounts.setPassword(user.id, 'the next one');
        return row;
      };
      expect([question, await outcome(app.login(user.email))]).toEqual([question, '401 credentials_invalid']);
      delete users.findByLogin;
    }
    expect(await app.accounts.sessions(user.id)).toEqual([]);
  });

  it('serves others while the application takes its time over a write', async () => {
    const app = await startWorld({ accounts: { users: Users } });
    const [slow, other, users] = [await app.person('slow'), await app.person('other'), app.nest.get(Users)];
    const admin = await app.person('admin', { roles: ['ADMIN'] });
    const disable = ({ id }) => admin.tries(`PATCH /auth/admin/users/${id}`, { disabled: true });
    let finish;
    users.update = (...values) => {
      delete users.update;
      return new Promise((resolve) => (finish = resolve)).then(() => users.update(...values));
    };
    const disabling = disable(slow);
    await eventually(() => expect(finish).toBeDefined());
    const waiting = outcome(app.login(slow.email));
    await app.login(other.email).expect(200);
    expect(await disable(other)).toBe(200);
    finish();
    expect([await disabling, await waiting]).toEqual([200, '401 credentials_invalid']);
  });
});
