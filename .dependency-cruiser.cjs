const HEAVY =
  'node_modules/(kysely|libsql|@node-rs|class-validator|class-transformer|rate-limiter-flexible|jwks-rsa|jose|otpauth|uqr|valibot|@valibot)/';

const BELOW_ACCOUNTS = ['core', 'egress', 'tokens', 'issuers', 'identity', 'access', 'stores', 'rate-limit', 'audit'];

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
    layer('egress', 'core'),
    layer('tokens', 'core'),
    layer('issuers', 'core', 'tokens'),
    layer('identity', 'core', 'tokens', 'issuers'),
    layer('access', 'core', 'tokens', 'identity'),
    layer('transports', 'core', 'identity', 'access'),
    layer('follower', 'core', 'tokens', 'issuers', 'identity', 'access'),
    layer('policy', 'core', 'identity', 'access'),
    layer('stores', 'core', 'tokens'),
    layer('rate-limit', 'core', 'identity', 'access', 'stores'),
    layer('cache', 'core', 'identity', 'access', 'stores'),
    layer('audit', 'core', 'identity', 'access', 'stores'),
    layer('monitoring', 'core', 'tokens', 'stores', 'audit'),
    layer('outbound', 'core', 'tokens', 'issuers', 'identity'),
    layer('store', 'core', 'stores'),
    // The type of a feature names its pages, and the endpoints are checked against the client's types.
    layer('accounts', ...BELOW_ACCOUNTS, 'pages', 'client'),
    layer('pages', ...BELOW_ACCOUNTS, 'accounts'),
    layer('feature', ...BELOW_ACCOUNTS, 'accounts', 'pages'),
    layer('federation', ...BELOW_ACCOUNTS, 'accounts'),
    layer('features', ...BELOW_ACCOUNTS, 'accounts', 'pages', 'follower', 'federation'),
    layer('migration', 'core', 'tokens', 'identity', 'stores', 'accounts'),
    {
      name: 'only-the-list-knows-the-features',
      severity: 'error',
      from: { path: '^src/', pathNot: [folders('features'), '^src/wiring/features\\.ts$', '^src/index\\.ts$'] },
      to: { path: folders('features') },
    },
    {
      name: 'features-stay-apart',
      severity: 'error',
      from: { path: '^src/features/([^/]+)/' },
      to: { path: folders('features'), pathNot: '^src/features/$1/' },
    },
    {
      name: 'shared-folders-are-not-wired',
      severity: 'error',
      from: { path: '^src/(accounts/[^/]+|pages)/' },
      to: { path: '^src/accounts/(account-core|additions|feature|configure-features|create-accounts)\\.ts$' },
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
        path: 'node_modules/(typeorm|drizzle-orm|pg|mysql2|ioredis|nodemailer|prom-client|ldapts|@simplewebauthn|@node-saml|@xmldom|graphql|nats|@nats-io|@grpc|@nestjs/(graphql|websockets|microservices))/',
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
