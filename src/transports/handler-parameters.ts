import type { ExecutionContext, Type } from '@nestjs/common';
import { RESPONSE_PASSTHROUGH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { ApplicationConfig } from '@nestjs/core';
import { RouteParamsFactory } from '@nestjs/core/router/route-params-factory.js';
import type { Parameter } from '../access/handler.js';

interface RecordedParameter {
  index: number;
  data?: unknown;
  factory?: (data: unknown, context: ExecutionContext) => unknown;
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

/** The decorated parameters of a handler. Values are read by Nest's own code, so a rule sees what the handler gets. */
export function parametersOf(type: Type, method: string, config: ApplicationConfig): Parameter[] {
  const recorded = (Reflect.getMetadata(ROUTE_ARGS_METADATA, type, method) ?? {}) as Record<string, RecordedParameter>;
  const passthrough = Boolean(Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, type, method));
  const values = new RouteParamsFactory(config);
  return Object.entries(recorded).map(([key, { index, data, factory }]): Parameter => {
    if (factory) return { index, data, source: 'custom', read: (context) => factory(data, context) };
    // The key is the kind's number, a colon and the index.
    const kind = RouteParamtypes[RouteParamtypes[Number.parseInt(key)] as keyof typeof RouteParamtypes];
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
