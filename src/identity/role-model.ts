import { type OptionReader, toTextList } from '../core/option-reader.js';
import { isList } from '../core/values.js';

/**
 * Lists the application's roles for the compiler. While it is empty, any string is a role.
 *
 * @example
 * declare module 'nestjs-secured' {
 *   interface RoleNames { ADMIN: true; USER: true }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- applications fill it in
export interface RoleNames {}

/** A role's name. */
export type Role = [keyof RoleNames] extends [never] ? string : keyof RoleNames;

export interface RoleOptions {
  /** The role that passes `@Owner`. Default: `ADMIN`. */
  admin?: Role;
  /** What a new account gets. Default: `USER`. */
  default?: Role | readonly Role[];
  /** The roles that each role includes, such as `{ ADMIN: ['MANAGER'] }`. */
  hierarchy?: Readonly<Partial<Record<Role, readonly Role[]>>>;
  /** The permissions that each role grants, such as `{ MANAGER: ['reports:read'] }`. */
  permissions?: Readonly<Partial<Record<Role, readonly string[]>>>;
}

export const ROLE_OPTIONS = ['admin', 'default', 'hierarchy', 'permissions'] as const;

export function withoutRolePrefix(role: string): string {
  return role.startsWith('ROLE_') ? role.slice('ROLE_'.length) : role;
}

/** What roles imply. */
export class RoleModel {
  readonly admin: string;
  readonly defaults: readonly string[];
  readonly included = new Map<string, string[]>();
  readonly granted = new Map<string, string[]>();

  constructor(options: OptionReader<RoleOptions>) {
    this.admin = withoutRolePrefix(options.neverUndefined('admin').text('admin') ?? 'ADMIN');
    this.defaults = (options.read('default', toPossiblyEmptyList) ?? ['USER']).map(withoutRolePrefix);
    for (const [role, roles] of options.entries('hierarchy', toPossiblyEmptyList)) {
      append(this.included, role, roles.map(withoutRolePrefix));
    }
    for (const [role, permissions] of options.entries('permissions', toPossiblyEmptyList)) {
      append(this.granted, role, permissions);
    }
    const circle = [...this.included]
      .filter(([role, roles]) => this.expand(roles).includes(role))
      .map(([role]) => role);
    if (circle.length > 0) {
      options.problemWith(
        'hierarchy',
        `goes round in a circle through ${circle.join(', ')}. List only lesser roles under each.`,
      );
    }
  }

  /** `roles` and all that they include. */
  expand(roles: readonly string[]): string[] {
    const named = roles.map(withoutRolePrefix);
    if (named.length < 2 && this.included.size === 0) return named;
    const held = new Set(named);
    // A Set's iterator also visits what is added on the way.
    for (const role of held) this.included.get(role)?.forEach((included) => held.add(included));
    return [...held];
  }

  permissionsOf(roles: readonly string[], direct: readonly string[]): string[] {
    if (direct.length + this.granted.size === 0) return [];
    const held = new Set(direct);
    for (const role of roles) this.granted.get(role)?.forEach((permission) => held.add(permission));
    return [...held];
  }
}

function append(lists: Map<string, string[]>, role: string, entries: string[]): void {
  const name = withoutRolePrefix(role);
  lists.set(name, [...(lists.get(name) ?? []), ...entries]);
}

function toPossiblyEmptyList(value: unknown): string[] {
  return isList(value) && value.length === 0 ? [] : toTextList(value);
}
