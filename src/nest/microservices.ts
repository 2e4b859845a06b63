import { isDeepStrictEqual } from 'node:util';
import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { asList, hasMethods } from '../core/values.js';
import { expectInternals, requireInternals } from './changed-internals.js';
import { executionContextOf } from './execution-context.js';
import { otherParameters, type Parameter } from './parameters.js';
import { probeWith } from './probe.js';

// The keys are spelt out because the package is optional, and is loaded only where it is in use.
const HANDLER_TYPE = 'microservices:handler_type';
const PATTERN = 'microservices:pattern';
const EVENT_HANDLER = 2;

/** Nest's numbers for `@Payload`, `@Ctx` and a gRPC call, and their places among a handler's arguments. */
const POSITIONS = { 3: 0, 6: 1, 9: 2 };

/** Returns undefined for a method that handles no message. */
export function messagePatternsOf(
  implementation: object,
): { patterns: readonly unknown[]; isEvent: boolean } | undefined {
  const type: unknown = Reflect.getMetadata(HANDLER_TYPE, implementation);
  if (type === undefined) return undefined;
  return { patterns: asList(Reflect.getMetadata(PATTERN, implementation)), isEvent: type === EVENT_HANDLER };
}

export function messageParameters(type: Type, method: string): Parameter[] {
  return otherParameters(type, method, POSITIONS);
}

/** The servers of the application's microservices. */
export class MessageServers {
  /** Nest 11.0 has no registry of them, so there may be some. */
  private mayExist = true;

  constructor(private readonly modules: ModulesContainer) {}

  /** Calls `listener` for each, before it takes a message. */
  watch(listener: (server: object) => void): void {
    if (!hasMethods(this.modules, 'getRpcTargetRegistry')) return;
    this.mayExist = false;
    this.modules.getRpcTargetRegistry<object>().subscribe((server) => {
      this.mayExist = true;
      listener(server);
    });
  }

  async check(): Promise<void> {
    const nest = this.mayExist && (await import('@nestjs/microservices').catch(() => undefined));
    if (!nest) return;
    requireInternals('Nest', 'the handlers of messages cannot be found, so they would be open', () => {
      const message = probeWith([nest.MessagePattern('ask')], [nest.Payload('id')]);
      const event = probeWith([nest.EventPattern('tell') as MethodDecorator]);
      const [payload] = messageParameters(message.type, message.method);
      return (
        isDeepStrictEqual(
          [message, event].map(({ implementation }) => messagePatternsOf(implementation)),
          [
            { patterns: ['ask'], isEvent: false },
            { patterns: ['tell'], isEvent: true },
          ],
        ) &&
        payload?.source === 'body' &&
        payload.read(executionContextOf([{ id: 7 }, {}])) === 7
      );
    });
  }
}

interface RabbitServer<Message, RabbitChannel> {
  readonly noAck?: boolean;
  handleMessage(message: Message | null, channel: RabbitChannel): unknown;
}

/** Shows `listener` each message that a RabbitMQ server must acknowledge. Any other server is left alone. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller knows the types of amqplib
export function onUnacknowledged<Message, RabbitChannel>(
  given: object,
  listener: (message: Message, channel: RabbitChannel) => void,
): void {
  const server = given as RabbitServer<Message, RabbitChannel>;
  if (server.noAck !== false) return;
  const failure = 'a refused RabbitMQ message stays unacknowledged';
  if (!expectInternals('Nest', failure, () => hasMethods(server, 'setupChannel', 'handleMessage'))) return;
  const handle = server.handleMessage.bind(server);
  server.handleMessage = (message, channel): unknown => {
    if (message) listener(message, channel);
    return handle(message, channel);
  };
}
