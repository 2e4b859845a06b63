import { digestOf, isSame, type ReadHash, repeatDigest } from './primitives.js';

const ALPHABET = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const MOST_ROUNDS = 2 ** 20;

/**
 * The base 64 of crypt(3): three bytes at a time, the low bits first. `order` lists the digest's bytes as they are
 * read.
 */
function encode(digest: Buffer, order: readonly number[] = [...digest.keys()]): string {
  let text = '';
  for (let at = 0; at < order.length; at += 3) {
    const group = order.slice(at, at + 3);
    const bits = group.reduce((sum, index, place) => sum | (digest.readUInt8(index) << (8 * place)), 0);
    for (let digit = 0; digit <= group.length; digit++) text += ALPHABET.charAt((bits >> (6 * digit)) & 63);
  }
  return text;
}

/** WordPress hashes what its login form has sent: trimmed, and with a backslash before each quote and backslash. */
export function asWordPressSends(password: string): string {
  return password.replace(/['"\\]/g, '\\$&').replace(/^[ \t\n\r\v]+|[ \t\n\r\v]+$/g, '');
}

/** Openwall's portable hash. `$P$` is read as WordPress writes it, and `$H$` is phpBB's. */
export function phpass(hash: string): ReadHash | undefined {
  const [, kind, cost = '', salt = '', expected = ''] =
    /^\$([PH])\$([./\dA-Za-z])([./\dA-Za-z]{8})([./\dA-Za-z]{22})$/.exec(hash) ?? [];
  const rounds = 2 ** ALPHABET.indexOf(cost);
  if (kind === undefined || rounds < 2 ** 7 || rounds > MOST_ROUNDS) return undefined;
  return {
    decoy: `$P$${cost}${'.'.repeat(30)}`,
    family: 'phpass',
    work: rounds,
    async check(typed) {
      const password = Buffer.from(kind === 'P' ? asWordPressSends(typed) : typed);
      return isSame(
        encode(await repeatDigest(rounds, digestOf('md5', salt, password), (last) => digestOf('md5', last, password))),
        expected,
      );
    },
  };
}

/** The loop that MD5-crypt and SHA-crypt share. */
function stretch(
  algorithm: string,
  rounds: number,
  first: Buffer,
  password: Buffer,
  salt: string | Buffer,
): Promise<Buffer> {
  return repeatDigest(rounds, first, (last, round) =>
    digestOf(
      algorithm,
      round % 2 ? password : last,
      round % 3 ? salt : '',
      round % 7 ? password : '',
      round % 2 ? last : password,
    ),
  );
}

/** One part for each binary digit of `length`, from the lowest. */
function byDigits(length: number, ofOne: Buffer, ofZero: Buffer): Buffer[] {
  return length === 0 ? [] : [length % 2 ? ofOne : ofZero, ...byDigits(length >> 1, ofOne, ofZero)];
}

/** `$1$`, and Apache's `$apr1$`. */
export function md5Crypt(hash: string): ReadHash | undefined {
  const [, magic, salt = '', expected = ''] = /^(\$(?:apr)?1\$)([!-#%-~]{0,8})\$([./\dA-Za-z]{22})$/.exec(hash) ?? [];
  if (magic === undefined) return undefined;
  return {
    decoy: `$1$salt$${'.'.repeat(22)}`,
    family: 'md5-crypt',
    work: 1,
    async check(typed) {
      const password = Buffer.from(typed);
      const alternate = Buffer.alloc(password.length, digestOf('md5', password, salt, password));
      const first = digestOf(
        'md5',
        password,
        magic,
        salt,
        alternate,
        ...byDigits(password.length, Buffer.of(0), password.subarray(0, 1)),
      );
      return isSame(
        encode(
          await stretch('md5', 1_000, first, password, salt),
          [12, 6, 0, 13, 7, 1, 14, 8, 2, 15, 9, 3, 5, 10, 4, 11],
        ),
        expected,
      );
    },
  };
}

/** `$5$` and `$6$`, after Drepper's "Unix crypt using SHA-256 and SHA-512". */
export function shaCrypt(hash: string): ReadHash | undefined {
  const [, kind, count = '5000', salt = '', expected = ''] =
    /^\$([56])\$(?:rounds=(\d+)\$)?([!-#%-~]{0,16})\$([./\dA-Za-z]+)$/.exec(hash) ?? [];
  const [algorithm, groups, length] = kind === '5' ? ['sha256', 10, 43] : ['sha512', 21, 86];
  if (kind === undefined || expected.length !== length || Number(count) < 1_000 || Number(count) > MOST_ROUNDS)
    return undefined;
  // Each group takes a byte from each third of the digest, and turns the thirds by one against the group before.
  const turn = kind === '5' ? 2 : 1;
  const order = Array.from(
    { length: 3 * groups },
    (_, at) => Math.floor(at / 3) + groups * ((2 - (at % 3) + turn * Math.floor(at / 3)) % 3),
  );
  return {
    decoy: `$${kind}$rounds=${count}$salt$${'.'.repeat(length)}`,
    family: `${algorithm}-crypt`,
    work: Number(count),
    async check(typed) {
      const password = Buffer.from(typed);
      const alternate = digestOf(algorithm, password, salt, password);
      const first = digestOf(
        algorithm,
        password,
        salt,
        Buffer.alloc(password.length, alternate),
        ...byDigits(password.length, alternate, password),
      );
      const spread = (text: Buffer, times: number): Buffer =>
        Buffer.alloc(text.length, digestOf(algorithm, ...Array<Buffer>(times).fill(text)));
      const last = await stretch(
        algorithm,
        Number(count),
        first,
        spread(password, password.length),
        spread(Buffer.from(salt), 16 + first.readUInt8(0)),
      );
      return isSame(encode(last, [...order, ...(kind === '5' ? [30, 31] : [63])]), expected);
    },
  };
}
