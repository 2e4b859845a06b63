// For the scripts that write files from the source. Importing this lets them import its TypeScript.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { register } from 'node:module';

register('../test/support/module-hooks.js', import.meta.url, { data: { nest: 12 } });

/** Formats and writes a file. With --check it only compares, and names the command that would write it. */
export function writeGenerated(target, source, command) {
  const formatter = ['node_modules/oxfmt/bin/oxfmt', `--stdin-filepath=${target}`];
  const format = (input) => execFileSync(process.execPath, formatter, { input, encoding: 'utf8' });
  // The formatter changes its own result once more.
  const text = format(format(source));
  if (!process.argv.includes('--check')) writeFileSync(target, text);
  else if (text !== readFileSync(target, 'utf8')) {
    console.error(`${target} differs from the definitions in the source. Run "${command}".`);
    process.exitCode = 1;
  }
}
