const HEAVY =
  'node_modules/(kysely|libsql|@node-rs|class-validator|class-transformer|rate-limiter-flexible|jwks-rsa|jose|otpauth|uqr)/';

// Every other folder of accounts is a feature, and so are three beside it.
const SHARED = 'bodies|credentials|endpoints|factors|lifecycle|mail|sessions|sign-in|users';
const FEATURE = `^src/(accounts/(?!(?:${SHARED})/)[^/]+|organizations|api-keys|pages)/`;

const folders = (...names) => `^src/(${names.join('|')})/`;

/** Lets `folder` import only from itself and `allowed`. Every folder but `core` may also import `nest`. */
const layer = (folder, ...allowed) => ({
  name: `${folder}-imports`,
  severity: 'error',
  from: { path: folders(folder) },
  to: { path: '^src/', pathNot: folders(folder, ...allowed, ...(folder === 'core' ? [] : ['nest'])) },
});

module.exports = {
  forbidden: [
    layer('core'),
    layer('nest', 'core'),
    {
      name: 'the-client-imports-nothing',
      severity: 'error',
      from: { path: folders('client') },
      to: { pathNot: folders('client') },
    },
    layer('tokens', 'core'),
    layer('issuers', 'core', 'tokens'),
    layer('identity', 'core', 'tokens', 'issuers'),
    layer('access', 'core', 'tokens', 'identity'),
    layer('transports', 'core', 'identity', 'access'),
    layer('stores', 'core', 'tokens'),
    layer('rate-limit', 'core', 'identity', 'access', 'stores'),
    layer('cache', 'core', 'identity', 'access', 'stores'),
    layer('audit', 'core', 'identity', 'access', 'stores'),
    layer('monitoring', 'core', 'tokens', 'stores', 'audit'),
    // Only the list of features may import the three, as the rules below see to.
    layer(
      'accounts',
      'core',
      'tokens',
      'issuers',
      'identity',
      'access',
      'stores',
      'rate-limit',
      'organizations',
      'api-keys',
      'pages',
    ),
    ...['organizations', 'api-keys', 'pages'].map((name) =>
      layer(name, 'core', 'tokens', 'identity', 'access', 'stores', 'accounts', 'rate-limit'),
    ),
    layer('migration', 'core', 'tokens', 'identity', 'stores', 'accounts'),
    layer('oauth', 'core', 'tokens', 'issuers', 'identity', 'access', 'stores', 'accounts', 'rate-limit'),
    {
      name: 'only-the-list-knows-the-features',
      severity: 'error',
      from: { path: '^src/', pathNot: [FEATURE, '^src/accounts/features\\.ts$', '^src/(index|auth\\.options)\\.ts$'] },
      to: { path: FEATURE },
    },
    {
      name: 'features-stay-apart',
      severity: 'error',
      from: { path: FEATURE },
      to: { path: FEATURE, pathNot: '^src/$1/' },
    },
    {
      name: 'shared-folders-are-not-wired',
      severity: 'error',
      from: { path: `^src/accounts/(${SHARED})/` },
      to: { path: '^src/accounts/(account-services|feature|features|create-accounts)\\.ts$' },
    },
    {
      name: 'tools-stay-out-of-the-module',
      severity: 'error',
      from: { path: '^src/', pathNot: folders('cli', 'testing', 'schematics') },
      to: { path: folders('cli', 'testing', 'schematics') },
    },
    {
      name: 'sql-stays-behind-the-store-interface',
      severity: 'error',
      from: { pathNot: '^src/stores/sql/' },
      to: { path: 'node_modules/(kysely|libsql)/' },
    },
    {
      name: 'heavy-libraries-load-on-demand',
      severity: 'error',
      from: {
        path: '^src/(core|nest|tokens|issuers|identity|access|transports|rate-limit|cache|audit|monitoring|wiring)/',
      },
      to: { path: HEAVY, dynamic: false, dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'optional-peers-load-on-demand',
      severity: 'error',
      from: { path: '^src/' },
      to: {
        path: 'node_modules/(pg|mysql2|ioredis|nodemailer|prom-client|ldapts|@simplewebauthn|@node-saml|@xmldom|graphql|nats|@nats-io|@grpc|@nestjs/(graphql|websockets|microservices))/',
        dynamic: false,
        dependencyTypesNot: ['type-only'],
      },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
