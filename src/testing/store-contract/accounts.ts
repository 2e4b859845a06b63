import type { AccountRecord } from '../../stores/auth-store.js';
import { type Cases, ODD, same, successes, T, together } from './case.js';

const account = (id: string): AccountRecord => ({
  id,
  username: ODD,
  email: undefined,
  passwordHash: 'hash',
  roles: ['A', ODD],
  profile: { text: ODD, nul: '\0', long: 'x'.repeat(70_000) },
  disabled: false,
  emailVerified: false,
  createdAt: T,
});

export const ACCOUNTS: Cases = {
  async 'accounts: are kept whole, and their text is compared exactly'({ accounts }) {
    same(await accounts.isEmpty(), true);
    same(await accounts.insert(account('id'), ['k1', 'k2']), true);
    same([await accounts.findById('id'), await accounts.findByLoginKey('k2')], [account('id'), account('id')]);
    for (const id of ['ID', 'id ', 'íd', "' or ''='", '%']) same(await accounts.findById(id), undefined);

    const changes = { roles: [], disabled: true, emailVerified: true, passwordHash: 'new' };
    await accounts.update('id', changes, 'hash');
    await accounts.update('id', { passwordHash: 'stale' }, 'hash');
    same(await accounts.findById('id'), { ...account('id'), ...changes });
    same(await accounts.isEmpty(), false);
    await accounts.remove('id');
    same(await accounts.insert(account('other'), ['k1']), true);
  },

  async 'accounts: one of many gets a name, and nothing of the others is kept'({ accounts }) {
    const won = await together(10, (index) =>
      accounts.insert(account(`a${index}`), index % 2 ? [`own${index}`, 'x', 'y'] : ['y', 'x']),
    );
    same(successes(won), 1);
    same((await together(10, (index) => accounts.findById(`a${index}`))).map(Boolean), won);
    for (const [index, hasWon] of won.entries())
      if (!hasWon) same(await accounts.insert(account(`b${index}`), [`own${index}`]), true);
  },
};
