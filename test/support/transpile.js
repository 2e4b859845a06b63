// Takes the types off, and checks none.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pid } from 'node:process';
import { URL } from 'node:url';

const require = createRequire(import.meta.url);
const VERSION = readFileSync(new URL(import.meta.url), 'utf8') + require('typescript/package.json').version;
const CACHE = new URL('../../node_modules/.cache/transpiled/', import.meta.url);
mkdirSync(CACHE, { recursive: true });

const compilerOptions = {
  target: 'ES2023',
  module: 'ESNext',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  strictNullChecks: true,
  inlineSourceMap: true,
};

export function transpile(source, fileName) {
  const cached = new URL(createHash('sha256').update([VERSION, fileName, source].join()).digest('hex'), CACHE);
  if (existsSync(cached)) return readFileSync(cached, 'utf8');
  // esbuild is far quicker, and only TypeScript writes the metadata of decorators.
  const outputText = /(?<!\*.*)@[A-Za-z]\w*\(/.test(source)
    ? require('typescript').transpileModule(source, { fileName, compilerOptions }).outputText
    : require('esbuild').transformSync(source, {
        loader: 'ts',
        target: 'es2023',
        sourcemap: 'inline',
        sourcesContent: false,
        sourcefile: fileName,
      }).code;
  // So that another worker never reads half of it.
  writeFileSync(new URL(`${cached}.${pid}`), outputText);
  renameSync(new URL(`${cached}.${pid}`), cached);
  return outputText;
}
