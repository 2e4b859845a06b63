import type { Revocation } from '../core/revocation.js';
import type { ApiKeyRecord } from './api-key-store.js';
import type { AuthStore, DocumentRecord } from './auth-store.js';
import { partOf } from './custom-store.js';
import type { InvitationRecord, OrganizationStore } from './organization-store.js';
import { replaceDocument } from './replace-document.js';

/** What a change does to any number of rows. The SQL stores take the same few statements for ten and for a thousand. */
export interface RowSets {
  endSessions(ids: readonly string[]): Promise<Revocation[]>;
  removeDocuments(kind: string, names: readonly string[]): Promise<void>;
  /** Stores each in place of the one that has its name. They are of one kind. */
  replaceDocuments(documents: readonly DocumentRecord[]): Promise<void>;
  /** Those of the organizations in which somebody has the role who is not among `except`. */
  withOtherMember(organizationIds: readonly string[], role: string, except: readonly string[]): Promise<string[]>;
  removeMemberships(userId: string, organizationIds: readonly string[]): Promise<void>;
  invitationsOf(organizationIds: readonly string[]): Promise<InvitationRecord[]>;
  removeInvitations(ids: readonly string[]): Promise<void>;
  apiKeysOf(organizationIds: readonly string[]): Promise<ApiKeyRecord[]>;
  removeApiKeys(ids: readonly string[]): Promise<void>;
}

/** For a store of the application's own. */
export function oneByOne(store: AuthStore): RowSets {
  const organizations = (): OrganizationStore => partOf(store, 'organizations');
  return {
    endSessions: (ids) => collect(ids, (id) => store.sessions.end({ id })),
    async removeDocuments(kind, names) {
      for (const name of names) await store.documents.remove(kind, name);
    },
    async replaceDocuments(documents) {
      for (const document of documents) await replaceDocument(store.documents, document);
    },
    withOtherMember: (ids, role, except) =>
      collect(ids, async (id) => {
        let count = await organizations().countMembers(id, role);
        for (const userId of new Set(except))
          if (
            (await organizations().membershipsOf(userId)).some(
              (each) => each.organizationId === id && each.role === role,
            )
          )
            count -= 1;
        return count > 0 ? [id] : [];
      }),
    async removeMemberships(userId, ids) {
      for (const id of ids) await organizations().removeMember(id, userId);
    },
    invitationsOf: (ids) => collect(ids, (id) => organizations().invitations(id)),
    async removeInvitations(ids) {
      for (const id of ids) await organizations().removeInvitation(id);
    },
    apiKeysOf: (ids) =>
      collect(ids, async (ownerId) => (await store.apiKeys?.listOf({ ownerKind: 'organization', ownerId })) ?? []),
    async removeApiKeys(ids) {
      for (const id of ids) await store.apiKeys?.remove(id);
    },
  };
}

/** Runs `find` for each item in turn, and joins the results. */
export async function collect<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Promise<readonly Found[]>,
): Promise<Found[]> {
  const found: (readonly Found[])[] = [];
  for (const item of items) found.push(await find(item));
  return found.flat();
}
