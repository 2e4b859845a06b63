import type { IncomingMessage } from 'node:http';
import { parse } from 'node:querystring';
import { buffer } from 'node:stream/consumers';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { Server } from './first-hook.js';

type FormRequest = AuthRequest & IncomingMessage & { _body?: boolean; rawBody?: Buffer };

/** A route that takes a larger form than the application's body parser does. */
export interface LargeForm {
  readonly path: RegExp;
  /** It is undefined for a route whose handler reads any body itself. */
  readonly mostBytes: number | undefined;
}

/** Express has one limit for all routes, so these forms are read before its parser comes. That one leaves a request that has been read. */
export function readLargeForms(server: Server, routes: readonly LargeForm[]): void {
  server.prepend((given, _reply, next) => {
    const request = given as FormRequest;
    const { 'content-type': type = '', 'content-length': length, 'content-encoding': encoding } = request.headers;
    const route = request.method === 'GET' ? undefined : routes.find(({ path }) => path.test(request.url));
    if (route && route.mostBytes === undefined) hideBody(request);
    const isPlainForm =
      request.method === 'POST' &&
      route?.mostBytes !== undefined &&
      /^application\/x-www-form-urlencoded\b/i.test(type) &&
      encoding === undefined;
    // Node hands over no more than the stated length. Any other request gets the parser's own answer.
    if (!isPlainForm || !(Number(length) <= route.mostBytes)) {
      next();
      return;
    }
    buffer(request).then((bytes) => {
      Object.assign(request, { body: { ...parse(bytes.toString(), '&', '=', { maxKeys: 100 }) }, _body: true });
      next();
    }, next);
  });
}

/** A parser then takes the request for one without a body. Node has read these headers already. */
export function hideBody({ headers }: AuthRequest): void {
  for (const name of ['content-type', 'content-length', 'transfer-encoding']) Reflect.deleteProperty(headers, name);
}

export function largeFormAt(path: string, mostBytes: number | undefined): LargeForm {
  const pattern = path.replace(/[^\w/:-]/g, '\\$&').replace(/:\w+/g, '[^/]+');
  return { path: new RegExp(`^${pattern}/?(\\?|$)`, 'i'), mostBytes };
}
