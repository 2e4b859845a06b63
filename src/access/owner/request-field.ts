import { InvalidValue } from '../../core/problems.js';
import { didYouMean } from '../../core/suggest.js';
import { isList, isRecord, pathReader } from '../../core/values.js';
import type { Input } from '../check.js';
import { bodyName, type Handler, routeName } from '../handler.js';

const PLACES = ['path', 'query', 'body'] as const;

type Place = (typeof PLACES)[number];

/** Another place where the handler might find a value for the field. */
interface Elsewhere {
  readonly where: string;
  values(input: Input): unknown[];
}

/** A field whose place in the request is fixed at boot, so that a caller cannot choose where it is looked for. */
export class RequestField {
  readonly description: string;
  private readonly pick: (data: unknown) => unknown;

  private constructor(
    name: string,
    private readonly place: Place,
    handler: Handler,
    private readonly elsewhere: readonly Elsewhere[],
  ) {
    this.description = `${name} in the ${place === 'body' ? bodyName(handler) : place}`;
    this.pick = pathReader(name);
  }

  /** The path parameter `name`, else the query, body, payload or arguments from which the handler reads it. */
  static locate(name: string, handler: Handler): RequestField {
    const place = handler.pathParameters.includes(name) ? 'path' : placeRead(name, handler);
    if (handler.transport === 'graphql') {
      const path = place ? name : inSoleInput(name, handler);
      if (path !== undefined) return new RequestField(path, 'body', handler, [otherArguments(path)]);
    } else if (place) {
      return new RequestField(
        name,
        place,
        handler,
        PLACES.filter((other) => other !== place).map((other) => inPlace(name, other)),
      );
    }
    throw notFound(name, handler);
  }

  static inBody(path: string, handler: Handler): RequestField {
    if (handler.parameters.some(({ source }) => source === 'body' || source === 'request' || source === 'custom')) {
      return new RequestField(path, 'body', handler, []);
    }
    throw new InvalidValue(
      `'${path}' is looked for in the ${bodyName(handler)}, which the handler does not read. Add ${READERS[handler.transport]}(), or use field.`,
    );
  }

  get isInPath(): boolean {
    return this.place === 'path';
  }

  get isInBody(): boolean {
    return this.place === 'body';
  }

  read(input: Input): unknown {
    return this.pick(partOf(input, this.place));
  }

  /** Another value for the field, which the handler might use instead of the one that was checked. */
  rival(input: Input, value: unknown): { where: string; value: unknown } | undefined {
    for (const place of this.elsewhere) {
      for (const other of place.values(input))
        if (other !== undefined && !isSame(other, value)) return { where: place.where, value: other };
    }
    return undefined;
  }
}

const READERS = { http: '@Body', graphql: '@Args', ws: '@MessageBody', rpc: '@Payload', service: 'a parameter' };
const NONE: unknown[] = [];

function inPlace(name: string, place: Place): Elsewhere {
  const pick = pathReader(name);
  return {
    where: `${name} in the ${place}`,
    values(input) {
      const part = partOf(input, place);
      return part === undefined ? NONE : isList(part) ? part.map(pick) : [pick(part)];
    },
  };
}

/** An argument of that name, and that field of every input. */
function otherArguments(path: string): Elsewhere {
  const name = path.slice(path.lastIndexOf('.') + 1);
  const pick = pathReader(name);
  // A path deeper down has named one of several fields of that name on purpose, such as input.author.id beside id.
  const isDeep = path.split('.').length > 2;
  return {
    where: `${name} in another argument`,
    values: ({ body }) => (isDeep || !isRecord(body) ? NONE : [body, ...Object.values(body).flat()].map(pick)),
  };
}

function inSoleInput(name: string, { parameters }: Handler): string | undefined {
  const [input, second] = parameters.filter(({ source, isObject }) => source === 'body' && isObject);
  return input && !second && typeof input.data === 'string' ? `${input.data}.${name}` : undefined;
}

function notFound(name: string, handler: Handler): InvalidValue {
  const names = handler.parameters.flatMap(({ source, data }) =>
    (source === 'query' || source === 'body') && typeof data === 'string' ? [data] : [],
  );
  const near = didYouMean(name, [...handler.pathParameters, ...names]);
  if (handler.transport === 'service')
    return new InvalidValue(
      `'${name}' is no parameter of this method.${near || ` Give its path or its position, as in 'input.${name}' or '0'.`}`,
    );
  if (handler.transport !== 'http') {
    const fix = near || ` Read it with ${READERS[handler.transport]}, or give its path, as in 'input.${name}'.`;
    return new InvalidValue(`'${name}' is not in the ${bodyName(handler)} that ${routeName(handler)} reads.${fix}`);
  }
  const fix = near || ` Add :${name} to the path, or read it with @Query or @Body.`;
  return new InvalidValue(
    `'${name}' matches no path parameter of ${routeName(handler)}, and no query or body that the handler reads.${fix}`,
  );
}

function isSame(a: unknown, b: unknown): boolean {
  const isScalar = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number';
  return isScalar(a) && isScalar(b) && String(a) === String(b);
}

function placeRead(name: string, { parameters, verb }: Handler): Place | undefined {
  const places: Place[] = verb === 'GET' || verb === 'HEAD' ? ['query', 'body'] : ['body', 'query'];
  const reads = (place: Place, field: string | undefined): boolean =>
    parameters.some(({ source, data }) => source === place && data === field);
  return places.find((place) => reads(place, name.split('.')[0])) ?? places.find((place) => reads(place, undefined));
}

function partOf(input: Input, place: Place): unknown {
  if (place === 'path') return input.params;
  if (place === 'body') return input.body;
  return input.query;
}
