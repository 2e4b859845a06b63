import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const STARTS_A_SESSION = {
  selector:
    "MemberExpression[property.name='start']:matches([object.name='sessions'], [object.property.name='sessions'])",
  message: 'Only SignInPipeline starts a session.',
};

const IN_ONE_PLACE = "Another library's internals belong in src/nest, with a check at boot.";
const USES_INTERNALS = [
  'ImportDeclaration[source.value=/^@nestjs.[a-z-]+\\W[a-z].*\\.js$/]',
  'MemberExpression[property.name=/^(getGlobal\\w*(Guards|Interceptors)|getIoAdapter|addInjectable|getRpcTargetRegistry|metatype|_opts|_strategy)$/]',
  'Literal[value=/^(graphql:|websockets:|microservices:|swagger.api|fastify\\.|nestjs:)/]',
].map((selector) => ({ selector, message: IN_ONE_PLACE }));

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,cjs}'],
    languageOptions: { globals: { URL: 'readonly', process: 'readonly', console: 'readonly', module: 'writable' } },
  },
  {
    files: ['{src,examples,bench}/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // Together they take a quarter of the linter's time, and the source has no enum.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/nest/**'],
    rules: { 'no-restricted-syntax': ['error', STARTS_A_SESSION, ...USES_INTERNALS] },
  },
  {
    files: ['src/accounts/sign-in/sign-in-pipeline.ts'],
    rules: { 'no-restricted-syntax': ['error', ...USES_INTERNALS] },
  },
  {
    files: ['test/**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
);
