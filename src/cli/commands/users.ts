import type { Account } from '../../accounts/account.js';
import type { AccountsService } from '../../accounts/accounts.service.js';
import type { AccountQuery } from '../../accounts/users/account-query.js';
import { columns } from '../../core/columns.js';
import { didYouMean } from '../../core/suggest.js';
import { parseJson } from '../../core/values.js';
import { withoutRolePrefix } from '../../identity/role-model.js';
import type { Inspector } from '../../inspection/inspector.js';
import { openApplication, type Target } from '../application.js';
import { confirm, readSecret } from '../input.js';
import { counted, note, type Report } from '../output.js';

export function splitList(texts: readonly string[]): string[] {
  return texts.flatMap((text) => text.split(',').map((each) => each.trim())).filter(Boolean);
}

export async function createUser(
  name: string,
  options: Target & { email?: string; roles?: string[]; verified?: boolean; field?: string[] },
): Promise<Report> {
  const profile = Object.fromEntries((options.field ?? []).map(toField));
  const inspector = await openApplication(options);
  const { accounts } = inspector;
  warnOfUnknownRoles(splitList(options.roles ?? []), inspector, options);
  const names =
    name.includes('@') && options.email === undefined ? { email: name } : { username: name, email: options.email };
  const password = await readSecret('Password', true);
  const account = await accounts.create({
    ...names,
    password,
    roles: options.roles && splitList(options.roles),
    emailVerified: options.verified,
    profile,
  });
  return report('Created', account);
}

export async function userRoles(name: string, roles: string[], options: Target & { none?: boolean }): Promise<Report> {
  if (options.none && roles.length > 0) throw new Error('Give roles or --none, not both.');
  const inspector = await openApplication(options);
  const { accounts } = inspector;
  const account = await existing(accounts, name);
  if (!options.none && roles.length === 0) return report('Found', account);
  warnOfUnknownRoles(splitList(roles), inspector, options);
  await accounts.setRoles(account.id, splitList(roles));
  return report('Changed', await existing(accounts, name));
}

export async function switchUser(action: 'disable' | 'enable', name: string, options: Target): Promise<Report> {
  const { accounts } = await openApplication(options);
  await accounts[action]((await existing(accounts, name)).id);
  return report(action === 'disable' ? 'Disabled' : 'Enabled', await existing(accounts, name));
}

export async function listUsers(options: Target & AccountQuery): Promise<Report> {
  const { search, role, disabled, limit, cursor } = options;
  const page = await (await openApplication(options)).accounts.list({ search, role, disabled, limit, cursor });
  const rows = page.items.map(({ id, username = '-', email = '-', roles, disabled: isOff }) => [
    id,
    username,
    email,
    roles.join(',') || '-',
    isOff ? 'disabled' : '',
  ]);
  const more = page.nextCursor === undefined ? '' : ` For more, add --cursor ${page.nextCursor}`;
  return { data: page, lines: [...columns(rows), `${counted(rows.length, 'account')}.${more}`] };
}

export async function setUserPassword(name: string, options: Target): Promise<Report> {
  const { accounts } = await openApplication(options);
  const account = await existing(accounts, name);
  await accounts.setPassword(account.id, await readSecret('New password', true));
  return report('Set the password of', account);
}

export async function unlockUser(name: string, options: Target): Promise<Report> {
  const { accounts } = await openApplication(options);
  const account = await existing(accounts, name);
  await accounts.unlock(account.id);
  return report('Unlocked', account);
}

export async function resetMfa(name: string, options: Target): Promise<Report> {
  const { accounts } = await openApplication(options);
  const account = await existing(accounts, name);
  await accounts.resetMfa(account.id);
  return report('Removed the second factors of', account);
}

export async function removeUser(name: string, options: Target & { yes?: boolean; erase?: boolean }): Promise<Report> {
  const { accounts } = await openApplication(options);
  const account = await existing(accounts, name);
  if (!options.yes) await confirm(`Remove ${account.username ?? account.email ?? account.id} for good?`);
  await accounts.remove(account.id, { erase: options.erase === true });
  return report('Removed', account);
}

/** `name=text`, or `name:=JSON` for a number, a flag or a list. */
function toField(text: string): [string, unknown] {
  const [, name, isJson, value = ''] = /^([^=:]+)(:)?=(.*)$/s.exec(text) ?? [];
  const parsed = isJson ? parseJson(value) : value;
  if (name === undefined || parsed === undefined)
    throw new Error(`--field ${text} is neither name=text nor name:=JSON.`);
  return [name, parsed];
}

/** A misspelt role is stored like any other, and opens nothing. */
function warnOfUnknownRoles(names: readonly string[], inspector: Inspector, { store }: Target): void {
  // Without the application, there are no rules to ask.
  if (store !== undefined) return;
  const { admin, defaults, included, granted } = inspector.roles;
  const inRules = inspector
    .routes()
    .flatMap(({ checks }) =>
      checks.flatMap(({ list, bypassRoles = [] }) => (list?.field === 'roles' ? list.names : bypassRoles)),
    );
  const known = [
    ...new Set([
      admin,
      ...defaults,
      ...included.keys(),
      ...[...included.values()].flat(),
      ...granted.keys(),
      ...inRules,
    ]),
  ];
  for (const role of names.map(withoutRolePrefix).filter((each) => !known.includes(each)))
    note(`Warning: no rule knows the role ${role}.${didYouMean(role, known)}`);
}

async function existing(accounts: AccountsService, name: string): Promise<Account> {
  const account = await accounts.find(name);
  if (account) return account;
  throw new Error(`There is no account with the id, username or email ${name}.`);
}

function report(verb: string, account: Account): Report {
  const { id, username, email, roles } = account;
  return {
    data: account,
    lines: [`${verb} ${username ?? email ?? ''}, id ${id}, roles: ${roles.join(', ') || 'none'}.`],
  };
}
