import { quote, word } from '../../core/quote.js';
import { didYouMean } from '../../core/suggest.js';
import { type MemberAccess, type MemberRoles, OWNER } from './member-roles.js';

/** What a rule asks of a member: one of some roles or a higher one, and one of some permissions. */
export class MemberDemand {
  constructor(
    private readonly roles: readonly string[] | undefined,
    private readonly permissions: readonly string[] | undefined,
  ) {}

  hasRole({ ranks }: MemberAccess): boolean {
    return this.roles ? this.roles.some((role) => ranks.has(role)) : ranks.size > 0;
  }

  isMetBy(access: MemberAccess): boolean {
    return this.hasRole(access) && (this.permissions?.some((each) => access.permissions.includes(each)) ?? true);
  }

  /** A sentence for each name that `model` does not have. */
  mistakes(model: MemberRoles): { kind: 'roles' | 'permissions'; text: string }[] {
    const known = { roles: model.names, permissions: model.permissionsOf(OWNER) };
    return (['roles', 'permissions'] as const).flatMap((kind) =>
      (this[kind] ?? [])
        .filter((name) => !known[kind].includes(name))
        .map((name) => ({
          kind,
          text: `${quote(name)} is not in organizations.${kind}.${didYouMean(name, known[kind]) || ' Add it there.'}`,
        })),
    );
  }

  /** It continues "a member". With `model` it lists every role that passes, so that the lock shows a change of the options too. */
  describe(model: MemberRoles | undefined): string {
    const { roles, permissions } = this;
    const anyOf = (names: readonly string[]): string => names.map(word).join(' or ');
    const granted = permissions ? ` with the permission ${anyOf(permissions)}` : '';
    if (!model) return `${roles ? ` as ${anyOf(roles)} or higher` : ''}${granted}`;
    if (!roles && !permissions) return '';
    const ranked = model.names.filter((role) => this.hasRole(model.accessOf(role)));
    const passing = ranked.filter((role) => this.isMetBy(model.accessOf(role)));
    const others = model.extensions.hasCustomRoles ? ranked.filter((role) => !passing.includes(role)) : [];
    return ` as ${anyOf(passing)}${others.length > 0 ? `, or as ${anyOf(others)} by a custom role${granted}` : ''}`;
  }
}
