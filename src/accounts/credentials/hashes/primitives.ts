import { createHash, pbkdf2, scrypt, timingSafeEqual } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { promisify } from 'node:util';

/** A stored hash, taken apart. */
export interface ReadHash {
  /** It runs on the thread pool, or in short pieces. */
  check(password: string): Promise<boolean>;
  /** A hash of nobody's that takes as long to check. */
  readonly decoy: string;
  /** Of two hashes of one family, the one with more work takes longer. */
  readonly family: string;
  readonly work: number;
}

// Far above any framework's setting. One damaged or planted hash must not hold a thread for long, or take all memory.
const MOST = { bcryptCost: 16, pbkdf2Rounds: 10_000_000, bytes: 2 ** 30, bytesInAll: 2 ** 33, passes: 64, digest: 128 };
// A shorter digest would match other passwords by chance.
const SHORTEST_DIGEST = 16;

const isDigest = ({ length }: Buffer): boolean => length >= SHORTEST_DIGEST && length <= MOST.digest;

export function argon2Hash(phc: string, costs: string): ReadHash | undefined {
  const [m = NaN, t = NaN, p = NaN] = ['m', 't', 'p'].map((name) =>
    Number(new RegExp(`${name}=(\\d+)`).exec(costs)?.[1]),
  );
  if (!(m * 1024 <= MOST.bytes && t <= MOST.passes && m * 1024 * t <= MOST.bytesInAll && p > 0)) return undefined;
  return {
    check: async (password) => (await import('@node-rs/argon2')).verify(phc, password).catch(() => false),
    decoy: `$argon2id$v=19$m=${m},t=${t},p=${p}$${'A'.repeat(22)}$${'A'.repeat(43)}`,
    family: 'argon2',
    work: m * t,
  };
}

/** `prepare` is a system's way round bcrypt's limit of 72 bytes. */
export function bcryptHash(hash: string, prepare = (password: string): string => password): ReadHash | undefined {
  const [, cost] = /^\$2[aby]\$(\d\d)\$[./A-Za-z\d]{53}$/.exec(hash) ?? [];
  if (cost === undefined || Number(cost) < 4 || Number(cost) > MOST.bcryptCost) return undefined;
  return {
    check: async (password) => (await import('@node-rs/bcrypt')).verify(prepare(password), hash).catch(() => false),
    decoy: `$2b$${cost}$${'.'.repeat(53)}`,
    family: 'bcrypt',
    work: Number(cost),
  };
}

export function pbkdf2Hash(
  digest: string | undefined,
  rounds: number,
  salt: string | Buffer,
  expected: Buffer,
): ReadHash | undefined {
  if (digest === undefined || !(rounds >= 1 && rounds <= MOST.pbkdf2Rounds) || !isDigest(expected)) return undefined;
  const blocks = Math.ceil(expected.length / (digest === 'sha1' ? 20 : Number(digest.slice(3)) / 8));
  return {
    check: async (password) =>
      timingSafeEqual(await promisify(pbkdf2)(password, salt, rounds, expected.length, digest), expected),
    decoy: `pbkdf2:${digest}:${rounds}$salt$${'00'.repeat(expected.length)}`,
    family: `pbkdf2-${digest}`,
    work: rounds * blocks,
  };
}

/** `finish` turns a key of `length` bytes into what is stored. */
export function scryptHash(
  [N = NaN, r = NaN, p = NaN]: readonly number[],
  salt: string | Buffer,
  expected: Buffer,
  { length, finish }: { length: number; finish: (key: Buffer) => Buffer } = {
    length: expected.length,
    finish: (key) => key,
  },
): ReadHash | undefined {
  const isSound = N > 1 && Number.isInteger(Math.log2(N)) && r > 0 && p > 0 && isDigest(expected);
  if (!isSound || 128 * N * r > MOST.bytes || p > MOST.passes || 128 * N * r * p > MOST.bytesInAll) return undefined;
  const derive = (password: string): Promise<Buffer> =>
    new Promise((resolve, reject) =>
      scrypt(password, salt, length, { N, r, p, maxmem: 2 * MOST.bytes }, (error, key) =>
        error ? reject(error) : resolve(key),
      ),
    );
  return {
    check: (password) =>
      derive(password)
        .then((key) => timingSafeEqual(finish(key), expected))
        .catch(() => false),
    decoy: `scrypt:${N}:${r}:${p}$salt$${'00'.repeat(32)}`,
    family: 'scrypt',
    work: N * r * p,
  };
}

export function digestOf(algorithm: string, ...parts: (string | Buffer)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest();
}

/**
 * For the old recipes that repeat a fast digest, which no library runs on the thread pool. Requests are served in
 * between.
 */
export async function repeatDigest(
  rounds: number,
  first: Buffer,
  next: (last: Buffer, round: number) => Buffer,
): Promise<Buffer> {
  let last = first;
  for (let round = 0; round < rounds; round++) {
    if (round % 256 === 255) await nextTurn();
    last = next(last, round);
  }
  return last;
}

export function isSame(actual: string | Buffer, expected: string | Buffer): boolean {
  return actual.length === expected.length && timingSafeEqual(Buffer.from(actual), Buffer.from(expected));
}
