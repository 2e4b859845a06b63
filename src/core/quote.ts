const LONGEST = 200;

// Line and paragraph separators, C1 controls and direction overrides pass through JSON.stringify unescaped.
const UNSAFE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

// A caller can put a token where another value belongs, and that value is then logged.
const TOKEN = /eyJ[\w-]{8,}\.[\w.-]*|_[\dA-Za-z]{46}(?![\dA-Za-z])/g;

/** Renders someone else's value for a log line or a message: short, on one line, and without tokens. */
export function quote(value: unknown): string {
  if (value === undefined) return 'nothing';
  const text = oneLine(serialize(value));
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** The message of something thrown, with its cause, on one line. */
export function reasonOf(error: unknown): string {
  const { message, cause, code } = (error ?? {}) as { message?: unknown; cause?: unknown; code?: unknown };
  const own = [message, code].find((text): text is string => typeof text === 'string' && text !== '');
  const reason = own === undefined ? quote(error) : oneLine(own);
  return cause === undefined || cause === error ? reason : `${reason} (${reasonOf(cause)})`;
}

/** Names a value's type without showing it, for places that may hold a secret. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (value === '') return 'an empty string';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Without tokens, and with each control character as a JSON escape. */
export function oneLine(text: string): string {
  return text
    .replace(TOKEN, '[token]')
    .replace(UNSAFE, (character) =>
      character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    );
}

function serialize(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value === 'function' || typeof value === 'symbol') return kindOf(value);
  try {
    return JSON.stringify(value);
  } catch {
    return kindOf(value);
  }
}

/** A name within a rule's text, in quotes where it could be taken for part of the sentence. */
export function word(name: string): string {
  return /^[^\s\p{C}",;|]+$/u.test(name) ? name : oneLine(JSON.stringify(name));
}
