import { asList, isList } from '../../core/values.js';
import { Cells } from '../files/cells.js';
import { type System, UnusableFile } from './system.js';

/** `dumpdata` of `auth.user` or of a model like it, or its table. */
export const django: System = {
  marks: [
    ['model', 'fields'],
    ['password', 'is_superuser', 'date_joined'],
  ],
  columns:
    'model pk fields id username email password is_active is_superuser is_staff first_name last_name date_joined groups',
  reader: () => (row) => {
    const cells = row.has('fields') ? new Cells(row.object('fields')) : row;
    if (!cells.has('password') && row.has('model')) return `a row of ${row.text('model') ?? ''}`;
    if (!row.has('pk') && !row.has('id'))
      throw new UnusableFile('The users in this file have no pk. Dump them without --natural-primary.');
    const hash = cells.text('password');
    // With --natural-foreign a group is a list that holds its name. Without, it is a number.
    const groups = asList(cells.get('groups') ?? []);
    return {
      id: row.id('pk', 'id'),
      username: cells.exact('username'),
      email: cells.text('email'),
      emailVerified: false,
      passwordHash: hash?.startsWith('!') ? undefined : hash,
      disabled: cells.flag('is_active') === false,
      roles: [
        ...(cells.flag('is_superuser') ? ['ADMIN'] : []),
        ...(cells.flag('is_staff') ? ['STAFF'] : []),
        ...groups.filter(isList).map(([name]) => String(name)),
      ],
      profile: cells.profile({ givenName: 'first_name', familyName: 'last_name' }),
      createdAt: cells.time('date_joined'),
      leftOut: [
        ...(groups.every(isList) ? [] : ['groups, which need dumpdata --natural-foreign']),
        ...(asList(cells.get('user_permissions') ?? []).length > 0 ? ['permissions'] : []),
      ],
    };
  },
};
