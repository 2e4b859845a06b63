import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const OWNER_ONLY = 0o600;

/**
 * The file holds password hashes and the signing key, so it is made private, and kept out of git, before SQLite writes.
 */
export function prepareSqliteFile(path: string): void {
  const folder = dirname(path);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  // A folder that holds anything else, such as the project itself, is not ours to hide from git.
  const isOurs = readdirSync(folder).every((name) => name.startsWith(basename(path)));
  if (isOurs) createIfMissing(join(folder, '.gitignore'), '*\n');
  createIfMissing(path, '');
  if (!statSync(path).isFile()) throw new Error('it is a folder. Name a file in it');
  for (const file of [path, `${path}-wal`, `${path}-shm`]) {
    if (existsSync(file) && (statSync(file).mode & 0o077) !== 0) chmodSync(file, statSync(file).mode & OWNER_ONLY);
  }
}

// An existing database is never opened here: closing any descriptor of a file drops all the process's locks on it.
function createIfMissing(path: string, content: string): void {
  try {
    writeFileSync(path, content, { flag: 'wx', mode: OWNER_ONLY });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}
