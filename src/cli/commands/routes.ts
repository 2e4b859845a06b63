import { withVersions } from '../../access/handler.js';
import { columns } from '../../core/columns.js';
import { decodeText } from '../../core/decode-text.js';
import { openApplication, type Target } from '../application.js';
import { readBytes, writeText } from '../input.js';
import { formatLock, lockOf, parseLock, type AccessLock } from '../lock/access-lock.js';
import { compareLocks, type Change } from '../lock/compare-locks.js';
import { counted, type Report } from '../output.js';
import { routesPage } from '../routes-page.js';

interface Options extends Target {
  readonly write?: boolean;
  readonly check?: boolean;
  readonly html?: string | boolean;
  readonly lock: string;
}

export async function routes(module: string | undefined, options: Options): Promise<Report> {
  const { write, check, html, lock } = options;
  // "--html dist/app.module.js" reads as if it named the module, and would overwrite it.
  if (typeof html === 'string' && !/\.html?$/i.test(html))
    throw new Error(`--html writes a file that ends in .html, not ${html}. Put the module first.`);
  const inspector = await openApplication({ ...options, module: module ?? options.module }, true);
  const written: string[] = [];
  const save = (path: string, text: string): void => {
    writeText(path, text);
    written.push(path);
  };
  if (html) save(html === true ? 'access.html' : html, routesPage(inspector));
  if (write) save(lock, formatLock(lockOf(inspector)));
  if (check) {
    const locked = await readLock(lock);
    return compare(locked, lockOf(inspector, locked), lock);
  }

  const all = inspector.map.routes();
  const summary = `${counted(all.length, 'route')}, ${all.filter((route) => route.public).length} public.`;
  if (written.length > 0) return { data: { written }, lines: [`Wrote ${written.join(' and ')}: ${summary}`] };
  const lines = columns(
    all.map(({ transport, method, path, versions, handler, rule, around = [] }) => [
      transport,
      method,
      withVersions(path, versions),
      handler,
      [rule, ...around].join(' | '),
    ]),
  );
  return {
    data: all,
    lines: [...lines.map((line, index) => [all[index]?.public ? 'yellow' : undefined, line] as const), '', summary],
  };
}

async function readLock(file: string): Promise<AccessLock> {
  const bytes = await readBytes(file).catch((error: unknown) => {
    throw new Error(`${(error as Error).message} Write it with --write.`);
  });
  return parseLock(decodeText(bytes), file);
}

function compare(locked: AccessLock, current: AccessLock, file: string): Report {
  const changes = compareLocks(locked, current);
  if (changes.length === 0) return { data: { changes }, lines: [['green', `Access is as in ${file}.`]] };
  const group = (title: string, widened: boolean): Report['lines'] => {
    const lines = changes
      .filter((change) => change.widened === widened)
      .map((change) => [widened ? 'red' : undefined, `  ${describe(change)}`] as const);
    return lines.length > 0 ? [title, ...lines, ''] : [];
  };
  const lines = [
    ...group('Widened access:', true),
    ...group('Other changes:', false),
    `If that is meant, run this with --write in place of --check, and commit ${file}.`,
  ];
  return { data: { changes }, lines, failed: true };
}

function describe({ name, was, now }: Change): string {
  if (was === undefined || now === undefined)
    return `${name}: ${was === undefined ? `new, ${now ?? ''}` : `removed, was ${was}`}`;
  return `${name}: was ${was}, now ${now}`;
}
