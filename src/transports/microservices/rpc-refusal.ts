import type { ArgumentsHost } from '@nestjs/common';
import { EMPTY, type Observable, throwError } from 'rxjs';
import type { Refused } from '../refused.js';
import { isGrpc } from './message-headers.js';

const GRPC_CODES: Partial<Record<number, number>> = { 400: 3, 401: 16, 403: 7, 404: 5, 429: 8, 503: 14 };
const GRPC_INTERNAL = 13;

/** Refusals of events. Nobody waits for an answer, and an error would make some brokers deliver the event again. */
export const unanswered = new WeakSet<Refused>();

export function answerMessage(refused: Refused, host: ArgumentsHost): Observable<unknown> {
  if (unanswered.has(refused)) return EMPTY;
  const isCall = host.getArgs().slice(0, 2).some(isGrpc);
  return throwError(() => (isCall ? grpcStatus(refused) : { status: 'error', ...refused.body }));
}

export function grpcStatus({ status, errorCode, message }: Refused): object {
  const details = errorCode === undefined ? message : `${errorCode}: ${message}`;
  return { code: GRPC_CODES[status] ?? GRPC_INTERNAL, message: details, details };
}
