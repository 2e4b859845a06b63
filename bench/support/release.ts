import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Builds a commit of this repository, once, and gives the address of its entry point. */
export function builtRelease(commit: string): string {
  const folder = resolve('build/releases', commit);
  const entry = `${folder}/dist/esm/index.js`;
  if (!existsSync(entry)) {
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], {
      input: execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 }),
    });
    if (!existsSync(`${folder}/node_modules`)) symlinkSync(resolve('node_modules'), `${folder}/node_modules`);
    execFileSync(process.execPath, ['scripts/build.js'], { cwd: folder, stdio: 'inherit' });
  }
  return pathToFileURL(entry).href;
}
