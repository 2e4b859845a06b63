import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Attribute, Change, Client } from 'ldapts';
import { ldap } from 'nestjs-secured';
import { bootError, outcome, PASSWORD, SECRET, startAccounts } from '../support/app.js';
import { freePort } from '../support/free-port.js';
import { newCertificate, sharedFolder, startProgram } from '../support/programs.js';
import { describeWith, SERVICES } from '../support/services.js';

const BASE = 'dc=example,dc=test';
const [PEOPLE, ROOT] = [`ou=people,${BASE}`, `cn=root,${BASE}`];
const group = (name) => `cn=${name},${BASE}`;

describeWith(['slapd', 'openssl'], 'ldap()', () => {
  const folder = sharedFolder();
  let [server, admin, url, secureUrl, tls] = [];
  const person = (uid, more = {}, cn = uid) =>
    admin.add(`cn=${cn},${PEOPLE}`, { objectClass: 'inetOrgPerson', uid, sn: 'x', userPassword: PASSWORD, ...more });

  beforeAll(async () => {
    const { cert, certFile, keyFile } = newCertificate(folder, 'directory');
    const [port, securePort] = [await freePort(), await freePort()];
    [url, secureUrl, tls] = [`ldap://127.0.0.1:${port}`, `ldaps://127.0.0.1:${securePort}`, { ca: cert }];
    mkdirSync(join(folder, 'data'));
    const settings = [
      ...['core', 'cosine', 'inetorgperson', 'nis'].map((name) => `include /etc/ldap/schema/${name}.schema`),
      ...[
        'modulepath /usr/lib/ldap',
        'moduleload back_mdb',
        `TLSCertificateFile ${certFile}`,
        `TLSCertificateKeyFile ${keyFile}`,
      ],
      // As Active Directory does: a name without a password binds. And no password is taken in the clear.
      ...['allow bind_anon_dn', 'security simple_bind=128'],
      ...[
        'database mdb',
        'dbnosync',
        `suffix ${BASE}`,
        `rootdn ${ROOT}`,
        'rootpw root-password',
        `directory ${join(folder, 'data')}`,
      ],
    ];
    writeFileSync(join(folder, 'slapd.conf'), `${settings.join('\n')}\n`);
    server = await startProgram(
      SERVICES.slapd,
      ['-d', '0', '-f', join(folder, 'slapd.conf'), '-h', `${url} ${secureUrl}`],
      securePort,
    );
    admin = new Client({ url: secureUrl, tlsOptions: tls });
    await admin.bind(ROOT, 'root-password');
    await admin.add(BASE, { objectClass: ['dcObject', 'organization'], o: 'Example' });
    await admin.add(PEOPLE, { objectClass: 'organizationalUnit' });
    await person('user1', { mail: 'user1@example.test' });
    await person('zoë (ops)*', { userPassword: 'pässword ☃' }, 'Ops\\, (Zoë)');
    for (const cn of ['twin1', 'twin2']) await person('twin', {}, cn);
    await admin.add(group('admins'), {
      objectClass: 'groupOfNames',
      member: [`cn=user1,${PEOPLE}`, `cn=Ops\\, (Zoë),${PEOPLE}`],
    });
    await admin.add(group('unix'), { objectClass: 'posixGroup', gidNumber: '7', memberUid: 'user1' });
  });
  afterAll(async () => {
    await admin?.unbind();
    await server?.stop();
  });

  const options = (more) => ({ url, tls, bindDn: ROOT, bindPassword: 'root-password', baseDn: PEOPLE, ...more });
  const start = (more, accounts) => startAccounts({ credentials: ldap(options(more)), ...accounts });

  it('signs in over StartTLS and over ldaps://, with the roles of the groups as they are then', async () => {
    const roles = { [`CN=Admins, ${BASE}`]: 'ADMIN', [group('unix')]: ['SHELL'], [group('gone')]: 'GONE' };
    const app = await start({ roles });
    const { user } = (await app.login().expect(200)).body;
    expect(user).toMatchObject({ username: 'user1', email: 'user1@example.test', roles: ['USER', 'ADMIN', 'SHELL'] });
    await admin.modify(
      group('admins'),
      new Change({
        operation: 'delete',
        modification: new Attribute({ type: 'member', values: [`cn=user1,${PEOPLE}`] }),
      }),
    );
    expect((await app.login('USER1')).body.user).toMatchObject({ id: user.id, roles: ['USER', 'SHELL'] });
    expect(app.logs.join()).toContain('cannot see the group');
    const secure = await start({ url: secureUrl, roles });
    expect((await secure.login('zoë (ops)*', 'pässword ☃').expect(200)).body.user.roles).toEqual(['USER', 'ADMIN']);
  });

  it("keeps a user's text as text, and never binds without a password", async () => {
    const app = await start({ filter: '(&(objectClass=person)(|(uid={login})(mail={login})))' });
    for (const login of [
      '*',
      'user*',
      'user1)(uid=*',
      '*)(objectClass=*',
      'user\\31',
      '{login}',
      "$&$'",
      '\\',
      'twin',
      'nobody',
    ])
      expect([login, await outcome(app.login(login))]).toEqual([login, '401 credentials_invalid']);
    expect([await outcome(app.login('user1', '')), await outcome(app.login('user1', ' '))]).toEqual([
      '400 validation_failed',
      '401 credentials_invalid',
    ]);
    const directory = ldap(options());
    expect(await directory.verify({ login: 'user1', password: '' })).toBeUndefined();
    expect(await directory.verify({ login: 'user1', password: PASSWORD })).toMatchObject({ username: 'user1' });
    expect((await app.login('user1@example.test')).body.user.id).toBe((await app.login()).body.user.id);
  });

  it("takes Active Directory's DOMAIN\\name, and gives a new entry of an old name a new account", async () => {
    const app = await start({ domain: 'CORP', filter: '(uid={login})' });
    await person('leaver');
    const { id } = (await app.login('corp\\leaver').expect(200)).body.user;
    await app.login('OTHER\\leaver').expect(401);
    await admin.del(`cn=leaver,${PEOPLE}`);
    await app.login('leaver').expect(401);
    await person('leaver');
    expect((await app.login('leaver').expect(200)).body.user.id).not.toBe(id);
  });

  it('answers 503 while the directory is down or hangs, counts no guess, and tries the next server', async () => {
    const dead = `ldap://127.0.0.1:${await freePort()}`;
    await (await start({ url: [dead, url] })).login().expect(200);
    expect(await outcome((await start({ url: dead })).login())).toBe('503 issuer_unavailable');
    const app = await start({ timeout: '400ms' }, { lockout: { attempts: 1 } });
    server.signal('SIGSTOP');
    const answers = [await outcome(app.login()), await outcome(app.login())];
    server.signal('SIGCONT');
    expect([...answers, await outcome(app.login())]).toEqual(['503 issuer_unavailable', '503 issuer_unavailable', 200]);
  });

  it.each([
    [{ tls: {} }, 'self-signed certificate'],
    [{ bindPassword: 'wrong' }, 'it refuses bindDn and bindPassword'],
    [{ startTls: false }, 'confidentiality required'],
    [{ attributes: { subject: 'employeeNumber' } }, 'has no employeeNumber'],
  ])('answers 503 for %j, with the cause in the log', async (more, cause) => {
    const app = await start(more);
    expect(await outcome(app.login())).toBe('503 issuer_unavailable');
    expect(app.logs.join()).toContain(cause);
  });
});

it('stops the boot for wrong options of ldap()', async () => {
  const credentials = ldap({
    url: 'https://x',
    bindDn: 'cn=x',
    filter: '(uid={0})',
    roles: { admins: 'ADMIN' },
    base: 'x',
  });
  const message = await bootError({ accounts: { credentials }, jwt: { secret: SECRET } });
  for (const part of [
    'url: must be as in',
    'baseDn: is required',
    'needs both bindDn and bindPassword',
    'filter: must have {login}',
    'is not the DN of a group',
    'base: is not an option',
  ])
    expect(message).toContain(part);
});
