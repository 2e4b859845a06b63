import { randomBytes } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { Egress } from '../../src/egress/egress.js';
import { AuthHealth } from '../../src/index.js';
import { STORAGE } from '../../src/wiring/storage.providers.js';
import { bootError, eventually, PASSWORD, SECRET } from '../support/app.js';
import { hurryJobs } from '../support/jobs.js';
import { startSaas } from '../support/organizations.js';
import { startProcess } from '../support/processes.js';
import { startReceiver } from '../support/receiver.js';
import { describeWith, ENGINES, throwawayDatabase } from '../support/services.js';

const jwt = { secret: SECRET, keyEncryptionSecret: SECRET };
const usual = { jwt, webhooks: { organizations: { events: ['report.run'] } }, egress: { allowHosts: ['127.0.0.1'] } };
const newSecret = () => `whsec_${randomBytes(24).toString('base64')}`;
const verified = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

async function add(who, path, url, events) {
  const { body } = await who.call(`POST ${path}/webhooks`, { url, events }).expect(201);
  const address = `${path}/webhooks/${body.id}`;
  return {
    ...body,
    address,
    deliveries: async () => (await who.call(`GET ${address}/deliveries`).expect(200)).body.items,
  };
}

for (const engine of ENGINES)
  describeWith([engine], `an organization's webhook on ${engine}`, () =>
    it('gets its signed events through an outage and a restart, and nothing of another organization', async () => {
      const [{ url: store, query }, receiver] = [await throwawayDatabase(engine), await startReceiver()];
      const app = await startSaas({}, { ...usual, store });
      const { id, other, path, owner, member, outsider } = await app.team();
      const hook = await add(owner, path, `${receiver.url}/ours`, ['auth.member*', 'report.run']);
      const theirs = await add(outsider, `/auth/organizations/${other}`, `${receiver.url}/theirs`, ['auth.member_add']);
      expect(
        JSON.stringify([await query('select * from auth_webhooks'), (await owner.call(`GET ${path}/webhooks`)).body]),
      ).not.toContain(hook.secret.slice(6));

      receiver.answers['/ours'] = 503;
      await app.organizations.addMember(other, member.id);
      await app.accounts.remove(member.id);
      await eventually(async () =>
        expect(await hook.deliveries()).toMatchObject([
          { status: 'pending', statusCode: 503, type: 'auth.member_remove' },
        ]),
      );
      expect(await app.nest.get(AuthHealth).check()).toMatchObject({ auth: { degraded: false } });
      await app.close();

      delete receiver.answers['/ours'];
      const next = await startSaas({}, { ...usual, store });
      await hurryJobs(next, query);
      const [admin, rival] = [next.as(owner.token), next.as(outsider.token)];
      const listed = async () => (await admin.call(`GET ${hook.address}/deliveries`)).body.items;
      await eventually(async () => expect(await listed()).toMatchObject([{ status: 'delivered', statusCode: 200 }]));
      expect(new Set(receiver.at('/ours').map(({ headers }) => headers['webhook-id'])).size).toBe(1);
      const last = receiver.at('/ours').at(-1);
      expect(verified(hook.secret, last)).toMatchObject({
        type: 'auth.member_remove',
        data: { organizationId: id, userId: member.id, userName: 'member' },
      });
      expect(() => verified(theirs.secret, last)).toThrow('No matching signature');
      expect([last.body.includes(other), receiver.at('/theirs').length]).toEqual([false, 1]);

      const [{ id: delivery }] = await listed();
      const stolen = `/auth/organizations/${other}/webhooks/${hook.id}`;
      for (const line of [
        `PATCH ${stolen}`,
        `DELETE ${stolen}`,
        `POST ${stolen}/secret`,
        `GET ${stolen}/deliveries`,
        `POST ${stolen}/deliveries/${delivery}/resend`,
        `POST ${theirs.address}/deliveries/${delivery}/resend`,
      ])
        expect([line, await rival.tries(line, line.startsWith('GET') ? undefined : { enabled: false })]).toEqual([
          line,
          '404 not_found',
        ]);

      const { secret } = (await admin.call(`POST ${hook.address}/secret`).expect(200)).body;
      const count = receiver.at('/ours').length;
      await admin.call(`POST ${hook.address}/deliveries/${delivery}/resend`).expect(202);
      const again = (await receiver.got('/ours', count + 1)).at(-1);
      expect([verified(secret, again), verified(hook.secret, again), again.headers['webhook-id']]).toEqual([
        JSON.parse(last.body),
        JSON.parse(last.body),
        last.headers['webhook-id'],
      ]);

      await admin.call(`DELETE ${path}`).expect(204);
      expect(await query(`select id from auth_webhook_deliveries where webhook_id = '${hook.id}'`)).toEqual([]);
    }),
  );

describe("an organization's webhook", () => {
  it('is held up by no other that hangs', async () => {
    const receiver = await startReceiver();
    const app = await startSaas({}, usual);
    const { id, path, owner } = await app.team();
    receiver.answers['/slow'] = 'hang';
    for (const name of ['slow', 'quick']) await add(owner, path, `${receiver.url}/${name}`, ['auth.member_add']);
    for (let index = 0; index < 80; index++) await app.organizations.addMember(id, `user${index}`);
    await receiver.got('/quick', 80);
    expect(receiver.at('/slow')).toHaveLength(32);
    await owner.call(`DELETE ${path}`).expect(204);
    receiver.hangUp();
  });

  it('follows no redirect, is switched off by a 410, is given up after days, and is swept', async () => {
    const [{ url: store, query }, receiver] = [await throwawayDatabase('sqlite'), await startReceiver()];
    const app = await startSaas({}, { ...usual, store, jwt: { ...jwt, expiresIn: '60d' } });
    const { id, path, owner, member, outsider } = await app.team();
    Object.assign(receiver.answers, { '/moved': 307, '/gone': 410 });
    const [moved, gone] = [
      await add(owner, path, `${receiver.url}/moved`, ['report.run']),
      await add(owner, path, `${receiver.url}/gone`, ['report.run']),
    ];
    await outsider.call(`POST /orgs/${id}/reports`).expect(403);
    await member.call(`POST /orgs/${id}/reports`, { title: 'Q1', draft: 'private' }).expect(201);
    await eventually(async () =>
      expect(await gone.deliveries()).toMatchObject([
        { status: 'failed', statusCode: 410, body: { data: { title: 'Q1' } } },
      ]),
    );
    expect((await owner.call(`GET ${path}/webhooks`)).body.items.filter(({ enabled }) => !enabled)).toMatchObject([
      { id: gone.id },
    ]);
    expect(receiver.at('/gone')[0].body).not.toContain('private');

    app.clock.advance(3 * 86_400 + 60);
    await eventually(async () => {
      await hurryJobs(app, query);
      expect(await moved.deliveries()).toMatchObject([{ status: 'failed', statusCode: 307 }]);
    });
    expect(receiver.at('/elsewhere')).toEqual([]);
    app.clock.advance(28 * 86_400);
    await app.nest.get(STORAGE.token).sweep();
    expect(await query('select id from auth_webhook_deliveries')).toEqual([]);
  });

  it('is for admins in person, within a limit, and only for the events on offer', async () => {
    const app = await startSaas({}, { ...usual, webhooks: { organizations: { max: 1 } } });
    const { path, owner, member } = await app.team();
    const key = app.as((await owner.call('POST /auth/api-keys', { name: 'x' })).body.key);
    const create = (who, more) =>
      who.tries(`POST ${path}/webhooks`, { url: 'http://127.0.0.1:9/', events: ['auth.invite'], ...more });
    expect([await create(member), await create(key)]).toEqual(['403 role_missing', '403 session_required']);
    for (const events of [[], ['auth.login'], ['report.run'], [1]])
      expect(await create(owner, { events })).toBe('400 validation_failed');
    expect([await create(owner), await create(owner)]).toEqual([201, '409 limit_reached']);
  });

  it('opens after jwt.keyEncryptionSecret has been replaced', async () => {
    const [{ url: store }, receiver] = [await throwawayDatabase('sqlite'), await startReceiver()];
    const under = (keyEncryptionSecret) => startSaas({}, { ...usual, store, jwt: { ...jwt, keyEncryptionSecret } });
    const first = await under(SECRET);
    const { id, path, owner } = await first.team();
    const { secret } = await add(owner, path, `${receiver.url}/in`, ['auth.member_add']);
    await first.close();
    await (await under([`${SECRET} anew`, SECRET])).close();
    await (await under(`${SECRET} anew`)).organizations.addMember(id, 'someone');
    expect(verified(secret, (await receiver.got('/in'))[0]).type).toBe('auth.member_add');
  });
});

describe('an address from a customer', () => {
  const names = {
    'private.example.test': ['10.0.0.1'],
    'mixed.example.test': ['192.0.1.1', '::1'],
    'nat.example.test': ['64:ff9b::7f00:1'],
  };
  const resolve = (name) => names[name.replace(/\.$/, '')] ?? [];

  it('is refused when it is saved, in any spelling and by DNS', async () => {
    const app = await startSaas({}, { ...usual, egress: { resolve, allowHosts: ['127.0.0.1:1'] } });
    const { path, owner } = await app.team();
    const hosts = [
      ...[
        '127.0.0.1',
        '127.1',
        '2130706433',
        '0x7f.0.0.1',
        '017700000001',
        '①②⑦.0.0.1',
        '%31%32%37.0.0.1',
        '127.0.0.1.',
        '0',
      ],
      ...['10.0.0.1', '172.16.0.1', '192.168.0.1', '169.254.169.254', '100.64.0.1', '224.0.0.1'],
      ...[
        '[::1]',
        '[::]',
        '[::ffff:127.0.0.1]',
        '[::ffff:7f00:1]',
        '[64:ff9b::7f00:1]',
        '[2002:7f00:1::]',
        '[fd00::1]',
        '[fe80::1]',
      ],
      ...[
        'localhost',
        'LOCALHOST.',
        'a.localhost',
        'db',
        'db.internal',
        'public.example.test@10.0.0.1',
        'a:b@public.example.test',
      ],
      ...[...Object.keys(names), 'private.example.test.'],
    ];
    const urls = [
      ...hosts.map((host) => `https://${host}/`),
      'http://public.example.test/',
      'http://127.0.0.1:2/',
      'file:///etc/passwd',
      'x',
      7,
    ];
    for (const url of urls)
      expect([url, await owner.tries(`POST ${path}/webhooks`, { url })]).toEqual([url, '400 validation_failed']);
    const hook = await add(owner, path, 'https://unknown.example.test/', ['auth.invite']);
    expect(await owner.tries(`PATCH ${hook.address}`, { url: 'https://private.example.test/' })).toBe(
      '400 validation_failed',
    );
  });

  it('is checked again when it is reached', async () => {
    const receiver = await startReceiver();
    let addresses = ['192.0.1.1'];
    const app = await startSaas({}, { ...usual, egress: { resolve: () => addresses } });
    const { id, path, owner } = await app.team();
    const hook = await add(owner, path, `https://turncoat.example.test:${new URL(receiver.url).port}/`, [
      'auth.member_add',
    ]);
    addresses = ['127.0.0.1'];
    await app.organizations.addMember(id, 'someone');
    await eventually(async () =>
      expect(await hook.deliveries()).toMatchObject([{ status: 'pending', error: 'address_refused' }]),
    );

    // An address that was saved while its host was allowed.
    const outgoing = { method: 'GET', headers: {}, timeoutMs: 1_000, mostBytes: 10 };
    await expect(
      new Egress({ allowHosts: new Set() }).send(receiver.url.replace('http:', 'https:'), outgoing),
    ).rejects.toMatchObject({ reason: 'address_refused' });
    expect(receiver.connections()).toBe(0);
  });
});

describe("the application's own endpoint", () => {
  it('gets the event of an instance that was killed, with each secret, and no secret in it', async () => {
    const [{ url: store, query }, receiver] = [await throwawayDatabase('sqlite'), await startReceiver()];
    const secret = [newSecret(), newSecret()];
    const options = {
      store,
      jwt: { secret: SECRET },
      webhooks: { endpoints: [{ url: `${receiver.url}/in`, secret, events: ['auth.register', 'auth.api_key*'] }] },
    };
    receiver.answers['/in'] = 'hang';
    const doomed = await startProcess({ ...options, accounts: true });
    await doomed.http.post('/auth/register').send({ username: 'user1', password: PASSWORD }).expect(201);
    await receiver.got('/in');
    await doomed.kill();
    delete receiver.answers['/in'];
    await query('update auth_jobs set leased_until = 0');

    const app = await startSaas({}, options);
    const [, second] = await receiver.got('/in', 2);
    for (const each of secret)
      expect(verified(each, second)).toMatchObject({
        type: 'auth.register',
        data: { userName: 'user1', method: 'password' },
      });
    const { key } = (await (await app.person('two')).call('POST /auth/api-keys', { name: 'x' })).body;
    const all = await receiver.got('/in', 4);
    expect(all.map(({ body }) => JSON.parse(body).type)).toContain('auth.api_key_create');
    expect(all.map(({ body }) => body).join()).not.toMatch(new RegExp(`${key}|${PASSWORD}|argon2`));
  });

  it('is checked at boot', async () => {
    const endpoints = [
      { url: 'http://hooks.example.test', secret: 'short', events: ['auth.loginn'] },
      { url: undefined, secret: newSecret() },
    ];
    const message = await bootError({
      accounts: true,
      store: 'sqlite::memory:',
      webhooks: { endpoints, organizations: true },
      egress: { allowHosts: ['*.x'] },
    });
    for (const part of [
      'is plain http:',
      'must be whsec_',
      "Did you mean 'auth.login'",
      'endpoints[1].url: is undefined',
      'needs the option organizations',
      'is not a host',
    ])
      expect(message).toContain(part);
  });
});
