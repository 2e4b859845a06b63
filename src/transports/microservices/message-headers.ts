import type { IncomingHttpHeaders } from 'node:http';
import { type Fields, hasMethods, isRecord } from '../../core/values.js';

interface NatsHeaders {
  keys(): string[];
  values(key: string): string[];
}

/** What the contexts of Nest's transports have between them. */
interface MessageContext {
  getHeaders?(): NatsHeaders | undefined;
  getMessage?(): { properties?: { headers?: Fields } } | undefined;
  getPacket?(): { properties?: { userProperties?: Fields } } | undefined;
  /** gRPC's metadata stands in the context's place, and a raw stream has it as a member. */
  toJSON?(): Fields;
  metadata?: MessageContext;
}

export function isGrpc(carrier: unknown): boolean {
  return hasMethods(carrier, 'getMap') || (isRecord(carrier) && hasMethods(carrier.metadata, 'getMap'));
}

/** The headers of a NATS or RabbitMQ message, the user properties of MQTT 5, or the metadata of a gRPC call. */
export function headersOf(context: MessageContext): IncomingHttpHeaders {
  const nats = context.getHeaders?.();
  const fields = hasMethods(nats, 'keys', 'values')
    ? Object.fromEntries(nats?.keys().map((key) => [key, nats.values(key)]) ?? [])
    : isGrpc(context)
      ? (context.metadata ?? context).toJSON?.()
      : (context.getMessage?.()?.properties?.headers ?? context.getPacket?.()?.properties?.userProperties);
  // A header that came twice stays a list, which is no token.
  const single = (value: unknown): unknown =>
    Array.isArray(value) && value.length === 1 ? (value[0] as unknown) : value;
  return Object.fromEntries(
    Object.entries(fields ?? {}).map(([name, value]) => [name.toLowerCase(), single(value) as string]),
  );
}
