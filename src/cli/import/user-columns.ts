import type { NewAccount } from '../../accounts/account.js';
import { quote } from '../../core/quote.js';
import { type Fields, idText, isList, isRecord } from '../../core/values.js';

export interface ImportedUser {
  readonly account: NewAccount;
  readonly disabled: boolean;
  /** Its id in the system that it comes from. */
  readonly formerId: string | undefined;
}

// In the order of preference, in lower case and without separators.
const COLUMNS = {
  username: ['username', 'login', 'userlogin', 'loginname', 'user'],
  email: ['email', 'emailaddress', 'useremail', 'mail'],
  hash: ['passwordhash', 'hashedpassword', 'encryptedpassword', 'passworddigest', 'hash', 'password', 'userpass'],
  roles: ['roles', 'role', 'authorities', 'authority'],
  disabled: [
    'disabled',
    'isdisabled',
    'blocked',
    'isblocked',
    'locked',
    'islocked',
    'banned',
    'suspended',
    'deleted',
    'isdeleted',
  ],
  enabled: ['enabled', 'isenabled', 'active', 'isactive', 'accountnonlocked'],
  endedAt: ['deletedat', 'disabledat', 'lockedat', 'bannedat', 'suspendedat'],
  status: ['status'],
  verified: ['emailverified', 'isemailverified', 'emailconfirmed', 'verified'],
  id: ['id', 'userid'],
};

type Column = keyof typeof COLUMNS;

const folded = (name: string): string => name.toLowerCase().replace(/[\s_.*-]/g, '');

export function columnOf(name: string): Column | undefined {
  return (Object.keys(COLUMNS) as Column[]).find((column) => COLUMNS[column].includes(folded(name)));
}

export function isHeader(names: readonly string[]): boolean {
  const found = names.map(columnOf);
  return found.includes('hash') && (found.includes('username') || found.includes('email'));
}

/** Throws what is wrong with the row. It never repeats what stands for the password. */
export function toUser(row: Fields): ImportedUser {
  const values = (column: Column): unknown[] =>
    COLUMNS[column]
      .flatMap((alias) => Object.entries(row).filter(([name]) => folded(name) === alias))
      .map(([, value]) => present(value))
      .filter((value) => value !== undefined);
  const text = (column: Column): string | undefined => {
    const [value] = values(column);
    if (value === undefined || idText(value) !== undefined) return idText(value);
    throw new Error(`the ${column} is not text`);
  };
  const passwordHash = text('hash');
  if (passwordHash === undefined) throw new Error('it has no password hash');
  const [roles] = values('roles');
  const [id] = values('id');
  const stops = [
    ...values('disabled').map(toFlag),
    ...[...values('enabled'), ...values('status')].map((each) => !toFlag(each)),
    ...values('endedAt').map(Boolean),
  ];
  return {
    account: {
      username: text('username'),
      email: text('email'),
      passwordHash,
      roles: roles === undefined ? undefined : toRoles(roles),
      emailVerified: values('verified').some(toFlag),
    },
    disabled: stops.includes(true),
    // MongoDB exports an id as { "$oid": "…" }.
    formerId: idText(isRecord(id) ? id.$oid : id),
  };
}

// As databases write NULL. Spreadsheets keep text from being a number by ="…".
function present(value: unknown): unknown {
  if (typeof value !== 'string') return value ?? undefined;
  const text = value.trim().replace(/^="(.*)"$/, '$1');
  return ['', 'NULL', '\\N'].includes(text) ? undefined : text;
}

function toFlag(value: unknown): boolean {
  if (/^(true|t|yes|y|1(\.0)?|active|enabled)$/i.test(String(value))) return true;
  if (/^(false|f|no|n|0(\.0)?|inactive|disabled|blocked|locked|suspended)$/i.test(String(value))) return false;
  throw new Error(`${quote(value)} is neither true nor false`);
}

// Also as JSON, Python and PostgreSQL write a list.
function toRoles(value: unknown): string[] {
  const names = isList(value)
    ? value
    : typeof value === 'string'
      ? value.replace(/^[[{]|[\]}]$/g, '').split(/[,;|\n]/)
      : [value];
  if (!names.every((name) => typeof name === 'string') || names.some((name) => /[{}[\]]/.test(name)))
    throw new Error('the roles are not a list of names');
  return names.map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2')).filter(Boolean);
}
