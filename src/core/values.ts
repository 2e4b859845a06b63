export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** As `isRecord`, for an argument whose type the compiler believes it knows. */
export function isObject(value: unknown): boolean {
  return isRecord(value);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator] === 'function';
}

export function asList(value: unknown): unknown[] {
  return isList(value) ? value : [value];
}

/** Reads a dotted path from parsed JSON. Inherited members such as `constructor` are never data. */
export function pathReader(name: string): (data: unknown) => unknown {
  const path = name.split('.');
  return path.length === 1 ? (data) => ownField(data, name) : (data) => path.reduce(ownField, data);
}

/** Reads `name` from parsed JSON: whole first (`https://example.com/roles`), then as a dotted path. */
export function dataReader(name: string): (data: unknown) => unknown {
  const readPath = pathReader(name);
  return name.includes('.') ? (data) => ownField(data, name) ?? readPath(data) : readPath;
}

/** Reads a dotted path from one of the application's objects, whose fields may be getters. */
export function propertyReader(name: string): (object: unknown) => unknown {
  const path = name.split('.');
  return (object) => path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), object);
}

function ownField(data: unknown, key: string): unknown {
  return isRecord(data) && Object.hasOwn(data, key) ? data[key] : undefined;
}

/** An identifier as text, so that `7` equals `'7'`. Returns undefined for a value that cannot identify anyone. */
export function idText(value: unknown): string | undefined {
  if (typeof value === 'string') return value === '' ? undefined : value;
  // Past 2⁵³, parsing has already rounded different ids to the same number.
  return Number.isSafeInteger(value) || typeof value === 'bigint' ? String(value) : undefined;
}

/** As `idText`, and a boolean too: some issuers write `email_verified` as the string "true". */
export function scalarText(value: unknown): string | undefined {
  return typeof value === 'boolean' ? String(value) : idText(value);
}

export function deepFreeze<T>(root: T): T {
  const pending: unknown[] = [root];
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    for (const child of Object.values(Object.freeze(value) as object) as unknown[]) {
      if (typeof child === 'object' && child !== null && !Object.isFrozen(child)) pending.push(child);
    }
  }
  return root;
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return isRecord(value) && names.every((name) => typeof value[name] === 'function');
}

/** Returns undefined for what is not JSON. The parser's own error would hold an excerpt of the text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text) as unknown;
  } catch {
    return undefined;
  }
}

/** Whether it is an id as `randomUUID` makes them. No other text needs to be looked up. */
export function isUuid(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value);
}
