import { bootError, eventually, onCleanup, startApp } from '../support/app.js';
import { nestAdd } from '../../src/schematics/nest-add.js';

const ADDED =
  "AuthModule.forRoot({ accounts: true, store: process.env.NODE_ENV === 'test' ? 'sqlite::memory:' : 'sqlite:./.auth/auth.db' })";

function add(module, controller, pages = false) {
  const files = { 'app/app.module.ts': module, 'app/app.controller.ts': controller };
  const tree = {
    read: (path) => (files[path] ? Buffer.from(files[path]) : null),
    overwrite: (path, text) => (files[path] = text),
  };
  nestAdd({ sourceRoot: 'app', pages })(tree, { logger: { info() {} } });
  return Object.values(files);
}

it.each([
  ['{ imports: [] }', `{ imports: [${ADDED}] }`],
  ['{ imports: [A] }', `{ imports: [${ADDED}, A] }`],
  [
    "{\n  // imports: [B], it's gone\n  imports: [\n    A.of({ imports: [] }),\n  ] }",
    `{\n  // imports: [B], it's gone\n  imports: [\n    ${ADDED},\n    A.of({ imports: [] }),\n  ] }`,
  ],
  ["{ providers: [{ imports: '//' }] }", `{\n  imports: [${ADDED}], providers: [{ imports: '//' }] }`],
])('adds the module to %p, once', (before, after) => {
  const source = (metadata, more = '') =>
    `import {\n  Module\n} from "@nestjs/common";${more}\n@Module(${metadata})\nexport class AppModule {}`;
  const [edited] = add(source(before));
  expect([edited, add(edited)[0]]).toEqual(
    Array(2).fill(source(after, '\nimport { AuthModule } from "nestjs-secured";')),
  );
});

it("keeps clear of the project's own AuthModule, and opens only the starter's greeting", () => {
  const module = "import { AuthModule } from './auth';\n@Module({ imports: [AuthModule] })";
  const greeting = (body) => `  @Get()\n  getHello(): string {\n    return this.appService.${body}();`;
  expect(add(module, greeting('getHello'))).toEqual([
    expect.stringMatching(/AuthModule as SecuredModule[^]*SecuredModule\.forRoot/),
    expect.stringContaining('  @Public()\n  @Get()'),
  ]);
  expect(add(module, greeting('getSecrets'))[1]).toBe(greeting('getSecrets'));
});

it.each([undefined, '@Module({ imports })', '@Module({ imports: list() })', '@Module({ ...shared })'])(
  'says what to do by hand for %p',
  (module) => {
    expect(() => add(module)).toThrow('Add AuthModule.forRoot({ accounts: true })');
  },
);

it.each([11, 12])('installs the @nestjs/passport of Nest %i, with the package manager in use', (nest) => {
  const run = (dependencies) => {
    const files = {
      'src/app.module.ts': '@Module({})',
      'yarn.lock': '#',
      'package.json': JSON.stringify({ dependencies }),
    };
    const tasks = [];
    nestAdd({})(
      {
        read: (path) => (files[path] ? Buffer.from(files[path]) : null),
        overwrite: (path, text) => (files[path] = text),
      },
      { logger: { info() {} }, addTask: (task) => tasks.push(task.toConfiguration().options.packageManager) },
    );
    return { ...JSON.parse(files['package.json']), tasks };
  };
  const first = run({ '@nestjs/core': `^${nest}.0.1`, passport: '0.7.0' });
  expect(first).toMatchObject({
    dependencies: { '@nestjs/passport': `^${nest}.0.0`, passport: '0.7.0', 'class-validator': expect.any(String) },
    tasks: ['yarn'],
  });
  expect(run(first.dependencies)).toEqual({ dependencies: first.dependencies, tasks: [] });
});

it('offers the pages, with mails in the log except in production', async () => {
  const [, text] = /forRoot\((\{[^]*\})\)\]/.exec(add('@Module({ imports: [] })', '', true)[0]);
  const options = () => new Function('process', `return ${text}`)(process);
  const app = await startApp(options());
  await app.post('/auth/ui/register', { email: 'one@example.test', password: 'a long password' }).expect(303);
  await eventually(() =>
    expect(app.logs.join()).toMatch(
      /Mail to "one@example.test" \(email-verification\): http:\/\/localhost:3000\/auth\/ui\/verify\?token=/,
    ),
  );
  const inTests = options();
  onCleanup(() => (process.env.NODE_ENV = 'test'));
  process.env.NODE_ENV = 'production';
  expect(await bootError(inTests)).toContain("accounts.mailer: is 'log' under NODE_ENV=production");
});
