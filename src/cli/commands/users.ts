import type { Account } from '../../accounts/account.js';
import type { AccountsService } from '../../accounts/accounts.service.js';
import { openApplication, type Target } from '../application.js';
import { readSecret } from '../input.js';
import type { Report } from '../output.js';

export function splitList(texts: readonly string[]): string[] {
  return texts.flatMap((text) => text.split(',').map((each) => each.trim())).filter(Boolean);
}

export async function createUser(
  name: string,
  options: Target & { email?: string; roles?: string[]; verified?: boolean },
): Promise<Report> {
  const { accounts } = await openApplication(options);
  const names =
    name.includes('@') && options.email === undefined ? { email: name } : { username: name, email: options.email };
  const password = await readSecret('Password', true);
  const account = await accounts.create({
    ...names,
    password,
    roles: options.roles && splitList(options.roles),
    emailVerified: options.verified,
  });
  return report('Created', account);
}

export async function userRoles(name: string, roles: string[], options: Target & { none?: boolean }): Promise<Report> {
  if (options.none && roles.length > 0) throw new Error('Give roles or --none, not both.');
  const { accounts } = await openApplication(options);
  const account = await existing(accounts, name);
  if (!options.none && roles.length === 0) return report('Found', account);
  await accounts.setRoles(account.id, splitList(roles));
  return report('Changed', await existing(accounts, name));
}

export async function switchUser(action: 'disable' | 'enable', name: string, options: Target): Promise<Report> {
  const { accounts } = await openApplication(options);
  await accounts[action]((await existing(accounts, name)).id);
  return report(action === 'disable' ? 'Disabled' : 'Enabled', await existing(accounts, name));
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
