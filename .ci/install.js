// `npm ci` in the current folder. The lock file names no registry, so npm would first download every package's whole
// list of versions. For the time of the install, this writes the addresses into it.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const original = readFileSync('package-lock.json', 'utf8');
const lock = JSON.parse(original);
const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim().replace(/\/?$/, '/');

for (const [path, entry] of Object.entries(lock.packages)) {
  const name = entry.name ?? path.split('node_modules/').at(-1);
  if (entry.integrity) entry.resolved = `${registry}${name}/-/${name.split('/').at(-1)}-${entry.version}.tgz`;
}

const install = () => spawnSync('npm', ['ci', '--ignore-scripts', '--loglevel=error'], { stdio: 'inherit' }).status;
writeFileSync('package-lock.json', JSON.stringify(lock));
const status = install();
writeFileSync('package-lock.json', original);
// A registry may keep its files elsewhere.
process.exit(status === 0 ? 0 : (install() ?? 1));
