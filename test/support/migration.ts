import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { inspectorOf } from '../../src/inspection/inspector.js';
import { survey } from '../../src/migration/survey.js';
import { openUserFile } from '../../src/migration/user-file.js';

export const NON_ASCII = 'Größe-5µm² 合言葉';
export const exportOf = (name) => readFileSync(new URL(`../migration/exports/${name}`, import.meta.url), 'utf8');

/** The users in a file's content. A bad row gives its reason. */
export async function usersIn(content, options = {}) {
  const file = await openUserFile(
    () => Readable.from([Buffer.from(content)]),
    options,
    () => undefined,
  );
  const users = [];
  for await (const entries of (await survey(file, () => undefined)).entries())
    users.push(...entries.map(({ user }) => user));
  return users;
}

/** As `user import`, without a process of its own. Gives each user's outcome. */
export async function importInto(app, content, { from, ...options } = {}) {
  const users = await usersIn(content, { from, hashConfig: exportOf('firebase.txt') });
  const importer = (await inspectorOf(app.nest).transfer(false)).importer({
    ...{ keepsIds: true, isDryRun: false, isOfSystem: from !== undefined, count: users.length },
    ...{ roles: new Map(), providers: new Map(), ...options },
  });
  return (await importer.prepare(users.map((user, index) => ({ user, number: index + 1 }))))();
}
