// Nest 12 is ESM only, and Jest in a Nest 11 application cannot require ESM, so the package ships both.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

async function compile(project) {
  const [code] = await once(spawn(process.execPath, [tsc, '-p', project], { stdio: 'inherit' }), 'exit');
  return code === 0;
}

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all(['tsconfig.json', 'tsconfig.cjs.json'].map(compile));
if (results.includes(false)) process.exit(1);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
chmodSync('dist/esm/cli/main.js', 0o755);
