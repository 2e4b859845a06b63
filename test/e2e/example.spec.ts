import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { eventually, onCleanup, temporaryFolder } from '../support/app.js';
import { openBrowser } from '../support/browser.js';
import { describeWith, throwawayDatabase } from '../support/services.js';

async function startExample(cwd, port, { name = 'notes', env = {}, lastLine = /auth\/logout\n.*auth\/me\n/ } = {}) {
  const main = fileURLToPath(new URL(`../../build/examples/${name}/main.js`, import.meta.url));
  const child = spawn(process.execPath, [main], {
    cwd,
    env: { ...process.env, ...env, PORT: port },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = () => (child.kill('SIGKILL'), exited);
  onCleanup(kill);
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await eventually(() => expect(output).toMatch(lastLine));
  return { output, kill, lines: output.slice(output.indexOf('\n', output.indexOf('Paste these'))) };
}

const run = (script) => execFileSync('sh', ['-c', script], { encoding: 'utf8' });
const statuses = (output) => [...output.matchAll(/ (\d{3})$/gm)].map(([, status]) => Number(status));

it('prints curl lines that work as printed, across a crash of the server', async () => {
  const folder = temporaryFolder();
  const first = await startExample(folder, '0');
  expect(first.output).toMatch(/username: admin\n +password: \S{24}/);
  expect(existsSync(join(folder, '.auth', 'auth.db'))).toBe(true);

  const restartAt = first.lines.lastIndexOf('\n', first.lines.indexOf('/auth/me', first.lines.indexOf('Restart')));
  const before = run(`${first.lines.slice(0, restartAt)}\necho "TOKEN=$TOKEN"`);
  expect(statuses(before)).toEqual([200, 401, 201, 201, 200, 200, 403, 403, 403]);
  expect(before).toContain('"text":"hello"}] 200');

  await first.kill();
  const second = await startExample(folder, /127\.0\.0\.1:(\d+)/.exec(first.lines)[1]);
  expect(second.output).not.toContain('password: ');
  const after = run(/TOKEN=.*/.exec(before)[0] + first.lines.slice(restartAt));
  expect(statuses(after)).toEqual([200, 204, 401]);
  expect(after).toContain('token_revoked');
});

describeWith(['postgres'], 'the TypeORM example', () => {
  it('keeps users in its own table, by the curl lines that it prints', async () => {
    const { url, query } = await throwawayDatabase('postgres');
    const { lines } = await startExample(temporaryFolder(), '0', {
      name: 'typeorm',
      env: { DATABASE_URL: url },
      lastLine: /users\/2 -H.*\n/,
    });
    const output = run(lines);
    expect([statuses(output), statuses(run(lines))]).toEqual([
      [201, 200, 403],
      [409, 200, 403],
    ]);
    expect(output).toContain('{"id":1,"email":"one@example.test","displayName":"One"');
    expect(output).not.toContain('argon2');
    expect(await query('select * from users')).toMatchObject([
      { passwordHash: expect.stringMatching(/^\$argon2id/), roles: ['USER'] },
    ]);
    expect(await query('select * from auth_accounts')).toEqual([]);
  });
});

describeWith(['chromium'], "Swagger UI's Authorize button", () => {
  it('works by bearer token and by OAuth', async () => {
    const { output } = await startExample(temporaryFolder(), '0');
    const [[url], [, password]] = [/http:\/\/127[\d.:]+/.exec(output), /password: (\S{24})/.exec(output)];
    const login = await fetch(`${url}/auth/login`, {
      method: 'POST',
      body: new URLSearchParams({ username: 'admin', password }),
    });
    const { access_token: token } = await login.json();
    const page = await (await openBrowser()).newPage();

    async function statusAfter(scheme, fields) {
      await page.goto(`${url}/docs`);
      if (scheme) {
        await page.click('.auth-wrapper .authorize');
        const form = page.locator('.auth-container', { hasText: scheme }).last();
        for (const [selector, value] of Object.entries(fields)) await form.locator(selector).fill(value);
        await form.locator('button.authorize').last().click();
        await form.getByText('Logout').first().waitFor();
        await page.click('.close-modal');
      }
      const operation = page.locator('#operations-Notes-NotesController_all');
      await operation.locator('.opblock-summary-method').click();
      await operation.getByText('Access: role ADMIN.').waitFor();
      await operation.getByText('Try it out').click();
      const [answer] = await Promise.all([
        page.waitForResponse(`${url}/notes`),
        operation.getByText('Execute').click(),
      ]);
      return answer.status();
    }

    expect(await statusAfter()).toBe(401);
    expect(await statusAfter('Bearer', { input: token })).toBe(200);
    expect(await statusAfter('OAuth2, password', { '#oauth_username': 'admin', '#oauth_password': password })).toBe(
      200,
    );
  }, 90_000);
});
