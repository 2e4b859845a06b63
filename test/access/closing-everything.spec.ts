import { bootError, outcome, PLATFORMS, SECRET } from '../support/app.js';
import { enroll } from '../support/factors.js';
import { Saas, Projects } from '../support/organizations.js';
import { RESOURCE, startWorld } from '../support/world.js';

const OPEN = { 'POST /auth/login': 'public', 'POST /oauth/token': 'public' };

describe.each(PLATFORMS)("paths: { '/{*all}': {} } on %s", (platform) => {
  const start = (paths, accounts) =>
    startWorld(
      { paths: { '/{*all}': {}, ...OPEN, ...paths }, accounts },
      { platform, configure: (nest) => nest.use('/files', (_, response) => response.end('a file')) },
    );

  it.each([
    ['no exception', {}],
    ['an exception for each step', { 'POST /auth/mfa/totp': 'public', 'POST /auth/mfa/totp/confirm': 'public' }],
    ['an exception for all endpoints', { '/auth{/*rest}': 'public' }],
  ])('lets a user enrol a required factor with %s, and keeps the steps closed to strangers', async (_, paths) => {
    const app = await start(paths, { mfa: { required: ['ADMIN'] } });
    const user = await app.person('user');
    await app.accounts.setRoles(user.id, ['ADMIN']);
    const { mfa_token } = (await app.login(user.email).expect(403)).body;

    expect(await outcome(app.post('/auth/mfa/totp', {}))).toBe('401 token_missing');
    expect(await outcome(app.post('/auth/mfa/totp', { mfa_token: 'made up' }))).toBe('401 credentials_invalid');
    expect(await outcome(app.get('/auth/admin/users'))).toBe('401 token_missing');
    expect(await outcome(app.post('/notes', { mfa_token }))).toBe('401 token_missing');
    expect((await enroll(app, undefined, { mfa_token })).user.id).toBe(user.id);
  });

  it('lets a credential with a ceiling reach its own routes, and nothing else', async () => {
    const app = await start({ '/staff{/*rest}': { roles: ['STAFF'] } });
    const user = await app.person('user');
    const reach = async (caller) => {
      const outcomes = {};
      for (const path of ['read', 'mcp', 'whoami', 'files/a', 'staff/read'])
        outcomes[path] = await caller.tries(`GET /${path}`);
      return outcomes;
    };
    const [scope, audience] = ['403 scope_missing', '401 audience_mismatch'];

    expect(await reach(await user.key({ scopes: ['read'] }))).toEqual({
      read: 200,
      mcp: 200,
      whoami: scope,
      'files/a': scope,
      'staff/read': '403 role_missing',
    });
    expect(await reach(await user.approve('partner'))).toMatchObject({ read: 200, mcp: audience, 'files/a': scope });
    expect(await reach(await user.approve('partner', { resource: RESOURCE }))).toMatchObject({
      read: audience,
      mcp: 200,
      'files/a': audience,
    });
    expect(await (await user.key({ scopes: ['write'] })).tries('GET /read')).toBe(scope);
  });

  it('lets a scoped credential reach files whose own entry names its scope', async () => {
    const app = await start({ '/files{/*rest}': { scopes: 'read' } });
    const user = await app.person('user');
    expect(await (await user.key({ scopes: ['read'] })).tries('GET /files/a')).toBe(200);
    expect(await (await user.key({ scopes: ['write'] })).tries('GET /files/a')).toBe('403 scope_missing');
  });

  it("keeps a handler's own rule under a 'public' exception, and says so", async () => {
    const app = await start({ 'GET /staff': 'public' });
    expect(await (await app.person('user')).tries('GET /staff')).toBe('403 role_missing');
    expect(app.logs).toContainEqual(
      expect.stringMatching(/^warn: paths\['GET \/staff'\]: .*Saas.staff keeps its @Secured/),
    );
  });
});

it("stops the boot at a 'public' entry on a handler with a rule, where it is no exception to anything", async () => {
  const options = {
    jwt: { secret: SECRET },
    organizations: true,
    store: 'sqlite::memory:',
    paths: { 'GET /staff': 'public' },
  };
  expect(await bootError(options, { controllers: [Saas], providers: [Projects] })).toContain(
    "is 'public', and Saas.staff has @Secured",
  );
});
