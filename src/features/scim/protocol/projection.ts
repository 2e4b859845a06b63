import { type Fields, asList, isList, isRecord, scalarText } from '../../../core/values.js';
import { type ResourceType, attributesAlong, isSameName, valueIn } from './attributes.js';

const ALWAYS = ['id', 'schemas'];

/** RFC 7644 §3.9: which attributes an answer has. */
export class Projection {
  private readonly only: (readonly string[])[] | undefined;
  private readonly without: (readonly string[])[];

  /** `input` is the query, or the body of a search. A name that is unknown chooses nothing. */
  constructor(type: ResourceType, input: unknown) {
    const read = (name: string): string[][] | undefined => {
      const given = asList(valueIn(input, name) ?? [])
        .flatMap((each) => scalarText(each)?.split(',') ?? [])
        .filter(Boolean)
        .slice(0, 100);
      const paths = given.map((text) => attributesAlong(type, text.trim())?.map((attribute) => attribute.name));
      return given.length > 0 ? paths.filter((path) => path !== undefined) : undefined;
    };
    this.only = read('attributes');
    this.without = (read('excludedAttributes') ?? []).filter(([name = '']) => !ALWAYS.includes(name));
  }

  /** Whether the client has named the attributes that it wants. */
  get isNarrowed(): boolean {
    return this.only !== undefined;
  }

  has(name: string): boolean {
    return (
      (this.only?.some(([first]) => first === name) ?? true) &&
      !this.without.some((path) => path.length === 1 && path[0] === name)
    );
  }

  apply(resource: Fields): Fields {
    const chosen = this.only ? filtered(resource, [...this.only, ...ALWAYS.map((name) => [name])], true) : resource;
    return filtered(chosen, this.without, false) as Fields;
  }
}

/** Keeps only what the paths lead to, or all but that. */
function filtered(value: unknown, paths: readonly (readonly string[])[], keeps: boolean): unknown {
  if (isList(value)) return value.map((each) => filtered(each, paths, keeps));
  if (!isRecord(value) || paths.length === 0) return value;
  const entries = Object.entries(value).flatMap(([key, inner]): [string, unknown][] => {
    const below = paths.filter(([name = '']) => isSameName(name, key)).map((path) => path.slice(1));
    const isWhole = below.some((path) => path.length === 0);
    if (below.length > 0 && !isWhole) return [[key, filtered(inner, below, keeps)]];
    return isWhole === keeps ? [[key, inner]] : [];
  });
  return Object.fromEntries(entries);
}
