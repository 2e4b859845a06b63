/** The value of the first cookie of this name in a Cookie header. Nothing for an empty one. */
export function readCookie(header: string | undefined, name: string): string | undefined {
  const start = `${name}=`;
  // Only spaces and tabs: behind any other blank, a name would escape the browser's rules for __Host-.
  const pair = header?.split(/;[ \t]*/).find((each) => each.startsWith(start));
  // RFC 6265 §4.1.1: a value may stand in double quotes.
  const value = pair
    ?.slice(start.length)
    .trim()
    .replace(/^"(.*)"$/, '$1');
  if (!value) return undefined;
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
