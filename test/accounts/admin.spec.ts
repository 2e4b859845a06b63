import { decodeJwt } from 'jose';
import { bootError, eventually, outcome, PASSWORD, SECRET } from '../support/app.js';
import { enroll } from '../support/factors.js';
import { startSaas } from '../support/organizations.js';
import { Postbox } from '../support/postbox.js';
import { ReadOnlyUsers, Users } from '../support/users.js';

const USERS = '/auth/admin/users';

async function start(accounts = {}, options = {}, setup = {}) {
  const app = await startSaas(
    { admin: { impersonation: true }, ...accounts },
    { audit: { sink: 'store' }, ...options },
    setup,
  );
  const [root, user] = [await app.person('root', ['ADMIN']), await app.person('user1')];
  const trail = async (query = '') => (await root.call(`GET /auth/admin/audit?${query}`).expect(200)).body;
  return { ...app, root, user, trail };
}

describe.each([
  ['stored users', {}, 'express'],
  ['accounts.users', { users: Users }, 'fastify'],
])('accounts.admin with %s', (_, more, platform) => {
  it('manages accounts, their sessions, keys and factors, and records who has done each', async () => {
    const mailer = new Postbox();
    const app = await start({ ...more, mailer, mfa: true }, {}, { platform });
    const { root, user } = app;
    expect([
      await user.tries(`GET ${USERS}`),
      await user.tries(`PATCH ${USERS}/${user.id}`, { roles: ['ADMIN'] }),
      await root.tries(`GET ${USERS}/none`),
    ]).toEqual(['403 role_missing', '403 role_missing', '404 not_found']);
    const made = (
      await root.call(`POST ${USERS}`, { username: 'new', password: PASSWORD, roles: ['STAFF'] }).expect(201)
    ).body;
    expect((await root.call(`GET ${USERS}?search=ne`)).body.items).toEqual([
      expect.objectContaining({ id: made.id, roles: ['STAFF'] }),
    ]);
    for (const body of [
      { username: 'renamed', roles: 'ADMIN' },
      { username: 'renamed', disabled: 'yes' },
      { role: [] },
      { email: 'x', disabled: true },
      { passwordHash: 'x' },
    ])
      expect(await root.tries(`PATCH ${USERS}/${made.id}`, body)).toBe('400 validation_failed');
    await app.login('new').expect(200);
    expect(
      (await root.call(`PATCH ${USERS}/${made.id}`, { email: 'new@example.test', roles: [], disabled: true })).body,
    ).toMatchObject({ email: 'new@example.test', roles: [], disabled: true });
    await app.login('new').expect(401);
    await root.call(`DELETE ${USERS}/${made.id}`).expect(204);

    const path = `${USERS}/${user.id}`;
    const key = (await user.call('POST /auth/api-keys', { name: 'CI' })).body;
    expect((await root.call(`GET ${path}/api-keys`)).body.items).toMatchObject([{ id: key.id }]);
    await root.call(`DELETE ${path}/api-keys/${key.id}`).expect(204);
    await enroll(app, user.token);
    const [session] = (await root.call(`GET ${path}/sessions`)).body;
    await root.call(`DELETE ${path}/sessions/${session.id}`).expect(204);
    expect([await user.tries('GET /whoami'), await outcome(app.get('/whoami', key.key))]).toEqual([
      '401 token_revoked',
      '401 token_revoked',
    ]);
    await root.call(`DELETE ${path}/mfa`).expect(204);
    await root.call(`POST ${path}/password-reset`).expect(202);
    await app
      .post('/auth/password/reset', { token: await mailer.token('password-reset', user.email), password: PASSWORD })
      .expect(204);
    await app.login().expect(200);
    await root.call(`DELETE ${path}/sessions`).expect(204);

    const done = async () =>
      (await app.trail('limit=1000')).items
        .filter(({ action, outcome: result }) => action.startsWith('auth.admin.') && result === 'success')
        .reverse();
    await eventually(async () =>
      expect((await done()).map(({ action }) => action.slice(11))).toEqual([
        'create',
        'update',
        'remove',
        'api_key_remove',
        'logout',
        'mfa_reset',
        'password_reset',
        'logout',
      ]),
    );
    expect([...new Set((await done()).map(({ actorId }) => actorId))]).toEqual([root.id]);
    const first = await app.trail(`userId=${user.id}&action=auth.admin.logout&limit=1`);
    expect(
      (await app.trail(`userId=${user.id}&action=auth.admin.logout&cursor=${first.nextCursor}`)).items,
    ).toMatchObject([{ data: { session: session.id } }]);
    expect(await root.tries('GET /auth/admin/audit?from=yesterday')).toBe('400 validation_failed');
  });

  it('keeps the last administrator, also from deleting themselves', async () => {
    const app = await start(
      { ...more, selfService: true },
      { roles: { hierarchy: { ROOT: ['ADMIN'] } } },
      { platform },
    );
    const { root, user } = app;
    const attempts = [
      [`PATCH ${USERS}/${root.id}`, { roles: [] }],
      [`PATCH ${USERS}/${root.id}`, { disabled: true }],
      [`DELETE ${USERS}/${root.id}`],
      ['DELETE /auth/account'],
    ];
    await root.call(`PATCH ${USERS}/${user.id}`, { roles: ['ROOT'], disabled: true }).expect(200);
    for (const attempt of attempts) expect(await root.tries(...attempt)).toBe('409 last_admin');
    await root.call(`PATCH ${USERS}/${user.id}`, { disabled: false }).expect(200);
    expect(await root.tries(...attempts[0])).toBe(200);
  });
});

describe('accounts.admin', () => {
  it('impersonates a user and never an administrator, with a token that is audited and manages no account', async () => {
    const app = await start({ selfService: true, mfa: true });
    const { root, user } = app;
    const impersonate = ({ id }) => root.call(`POST ${USERS}/${id}/impersonate`);
    expect([
      await outcome(impersonate(root)),
      await outcome(impersonate(await app.person('second', ['ADMIN']))),
    ]).toEqual(['403 permission_missing', '403 permission_missing']);
    const { body } = await impersonate(user).expect(200);
    expect([Object.keys(body), decodeJwt(body.access_token)]).toMatchObject([
      ['access_token', 'token_type', 'expires_in'],
      { sub: user.id, act: { sub: root.id } },
    ]);
    const acting = app.as(body.access_token);
    for (const line of [
      'POST /auth/password/change',
      'POST /auth/api-keys',
      'POST /auth/mfa/totp',
      'DELETE /auth/account',
      'POST /auth/reauthenticate',
    ])
      expect([line, await acting.tries(line, {})]).toEqual([line, '403 session_required']);
    await acting.call('POST /notes', {}).expect(201);
    await acting.call('POST /auth/organizations', { name: 'x' }).expect(201);
    await eventually(async () =>
      expect((await app.trail('limit=2')).items).toMatchObject(Array(2).fill({ userId: user.id, actorId: root.id })),
    );

    await app.accounts.setRoles(user.id, ['STAFF']);
    const again = app.as((await impersonate(user)).body.access_token);
    expect([await acting.tries('GET /whoami'), await again.tries('GET /staff')]).toEqual(['401 token_revoked', 200]);
    await app.accounts.setRoles(root.id, []);
    expect(await again.tries('GET /staff')).toBe('401 token_revoked');
  });

  it('keeps a lesser administrator from rising, and asks for roles.admin beside a step-up rule', async () => {
    const app = await start({ admin: { roles: ['SUPPORT', 'ADMIN'] } });
    const [{ root, user }, support] = [app, await app.person('support', ['SUPPORT'])];
    const attempts = [
      [`PATCH ${USERS}/${support.id}`, { roles: ['ADMIN'] }],
      [`POST ${USERS}`, { username: 'x', roles: ['BILLING'] }],
      [`PATCH ${USERS}/${root.id}`, { email: 'mine@example.test' }],
      [`DELETE ${USERS}/${root.id}/mfa`],
    ];
    for (const attempt of attempts) expect(await support.tries(...attempt)).toBe('403 role_missing');
    expect([
      await support.tries(`PATCH ${USERS}/${user.id}`, { disabled: true }),
      await root.tries(`POST ${USERS}/${support.id}/impersonate`),
    ]).toEqual([200, 404]);

    const strict = await start({ admin: { mfa: true } }, { audit: undefined });
    const strong = async ({ id }) => strict.as((await strict.accounts.startSession(id, { amr: ['mfa'] })).access_token);
    expect([
      await strict.root.tries(`GET ${USERS}`),
      await (await strong(strict.user)).tries(`GET ${USERS}`),
      await (await strong(strict.root)).tries(`GET ${USERS}`),
    ]).toEqual(['401 step_up_required', '403 role_missing', 200]);
    expect([await strict.root.tries('GET /auth/admin/audit'), strict.logs.join()]).toEqual([
      404,
      expect.stringContaining('has no audit trail'),
    ]);
    expect(
      await bootError(
        { accounts: { admin: true, users: ReadOnlyUsers }, jwt: { secret: SECRET }, store: 'sqlite::memory:' },
        { providers: [ReadOnlyUsers] },
      ),
    ).toContain('accounts.admin: needs ReadOnlyUsers to have list');
  });
});
