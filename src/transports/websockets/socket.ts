import type { Refused } from '../refused.js';

/** What a client sends to go on under a fresh token. */
export const RENEW_EVENT = 'auth:refresh';

/** What the sockets of Socket.IO and ws have in common, and what only ws has. */
export interface Socket {
  user?: unknown;
  readonly readyState?: number;
  send(text: string): unknown;
  emit(event: string, data: unknown): unknown;
  on(event: string, listener: (...args: never[]) => void): unknown;
}

export function sendEvent(socket: Socket, event: string, data: unknown): void {
  if (socket.readyState === undefined) socket.emit(event, data);
  else socket.send(JSON.stringify({ event, data }));
}

/** As Nest sends its own errors. `event` names the message that is refused. */
export function sendRefusal(socket: Socket, { body }: Refused, event?: string): void {
  sendEvent(socket, 'exception', { status: 'error', ...body, event });
}
