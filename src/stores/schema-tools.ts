import { readFileSync } from 'node:fs';
import type { Problems } from '../core/problems.js';

const TOOLS = [
  {
    name: 'drizzle-kit',
    files: ['drizzle.config.ts', 'drizzle.config.js', 'drizzle.config.mjs', 'drizzle.config.json'],
  },
  { name: 'Prisma', files: ['prisma/schema.prisma', 'prisma.config.ts'] },
];

/** Tools that make a database match their own schema offer to drop every table that they do not know. */
export function warnOfSchemaTools(tablePrefix: string, problems: Problems): void {
  for (const { name, files } of TOOLS) {
    const texts = files.flatMap(contentsOf);
    if (texts.length === 0 || texts.some((text) => text.replaceAll('\\', '').includes(tablePrefix))) continue;
    problems.warn(
      'store',
      `${name} would drop the tables ${tablePrefix}* if it manages this database. Tell it to leave them, as docs/own-tables.md shows.`,
    );
  }
}

function contentsOf(file: string): string[] {
  try {
    return [readFileSync(file, 'utf8')];
  } catch {
    return [];
  }
}
