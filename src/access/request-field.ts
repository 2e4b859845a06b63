import { InvalidValue } from '../core/problems.js';
import { didYouMean } from '../core/suggest.js';
import { isList, pathReader } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import { type Handler, routeName } from './handler.js';

const PLACES = ['path', 'query', 'body'] as const;

type Place = (typeof PLACES)[number];

/** A field whose place in the request is fixed at boot, so that a caller cannot choose where it is looked for. */
export class RequestField {
  readonly description: string;
  private readonly pick: (data: unknown) => unknown;

  private constructor(
    private readonly name: string,
    private readonly place: Place,
    private readonly otherPlaces: readonly Place[],
  ) {
    this.description = `${name} in the ${place}`;
    this.pick = pathReader(name);
  }

  /** The path parameter `name`, else the query or body from which the handler reads it. */
  static locate(name: string, handler: Handler): RequestField {
    const place = handler.pathParameters.includes(name) ? 'path' : placeRead(name, handler);
    if (place)
      return new RequestField(
        name,
        place,
        PLACES.filter((other) => other !== place),
      );
    const names = handler.parameters.flatMap(({ source, data }) =>
      (source === 'query' || source === 'body') && typeof data === 'string' ? [data] : [],
    );
    const hint =
      didYouMean(name, [...handler.pathParameters, ...names]) ||
      ` Add :${name} to the path, or read it with @Query or @Body.`;
    throw new InvalidValue(
      `'${name}' matches no path parameter of ${routeName(handler)}, and no query or body that the handler reads.${hint}`,
    );
  }

  static inBody(path: string, handler: Handler): RequestField {
    if (handler.parameters.some(({ source }) => source === 'body' || source === 'request' || source === 'custom')) {
      return new RequestField(path, 'body', []);
    }
    throw new InvalidValue(
      `'${path}' is looked for in the body, which the handler does not read. Add @Body(), or use field.`,
    );
  }

  read(request: AuthRequest): unknown {
    return this.pick(partOf(request, this.place));
  }

  /** Another value for the field, which the handler might use instead of the one that was checked. */
  rival(request: AuthRequest, value: unknown): { where: string; value: unknown } | undefined {
    for (const place of this.otherPlaces) {
      const part = partOf(request, place);
      for (const item of isList(part) ? part : [part]) {
        const other = this.pick(item);
        if (other !== undefined && !isSame(other, value))
          return { where: `${this.name} in the ${place}`, value: other };
      }
    }
    return undefined;
  }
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

function partOf(request: AuthRequest, place: Place): unknown {
  if (place === 'path') return request.params;
  if (place === 'body') return request.body;
  return request.query;
}
