// Installs the built package as users do, outside the checkout, and runs their first steps. Needs the npm registry.
import { execFile, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FIRST_STEP, followTutorial } from '../test/support/tutorial.js';

const NEWEST_LTS = 26;

const scratch = mkdtempSync(join(tmpdir(), 'nestjs-secured-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function run(cwd, command, ...args) {
  return new Promise((done, fail) =>
    execFile(command, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? fail(new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`)) : done(stdout),
    ),
  );
}

const install = (cwd, ...args) => run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);

async function exercise(app, title) {
  await run(app, 'npx', '--no', '--', 'tsc');
  await run(app, 'npm', 'test');
  const routes = await run(app, 'npx', '--no', '--', 'nestjs-secured', 'routes');
  if (!/GET +\/admin .*role ADMIN/.test(routes))
    throw new Error(`The command line did not list the routes:\n${routes}`);
  console.log(`ok  ${title}`);
}

async function fromTarball(name, tarball) {
  const app = join(scratch, name);
  for (const part of ['common', name]) cpSync(join('test/consumers', part), app, { recursive: true });
  await install(app, tarball);
  const { peerDependenciesMeta } = JSON.parse(readFileSync('package.json', 'utf8'));
  const optional = Object.keys(peerDependenciesMeta).filter((peer) => existsSync(join(app, 'node_modules', peer)));
  const { packages } = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'));
  // Those of the application's own development tools are not ours.
  const scripted = Object.keys(packages).filter((path) => packages[path].hasInstallScript && !packages[path].dev);
  if (optional.length + scripted.length > 0)
    throw new Error(`Unwanted optional peers or install scripts: ${[...optional, ...scripted].join(', ')}`);
  await exercise(app, `${name}, from the tarball`);
  return app;
}

async function onNewestNode(app) {
  const folder = join(scratch, 'node');
  if (spawnSync('micromamba', ['--version']).error) {
    console.log(`SKIPPED  nest12, on Node ${NEWEST_LTS}: micromamba, which fetches that Node, is not installed`);
    return;
  }
  await run(scratch, 'micromamba', 'create', '-y', '-p', folder, '-c', 'conda-forge', `nodejs=${NEWEST_LTS}`);
  await run(app, join(folder, 'bin/node'), '--test', 'dist/app.test.js');
  console.log(`ok  nest12, on Node ${NEWEST_LTS}`);
}

async function tutorial(nest, tarball) {
  const folder = join(scratch, `tutorial${nest}`);
  mkdirSync(folder);
  const commands = FIRST_STEP.replace('@nestjs/cli', `@nestjs/cli@${nest}`);
  const forNest = nest === 11 ? commands.replace(' --no-observe', '') : commands;
  await run(folder, 'env', `PACKAGE=${tarball}`, 'bash', '-ec', forNest);
  await followTutorial(join(folder, 'notes'));
  console.log(`ok  the tutorial, from nest new of Nest ${nest}`);
}

const packed = await run('.', 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', scratch);
const tarball = join(scratch, packed.trim().split('\n').at(-1));
await Promise.all([
  run('.', 'npx', '--no', '--', 'publint', '--strict', tarball),
  run('.', 'npx', '--no', '--', 'attw', '--no-definitely-typed', tarball),
]);
console.log('ok  publint and attw');

const [nest11, nest12] = await Promise.all(['nest11', 'nest12'].map((name) => fromTarball(name, tarball)));
await onNewestNode(nest12);
for (const nest of [11, 12]) await tutorial(nest, tarball);

// Of the last commit, which npm builds for each install.
for (const [name, app] of Object.entries({ nest11, nest12 })) {
  rmSync(join(app, 'node_modules/nestjs-secured'), { recursive: true });
  await install(app, `git+${pathToFileURL(resolve('.')).href}`);
  await exercise(app, `${name}, from git`);
}
