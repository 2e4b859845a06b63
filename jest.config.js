export default {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  globalSetup: '<rootDir>/test/support/find-services.js',
  testRegex: '\\.spec\\.ts$',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: 'test/tsconfig.json' }] },
  moduleNameMapper: {
    // Nest's Fastify adapter requires an ESM-only release of this. Node can, and Jest cannot, so it gets Nest's own copy.
    '^path-to-regexp$': '<rootDir>/node_modules/path-to-regexp',
    // Likewise for Mercurius, through @fastify/static. It gets Express's copy.
    '^content-disposition$': '<rootDir>/node_modules/content-disposition',
    '^nestjs-secured$': '<rootDir>/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  collectCoverageFrom: ['src/**/*.ts'],
  testTimeout: 30_000,
};
