// Takes the types off, and checks none. Its cache goes by the source alone, so all of Jest's projects share it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { URL } from 'node:url';

const require = createRequire(import.meta.url);
const VERSION = readFileSync(new URL(import.meta.url), 'utf8') + require('typescript/package.json').version;

const compilerOptions = {
  target: 'ES2023',
  module: 'ESNext',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  strictNullChecks: true,
  inlineSourceMap: true,
};

export default {
  getCacheKey: (source, path, { instrument }) =>
    createHash('sha256').update([VERSION, path, instrument, source].join()).digest('hex'),
  process: (source, fileName) => ({
    code: require('typescript').transpileModule(source, { fileName, compilerOptions }).outputText,
  }),
};
