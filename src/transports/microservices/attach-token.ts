import { kindOf } from '../../core/quote.js';
import { isRecord } from '../../core/values.js';

interface NatsHeaders {
  keys(): string[];
  values(key: string): string[];
  append(key: string, value: string): void;
}

/** What to give Nest's client in place of `data`, so that `authorization` goes with it. */
export async function messageWith(authorization: string, client: object, data: unknown): Promise<unknown> {
  const nest = await import('@nestjs/microservices');
  if (client instanceof nest.ClientNats) {
    const record = data instanceof nest.NatsRecord ? data : new nest.NatsRecord(data);
    return new nest.NatsRecord(
      record.data,
      await natsHeaders(authorization, record.headers as NatsHeaders | undefined),
    );
  }
  if (client instanceof nest.ClientRMQ) {
    const record = data instanceof nest.RmqRecord ? data : new nest.RmqRecord(data);
    return new nest.RmqRecord(record.data, {
      ...record.options,
      headers: { ...record.options?.headers, authorization },
    });
  }
  if (client instanceof nest.ClientMqtt) {
    const record = data instanceof nest.MqttRecord ? data : new nest.MqttRecord(data);
    // Before version 5, MQTT has no properties.
    const { protocolVersion } = Reflect.get(client, 'options') as { protocolVersion?: number };
    if (protocolVersion !== 5) return new nest.MqttRecord(inPayload(authorization, record.data), record.options);
    const { properties } = record.options ?? {};
    const userProperties = { ...properties?.userProperties, authorization };
    return new nest.MqttRecord(record.data, { ...record.options, properties: { ...properties, userProperties } });
  }
  return inPayload(authorization, data);
}

export async function grpcMetadata(authorization: string, given: unknown): Promise<unknown> {
  const { Metadata } = await import('@grpc/grpc-js');
  const metadata = given instanceof Metadata ? given.clone() : new Metadata();
  metadata.set('authorization', authorization);
  return metadata;
}

function inPayload(authorization: string, data: unknown): object {
  const plain: unknown =
    isRecord(data) && typeof data.toJSON === 'function' ? (data as { toJSON(): unknown }).toJSON() : data;
  if (isRecord(plain) && !('authorization' in plain)) return { ...plain, authorization };
  const found = isRecord(plain) ? 'already has a field of that name' : `is ${kindOf(plain)} and no object`;
  throw new TypeError(
    `On this transport the token goes in the payload's field authorization, but the payload ${found}.`,
  );
}

async function natsHeaders(authorization: string, given: NatsHeaders | undefined): Promise<NatsHeaders> {
  // Nest 12 uses the first package, and Nest 11 the second.
  const nats = await import('@nats-io/transport-node').catch(() => import('nats'));
  const headers = nats.headers();
  for (const key of given?.keys().filter((each) => each.toLowerCase() !== 'authorization') ?? [])
    for (const value of given?.values(key) ?? []) headers.append(key, value);
  headers.append('authorization', authorization);
  return headers;
}
