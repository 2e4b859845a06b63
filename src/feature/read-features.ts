import { PathPattern } from '../access/paths/path-pattern.js';
import { readSecuredRule } from '../access/secured/secured-rule.js';
import { schemaOf } from '../accounts/bodies/standard-schema.js';
import type { Endpoint } from '../accounts/endpoints/endpoint.js';
import type { Endpoints } from '../accounts/endpoints/mounted-endpoint.js';
import type { ConfiguredFeature, Feature } from '../accounts/feature.js';
import { OptionReader, toOneOf, toText } from '../core/option-reader.js';
import { InvalidValue } from '../core/problems.js';
import { kindOf, quote } from '../core/quote.js';
import { asList, dataReader, type Fields } from '../core/values.js';
import type { FeatureDeclaration } from './define-feature.js';
import { readMigrations } from './read-migrations.js';

const KNOWN = ['id', 'requires', 'inject', 'errors', 'migrations', 'endpoints', 'pages', 'pageParts', 'start'];
const OF_ENDPOINT = [
  'key',
  'method',
  'path',
  'caller',
  'input',
  'output',
  'status',
  'summary',
  'refusals',
  'secured',
  'credential',
];
const CALLERS = ['anyone', 'optional', 'signed in'] as const;

/** Checks the option `features`, and gives each the form that the built-in ones have. */
export function readFeatures(
  root: OptionReader<Fields>,
  builtIn: readonly Feature[],
): (Feature & Pick<ConfiguredFeature, 'tables'>)[] {
  const { problems } = root;
  const given = root.items('features');
  const ids = given.map(dataReader('id'));
  return given.flatMap((declaration, index) => {
    const id = ids[index];
    if (typeof id !== 'string' || !/^[a-z][a-z\d]{0,19}$/.test(id) || ids.indexOf(id) < index) {
      problems.add(
        `features[${index}]`,
        'must come from defineFeature, and have an id of its own, of up to 20 small letters and digits.',
      );
      return [];
    }
    // The place is its id here too, which no built-in feature of a later release can have.
    const place = `features.${id}`;
    const options = new OptionReader<Fields>(declaration, KNOWN, place, problems);
    const known = [...ids, ...builtIn.map((each) => each.id)].map(String);
    const requires = options
      .items('requires')
      .flatMap((name) => problems.attempt(`${place}.requires`, () => toOneOf(name, known)) ?? []);
    const configured = readFeature(options, declaration as FeatureDeclaration);
    return {
      id: place,
      requires: requires.map((name) => (ids.includes(name) ? `features.${name}` : name)),
      after: builtIn.map((each) => each.id),
      tables: configured.tables,
      configure({ accounts }) {
        if (!accounts) options.problem('needs the option accounts. Set it.');
        return configured;
      },
    };
  });
}

function readFeature(options: OptionReader<Fields>, declaration: FeatureDeclaration): ConfiguredFeature {
  const { id, pages, pageParts: parts } = declaration;
  const each = <T>(
    option: string,
    names: RegExp,
    known: string[],
    read: (entry: OptionReader<Fields>, given: Fields) => T,
  ): [string, T][] =>
    Object.entries(options.record(option) ?? {}).map(([name, given]) => {
      const entry = new OptionReader<Fields>(given, known, `${options.placeOf(option)}.${name}`, options.problems);
      if (!names.test(name) || name in Object.prototype) entry.problem(`needs a name that matches ${String(names)}.`);
      return [name, read(entry, given as Fields)];
    });

  const endpoints = Object.fromEntries(each('endpoints', /^[a-z]\w*(?<!Page|Form)$/, OF_ENDPOINT, readEndpoint));
  each('pages', /^[a-z][a-z\d-]*$/, ['caller', 'show', 'forms', 'once', 'navigation'], (page) => {
    page.required('caller', 'show').oneOf('caller', CALLERS);
  });
  options.items('pageParts');
  options.callback('start');
  options.entries('errors', toError);
  options.entries('inject', (type) => {
    if (typeof type !== 'function') throw new InvalidValue(`must be the class of a provider, but is ${kindOf(type)}.`);
  });
  const tables = readMigrations(options, id);
  return {
    endpoints,
    tables,
    pages: () => Promise.resolve({ PAGES: { pages, parts } }),
    check: (mounted) => reportTwins(Object.keys(endpoints), mounted, options),
    start: async (core) => (await import('./start-feature.js')).startFeature(core, declaration, tables),
  };
}

function readEndpoint(options: OptionReader<Fields>, given: Fields): Endpoint {
  if (typeof options.raw('key') !== 'symbol') options.problem('must come from defineEndpoint.');
  options.required('method', 'path', 'caller').neverUndefined('input', 'secured');
  const method = options.oneOf('method', ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']);
  const caller = options.oneOf('caller', [...CALLERS, 'recent']);
  options.integer('status', 200, 299);
  for (const side of ['input', 'output'].filter(
    (name) => options.has(name) && schemaOf(options.raw(name)) !== options.raw(name),
  ))
    options.problemWith(side, 'must be a Standard Schema, such as one of zod or Valibot.');
  const rule = options.read('secured', (secured) =>
    readSecuredRule(secured, options.placeOf('secured'), options.problems),
  );
  if (rule && (caller === 'anyone' || caller === 'optional'))
    options.problemWith('secured', "needs the caller 'signed in' or 'recent'.");
  return {
    ...(given as unknown as Endpoint),
    path: options.read('path', toEndpointPath) ?? '',
    credential: options.oneOf('credential', ['person', 'self', 'any']) ?? (method === 'GET' ? 'any' : 'person'),
    rule,
    isFixed: true,
  };
}

function toEndpointPath(value: unknown): string {
  if (/^[\w-][\w.-]*(\/([\w-][\w.-]*|:[a-z]\w*))*$/i.test(toText(value)) && !/^ui\b/.test(toText(value)))
    return toText(value);
  throw new InvalidValue(
    `${quote(value)} is not a path such as 'pets/:id'. It cannot begin with a parameter, a slash or ui.`,
  );
}

function toError(value: unknown): void {
  const [status, message] = asList(value);
  if (!Number.isInteger(status) || Number(status) < 400 || Number(status) > 599 || typeof message !== 'string')
    throw new InvalidValue("must be a status of 400 or more and a message, as in [403, 'Accept the terms first.'].");
}

/** Which of two endpoints answered would depend on the router. */
function reportTwins(names: readonly string[], mounted: Endpoints, options: OptionReader<Fields>): void {
  const patterns = Object.entries(mounted).flatMap(([name, endpoint]) =>
    endpoint
      ? [
          {
            name,
            pattern: PathPattern.of(
              endpoint.method,
              (endpoint.paths ?? [endpoint.path]).map((path) => `/${path}`),
            ),
          },
        ]
      : [],
  );
  for (const { name, pattern } of patterns.filter((each) => names.includes(each.name))) {
    const twin = patterns.find((other) => other.name !== name && other.pattern.overlaps(pattern));
    if (twin) options.problemWith(`endpoints.${name}`, `would share requests with the endpoint ${twin.name}. Move it.`);
  }
}
