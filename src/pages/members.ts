import type { OrganizationMember } from '../accounts/organizations-port.js';
import type { Page } from '../accounts/users/account-query.js';
import { accountName } from '../accounts/users/change-event.js';
import type { PageRequest } from './page-request.js';
import { idIn } from './tabs.js';

/** What people call a member. */
export function memberName(member: Pick<OrganizationMember, 'userId' | 'username' | 'email'>): string {
  return accountName(member) ?? member.userId;
}

/** For the tab of another feature: the members of the page's organization who match a search. It is undefined for one who may list none. */
export async function findMembers(
  page: PageRequest,
  search: string | undefined,
  cursor?: string,
): Promise<Page<OrganizationMember> | undefined> {
  if (!(await page.permits('members', idIn(page)))) return undefined;
  return (await page.callByName(
    'members',
    { search, cursor, limit: MEMBERS_SHOWN },
    idIn(page),
  )) as Page<OrganizationMember>;
}

const MEMBERS_SHOWN = 10;
