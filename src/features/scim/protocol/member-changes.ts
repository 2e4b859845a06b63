import { type Fields, asList } from '../../../core/values.js';
import { type Attribute, GROUP, childOf } from './attributes.js';
import { demandedTexts } from './filter-match.js';
import type { ScimFilter } from './filter-parser.js';
import type { Operation } from './patch.js';
import { ScimError } from './scim-error.js';
import { readOne } from './values.js';

const MOST_MEMBERS = 10_000;

/** What one request does to the members of a group, in sum. The members that it does not name are never read. */
export class MemberChanges {
  /** Whether all who are not in `added` go. */
  isWhole = false;
  /** By id, each as it was sent. */
  readonly added = new Map<string, Fields>();
  readonly removed = new Set<string>();

  /** For POST and PUT. */
  static exactly(members: unknown): MemberChanges {
    const changes = new MemberChanges();
    changes.apply({ op: 'replace', path: [], value: members });
    return changes;
  }

  apply({ op, path, where, part, value }: Operation): void {
    if (path.length > 1 || part || (where && op !== 'remove'))
      throw new ScimError('mutability', 'A member can be added or removed, and not changed.');
    // The RFC would have a removal with a value take all members. Entra means only those that it names.
    if (op === 'remove' && (where ?? value ?? undefined) !== undefined) {
      this.remove(where ? idsIn(where) : [...membersIn(value).keys()]);
      return;
    }
    if (op !== 'add') {
      this.isWhole = true;
      this.added.clear();
    }
    for (const [id, member] of membersIn(value)) {
      this.added.set(id, member);
      this.removed.delete(id);
    }
    this.requireFew();
  }

  private remove(ids: readonly string[]): void {
    for (const id of ids) {
      this.added.delete(id);
      this.removed.add(id);
    }
    this.requireFew();
  }

  private requireFew(): void {
    if (this.added.size + this.removed.size > MOST_MEMBERS)
      throw new ScimError('tooMany', `One request can name ${MOST_MEMBERS} members.`);
  }
}

function membersIn(value: unknown): Map<string, Fields> {
  const attribute = childOf(GROUP, 'members') as Attribute;
  return new Map(
    asList(value ?? []).map((each) => {
      const member = readOne(attribute, each) as Fields | undefined;
      if (typeof member?.value === 'string' && JSON.stringify(member).length <= 1_000) return [member.value, member];
      throw new ScimError(
        'invalidValue',
        'Each member needs the id of a user as its value, and can have 1000 characters.',
      );
    }),
  );
}

function idsIn(where: ScimFilter): string[] {
  if (where.kind === 'or') return where.parts.flatMap(idsIn);
  const ids = where.kind === 'compare' ? demandedTexts(where, 'value') : undefined;
  if (ids) return ids;
  throw new ScimError('invalidFilter', 'Members are chosen by value eq "…" alone.');
}
