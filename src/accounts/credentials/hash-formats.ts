import { createHash, pbkdf2, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

/** Checks a password against one hash, on the thread pool. */
type Check = (password: string) => Promise<boolean>;

/** Nothing for a hash in another format. */
type Format = (hash: string) => Check | undefined;

// Far above any framework's setting. One damaged or planted hash must not hold a thread for hours, or take all memory.
const MOST = { bcryptCost: 16, pbkdf2Rounds: 10_000_000, bytes: 2 ** 30, passes: 64 };

// A shorter digest would match other passwords by chance.
const SHORTEST_DIGEST = 16;

// Spring writes {argon2} before it, and Django argon2.
const argon2: Format = (hash) => {
  const [, plain, costs = ''] =
    /^(?:\{argon2(?:@\w+)?\}|argon2)?(\$argon2(?:id|i|d)\$(?:v=\d+\$)?((?:[mtp]=\d+,?){3})\$[A-Za-z\d+/]{11,}\$[A-Za-z\d+/]{14,})$/.exec(
      hash,
    ) ?? [];
  const cost = (name: string): number => Number(new RegExp(`${name}=(\\d+)`).exec(costs)?.[1]);
  if (!plain || !(cost('m') * 1024 <= MOST.bytes && cost('t') <= MOST.passes && cost('p') > 0)) return undefined;
  return async (password) => (await import('@node-rs/argon2')).verify(plain, password).catch(() => false);
};

const bcrypt: Format = (hash) => {
  const [, prefix, plain, cost] =
    /^(\{bcrypt\}|bcrypt\$|bcrypt_sha256\$)?(\$2[aby]\$(\d\d)\$[./A-Za-z\d]{53})$/.exec(hash) ?? [];
  if (!plain || Number(cost) < 4 || Number(cost) > MOST.bcryptCost) return undefined;
  return async (password) => {
    // Django's way round bcrypt's limit of 72 bytes.
    const input = prefix === 'bcrypt_sha256$' ? createHash('sha256').update(password).digest('hex') : password;
    return (await import('@node-rs/bcrypt')).verify(input, plain).catch(() => false);
  };
};

const djangoPbkdf2: Format = (hash) => {
  const [, digest, rounds, salt = '', result = ''] =
    /^pbkdf2_(sha1|sha256)\$(\d+)\$([^$]+)\$([A-Za-z\d+/=]+)$/.exec(hash) ?? [];
  return pbkdf2Check(digest, Number(rounds), salt, Buffer.from(result, 'base64'));
};

const werkzeugPbkdf2: Format = (hash) => {
  const [, digest, rounds, salt = '', result = ''] =
    /^pbkdf2:(sha1|sha224|sha256|sha384|sha512):(\d+)\$([^$]+)\$((?:[\da-f]{2})+)$/.exec(hash) ?? [];
  return pbkdf2Check(digest, Number(rounds), salt, Buffer.from(result, 'hex'));
};

const djangoScrypt: Format = (hash) => {
  const [, N, salt = '', r, p, result = ''] =
    /^scrypt\$(\d+)\$([^$]+)\$(\d+)\$(\d+)\$([A-Za-z\d+/=]+)$/.exec(hash) ?? [];
  return scryptCheck(Number(N), Number(r), Number(p), salt, Buffer.from(result, 'base64'));
};

const werkzeugScrypt: Format = (hash) => {
  const [, N, r, p, salt = '', result = ''] = /^scrypt:(\d+):(\d+):(\d+)\$([^$]+)\$((?:[\da-f]{2})+)$/.exec(hash) ?? [];
  return scryptCheck(Number(N), Number(r), Number(p), salt, Buffer.from(result, 'hex'));
};

const FORMATS = [argon2, bcrypt, djangoPbkdf2, werkzeugPbkdf2, djangoScrypt, werkzeugScrypt];

/** Nothing when the format is unknown, or the hash asks for more work than is allowed. */
export function checkFor(hash: string): Check | undefined {
  return hash.length > 512
    ? undefined
    : FORMATS.reduce<Check | undefined>((found, read) => found ?? read(hash), undefined);
}

function pbkdf2Check(digest: string | undefined, rounds: number, salt: string, expected: Buffer): Check | undefined {
  if (!digest || rounds < 1 || rounds > MOST.pbkdf2Rounds || expected.length < SHORTEST_DIGEST) return undefined;
  return async (password) =>
    timingSafeEqual(await promisify(pbkdf2)(password, salt, rounds, expected.length, digest), expected);
}

function scryptCheck(N: number, r: number, p: number, salt: string, expected: Buffer): Check | undefined {
  const isSound = N > 1 && Number.isInteger(Math.log2(N)) && r > 0 && p > 0 && expected.length >= SHORTEST_DIGEST;
  if (!isSound || 128 * N * r > MOST.bytes || p > MOST.passes) return undefined;
  return (password) =>
    new Promise<boolean>((resolve) => {
      scrypt(password, salt, expected.length, { N, r, p, maxmem: 2 * MOST.bytes }, (error, actual) =>
        resolve(!error && timingSafeEqual(actual, expected)),
      );
    }).catch(() => false);
}
