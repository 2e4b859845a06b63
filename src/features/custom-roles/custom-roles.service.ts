import type { AccountQuery, Page } from '../../accounts/users/account-query.js';

/** A role that an organization has defined. A member has it beside their rank. */
export interface CustomRole {
  id: string;
  name: string;
  permissions: readonly string[];
  createdAt: Date;
}

/** What `CustomRolesService` does. It is apart from that class, which is always loaded. */
interface RoleCalls {
  list(id: unknown, query: unknown): Promise<Page<CustomRole>>;
  create(id: unknown, given: unknown): Promise<CustomRole>;
  update(id: unknown, roleId: unknown, given: unknown): Promise<CustomRole>;
  remove(id: unknown, roleId: unknown): Promise<void>;
}

type RoleFields = Pick<CustomRole, 'name' | 'permissions'>;

/**
 * Manages organizations' own roles from the application's code. `OrganizationsService.setCustomRoles` gives them to a member.
 *
 * @example
 * const role = await customRoles.create(organization.id, { name: 'Accountant', permissions: ['billing:read'] });
 */
export class CustomRolesService {
  /** @internal */
  constructor(private readonly configured: RoleCalls | undefined) {}

  async list(organizationId: string, paging?: Pick<AccountQuery, 'limit' | 'cursor'>): Promise<Page<CustomRole>> {
    return this.calls.list(organizationId, paging);
  }

  async create(organizationId: string, role: RoleFields): Promise<CustomRole> {
    return this.calls.create(organizationId, role);
  }

  async update(organizationId: string, roleId: string, changes: Partial<RoleFields>): Promise<CustomRole> {
    return this.calls.update(organizationId, roleId, changes);
  }

  async remove(organizationId: string, roleId: string): Promise<void> {
    await this.calls.remove(organizationId, roleId);
  }

  private get calls(): RoleCalls {
    if (this.configured) return this.configured;
    throw new Error(
      'CustomRolesService is switched off. Set organizations: { customRoles: true } in the options of AuthModule.',
    );
  }
}
