import { invalidField } from '../bodies/field-errors.js';
import { isWithin } from '../../identity/origin.js';

// Stands for this application, whose host is only the caller's word.
const HERE = 'https://here.invalid';

/** The page to end at: the wish if it is on the list, and without a wish the list's first. */
export function returnAddress(wish: string | undefined, allowed: readonly string[]): string {
  const text = wish ?? allowed[0] ?? '/';
  const url = text.length <= 2_000 && URL.canParse(text, HERE) ? new URL(text, HERE) : undefined;
  // "/.//evil.test" is a path here, and another host once a browser reads it.
  if (url && !url.pathname.startsWith('//') && allowed.some((each) => isWithin(url, new URL(each, HERE))))
    return written(url);
  throw invalidField('returnTo', 'returnTo is not among the allowed addresses');
}

export function withParameter(address: string, name: string, value: string): string {
  const url = new URL(address, HERE);
  url.searchParams.set(name, value);
  return written(url);
}

function written(url: URL): string {
  return url.origin === HERE ? url.href.slice(HERE.length) : url.href;
}
