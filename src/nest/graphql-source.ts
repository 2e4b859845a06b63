import type { IncomingMessage } from 'node:http';
import { type Fields, isRecord } from '../core/values.js';

export interface MessageSource {
  on(event: 'message', listener: (data: Buffer) => void): unknown;
}

/** Where an operation came from. */
export type Source =
  | { readonly http: object }
  | {
      readonly upgrade: Partial<IncomingMessage>;
      readonly parameters: unknown;
      readonly socket?: MessageSource | undefined;
    };

/**
 * Finds it in the contexts that Apollo and Mercurius build by themselves, and in those that applications usually write.
 */
export function sourceOf(context: unknown): Source | undefined {
  if (!isRecord(context)) return undefined;
  // The context of graphql-ws, which Nest puts under `req`.
  for (const each of [context.req, context].filter(isRecord)) {
    const { request, socket } = isRecord(each.extra) ? each.extra : ({} as Fields);
    if (isRecord(request))
      return { upgrade: request, parameters: each.connectionParams, socket: socket as MessageSource };
  }
  // Mercurius's first: it merges what onConnect returns into the context, and sets `reply` after that.
  const request = [(context.reply as Fields | undefined)?.request, context.req, context.request]
    .filter(isRecord)
    .find((each) => isRecord(each.headers));
  if (!request) return undefined;
  if (typeof request.method !== 'string' || /^websocket$/i.test(String((request.headers as Fields).upgrade))) {
    return {
      upgrade: isRecord(request.raw) ? request.raw : request,
      parameters: context._connectionInit ?? context.connectionParams,
    };
  }
  // On Nest 11, a context object that requests share keeps the first `req`, and everyone would be taken for its caller.
  return (request.res as Fields | undefined)?.writableEnded === true ? undefined : { http: request };
}

/** Mercurius keeps the WebSocket out of the context. The library ws leaves it on the connection that it took over. */
export function socketOf({ socket }: Partial<IncomingMessage>): MessageSource | undefined {
  const key = Object.getOwnPropertySymbols(socket ?? {}).find(({ description }) => description === 'websocket');
  return socket && key && (Reflect.get(socket, key) as MessageSource | undefined);
}
