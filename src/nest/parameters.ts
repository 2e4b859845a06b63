import { isDeepStrictEqual } from 'node:util';
import {
  Body,
  createParamDecorator,
  type ExecutionContext,
  Headers,
  Param,
  Query,
  Req,
  Res,
  type Type,
} from '@nestjs/common';
import { RESPONSE_PASSTHROUGH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { ApplicationConfig } from '@nestjs/core';
import { RouteParamsFactory } from '@nestjs/core/router/route-params-factory.js';
import { isRecord } from '../core/values.js';
import { requireInternals } from './changed-internals.js';
import { executionContextOf } from './execution-context.js';
import { probeWith } from './probe.js';

export interface Parameter {
  readonly index: number;
  /** `body` also stands for a message's payload and a resolver's arguments. */
  readonly source: 'path' | 'query' | 'body' | 'headers' | 'request' | 'response' | 'custom' | 'other';
  /** The decorator's argument: a field's name, or anything for a custom decorator. */
  readonly data: unknown;
  /** Whether it is declared as a class. */
  readonly isObject?: boolean;
  /** The value that Nest will pass, before pipes. */
  read(context: ExecutionContext): unknown;
}

interface RecordedParameter {
  index: number;
  data?: unknown;
  factory?: (data: unknown, context: ExecutionContext) => unknown;
  schema?: unknown;
  pipes?: unknown[];
}

const SOURCES: Partial<Record<number, Parameter['source']>> = {
  [RouteParamtypes.PARAM]: 'path',
  [RouteParamtypes.QUERY]: 'query',
  [RouteParamtypes.BODY]: 'body',
  [RouteParamtypes.HEADERS]: 'headers',
  [RouteParamtypes.REQUEST]: 'request',
  [RouteParamtypes.RESPONSE]: 'response',
  [RouteParamtypes.NEXT]: 'response',
};

function recorded(type: Type, method: string): (RecordedParameter & { kind: number; isObject: boolean })[] {
  const parameters = (Reflect.getMetadata(ROUTE_ARGS_METADATA, type, method) ?? {}) as Record<
    string,
    RecordedParameter
  >;
  const declared = (Reflect.getMetadata('design:paramtypes', type.prototype as object, method) ?? []) as unknown[];
  return Object.entries(parameters).map(([key, { index, data, factory, schema, pipes }]) => ({
    index,
    data,
    factory,
    schema,
    pipes,
    // The key is the kind's number, a colon and the index.
    kind: Number.parseInt(key),
    isObject: String(declared[index]).startsWith('class'),
  }));
}

function custom({ index, data }: RecordedParameter, factory: NonNullable<RecordedParameter['factory']>): Parameter {
  return { index, data, source: 'custom', read: (context) => factory(data, context) };
}

/** The decorated parameters of a route. Values are read by Nest's own code, so a rule sees what the handler gets. */
export function httpParameters(type: Type, method: string, config: ApplicationConfig): Parameter[] {
  const passthrough = Boolean(Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, type, method));
  const values = new RouteParamsFactory(config);
  return recorded(type, method).map((parameter): Parameter => {
    const { index, data, factory } = parameter;
    if (factory) return custom(parameter, factory);
    const kind = RouteParamtypes[RouteParamtypes[parameter.kind] as keyof typeof RouteParamtypes];
    const source = SOURCES[kind] ?? 'other';
    return {
      index,
      data,
      source: source === 'response' && passthrough ? 'other' : source,
      read(context) {
        const [req, res, next] = context.getArgs<[Record<string, unknown>, unknown, () => void]>();
        return values.exchangeKeyForValue(kind, data as string, { req, res, next });
      },
    };
  });
}

// Every transport gives its payload, or its arguments, the number of HTTP's body.
const BODY: number = RouteParamtypes.BODY;

/** The parameters of a resolver or a message handler. `positions` tells which of its arguments each kind reads. */
export function otherParameters(type: Type, method: string, positions: Partial<Record<number, number>>): Parameter[] {
  const decorated = recorded(type, method);
  // Without decorators, Nest passes its arguments as they are.
  const parameters = decorated.length > 0 ? decorated : [{ kind: BODY, index: positions[BODY] ?? 0, isObject: false }];
  return parameters.map((parameter: (typeof decorated)[number]): Parameter => {
    const { index, data, factory, kind, isObject } = parameter;
    if (factory) return custom(parameter, factory);
    return {
      index,
      data: data ?? undefined,
      source: kind === BODY ? 'body' : 'other',
      isObject,
      read(context) {
        const whole = context.getArgByIndex<unknown>(positions[kind] ?? -1);
        return typeof data !== 'string' ? whole : isRecord(whole) ? whole[data] : undefined;
      },
    };
  });
}

/** The parameters with `@Body()`. */
export function bodyParameters(type: Type, method: string): RecordedParameter[] {
  return recorded(type, method).filter(({ kind }) => kind === BODY);
}

/** A rule must read the value that the handler gets. */
export function checkParameters(config: ApplicationConfig): void {
  requireInternals('Nest', "rules cannot read a handler's parameters", () => {
    const own = createParamDecorator((data: unknown) => data);
    const { type, method } = probeWith(
      [],
      [Param('a'), Query('a'), Body('a'), Headers('a'), own('made'), Req(), Res({ passthrough: true })],
    );
    const request = { params: { a: 1 }, query: { a: 2 }, body: { a: 3 }, headers: { a: 4 } };
    const context = executionContextOf([request, 'reply']);
    const found = httpParameters(type, method, config).sort((a, b) => a.index - b.index);
    return isDeepStrictEqual(
      found.map((parameter) => [parameter.source, parameter.read(context)]),
      [
        ['path', 1],
        ['query', 2],
        ['body', 3],
        ['headers', 4],
        ['custom', 'made'],
        ['request', request],
        ['other', 'reply'],
      ],
    );
  });
}
