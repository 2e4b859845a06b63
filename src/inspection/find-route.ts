import type { Route } from '../access/rule-compiler.js';
import { didYouMean } from '../core/suggest.js';

export interface FoundRoute {
  readonly route: Route;
  /** Nothing when the path was given as its pattern. */
  readonly params: Record<string, string> | undefined;
}

/** The first route, in the order of mounting, that has this pattern or answers at this path. */
export function findRoute(routes: readonly Route[], method: string, path: string): FoundRoute {
  const verbs = [method, 'ALL', ...(method === 'HEAD' ? ['GET'] : [])];
  const candidates = routes.filter(({ handler }) => verbs.includes(handler.verb));
  const exact = candidates.find(({ handler }) => handler.paths.includes(path));
  if (exact?.handler.pathParameters.length) return { route: exact, params: undefined };
  for (const route of candidates) {
    const { transport, paths } = route.handler;
    const match = transport === 'http' ? paths.map((each) => toRegExp(each)?.exec(path)).find(Boolean) : undefined;
    const params = Object.entries<string | undefined>(match?.groups ?? {}).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, decodeURIComponent(value)] as const],
    );
    if (match ?? route === exact) return { route, params: Object.fromEntries(params) };
  }
  const known = routes.flatMap(({ handler }) => handler.paths.map((each) => `${handler.verb} ${each}`));
  throw new Error(
    `No route answers ${method} ${path}.${didYouMean(`${method} ${path}`, known) || ' The command routes lists them.'}`,
  );
}

function toRegExp(pattern: string): RegExp | undefined {
  const source = pattern.replace(/([:*])([$\p{ID_Continue}]+)|[^\w/-]/gu, (text, kind?: string, name?: string) => {
    if (name !== undefined) return `(?<${name}>${kind === ':' ? '[^/]+' : '.+'})`;
    return { '{': '(?:', '}': ')?', '*': '.*' }[text] ?? `\\u{${(text.codePointAt(0) ?? 0).toString(16)}}`;
  });
  try {
    return new RegExp(`^${source}/?$`, 'u');
  } catch {
    return undefined;
  }
}
