import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import supertest from 'supertest';
import { eventually, onCleanup, PASSWORD, temporaryFolder } from '../support/app.js';

it('runs the SaaS example: an organization, an invitation, a key and an administrator', async () => {
  const main = fileURLToPath(new URL('../../build/examples/saas/main.js', import.meta.url));
  const child = spawn(process.execPath, [main], {
    cwd: temporaryFolder(),
    env: { ...process.env, PORT: '0', NO_COLOR: '1' },
  });
  const exited = once(child, 'exit');
  onCleanup(() => (child.kill(), exited));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const printed = (pattern) => eventually(() => pattern.exec(output)[1]);
  const http = supertest(await printed(/(http:\S+)\/docs/));
  const as = (token) => (line, body) =>
    http[line.split(' ')[0].toLowerCase()](line.split(' ')[1]).auth(token, { type: 'bearer' }).send(body);
  const login = async (body) => as((await http.post('/auth/login').send(body).expect(200)).body.access_token);
  async function join(email, invitation) {
    await http.post('/auth/register').send({ email, password: PASSWORD, invitation }).expect(201);
    return login({ email, password: PASSWORD });
  }

  const [owner, rival] = [await join('owner@example.test'), await join('rival@example.test')];
  const { id } = (await owner('POST /auth/organizations', { name: 'Shop' }).expect(201)).body;
  await owner(`POST /auth/organizations/${id}/invitations`, { email: 'new@example.test' }).expect(201);
  const member = await join('new@example.test', await printed(/invitation for new@example.test: \S*?([\w-]{43})\n/));
  const project = (await member(`POST /orgs/${id}/projects`, { name: 'Launch' }).expect(201)).body;
  await rival(`GET /orgs/${id}/projects`).expect(403);
  const key = as(
    (await owner(`POST /auth/organizations/${id}/api-keys`, { name: 'Backup', scopes: ['projects:export'] })).body.key,
  );
  await key(`GET /orgs/${id}/export`).expect(200, ['Launch']);
  for (const caller of [key, member, rival]) await caller(`DELETE /projects/${project.id}`).expect(403);
  await owner(`DELETE /projects/${project.id}`).expect(204);
  const admin = await login({ username: 'admin', password: await printed(/password:? (\S{12,}?)[\s.]/) });
  expect((await admin('GET /auth/admin/users').expect(200)).body.items).toHaveLength(4);
});
