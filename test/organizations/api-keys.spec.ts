import { createHash } from 'node:crypto';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { addSecuritySchemes } from 'nestjs-secured';
import { bootError, eventually, outcome, PASSWORD, SECRET } from '../support/app.js';
import { startSaas } from '../support/organizations.js';
import { Postbox } from '../support/postbox.js';
import { throwawayDatabase } from '../support/services.js';
import { Users } from '../support/users.js';

async function keyOf(app, who, body = {}, path = '/auth') {
  const made = (await who.call(`POST ${path}/api-keys`, { name: 'CI', ...body }).expect(201)).body;
  return { ...made, ...app.as(made.key) };
}

describe.each([
  ['stored users', {}, 'express'],
  ['accounts.users', { users: Users }, 'fastify'],
])('API keys with %s', (_, more, platform) => {
  it('have what their owner has now, and stop with the owner, a reset, their removal and their time', async () => {
    const mailer = new Postbox();
    const app = await startSaas({ ...more, mailer }, {}, { platform });
    const owner = await app.person('owner', ['STAFF']);
    const [key, brief, removed] = [
      await keyOf(app, owner),
      await keyOf(app, owner, { expiresIn: '10s' }),
      await keyOf(app, owner),
    ];
    expect(key.key).toMatch(/^nsk_[\dA-Za-z]{46}$/);
    expect((await app.get('/whoami').set('X-API-Key', key.key).expect(200)).body).toMatchObject({
      id: owner.id,
      roles: ['STAFF'],
    });
    for (const each of [key, brief, removed]) await each.call('GET /staff').expect(200);
    expect(await (await app.person('other')).tries(`DELETE /auth/api-keys/${removed.id}`)).toBe('404 not_found');
    await owner.call(`DELETE /auth/api-keys/${removed.id}`).expect(204);
    app.clock.advance(11);
    expect([await removed.tries('GET /staff'), await brief.tries('GET /staff')]).toEqual([
      '401 token_revoked',
      '401 token_expired',
    ]);

    const stream = await app.stream('/staff/events', key.key);
    await app.accounts.setRoles(owner.id, []);
    expect([await key.tries('GET /staff'), await key.tries('GET /whoami'), await stream.text()]).toEqual([
      '403 role_missing',
      200,
      expect.stringContaining('token_revoked'),
    ]);
    await app.accounts.disable(owner.id);
    expect(await key.tries('GET /whoami')).toBe('401 token_revoked');
    await app.accounts.enable(owner.id);
    expect(await key.tries('GET /whoami')).toBe(200);
    await app.post('/auth/password/forgot', { email: owner.email });
    await app
      .post('/auth/password/reset', { token: await mailer.token('password-reset'), password: PASSWORD })
      .expect(204);
    expect(await key.tries('GET /whoami')).toBe('401 token_revoked');

    const last = await keyOf(app, app.as((await app.accounts.startSession(owner.id)).access_token));
    await last.call('GET /whoami').expect(200);
    await app.accounts.remove(owner.id);
    await app.accounts.create({ id: owner.id, username: 'next' });
    expect(await last.tries('GET /whoami')).toBe('401 token_revoked');
  });
});

describe('API keys', () => {
  it('with scopes pass only routes that name one, under the rest of the rule', async () => {
    const scopes = { value: undefined };
    const app = await startSaas({}, { jwt: { secret: SECRET, claims: () => scopes.value } });
    const owner = await app.person('owner');
    const [reads, writes] = [
      await keyOf(app, owner, { scopes: ['read'] }),
      await keyOf(app, owner, { scopes: 'write' }),
    ];
    expect(
      await Promise.all(
        ['/read', '/staff/read', '/whoami', '/auth/organizations'].map((path) => reads.tries(`GET ${path}`)),
      ),
    ).toEqual([200, '403 role_missing', '403 scope_missing', '403 scope_missing']);
    expect([await writes.tries('GET /read'), await (await keyOf(app, owner)).tries('GET /read')]).toEqual([
      '403 scope_missing',
      '403 scope_missing',
    ]);
    for (const body of [
      { scopes: [] },
      { scopes: ['admin'] },
      { scopes: [['read']] },
      { scopes: null },
      { expiresIn: 'soon' },
      { expiresIn: 0 },
      { name: '' },
    ])
      expect(await owner.tries('POST /auth/api-keys', { name: 'x', ...body })).toBe('400 validation_failed');
    scopes.value = { scope: 'write' };
    app.clock.advance(61);
    expect(await reads.tries('GET /read')).toBe('403 scope_missing');
  });

  it('manage no account and make no keys', async () => {
    const app = await startSaas({ selfService: true, mailer: new Postbox(), mfa: true, admin: true });
    const { path, owner } = await app.team();
    await app.accounts.setRoles(owner.id, ['ADMIN']);
    const session = app.as((await app.accounts.startSession(owner.id)).access_token);
    const lines = [
      'POST /auth/api-keys',
      'GET /auth/api-keys',
      `POST ${path}/api-keys`,
      'POST /auth/password/set',
      'POST /auth/email/change',
      'POST /auth/mfa/totp',
      'DELETE /auth/account',
      `PATCH /auth/admin/users/${owner.id}`,
    ];
    for (const key of [await keyOf(app, session), await keyOf(app, session, { scopes: ['read'] })])
      for (const line of lines)
        expect([line, await key.tries(line, { name: 'x' })]).toEqual([line, '403 session_required']);
    const key = await keyOf(app, session);
    for (const line of [
      'POST /auth/password/change',
      'POST /auth/reauthenticate',
      'GET /auth/sessions',
      'PATCH /auth/account',
    ])
      expect([line, await key.tries(line, {})]).toEqual([line, '403 session_required']);
  });

  it("of an organization are its admins' to manage, and open that organization alone", async () => {
    const app = await startSaas({}, { apiKeys: { max: 2, prefix: 'shop_live' } });
    const { id, other, path, owner, admin, member } = await app.team();
    expect([
      await member.tries(`POST ${path}/api-keys`, { name: 'x' }),
      await admin.tries(`POST ${path}/api-keys`, { name: 'x', role: 'owner' }),
    ]).toEqual(['403 role_missing', '400 validation_failed']);
    const [key, strong] = [await keyOf(app, admin, {}, path), await keyOf(app, admin, { role: 'admin' }, path)];
    expect(
      await Promise.all(
        [`GET /orgs/${id}`, `DELETE /orgs/${id}`, `GET /orgs/${other}`, 'GET /staff'].map((line) => key.tries(line)),
      ),
    ).toEqual([200, '403 role_missing', '403 not_member', '403 role_missing']);
    expect([
      await strong.tries(`DELETE /orgs/${id}`),
      await strong.tries(`DELETE ${path}/members/${member.id}`),
      await strong.tries('POST /auth/organizations', { name: 'x' }),
    ]).toEqual([200, '403 session_required', '403 session_required']);
    expect([
      await admin.tries(`POST ${path}/api-keys`, { name: 'x' }),
      await admin.tries(`DELETE /auth/api-keys/${key.id}`),
    ]).toEqual(['409 limit_reached', '404 not_found']);
    await owner.call(`DELETE ${path}/api-keys/${key.id}`).expect(204);
    expect((await owner.call(`GET ${path}/api-keys`)).body.items).toMatchObject([
      { id: strong.id, role: 'admin', createdBy: admin.id },
    ]);
    await owner.call(`DELETE ${path}`).expect(204);
    expect([await key.tries('GET /whoami'), await strong.tries('GET /whoami')]).toEqual([
      '401 token_revoked',
      '401 token_revoked',
    ]);
  });

  it('are in no log, audit record or table, are written to in batches, and cost no query with a wrong checksum', async () => {
    const [{ url: store, query }, events] = [await throwawayDatabase('sqlite'), []];
    const app = await startSaas({}, { store, audit: { sink: { write: (event) => events.push(event) } } });
    const owner = await app.person('owner');
    const key = await keyOf(app, owner);
    await key.call('POST /notes', { text: `use ${key.key}` }).expect(201);
    await key.call(`GET /orgs/${key.key}`).expect(403);
    const [listed] = (await owner.call('GET /auth/api-keys')).body.items;
    expect([listed, await query('select used_at from auth_api_keys')]).toEqual([
      { id: key.id, name: 'CI', hint: key.key.slice(-4), createdAt: key.createdAt, lastUsedAt: expect.any(String) },
      [{ used_at: null }],
    ]);

    await query('alter table auth_api_keys rename to away');
    const typo = key.key.replace(/_./, (start) => (start === '_a' ? '_b' : '_a'));
    expect([
      await outcome(app.get('/whoami', typo)),
      await outcome(app.get('/whoami', key.key.slice(0, -1))),
      await key.tries('GET /whoami'),
    ]).toEqual(['401 token_malformed', '401 token_malformed', 200]);
    await query('alter table away rename to auth_api_keys');
    await eventually(() =>
      expect(events.map(({ action }) => action)).toEqual(expect.arrayContaining(['auth.api_key_create', 'Saas.note'])),
    );
    const document = addSecuritySchemes(
      app.nest,
      SwaggerModule.createDocument(app.nest, new DocumentBuilder().build()),
    );
    expect(document.components.securitySchemes.apiKey).toEqual({ type: 'apiKey', in: 'header', name: 'X-API-Key' });
    await app.close();
    const rows = await query('select * from auth_api_keys');
    expect([rows[0].used_at, JSON.stringify(rows).includes(key.key.slice(4, -6))]).toEqual([
      Date.parse(listed.lastUsedAt),
      false,
    ]);
    for (const secret of [key.key.slice(4, -6), createHash('sha256').update(key.key).digest('hex')])
      expect(JSON.stringify([app.logs, events])).not.toContain(secret);
    expect(await bootError({ jwt: { secret: SECRET }, apiKeys: true })).toContain('apiKeys: needs accounts');
  });
});
