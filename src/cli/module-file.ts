import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Type } from '@nestjs/common';
import { type Fields, isRecord } from '../core/values.js';
import { note } from './output.js';

const USUAL = ['dist/app.module.js', 'dist/src/app.module.js'];

/** The root module of a built application. `given` may end in `#Export`. */
export async function loadRootModule(given: string | undefined): Promise<Type> {
  const [, path, name] = /^(.*?)(?:#([\w$]+))?$/s.exec(given ?? '') ?? [];
  const file = findFile(path === '' ? undefined : path);
  warnIfStale(file);
  const loaded = (await import(pathToFileURL(resolve(file)).href).catch((error: unknown) => {
    throw new Error(`Cannot load ${file}: ${(error as Error).message.split('\n')[0] ?? ''}`);
  })) as Fields;
  const exported = { ...(isRecord(loaded.default) && loaded.default), ...loaded };
  if (name !== undefined && typeof exported[name] !== 'function') throw new Error(`${file} exports no class ${name}.`);
  const modules = new Set(
    Object.values(exported).filter((each) => typeof each === 'function' && Reflect.hasMetadata('imports', each)),
  );
  const root = exported[name ?? 'AppModule'] ?? (modules.size === 1 ? [...modules][0] : undefined);
  if (root) return root as Type;
  throw new Error(`${file} exports no AppModule. Name the root module, as in ${file}#RootModule.`);
}

function findFile(given: string | undefined): string {
  if (given !== undefined && /\.[cm]?ts$/.test(given))
    throw new Error(
      `${given} is TypeScript. Build the application, and give the file that comes out, such as ${USUAL[0] ?? ''}.`,
    );
  const file = (given === undefined ? USUAL : [given, `${given}.js`]).find((each) =>
    statSync(each, { throwIfNoEntry: false })?.isFile(),
  );
  if (file === undefined)
    throw new Error(
      `There is no file ${given ?? USUAL.join(' or ')}. Build the application first, or name its root module's file.`,
    );
  if (/NestFactory\s*\.\s*create/.test(readFileSync(file, 'utf8')))
    throw new Error(`${file} would start the application. Give the file of the root module.`);
  return file;
}

// A check of an old build would pass whatever the source says.
function warnIfStale(file: string): void {
  if (!/^dist[/\\]/.test(relative('.', file)) || !existsSync('src')) return;
  const latest = (folder: string, kind: RegExp): number =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((each) => kind.test(each))
      .reduce((time, each) => Math.max(time, statSync(join(folder, each), { throwIfNoEntry: false })?.mtimeMs ?? 0), 0);
  if (latest('src', /(?<!spec|test)\.ts$/) > latest('dist', /\.[cm]?js$/))
    note('Warning: src has changed since dist was built. Build again.');
}
