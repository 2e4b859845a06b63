import type { Type } from '@nestjs/common';
import type { RouteSource } from '../../access/route-table.js';
import type { Route } from '../../access/route.js';
import type { Problems } from '../../core/problems.js';
import type { Application } from '../../nest/app-classes.js';
import { GatewayStarts, type SocketAdapter } from '../../nest/gateways.js';
import { guardNamespace, namespaceOf } from './socket-io.js';
import type { WsChannel } from './ws-channel.js';
import { type FrameParser, guardWsServer, isWsServer } from './ws-server.js';

/**
 * Nest runs no guard on a connection, and a connected socket hears broadcasts. So the handshake is checked on the server
 * itself.
 */
export class GatewayServers {
  /** The gateways on each namespace of Socket.IO, or server of ws. */
  private readonly guarded = new Map<object, Type[]>();
  private readonly unknown: Type[] = [];
  readonly starts: GatewayStarts;

  constructor(
    app: Application,
    private readonly routes: RouteSource,
    private readonly channel: WsChannel,
  ) {
    this.starts = new GatewayStarts(app, (type, server, adapter) => this.guard(type, server, adapter));
  }

  /** Call it after Nest has started the servers. */
  report(routes: readonly Route[], problems: Problems): void {
    const ruleOf = (type: Type): Route | undefined =>
      routes.find(({ handler }) => handler.type === type && handler.method === 'handleConnection');
    for (const type of this.unknown.filter((each) => ruleOf(each)?.access !== 'public')) {
      problems.add(
        type.name,
        'has an adapter whose handshakes cannot be checked. Use Socket.IO or ws, or mark it @Public().',
      );
    }
    for (const [first, ...others] of this.guarded.values()) {
      const rule = first && ruleOf(first)?.description;
      for (const other of others.filter((type) => ruleOf(type)?.description !== rule)) {
        problems.add(
          other.name,
          `shares its sockets and broadcasts with ${first?.name ?? ''}, which admits others (${rule ?? ''}). Give one of them its own namespace or path, or move the rule to the message handlers.`,
        );
      }
    }
  }

  private guard(type: Type, server: unknown, adapter: SocketAdapter): void {
    const namespace = namespaceOf(server);
    if (namespace) {
      this.enlist(namespace, [type], (routes) => guardNamespace(namespace, routes, this.channel));
      // Every server has the namespace "/", with a gateway or without.
      const root = namespace.server.sockets;
      this.enlist(root, [], (routes) => guardNamespace(root, routes, this.channel), type);
    } else if (isWsServer(server)) {
      const parse: FrameParser = (data) => adapter.messageParser?.(data);
      this.enlist(server, [type], (routes) => guardWsServer(server, routes, this.channel, parse));
    } else {
      this.unknown.push(type);
    }
  }

  private enlist(
    server: object,
    types: Type[],
    guard: (routes: () => [Route, ...Route[]]) => void,
    neighbour = types[0],
  ): void {
    const gateways = this.guarded.get(server) ?? [];
    gateways.push(...types);
    if (this.guarded.has(server)) return;
    this.guarded.set(server, gateways);
    guard(() => {
      const [first, ...others] = gateways.map((type) => this.handshakeOf(type));
      return first ? [first, ...others] : [signedInOnly(this.handshakeOf(neighbour))];
    });
  }

  private handshakeOf(type: Type | undefined): Route {
    const route = this.routes.table.find('ws', type, 'handleConnection');
    if (route) return route;
    throw new Error(`The gateway ${type?.name ?? ''} was not among the routes found at boot.`);
  }
}

function signedInOnly({ handler }: Route): Route {
  return {
    handler: { ...handler, paths: ['/'] },
    access: 'checked',
    checks: [],
    checksLate: false,
    aspects: [],
    isWrapped: false,
    description: 'signed in',
  };
}
