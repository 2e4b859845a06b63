import type { IncomingMessage } from 'node:http';
import type { ExecutionContext } from '@nestjs/common';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import type { Channel } from '../../access/channel.js';
import type { Visit } from '../../access/gatekeeper.js';
import type { Route } from '../../access/rule-compiler.js';
import { andThen, type MaybeAsync } from '../../core/maybe-async.js';
import { type Caller, EXPECTED } from '../../identity/caller.js';
import { Connection, type SocketServices, tokenAmong } from '../connection.js';
import { type Refused, toRefused } from '../refused.js';
import type { Socket } from './socket.js';

/** A handshake that has passed. */
export interface Admission {
  readonly connection: Connection;
  readonly visits: readonly [Visit, ...Visit[]];
  readonly caller: Caller | undefined;
}

const UNSEEN = 'this socket came by an adapter whose handshakes cannot be checked';

/** Decides on handshakes, and knows the caller behind each socket's messages. */
export class WsChannel implements Channel {
  private readonly admissions = new WeakMap<object, Admission>();

  constructor(private readonly services: SocketServices) {}

  visit(route: Route, context: ExecutionContext): MaybeAsync<Visit> {
    const [socket, body] = context.getArgs<[Socket, unknown]>();
    const request = this.admissions.get(socket)?.connection.request() ?? {
      method: 'POST',
      url: '',
      headers: {},
      [EXPECTED]: UNSEEN,
    };
    return andThen(request, (ready) => ({ route, context, input: { body }, request: ready }));
  }

  refuse(visit: Visit, error: unknown): Refused {
    return toRefused(this.services.refusals, visit, error);
  }

  /** `routes` are those of all gateways on the server. Rejects with a `Refused`. */
  async shakeHands(
    routes: readonly [Route, ...Route[]],
    upgrade: IncomingMessage,
    token: unknown,
    expected: string,
  ): Promise<Admission> {
    const connection = new Connection(this.services, upgrade, token, expected);
    const common = { request: await connection.request(), input: {}, context: new ExecutionContextHost([]) };
    const [first, ...others] = routes;
    const visits = [{ ...common, route: first }, ...others.map((route) => ({ ...common, route }))] as const;
    let caller: Caller | undefined;
    for (const visit of visits) {
      try {
        caller = await this.services.gatekeeper.admit(visit);
      } catch (error) {
        throw this.refuse(visit, error);
      }
    }
    return { connection, visits, caller };
  }

  seat(socket: Socket, admission: Admission): void {
    this.admissions.set(socket, admission);
    if (admission.caller) socket.user = admission.caller.user;
  }

  isSeated(socket: Socket): boolean {
    return this.admissions.has(socket);
  }

  /** Calls `end` when the socket's token ends. Gives the way to stop watching. */
  watch(socket: Socket, end: (refused: Refused) => void): () => void {
    const { connection, visits = [], caller } = this.admissions.get(socket) ?? {};
    const release = (): void => holds.forEach((letGo) => letGo?.());
    const holds = visits.map(
      (visit) =>
        caller &&
        connection?.hold(visit, caller, (reason) => {
          release();
          end(this.refuse(visit, reason));
        }),
    );
    return release;
  }

  /** `data` is the token, or an object with it. Gives the answer for the client, or rejects with a `Refused`. */
  async renew(socket: Socket, data: unknown): Promise<object> {
    const admission = this.admissions.get(socket);
    if (!admission) return {};
    try {
      socket.user = (await admission.connection.renew(typeof data === 'string' ? data : tokenAmong(data))).user;
      return { status: 'ok' };
    } catch (error) {
      throw this.refuse(admission.visits[0], error);
    }
  }

  /** For a fault of the socket's that no handler is to blame for. */
  refuseSocket(socket: Socket, error: unknown): Refused | undefined {
    const visit = this.admissions.get(socket)?.visits[0];
    return visit && this.refuse(visit, error);
  }
}
