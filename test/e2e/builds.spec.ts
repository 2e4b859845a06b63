import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { hasFixedSqlite } from '../../src/stores/sql/engines/sqlite-connection.js';
import { SECRET, temporaryFolder } from '../support/app.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const HEAVY =
  /node_modules\/(kysely|libsql|@node-rs\/\w+|pg|mysql2|ioredis|nodemailer|prom-client|graphql|ws|socket\.io|@grpc\/\w+|class-validator|class-transformer|rate-limiter-flexible|jwks-rsa|jose|passport-jwt|jsonwebtoken|fast-jwt|otpauth|uqr|valibot|ldapts|@simplewebauthn|@node-saml|@xmldom)\//;

/** Boots the built package in a process of its own, and gives what `report` returns. */
function inApplication(type, options, report) {
  const load = type === 'module' ? 'await import' : 'require';
  const script = `(async () => {
    const { Module } = ${load}('@nestjs/common');
    const { NestFactory } = ${load}('@nestjs/core');
    const secured = ${load}('nestjs-secured');
    class App {}
    Module({ imports: [secured.AuthModule.forRoot(${JSON.stringify(options)})] })(App);
    const app = await NestFactory.create(App, { logger: ['error'] });
    await app.listen(0, '127.0.0.1');
    const url = await app.getUrl();
    console.log(JSON.stringify(await (async () => { ${report} })()));
    await app.close();
  })()`;
  return JSON.parse(
    execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], {
      cwd: root,
      encoding: 'utf8',
      timeout: 25_000,
    }),
  );
}

it.each(['module', 'commonjs'])('registers, signs in and lets the process end, loaded as %s', (type) => {
  const key = { kty: 'oct', k: 'A'.repeat(43) };
  const report = `
    const body = new URLSearchParams({ username: 'user1', password: 'long enough' });
    await fetch(url + '/auth/register', { method: 'POST', body });
    const { access_token } = await (await fetch(url + '/auth/login', { method: 'POST', body })).json();
    const me = await fetch(url + '/auth/me', { headers: { authorization: 'Bearer ' + access_token } });
    return { username: (await me.json()).username, exports: Object.keys(secured).sort() };`;
  expect(
    inApplication(type, { accounts: true, store: 'sqlite::memory:', jwt: { encryption: { key } } }, report),
  ).toEqual({
    username: 'user1',
    exports: [
      'AccessMap',
      'AccountsService',
      'Allowed',
      'Audit',
      'AuditTrail',
      'Auth',
      'AuthError',
      'AuthHealth',
      'AuthModule',
      'Authorize',
      'BindClaim',
      'Cached',
      'Can',
      'Clock',
      'CurrentMembership',
      'CurrentUser',
      'CustomRolesService',
      'Filter',
      'Jwt',
      'JwtStrategy',
      'Login',
      'Logout',
      'MatchClaim',
      'Member',
      'OAuthClients',
      'OnAuthEvent',
      'OrganizationsService',
      'OutboundClients',
      'Owned',
      'Owner',
      'Passwords',
      'Policies',
      'ProviderTokens',
      'Public',
      'RateLimit',
      'RefreshToken',
      'Register',
      'ResponseCache',
      'Secured',
      'SigningKeys',
      'SsoService',
      'TeamsService',
      'TokenService',
      'addSecuritySchemes',
      'aesGcmCodec',
      'apple',
      'auth0',
      'base64Codec',
      'clerk',
      'cognito',
      'discord',
      'entra',
      'facebook',
      'firebase',
      'github',
      'gitlab',
      'google',
      'googleSignIn',
      'keycloak',
      'ldap',
      'linkedin',
      'microsoft',
      'migrateStore',
      'okta',
      'saml',
      'slack',
      'supabase',
      'withToken',
    ],
  });
});

it('loads no database, hasher or validator in an application that only verifies tokens', () => {
  const heavyPackages = (options) => {
    const files = inApplication('commonjs', options, 'return Object.keys(require.cache)');
    return [...new Set(files.flatMap((file) => HEAVY.exec(file)?.[1] ?? []))].sort();
  };
  expect(heavyPackages({ issuers: [{ audience: false, secret: SECRET }] })).toEqual([]);
  expect(heavyPackages({ accounts: true, store: 'sqlite::memory:' })).toEqual([
    '@node-rs/argon2',
    'class-validator',
    'kysely',
    ...(hasFixedSqlite() ? [] : ['libsql']),
    'valibot',
  ]);
});

it.each(['esm', 'cjs'])('lets a bundler do without the optional packages, in the %s build', async (format) => {
  const { dependencies, peerDependencies, peerDependenciesMeta } = JSON.parse(readFileSync(`${root}/package.json`));
  const external = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !peerDependenciesMeta[name]);
  // Out of reach of node_modules.
  const folder = temporaryFolder();
  cpSync(`${root}/dist/${format}`, folder, { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
  const options = { bundle: true, platform: 'node', write: false, logLevel: 'silent' };
  const { errors, outputFiles } = await build({ ...options, entryPoints: [`${folder}/index.js`], external, format });
  expect([errors, outputFiles[0].text.includes('AuthModule')]).toEqual([[], true]);
});

it('publishes types that name no package which an application may lack, or have no types for', () => {
  const files = new Set(
    ['index', 'testing/index', 'client/index', 'feature/index', 'store/index'].map(
      (entry) => `${root}dist/esm/${entry}.d.ts`,
    ),
  );
  const packages = new Set();
  for (const file of files) {
    const code = readFileSync(file, 'utf8').replace(/\/\*.*?\*\//gs, '');
    for (const [, name] of code.matchAll(/(?:from |import[ (])['"](.+?)['"]/g)) {
      if (name.startsWith('.')) files.add(join(dirname(file), name.replace(/\.js$/, '.d.ts')));
      else if (!name.startsWith('node:')) packages.add(name);
    }
  }
  expect([...packages].sort()).toEqual(['@nestjs/common', '@nestjs/core', 'class-validator', 'rxjs']);
});

it('loads sign-in without the OAuth libraries that are ES modules only, which Jest cannot require', () => {
  const files = inApplication(
    'commonjs',
    {
      accounts: true,
      store: 'sqlite::memory:',
      signIn: { company: { issuer: 'http://127.0.0.1:9', clientId: 'site' } },
    },
    'return Object.keys(require.cache)',
  );
  expect(files).toContainEqual(expect.stringContaining('start-providers'));
  expect(files.filter((file) => /openid-client|oauth4webapi/.test(file))).toEqual([]);
});
