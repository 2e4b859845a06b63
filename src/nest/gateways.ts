import type { Type } from '@nestjs/common';
import type { Fields } from '../core/values.js';
import { type AppClass, appClasses, type Application } from './app-classes.js';
import { expectInternals, requireInternals } from './changed-internals.js';
import { executionContextOf } from './execution-context.js';
import { otherParameters, type Parameter } from './parameters.js';
import { probeWith } from './probe.js';

// The keys are spelt out because the package is optional, and is loaded only where it is in use.
const IS_GATEWAY = 'websockets:is_gateway';
const OPTIONS = 'websockets:gateway_options';
const IS_MESSAGE = 'websockets:message_mapping';
const MESSAGE = 'message';

/** Nest's numbers for `@ConnectedSocket` and `@MessageBody`, and their places among a handler's arguments. */
const POSITIONS = { 0: 0, 3: 1 };

/** The gateway's namespace or path. Returns undefined for a class that is no gateway. */
export function gatewayAddressOf(type: Type): string | undefined {
  if (!Reflect.hasMetadata(IS_GATEWAY, type)) return undefined;
  const { path, namespace } = (Reflect.getMetadata(OPTIONS, type) ?? {}) as {
    path?: string;
    namespace?: string | RegExp;
  };
  return String(namespace ?? path ?? '/');
}

/** Returns undefined for a method that handles no message. */
export function socketEventOf(implementation: object): { pattern: unknown } | undefined {
  return Reflect.hasMetadata(IS_MESSAGE, implementation)
    ? { pattern: Reflect.getMetadata(MESSAGE, implementation) }
    : undefined;
}

export function gatewayParameters(type: Type, method: string): Parameter[] {
  return otherParameters(type, method, POSITIONS);
}

/** The adapter of the sockets, whose parser the application may have replaced. */
export interface SocketAdapter {
  readonly messageParser?: (data: unknown) => unknown;
}

/** Gets hold of each gateway's server, which Nest hands to `afterInit` before any client can connect. */
export class GatewayStarts {
  private readonly hooked = new WeakSet<object>();
  private readonly started = new Set<Type>();
  private readonly getAdapter: () => unknown;

  constructor(
    private readonly app: Application,
    private readonly onStart: (type: Type, server: unknown, adapter: SocketAdapter) => void,
  ) {
    this.getAdapter = app.config.getIoAdapter.bind(app.config);
  }

  /** Nest has no hook between constructing the gateways and starting their servers. It asks for its adapter then. */
  install(): void {
    const { config } = this.app;
    config.getIoAdapter = (): ReturnType<typeof config.getIoAdapter> => {
      for (const { type, instance } of this.gateways())
        if (instance && !this.hooked.has(instance)) this.hook(type, instance);
      return this.getAdapter() as ReturnType<typeof config.getIoAdapter>;
    };
  }

  /** Call it after Nest has started the servers. An application that serves nothing has no adapter, and starts none. */
  async check(servesHttp: boolean): Promise<void> {
    const hasAdapter = Boolean(this.getAdapter());
    // Nest starts no gateway that a factory or a value provides.
    for (const { type } of servesHttp || hasAdapter ? this.gateways().filter(({ isConstructed }) => isConstructed) : [])
      requireInternals('Nest', `the handshakes of ${type.name} cannot be checked, so anyone could connect`, () =>
        this.started.has(type),
      );
    if (hasAdapter) await checkGatewayMetadata();
  }

  private gateways(): AppClass[] {
    return appClasses(this.app.modules).filter(
      ({ type, isController }) => !isController && gatewayAddressOf(type) !== undefined,
    );
  }

  private hook(type: Type, instance: Fields): void {
    this.hooked.add(instance);
    const original = instance.afterInit as ((server: unknown) => unknown) | undefined;
    const afterInit = (server: unknown): unknown => {
      this.onStart(type, server, this.getAdapter() as SocketAdapter);
      this.started.add(type);
      return original?.call(instance, server);
    };
    Object.defineProperty(instance, 'afterInit', { value: afterInit, configurable: true, writable: true });
  }
}

async function checkGatewayMetadata(): Promise<void> {
  const nest = await import('@nestjs/websockets').catch(() => undefined);
  if (!nest) return;
  requireInternals('Nest', 'gateways cannot be found, so they would be open', () => {
    const { type, method, implementation } = probeWith([nest.SubscribeMessage('join')], [nest.MessageBody('room')]);
    nest.WebSocketGateway({ namespace: 'chat' })(type);
    const [payload] = gatewayParameters(type, method);
    return (
      gatewayAddressOf(type) === 'chat' &&
      socketEventOf(implementation)?.pattern === 'join' &&
      payload?.source === 'body' &&
      payload.read(executionContextOf([{}, { room: 7 }])) === 7
    );
  });
}

/** By default a socket that resumes skips all middleware, and would come back with a token that has ended. */
export function runMiddlewareOnRecovery(server: object): void {
  const { _opts: options } = server as { _opts?: { connectionStateRecovery?: { skipMiddlewares?: boolean } } };
  expectInternals('Socket.IO', 'a socket that resumes is disconnected', () => options !== undefined);
  if (options?.connectionStateRecovery) options.connectionStateRecovery.skipMiddlewares = false;
}
