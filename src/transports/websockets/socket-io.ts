import type { IncomingMessage } from 'node:http';
import type { Route } from '../../access/route.js';
import { log } from '../../core/log.js';
import { reasonOf } from '../../core/quote.js';
import { hasMethods } from '../../core/values.js';
import { runMiddlewareOnRecovery } from '../../nest/gateways.js';
import { tokenAmong } from '../connection.js';
import type { Refused } from '../refused.js';
import { RENEW_EVENT, sendRefusal, type Socket } from './socket.js';
import type { WsChannel } from './ws-channel.js';

interface IoSocket extends Socket {
  readonly handshake: { readonly auth: unknown };
  readonly request: IncomingMessage;
  disconnect(): unknown;
}

export interface Namespace {
  readonly server: { readonly sockets: Namespace };
  use(middleware: (socket: IoSocket, next: (error?: Error) => void) => void): unknown;
  on(event: 'connect', listener: (socket: IoSocket) => void): unknown;
}

const EXPECTED = 'expected a token in auth.token, or in the request of the handshake';

/** The namespace behind what Nest calls a gateway's server, if that is Socket.IO's. */
export function namespaceOf(server: unknown): Namespace | undefined {
  if (!hasMethods(server, 'use', 'to')) return undefined;
  return hasMethods(server, 'of') ? (server as Namespace['server']).sockets : (server as Namespace);
}

/** `routes` is asked at each handshake, when all gateways are known. */
export function guardNamespace(
  namespace: Namespace,
  routes: () => readonly [Route, ...Route[]],
  channel: WsChannel,
): void {
  runMiddlewareOnRecovery(namespace.server);

  namespace.use((socket, next) => {
    channel
      .shakeHands(routes(), socket.request, tokenAmong(socket.handshake.auth), EXPECTED)
      .then(
        (admission) => {
          channel.seat(socket, admission);
          next();
        },
        (error: unknown) =>
          next(Object.assign(new Error((error as Refused).message), { data: (error as Refused).body })),
      )
      .catch((error: unknown) => log.error(`A Socket.IO middleware failed: ${reasonOf(error)}`));
  });

  // It comes before `connection`, which the gateways listen to.
  namespace.on('connect', (socket) => {
    if (!channel.isSeated(socket)) {
      socket.disconnect();
      return;
    }
    const release = channel.watch(socket, (refused) => {
      sendRefusal(socket, refused);
      socket.disconnect();
    });
    socket.on('disconnect', release);
    socket.on(RENEW_EVENT, (...args: unknown[]) => {
      const acknowledge = args.find((each) => typeof each === 'function') as ((answer: object) => void) | undefined;
      channel.renew(socket, args[0]).then(acknowledge, (error: unknown) => {
        if (acknowledge) acknowledge({ status: 'error', ...(error as Refused).body });
        else sendRefusal(socket, error as Refused, RENEW_EVENT);
      });
    });
  });
}
