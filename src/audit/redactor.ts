import { types } from 'node:util';

const REDACTED = '[redacted]';
const CUT = '[cut]';
const DEEPEST = 32;

const SECRET_WORDS = [
  'password',
  'passwd',
  'pwd',
  'passphrase',
  'passcode',
  'secret',
  'token',
  'jwt',
  'authorization',
  'cookie',
  'apikey',
  'privatekey',
  'credential',
  'assertion',
  'verifier',
];
const SECRET_KEYS = ['pass', 'pw', 'pin', 'otp'];

// A JWT, an API key, a header's credentials, a password hash, a private key, a password in a URL.
const SECRET_VALUE =
  /eyJ[\w-]{8}|_[\da-z]{46}(?![\da-z])|^(bearer|basic) \S+$|\$(argon2|2[aby]\$)|PRIVATE KEY--|:\/\/[^/:\s]{0,200}:[^/@\s]{1,200}@/i;

// The key in text that holds a form or JSON of its own.
const KEY_IN_TEXT = /([\w-]{1,64})[\]"'\\]{0,3} ?[:=]/g;

const folded = (key: string): string => key.toLowerCase().replace(/[\s_.-]/g, '');

/** Makes JSON of bounded size from any value, without its secrets. */
export class Redactor {
  private readonly words: readonly string[];

  constructor(
    keys: readonly string[],
    private readonly maxCharacters: number,
  ) {
    this.words = [...SECRET_WORDS, ...keys.map(folded).filter(Boolean)];
  }

  clean(value: unknown): unknown {
    try {
      return this.copy(value, { left: this.maxCharacters }, new Set());
    } catch {
      return '[unreadable]';
    }
  }

  private isSecret(key: string): boolean {
    const name = folded(key);
    return SECRET_KEYS.includes(name) || this.words.some((word) => name.includes(word));
  }

  private copy(value: unknown, room: { left: number }, above: Set<unknown>): unknown {
    room.left -= 4;
    if (typeof value === 'string') return this.text(value, room);
    if (typeof value === 'bigint') return this.text(String(value), room);
    if (typeof value === 'number') room.left -= String(value).length;
    if (typeof value !== 'object' || value === null)
      return ['function', 'symbol'].includes(typeof value) ? undefined : value;
    if (ArrayBuffer.isView(value)) return this.text(`[${value.byteLength} bytes]`, room);
    if (types.isDate(value)) return this.text(Number.isNaN(value.getTime()) ? '' : value.toISOString(), room);
    if (above.has(value) || above.size >= DEEPEST) return CUT;

    // What a class leaves out of its JSON stays out.
    const { toJSON } = value as { toJSON?: unknown };
    const json: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
    above.add(value);
    const result = json === value ? this.members(value, room, above) : this.copy(json, room, above);
    above.delete(value);
    return result;
  }

  private members(value: object, room: { left: number }, above: Set<unknown>): unknown {
    const isList = Array.isArray(value) || types.isSet(value);
    const entries: Iterable<[unknown, unknown]> =
      isList || types.isMap(value) ? value.entries() : Object.entries(value);
    const copies: [string, unknown][] = [];
    for (const [key, each] of entries) {
      if (room.left <= 0) {
        copies.push([CUT, CUT]);
        break;
      }
      const name = isList ? '' : String(key);
      const isSecret = this.isSecret(name);
      if (isSecret) room.left -= REDACTED.length + 4;
      copies.push([this.text(name, room), isSecret ? REDACTED : this.copy(each, room, above)]);
    }
    return isList ? copies.map(([, each]) => each) : Object.fromEntries(copies);
  }

  private text(whole: string, room: { left: number }): string {
    const length = Math.max(0, room.left);
    // A little more than is kept, so that a secret which the cut goes through is still known.
    const seen = whole.slice(0, length + 512);
    const holdsSecret =
      SECRET_VALUE.test(seen) || [...seen.matchAll(KEY_IN_TEXT)].some(([, key = '']) => this.isSecret(key));
    const text = holdsSecret ? REDACTED : whole.length > length ? whole.slice(0, length) + CUT : whole;
    room.left -= text.length;
    return text;
  }
}
