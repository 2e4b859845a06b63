import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import supertest from 'supertest';
import { eventually, onCleanup, PASSWORD, temporaryFolder } from '../support/app.js';
import { openBrowser } from '../support/browser.js';
import { freePort } from '../support/free-port.js';
import { openTab } from '../support/pages.js';
import { startReceiver } from '../support/receiver.js';
import { describeWith } from '../support/services.js';

/** Returns a function that waits for the program to print something. */
function run(name, env) {
  const main = fileURLToPath(new URL(`../../build/examples/saas/${name}.js`, import.meta.url));
  const child = spawn(process.execPath, [main], {
    cwd: temporaryFolder(),
    env: { ...process.env, ...env, NO_COLOR: '1' },
  });
  const exited = once(child, 'exit');
  onCleanup(() => (child.kill(), exited));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  return (pattern) => eventually(() => eventually(() => pattern.exec(output)[1]));
}

it('runs the SaaS example: documents, shares, a team, a role, a log, a webhook, a key and a second service', async () => {
  const PORT = await freePort();
  const env = { PORT, ISSUER: `http://127.0.0.1:${PORT}`, BOARD_PORT: '0' };
  const [printed, printedByBoard] = [run('main', env), run('board/main', env)];
  const http = supertest(await printed(/(http:\S+)\/docs/));
  const board = supertest(await printedByBoard(/(http:\S+)\/orgs/));
  const as = (token) => (line, body) => {
    const [server, [method, path]] = [line.includes('/notices') ? board : http, line.split(' ')];
    return server[method.toLowerCase()](path).auth(token, { type: 'bearer' }).send(body);
  };
  const login = async (body) =>
    as((await http.post('/auth/login').set('Prefer', 'tokens=body').send(body).expect(200)).body.access_token);
  async function join(email, invitation) {
    await http.post('/auth/register').send({ email, password: PASSWORD, invitation }).expect(201);
    return login({ email, password: PASSWORD });
  }

  const [owner, rival] = [await join('owner@example.test'), await join('rival@example.test')];
  const { id } = (await owner('POST /auth/organizations', { name: 'Shop' }).expect(201)).body;
  await owner(`POST /auth/organizations/${id}/invitations`, { email: 'new@example.test' }).expect(201);
  const member = await join('new@example.test', await printed(/invitation for new@example.test: \S*?([\w-]{43})\n/));
  const [authorId, rivalId] = await Promise.all(
    [member, rival].map(async (as) => (await as('GET /auth/me').expect(200)).body.id),
  );
  const create = async (path, body) => (await member(`POST ${path}`, { orgId: id, ...body }).expect(201)).body.id;
  const top = await create('/folders', { name: 'Team', ownerId: authorId, visibility: 'organization' });
  const folderId = await create('/folders', { name: 'Plans', ownerId: authorId, parentId: top });
  const plan = await create('/documents', { title: 'Plan', authorId, folderId });
  const draft = await create('/documents', { title: 'Draft', authorId });
  await rival('POST /documents', { title: 'Planted', orgId: id, authorId: rivalId }).expect(403);
  const buttons = async (as) =>
    (await as('GET /documents').expect(200)).body.map(
      ({ title, can }) => `${title}: ${Object.keys(can).filter((action) => can[action])}`,
    );
  expect(await Promise.all([member, owner, rival].map(buttons))).toEqual([
    ['Draft: read,update,share,remove', 'Plan: read,update,share,remove'],
    ['Plan: read,remove'],
    [],
  ]);

  await member(`POST /documents/${draft}/shares`, { userId: rivalId, mayEdit: true }).expect(201);
  expect(await buttons(rival)).toEqual(['Draft: read,update']);
  expect((await rival(`PATCH /documents/${draft}`, { title: 'Edited' }).expect(200)).body).not.toHaveProperty(
    'linkKey',
  );
  for (const body of [{ locked: true }, { folderId }, { linkKey: 'known' }])
    await rival(`PATCH /documents/${draft}`, body).expect(403);
  const { path } = (await member(`POST /documents/${draft}/link`).expect(201)).body;
  expect((await http.get(path).expect(200)).body).toEqual({
    id: draft,
    title: 'Edited',
    orgId: id,
    authorId,
    locked: false,
    folderId: null,
  });
  await http.get(`/documents/${draft}`).expect(404);

  const key = as(
    (await owner(`POST /auth/organizations/${id}/api-keys`, { name: 'Backup', scopes: ['documents:export'] })).body.key,
  );
  await key(`GET /orgs/${id}/export`).expect(200, ['Plan']);
  await key(`DELETE /documents/${plan}`).expect(403);
  await rival(`DELETE /documents/${plan}`).expect(404);
  const organization = `/auth/organizations/${id}`;
  const receiver = await startReceiver();
  await owner(`POST ${organization}/webhooks`, { url: `${receiver.url}/in`, events: ['document.remove'] }).expect(201);
  await owner(`DELETE /documents/${plan}`).expect(204);
  expect(JSON.parse((await receiver.got('/in'))[0].body)).toMatchObject({
    type: 'document.remove',
    data: { organizationId: id },
  });
  await eventually(async () =>
    expect((await owner(`GET ${organization}/audit?format=csv`)).text).toContain('document.remove'),
  );

  const ownerId = (await owner('GET /auth/me')).body.id;
  const teamId = (await owner(`POST ${organization}/teams`, { name: 'Design' }).expect(201)).body.id;
  await owner(`PUT ${organization}/teams/${teamId}/members/${authorId}`).expect(204);
  await create('/folders', { name: 'Sketches', ownerId: authorId, teamId });
  const folderNames = async () => (await owner('GET /folders')).body.map(({ name }) => name);
  expect(await folderNames()).not.toContain('Sketches');
  await owner(`PUT ${organization}/teams/${teamId}/members/${ownerId}`).expect(204);
  expect(await folderNames()).toContain('Sketches');

  await member(`POST /orgs/${id}/notices`, { text: 'Hello' }).expect(201);
  await rival(`GET /orgs/${id}/notices`).expect(403);
  await member(`DELETE /orgs/${id}/notices`).expect(403);
  const role = (
    await owner(`POST ${organization}/roles`, { name: 'Janitor', permissions: ['notices:clear'] }).expect(201)
  ).body;
  await owner(`PATCH ${organization}/members/${authorId}`, { customRoles: [role.id] }).expect(200);
  await eventually(() => member(`DELETE /orgs/${id}/notices`).expect(204));
  await owner('POST /auth/logout').expect(204);
  await eventually(() => owner(`GET /orgs/${id}/notices`).expect(401));
  const admin = await login({ username: 'admin', password: await printed(/password:? (\S{12,}?)[\s.]/) });
  expect((await admin('GET /auth/admin/users').expect(200)).body.items).toHaveLength(4);
});

describeWith(['chromium'], 'the SaaS example and its provider', () => {
  it('sign in a person whom a directory has sent, by the steps that are printed', async () => {
    const PORT = await freePort();
    const ISSUER = `http://127.0.0.1:${PORT}`;
    const env = { PORT, ISSUER, PROVIDER_PORT: '0', TXT_FILE: `${temporaryFolder()}/records` };
    const [printed, steps] = [run('main', env), run('../../../examples/saas/provider', env)];
    const http = supertest(await printed(/(http:\S+)\/docs/));
    const person = { email: 'owner@example.test', password: PASSWORD };
    await http.post('/auth/register').send(person).expect(201);
    const { access_token } = (await http.post('/auth/login').set('Prefer', 'tokens=body').send(person)).body;
    const owner = async (method, path, body) =>
      (await http[method](path).auth(access_token, { type: 'bearer' }).send(body)).body;
    const path = `/auth/organizations/${(await owner('post', '/auth/organizations', { name: 'Acme' })).id}`;
    const domain = await owner('post', `${path}/domains`, { domain: 'acme.test' });
    const verify = () => owner('post', `${path}/domains/${domain.id}/verify`);
    expect((await verify()).errorCode).toBe('domain_unverified');
    writeFileSync(env.TXT_FILE, `${domain.record.value}\n`);
    expect((await verify()).verified).toBe(true);
    const connection = await owner('post', `${path}/connections`, {
      type: 'oidc',
      issuer: await steps(/the issuer (\S+),/),
      clientId: await steps(/the client (\S+)/),
      clientSecret: await steps(/the secret (\S+)/),
    });
    await owner('patch', `${path}/connections/${connection.id}`, { enabled: true });
    const { url, token } = await owner('post', `${path}/directories`, {});
    await supertest(url)
      .post('/Users')
      .auth(token, { type: 'bearer' })
      .send({ userName: 'someone@acme.test' })
      .expect(201);

    const page = await openTab(await openBrowser());
    await page.goto(`${ISSUER}/auth/sso?email=someone@acme.test&returnTo=/docs`);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.waitForURL(`${ISSUER}/docs`);
    const mine = await page.evaluate(() => fetch('/auth/organizations').then((response) => response.json()));
    expect(mine.items).toMatchObject([{ name: 'Acme', role: 'member' }]);
  });
});
