import type { Account } from '../../accounts/account.js';
import type { AccountsService } from '../../accounts/accounts.service.js';
import type { AuthError } from '../../core/auth-error.js';
import { openApplication, type Target } from '../application.js';
import { messageOf } from '../failure.js';
import { toEntries } from '../import/merge-rows.js';
import { checkUnknownColumns } from '../import/unknown-columns.js';
import { UserColumns, type ImportedUser } from '../import/user-columns.js';
import { readUserFile } from '../import/user-file.js';
import { readBytes } from '../input.js';
import { counted, note, type Report } from '../output.js';

interface Options extends Target {
  readonly encoding?: string;
  readonly column?: string[];
  readonly ignore?: string[];
}

export async function importUsers(file: string, options: Options): Promise<Report> {
  const columns = new UserColumns(options.column, options.ignore);
  const rows = readUserFile(await readBytes(file), options.encoding, columns);
  const ignored = await checkUnknownColumns(rows, columns);
  const entries = await toEntries(rows, columns);
  const accounts = (await openApplication(options)).accounts.withoutHooks();
  // Fails now, and not for each row, in an application without accounts.
  await accounts.find('');
  let [disabled, withoutPassword] = [0, 0];
  const users: { place: string; id: string; formerId: string | undefined; created: boolean }[] = [];
  const bad: { place: string; reason: string }[] = [];
  const places = new Map<string, string>();
  const progress = progressOf(entries.count);

  for await (const { place, user } of entries) {
    try {
      if (typeof user === 'string') throw new Error(user);
      const { account, created } = await store(user, accounts);
      const earlier = places.get(account.id);
      if (earlier !== undefined) throw new Error(`it repeats the user of ${earlier}`);
      // A copy, because a new UUID is a tree of small strings, ten times its size.
      const id = Buffer.from(account.id).toString();
      places.set(id, place);
      // Also when it is there already: the run before may have been cut off between the two steps.
      if (user.disabled && !account.disabled) await accounts.disable(account.id);
      if (user.disabled) disabled++;
      if (created && user.account.passwordHash === undefined) withoutPassword++;
      users.push({ place, id, formerId: user.formerId, created });
    } catch (error) {
      if ((error as Partial<AuthError>).errorCode === 'store_unavailable')
        throw new Error(`Stopped at ${place}: ${messageOf(error)} Run the import again to go on.`, { cause: error });
      bad.push({ place, reason: messageOf(error) });
    }
    progress(users.length + bad.length);
  }

  const created = users.filter((user) => user.created).length;
  const lines: Report['lines'] = [
    ...bad.map(({ place, reason }) => ['red', `${place}: ${reason}`] as const),
    ...(ignored.length > 0 ? [`Columns left out: ${ignored.join(', ')}.`] : []),
    ...(disabled > 0 ? [`${counted(disabled, 'user')} disabled.`] : []),
    ...(withoutPassword > 0 ? [`${counted(withoutPassword, 'user')} without a password.`] : []),
    `${counted(created, 'user')} imported, ${users.length - created} there already, ${counted(bad.length, 'bad row')}.`,
  ];
  return {
    data: { created, existing: users.length - created, disabled, withoutPassword, bad, ignored, users },
    lines,
    failed: bad.length > 0,
  };
}

/** An account that exists keeps its password and roles. */
async function store(
  { account: given }: ImportedUser,
  accounts: AccountsService,
): Promise<{ account: Account; created: boolean }> {
  try {
    return { account: await accounts.create(given), created: true };
  } catch (error) {
    if ((error as Partial<AuthError>).errorCode !== 'account_exists') throw error;
    const names = [given.username, given.email].filter((name) => name !== undefined);
    const [account, ...others] = await Promise.all(names.map((name) => accounts.find(name)));
    if (account && others.every((other) => other?.id === account.id)) return { account, created: false };
    throw new Error('its username or its email belongs to another account', { cause: error });
  }
}

function progressOf(total: number): (done: number) => void {
  const { isTTY } = process.stderr;
  let shownAt = performance.now();
  return (done) => {
    if (done === total && isTTY) process.stderr.write('\r\x1b[K');
    if (done === total || performance.now() - shownAt < (isTTY ? 100 : 2_000)) return;
    shownAt = performance.now();
    if (isTTY) process.stderr.write(`\r${done} of ${total} rows`);
    else note(`${done} of ${total} rows`);
  };
}
