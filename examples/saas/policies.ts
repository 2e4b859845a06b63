import { can, me, not, policy, sent, some } from 'nestjs-secured/policy';
import { Document, Folder } from './entities.js';

// Whoever leaves an organization loses what they had there.
const inMyOrganization = { orgId: { in: me.organizations() } };

export const folders = policy(Folder, {
  allow: {
    read: [
      { ...inMyOrganization, ownerId: me.id },
      { ...inMyOrganization, visibility: 'organization' },
      { ...inMyOrganization, teamId: { in: me.teams() } },
      { ...inMyOrganization, parent: can('read') },
    ],
    create: { ...inMyOrganization, ownerId: me.id, teamId: [null, { in: me.teams() }], parent: [null, can('read')] },
  },
  maxDepth: 4,
});

export const documents = policy(Document, {
  allow: {
    read: [
      can('share'),
      { ...inMyOrganization, folder: can('read') },
      { shares: some({ userId: me.id }) },
      { linkKey: sent('query.key') },
    ],
    update: [can('share'), { shares: some({ userId: me.id, mayEdit: true }) }],
    share: { ...inMyOrganization, authorId: me.id },
    remove: [
      can('share'),
      { folderId: not(null), orgId: { in: me.organizations({ permission: 'documents:remove' }) } },
    ],
    create: { ...inMyOrganization, authorId: me.id, folder: [null, can('read')] },
  },
  deny: { remove: { locked: true } },
  fields: {
    linkKey: { read: can('share'), write: false },
    locked: { write: can('share') },
    folderId: { write: { authorId: me.id, folder: [null, can('read')] } },
  },
});
