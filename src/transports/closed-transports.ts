import type { CanActivate, ExecutionContext, Type } from '@nestjs/common';
import { GUARDS_METADATA } from '@nestjs/common/constants.js';
import type { ModulesContainer } from '@nestjs/core';
import type { Route } from '../access/rule-compiler.js';
import type { Problems } from '../core/problems.js';
import { asList, type Fields, isRecord } from '../core/values.js';
import { CONNECTION } from './other-handlers.js';

type Admit = (context: ExecutionContext) => boolean;

// Guards and prototypes belong to classes, which applications in one process share. The latest to boot decides.
const admitters = new WeakMap<object, Admit>();
const closedGateways = new WeakSet<object>();
const intercepted = new WeakSet<object>();

const gate: CanActivate = {
  canActivate: (context) => context.getType() === 'http' || (admitters.get(context.getClass())?.(context) ?? true),
};

/**
 * Nest runs no global guard on the gateways of Nest 11, on the message handlers of a hybrid application, or on any
 * socket's connection. This puts a guard on those classes themselves, and must run before Nest binds their handlers.
 */
export function closeSkippedHandlers(routes: readonly Route[], admit: Admit): void {
  for (const { handler, access } of routes) {
    if (handler.transport !== 'ws' && handler.transport !== 'rpc') continue;
    const { type } = handler;
    admitters.set(type, admit);
    const guards = (Reflect.getMetadata(GUARDS_METADATA, type) ?? []) as unknown[];
    if (!guards.includes(gate)) Reflect.defineMetadata(GUARDS_METADATA, [gate, ...guards], type);
    if (handler.verb !== CONNECTION) continue;
    if (access === 'public') closedGateways.delete(type);
    else closeGateway(type);
  }
}

/** Field and reference resolvers meet guards only when GraphQLModule is told so, and that cannot be done from here. */
export function reportUnguardedResolvers(
  routes: readonly Route[],
  modules: ModulesContainer,
  problems: Problems,
): void {
  const skipsGuards = [...modules.values()]
    .map((module) => module.providers.get('GqlModuleOptions')?.instance)
    .some((options) => isRecord(options) && !asList(options.fieldResolverEnhancers).includes('guards'));
  for (const { handler, access } of skipsGuards ? routes : []) {
    if (access === 'closed' && (handler.verb === 'FIELD' || handler.verb === 'REFERENCE')) {
      problems.add(
        handler.name,
        "Nest would run this resolver without its guard. Add fieldResolverEnhancers: ['guards'] to GraphQLModule.",
      );
    }
  }
}

interface Socket {
  /** Socket.IO */
  disconnect?(): void;
  /** ws */
  close?(code: number, reason: string): void;
}

const POLICY_VIOLATION = 1008;

function closeGateway(type: Type): void {
  closedGateways.add(type);
  if (intercepted.has(type)) return;
  intercepted.add(type);
  whileClosed(type, 'handleDisconnect', () => undefined);
  whileClosed(type, 'handleConnection', (socket) => {
    if (socket.disconnect) socket.disconnect();
    else socket.close?.(POLICY_VIOLATION, 'This gateway is closed.');
  });
}

function whileClosed(type: Type, hook: string, instead: (socket: Socket) => void): void {
  const prototype = type.prototype as Fields;
  const original = prototype[hook] as ((...args: unknown[]) => unknown) | undefined;
  Object.defineProperty(prototype, hook, {
    configurable: true,
    writable: true,
    value(this: object, socket: Socket, ...rest: unknown[]): unknown {
      if (!closedGateways.has(this.constructor)) return original?.call(this, socket, ...rest);
      instead(socket);
      return undefined;
    },
  });
}
