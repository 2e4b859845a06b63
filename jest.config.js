const common = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  modulePathIgnorePatterns: ['<rootDir>/test/consumers'],
  testEnvironment: '<rootDir>/test/support/environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '<rootDir>/test/support/transpile.js' },
};

const modules = {
  // Mercurius, through @fastify/static, requires an ESM-only release of this. Node can, and Jest cannot, so it gets Express's.
  '^content-disposition$': '<rootDir>/node_modules/content-disposition',
  '^@node-rs/argon2$': '<rootDir>/test/support/argon2.js',
  '^nestjs-secured$': '<rootDir>/src/index.ts',
  '^nestjs-secured/(testing|client)$': '<rootDir>/src/$1/index.ts',
  '^(\\.{1,2}/.*)\\.js$': '$1',
};

export default {
  projects: [
    {
      ...common,
      displayName: 'Nest 12',
      globals: { NEST: 12 },
      testRegex: '\\.spec\\.ts$',
      // Likewise for Nest's Fastify adapter, which gets Nest's own copy.
      moduleNameMapper: { '^path-to-regexp$': '<rootDir>/node_modules/path-to-regexp', ...modules },
    },
    // The generated endpoints once more, in an application that has global interceptors, filters, guards and routes.
    {
      ...common,
      displayName: 'With globals',
      globals: { NEST: 12, WITH_GLOBALS: true },
      testRegex: '/test/(accounts/(account-life|cookies|endpoints|mail)|oauth/(sign-in|token-server))\\.spec\\.ts$',
      moduleNameMapper: { '^path-to-regexp$': '<rootDir>/node_modules/path-to-regexp', ...modules },
    },
    // Where the two differ: which guards Nest runs, and what its adapters do.
    {
      ...common,
      displayName: 'Nest 11',
      globals: { NEST: 11 },
      testRegex: '/test/(transports/.*|accounts/own-handlers|access/paths)\\.spec\\.ts$',
      moduleNameMapper: {
        '^(@nestjs/.*)$': '<rootDir>/test/nest11/node_modules/$1',
        // Nest 11 takes the headers of the older client.
        '^@nats-io/transport-node$': 'nats',
        ...modules,
      },
    },
  ],
  globalSetup: '<rootDir>/test/support/find-services.js',
  collectCoverageFrom: ['src/**/*.ts'],
  // Most tests wait for a server, so even two cores have room for two workers.
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
  testTimeout: 60_000,
};
