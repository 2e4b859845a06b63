import { randomUUID } from 'node:crypto';
import type { AccountCore } from '../../accounts/account-core.js';
import { publicAddress } from '../../accounts/endpoints/public-address.js';
import { hashOfToken, newOpaqueToken } from '../../accounts/opaque-token.js';
import {
  type Actor,
  type OrganizationChange,
  type OrganizationsPort,
  readGivenRole,
} from '../../accounts/organizations-port.js';
import type { Page } from '../../accounts/users/account-query.js';
import { pageOf } from '../../accounts/users/paging.js';
import { AuthError } from '../../core/auth-error.js';
import { type Fields, isUuid } from '../../core/values.js';
import type { OwnTable } from '../../stores/tables.js';
import type { DirectoryRow, ScimTables } from './scim-tables.js';
import { DIRECTORIES, type Directory } from './scim.endpoints.js';

const MOST_DIRECTORIES = 5;

type WithToken = Directory & { token: string };

/** Lets an organization manage its directories, and knows each by its token. Its arguments come unchecked. */
export class Directories {
  private readonly table: OwnTable<DirectoryRow>;

  constructor(
    private readonly core: Pick<AccountCore, 'changes' | 'clock' | 'added' | 'endpointCalls' | 'jwt'>,
    private readonly organizations: OrganizationsPort,
    private readonly tables: ScimTables,
  ) {
    this.table = tables.directories;
  }

  /** The row is read for each request, so a token that has ended works nowhere from then on. */
  async byToken(id: string, authorization: string | undefined): Promise<DirectoryRow> {
    const [, token] = /^Bearer +(\S+)$/i.exec(authorization ?? '') ?? [];
    if (token === undefined) throw new AuthError('token_missing', { message: "This needs the directory's token." });
    const row = isUuid(id) ? await this.table.find({ id, token_hash: hashOfToken(token) }) : undefined;
    if (row) return row;
    throw new AuthError('token_rejected', { message: 'This is not the token of this directory.' });
  }

  /** A change by the directory. `userId` is the member that it may change, and `accountLocks` has the id of their account. */
  change<T>(
    seen: DirectoryRow,
    accountLocks: readonly string[],
    userId: string | undefined,
    work: (current: DirectoryRow) => Promise<T>,
  ): Promise<T> {
    return this.core.changes.run(accountLocks, () =>
      this.organizations.members.hold(seen.organization_id, userId, async () => {
        const current = await this.table.find({ id: seen.id, token_hash: seen.token_hash });
        if (!current)
          throw new AuthError('token_revoked', {
            detail: `the token of the directory ${seen.id} ended during the call`,
          });
        return work(current);
      }),
    );
  }

  async existing(organizationId: string, id: unknown): Promise<DirectoryRow> {
    const row = isUuid(id) ? await this.table.find({ id, organization_id: organizationId }) : undefined;
    if (row) return row;
    throw new AuthError('not_found', { message: 'The organization has no directory with this id.' });
  }

  async list(id: string, query: unknown): Promise<Page<Directory>> {
    return pageOf((await this.table.all({ organization_id: id })).map(toDirectory), query, (directory) => directory.id);
  }

  create(id: string, given: Fields, actor: Actor): Promise<WithToken> {
    const address = publicAddress(this.core, 'scimRead', actor.request);
    return this.organizations.change('createDirectory', id, actor, async (change) => {
      if ((await this.table.count({ organization_id: id })) >= MOST_DIRECTORIES)
        throw new AuthError('limit_reached', {
          message: `An organization can have ${MOST_DIRECTORIES} directories. Remove one first.`,
        });
      const [directoryId, token] = [randomUUID(), newToken()];
      const row = {
        ...{
          id: directoryId,
          organization_id: id,
          url: address.replace(/:directoryId.*/, directoryId),
          token_hash: hashOfToken(token),
          token_holder: actor.userId,
        },
        default_role: readGivenRole(this.organizations.roles, given.defaultRole, 'defaultRole', change.own),
        created_at: Math.floor(this.core.clock.now()),
      };
      await this.table.insertAll([row]);
      await this.organizations.record('directory_create', change, { directoryId, defaultRole: row.default_role });
      return { ...toDirectory(row), token };
    });
  }

  update(id: string, directoryId: unknown, { defaultRole }: Fields, actor: Actor): Promise<Directory> {
    return this.manage('updateDirectory', id, directoryId, actor, async (change, row) => {
      if (defaultRole === undefined) return toDirectory(row);
      const changes = { default_role: readGivenRole(this.organizations.roles, defaultRole, 'defaultRole', change.own) };
      await this.table.set({ id: row.id }, changes);
      await this.organizations.record('directory_update', change, { directoryId: row.id, defaultRole });
      return toDirectory({ ...row, ...changes });
    });
  }

  rotate(id: string, directoryId: unknown, actor: Actor): Promise<WithToken> {
    return this.manage('rotateDirectoryToken', id, directoryId, actor, async (change, row) => {
      const token = newToken();
      const changes = { token_hash: hashOfToken(token), token_holder: actor.userId };
      await this.table.set({ id: row.id }, changes);
      await this.organizations.record('directory_rotate', change, { directoryId: row.id });
      return { ...toDirectory({ ...row, ...changes }), token };
    });
  }

  /** Its members and its teams stay. The invitations that it has sent go. */
  remove(id: string, directoryId: unknown, actor: Actor): Promise<void> {
    return this.manage('removeDirectory', id, directoryId, actor, async (change, row) => {
      for (const { invitation_id: invitationId } of await this.tables.users.all({
        directory_id: row.id,
        invitation_id: { gt: '' },
      }))
        await this.organizations.members.withdraw(id, invitationId ?? '');
      await this.delete(row);
      await this.organizations.record('directory_remove', change, { directoryId: row.id });
    });
  }

  manage<T>(
    endpoint: keyof typeof DIRECTORIES,
    id: string,
    directoryId: unknown,
    actor: Actor,
    work: (change: OrganizationChange, row: DirectoryRow) => Promise<T>,
  ): Promise<T> {
    return this.organizations.change(endpoint, id, actor, async (change) =>
      work(change, await this.existing(id, directoryId)),
    );
  }

  /** It is a part of the change that takes an account back from whoever may have held it. */
  endTokensOf(userId: string): Promise<void> {
    return this.organizations.members.holdUser(userId, async () => {
      for (const row of (await this.table.all({ token_holder: userId })).filter((each) => each.token_hash !== null))
        await this.organizations.members.hold(row.organization_id, undefined, async (change) => {
          await this.table.set({ id: row.id, token_holder: userId }, { token_hash: null });
          await this.organizations.record('directory_update', change, { directoryId: row.id, stopped: true });
        });
    });
  }

  /** It is a part of the change that deletes the organization. */
  async removeAllOf(organizationId: string): Promise<void> {
    for (const row of await this.table.all({ organization_id: organizationId })) await this.delete(row);
    await this.tables.dismissals.remove({ organization_id: organizationId });
  }

  private async delete({ id }: DirectoryRow): Promise<void> {
    const { users, groups, members, requests } = this.tables;
    await members.remove({ group_id: { in: (await groups.all({ directory_id: id })).map((group) => group.id) } });
    for (const table of [users, groups, requests]) await table.remove({ directory_id: id });
    await this.table.remove({ id });
  }
}

/** Its start lets a scanner of secrets know it. */
function newToken(): string {
  return `scim_${newOpaqueToken().text}`;
}

function toDirectory({ id, url, token_hash, default_role, created_at }: DirectoryRow): Directory {
  return { id, url, defaultRole: default_role, hasToken: token_hash !== null, createdAt: new Date(created_at) };
}
