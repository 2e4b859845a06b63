const files = {
  roots: ['<rootDir>/test'],
  modulePathIgnorePatterns: ['<rootDir>/test/consumers'],
};
const native = { ...files, runner: 'jest-light-runner/child-process' };

export default {
  projects: [
    {
      ...native,
      displayName: 'Nest 12',
      setupFilesAfterEnv: ['<rootDir>/test/support/native.js'],
      testRegex: '\\.spec\\.ts$',
    },
    // The generated endpoints once more, in an application that has global interceptors, filters, guards and routes.
    {
      ...native,
      displayName: 'With globals',
      setupFilesAfterEnv: ['<rootDir>/test/support/native.js', '<rootDir>/test/support/globals-on.js'],
      testRegex: '/test/(accounts/(account-life|cookies|endpoints|mail)|oauth/(sign-in|token-server))\\.spec\\.ts$',
    },
    // Where the two differ: which guards Nest runs, and what its adapters do. Jest's sandbox puts the one in the other's place.
    {
      ...files,
      displayName: 'Nest 11',
      globals: { NEST: 11 },
      testRegex: '/test/(transports/.*|accounts/own-handlers|access/paths)\\.spec\\.ts$',
      testEnvironment: '<rootDir>/test/support/environment.js',
      extensionsToTreatAsEsm: ['.ts'],
      transform: { '\\.ts$': '<rootDir>/test/support/transpile.js' },
      moduleNameMapper: {
        '^(@nestjs/.*)$': '<rootDir>/test/nest11/node_modules/$1',
        // Nest 11 takes the headers of the older client.
        '^@nats-io/transport-node$': 'nats',
        // Mercurius, through @fastify/static, requires an ESM-only release of this. Node can, and Jest cannot, so it gets Express's.
        '^content-disposition$': '<rootDir>/node_modules/content-disposition',
        '^@node-rs/argon2$': '<rootDir>/test/support/argon2.js',
        '^(\\.{1,2}/.*)\\.js$': '$1',
      },
    },
  ],
  globalSetup: '<rootDir>/test/support/find-services.js',
  // Most tests wait for a server, so even two cores have room for three workers.
  maxWorkers: 3,
  testTimeout: 60_000,
};
