import type { NewAccount } from '../../accounts/account.js';
import { idText, type Fields } from '../../core/values.js';
import { hasHappened, isInFuture, isStateWord, present, toActive, toRoleNames } from './cell-values.js';

export interface ImportedUser {
  readonly account: NewAccount;
  readonly disabled: boolean;
  /** Its id in the system that it comes from. */
  readonly formerId: string | undefined;
}

const STOPS = [
  'disabled',
  'blocked',
  'locked',
  'lockedout',
  'banned',
  'suspended',
  'deactivated',
  'deleted',
  'discarded',
  'archived',
];

// In the order of preference, in lower case and without separators. The first of each is its name in the docs.
const COLUMNS = {
  username: ['username', 'login', 'userlogin', 'loginname', 'user'],
  email: ['email', 'emailaddress', 'useremail', 'mail'],
  hash: ['passwordhash', 'hashedpassword', 'encryptedpassword', 'passworddigest', 'hash', 'password', 'userpass'],
  roles: ['roles', 'role', 'authorities', 'authority'],
  disabled: STOPS.flatMap((word) => [word, `is${word}`, `${word}at`, `${word}on`]),
  disabledUntil: [...STOPS.map((word) => `${word}until`), 'lockoutend', 'lockoutenddateutc', 'banexpires'],
  enabled: [
    'enabled',
    'isenabled',
    'active',
    'isactive',
    'accountnonlocked',
    'accountnonexpired',
    'status',
    'accountstatus',
  ],
  verified: ['emailverified', 'isemailverified', 'emailconfirmed', 'verified', 'emailverifiedat', 'emailconfirmedat'],
  id: ['id', 'userid'],
};

type Column = keyof typeof COLUMNS;

const folded = (name: string): string => name.toLowerCase().replace(/[\s_.*-]/g, '');

const BY_ALIAS = new Map(
  Object.entries(COLUMNS).flatMap(([column, aliases]) =>
    aliases.map((alias, rank) => [alias, { column: column as Column, rank }] as const),
  ),
);

/** What the columns of a file mean. */
export class UserColumns {
  private readonly stated = new Map<string, { column: Column; rank: number } | undefined>();

  /** Each of `mappings` is `name=meaning`. */
  constructor(mappings: readonly string[] = [], ignored: readonly string[] = []) {
    for (const name of ignored.flatMap((list) => list.split(','))) this.stated.set(folded(name), undefined);
    for (const mapping of mappings) {
      const [, name = '', meaning = ''] = /^(.+)=([^=]+)$/.exec(mapping) ?? [];
      const column = BY_ALIAS.get(folded(meaning))?.column;
      if (!column)
        throw new Error(
          `--column ${mapping} is not name=meaning. The meanings are username, email, password_hash, roles, disabled, disabled_until, enabled, email_verified and id.`,
        );
      this.stated.set(folded(name), { column, rank: -1 });
    }
  }

  isRead(name: string): boolean {
    return this.meaningOf(name) !== undefined;
  }

  isUnknown(name: string): boolean {
    return !this.isRead(name) && !this.stated.has(folded(name));
  }

  isHeader(names: readonly string[]): boolean {
    const found = names.map((name) => this.meaningOf(name)?.column);
    return found.includes('hash') && (found.includes('username') || found.includes('email'));
  }

  /** Throws what is wrong with the row. It never repeats what stands for the password. */
  toUser(row: Fields, now = Date.now()): ImportedUser {
    const cells = Object.entries(row)
      .map(([name, value]) => ({ ...this.meaningOf(name), value: present(value) }))
      .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
    const values = (column: Column): unknown[] =>
      cells.filter((cell) => cell.column === column && cell.value !== undefined).map(({ value }) => value);
    const text = (column: Column): string | undefined => {
      const [value] = values(column);
      if (value === undefined || idText(value) !== undefined) return idText(value);
      throw new Error(`the ${column} is not text`);
    };

    const hash = text('hash');
    const [roles] = values('roles');
    const stops = [
      ...values('disabled').map((each) => (isStateWord(each) ? !toActive(each) : hasHappened(each))),
      ...values('disabledUntil').map((each) => isInFuture(each, now)),
      ...values('enabled').map((each) => !toActive(each)),
    ];
    return {
      account: {
        username: text('username'),
        email: text('email'),
        // Django marks an account without a password by "!".
        ...(hash !== undefined && !/^!([A-Za-z\d]{40})?$/.test(hash) && { passwordHash: hash }),
        roles: roles === undefined ? undefined : toRoleNames(roles),
        emailVerified: values('verified').some(hasHappened),
      },
      disabled: stops.includes(true),
      formerId: idText(values('id')[0]),
    };
  }

  private meaningOf(name: string): { column: Column; rank: number } | undefined {
    const key = folded(name);
    return this.stated.has(key) ? this.stated.get(key) : BY_ALIAS.get(key);
  }
}
