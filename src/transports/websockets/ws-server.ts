import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Route } from '../../access/route.js';
import { AuthError } from '../../core/auth-error.js';
import { log } from '../../core/log.js';
import { reasonOf } from '../../core/quote.js';
import { hasMethods, isRecord } from '../../core/values.js';
import { Refused } from '../refused.js';
import { RENEW_EVENT, sendEvent, sendRefusal, type Socket } from './socket.js';
import type { WsChannel } from './ws-channel.js';

interface WsSocket extends Socket {
  close(code: number, reason: string): void;
  terminate(): void;
}

export interface WsServer {
  prependListener(event: 'connection', listener: (socket: WsSocket) => void): unknown;
  handleUpgrade(
    request: IncomingMessage,
    stream: Duplex,
    head: Buffer,
    done: (socket: WsSocket, request: IncomingMessage) => void,
  ): void;
}

/** How the adapter reads a frame, which an application may have replaced. */
export type FrameParser = (data: unknown) => unknown;

const EXPECTED = "expected a token in the upgrade request, or in the subprotocols ['bearer', token]";

// RFC 6455 §7.4.1
const POLICY_VIOLATION = 1008;

export function isWsServer(server: unknown): server is WsServer {
  return hasMethods(server, 'handleUpgrade', 'prependListener');
}

/** Not through `verifyClient`, which is the application's, and which only the first gateway on a server can set. */
export function guardWsServer(
  server: WsServer,
  routes: () => readonly [Route, ...Route[]],
  channel: WsChannel,
  parse: FrameParser,
): void {
  // A socket that has come by another way than the method below has had no check.
  server.prependListener('connection', (socket) => {
    if (!channel.isSeated(socket)) socket.terminate();
  });

  const upgrade = server.handleUpgrade.bind(server);
  server.handleUpgrade = (request, stream, head, done): void => {
    // Node has taken its own listener off, so a reset while we check would end the process.
    stream.on('error', () => stream.destroy());
    channel
      .shakeHands(routes(), request, tokenInProtocols(request), EXPECTED)
      .then((admission) => {
        upgrade(request, stream, head, (socket) => {
          channel.seat(socket, admission);
          attend(socket, channel, parse);
          done(socket, request);
        });
      })
      .catch((error: unknown) => {
        if (error instanceof Refused) {
          refuseUpgrade(stream, error);
          return;
        }
        log.error(`A WebSocket handshake failed: ${reasonOf(error)}`);
        stream.destroy();
      });
  };
}

function attend(socket: WsSocket, channel: WsChannel, parse: FrameParser): void {
  const release = channel.watch(socket, (refused) => {
    sendRefusal(socket, refused);
    socket.close(POLICY_VIOLATION, refused.errorCode ?? '');
  });
  socket.on('close', release);
  socket.on('message', (data: Buffer, isBinary: boolean) => {
    const message = readFrame(parse, isBinary ? data : data.toString());
    if (message instanceof AuthError) {
      // Nest drops such a frame without a word. A binary one may be for a listener of the application's.
      const refused = isBinary ? undefined : channel.refuseSocket(socket, message);
      if (refused) sendRefusal(socket, refused);
    } else if (isRecord(message) && message.event === RENEW_EVENT) {
      channel.renew(socket, message.data).then(
        (answer) => sendEvent(socket, RENEW_EVENT, answer),
        (error: unknown) => sendRefusal(socket, error as Refused, RENEW_EVENT),
      );
    }
  });
}

function readFrame(parse: FrameParser, data: unknown): unknown {
  try {
    return parse(data);
  } catch {
    return new AuthError('validation_failed', {
      message: 'The message cannot be read. Send { "event": …, "data": … } as JSON.',
    });
  }
}

// A browser can set no header on a WebSocket, and a token in the address ends up in logs.
function tokenInProtocols({ headers }: IncomingMessage): string | undefined {
  return /(?:^|,)\s*bearer\s*,\s*([^\s,]+)/i.exec(headers['sec-websocket-protocol'] ?? '')?.[1];
}

function refuseUpgrade(stream: Duplex, { status, body }: Refused): void {
  const text = JSON.stringify(body);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(text)}`,
    ...(status === 401 ? ['WWW-Authenticate: Bearer realm="api"'] : []),
  ];
  stream.end(`${head.join('\r\n')}\r\n\r\n${text}`, () => stream.destroy());
}
