import type { Step } from '../../inspection/explain-token.js';
import { openApplication, type Target } from '../application.js';
import { readSecret } from '../input.js';
import type { Report } from '../output.js';

interface Options extends Target {
  readonly body?: string;
  readonly header?: string[];
}

const LOOKS = {
  passed: ['green', 'ok  '],
  failed: ['red', 'FAIL'],
  'depends on the request': ['yellow', '?   '],
} as const;

export async function explain(words: string[], options: Options): Promise<Report> {
  const { method, path, token: given } = readArguments(words);
  const token = (given ?? (await readSecret('Token'))).trim().replace(/^(authorization:\s*)?bearer\s+/i, '');
  if (token === '') throw new Error('No token came. Give it as an argument, or on standard input.');
  const question = {
    method,
    path,
    token,
    body: readBody(options.body),
    headers: Object.fromEntries((options.header ?? []).map(readHeader)),
  };
  const explanation = await (await openApplication(options)).explain(question);
  const { route, handler, rule, outcome, errorCode, steps } = explanation;
  const verdict = {
    allowed: ['green', 'Allowed.'],
    refused: ['red', `Refused${errorCode ? ` with ${errorCode}` : ''}.`],
    'depends on the request': ['yellow', 'It depends on the request.'],
  } as const;
  return {
    data: explanation,
    lines: [`${route} (${handler}): ${rule}`, '', ...steps.flatMap(linesOf), '', verdict[outcome]],
    failed: outcome === 'refused',
  };
}

function linesOf({ check, result, expected, received, detail }: Step): Report['lines'] {
  const [colour, mark] = LOOKS[result];
  return [
    [colour, `${mark}  ${check.padEnd(9)}  expected ${expected}, received ${received}`],
    ...(detail === undefined ? [] : [['dim', `${' '.repeat(17)}${detail}`] as const]),
  ];
}

/** `GET /users/7`, in one argument or two, or a path alone; the token before or after it. */
function readArguments(given: readonly string[]): { method: string; path: string; token: string | undefined } {
  const isMethod = (word: string): boolean =>
    /^(get|head|post|put|patch|delete|options|search|all|query|mutation|subscription|field|reference|connect|message|event)$/i.test(
      word,
    );
  const words = given.flatMap((word) =>
    isMethod(word.split(' ')[0] ?? '') ? word.split(/ +(.*)/s).filter(Boolean) : [word],
  );
  const at = words.findIndex((word) => isMethod(word) || word.startsWith('/'));
  const route = at === -1 ? [] : words.splice(at, isMethod(words[at] ?? '') ? 2 : 1);
  const [method = '', path] = route[0]?.startsWith('/') ? ['GET', ...route] : route;
  if (path === undefined || words.length > 1)
    throw new Error('Give a route and a token, as in: explain DELETE /users/7 "$TOKEN"');
  return { method: method.toUpperCase(), path, token: words[0] === '-' ? undefined : words[0] };
}

function readBody(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    throw new Error('--body is not JSON.');
  }
}

function readHeader(text: string): [string, string] {
  const [, name, value = ''] = /^([\w-]+):\s*(.*)$/.exec(text) ?? [];
  if (name === undefined) throw new Error("--header takes 'Name: value'.");
  return [name.toLowerCase(), value];
}
