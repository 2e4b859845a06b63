import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { log } from './log.js';
import { BootError } from './problems.js';

/**
 * The least version of each optional package, and the first that has not been tested. package.json allows any, because npm would
 * otherwise refuse to install beside another version, also where its feature is off.
 */
export const VERSIONS = {
  '@node-saml/node-saml': ['5.1.0', '6'],
  '@simplewebauthn/server': ['14.0.3', '15'],
  '@xmldom/xmldom': ['0.8.10', '0.9'],
  'class-transformer': ['0.5.1', '0.6'],
  ioredis: ['5.3.0', '7'],
  ldapts: ['8.2.0', '10'],
  mysql2: ['3.9.0', '4'],
  nodemailer: ['6.9.0', '11'],
  pg: ['8.11.0', '9'],
  'prom-client': ['15.0.0', '16'],
} as const;

// A later one reports a malformed document in another way, and a signature is checked against what it has parsed.
const NEVER_UNTESTED = ['@xmldom/xmldom'];

/** Loads a package that the application installs only if it sets the option at `place`. */
export async function loadOptional<T>(place: string, name: keyof typeof VERSIONS, load: () => Promise<T>): Promise<T> {
  const [least, untested] = VERSIONS[name];
  const version = installedVersion(name) ?? least;
  const isBelow = (other: string): boolean => version.localeCompare(other, 'en', { numeric: true }) < 0;
  const isTested = !isBelow(least) && isBelow(untested);
  if (!isTested && (isBelow(least) || NEVER_UNTESTED.includes(name)))
    throw new BootError([`${place}: cannot work with ${name} ${version}. Run: npm install ${name}@^${least}`]);
  if (!isTested) log.warn(`${place}: has been tested with ${name} below ${untested}, and you have ${version}.`);
  try {
    return await load();
  } catch (error) {
    if (!String((error as { code?: unknown }).code).endsWith('MODULE_NOT_FOUND')) throw error;
    const wanted = NEVER_UNTESTED.includes(name) ? `${name}@^${least}` : name;
    throw new BootError([`${place}: needs the package ${name}. Run: npm install ${wanted}`]);
  }
}

/** Returns undefined where no folder of the package can be found, as in a bundle. */
function installedVersion(name: string): string | undefined {
  try {
    const files = createRequire(import.meta.url)
      .resolve.paths(name)
      ?.map((folder) => join(folder, name, 'package.json'));
    return (JSON.parse(readFileSync(files?.find(existsSync) ?? '', 'utf8')) as { version?: string }).version;
  } catch {
    return undefined;
  }
}

/** The exports of a CommonJS package that the application has loaded itself. It loads nothing. */
export function ifLoaded(name: string): unknown {
  try {
    const require = createRequire(import.meta.url);
    return require.cache[require.resolve(name)]?.exports;
  } catch {
    return undefined;
  }
}
