import type { Type } from '@nestjs/common';
import type { HandlerSite } from '../identity/kept-requests.js';
import type { Parameter } from '../nest/parameters.js';

export type Transport = 'http' | 'graphql' | 'ws' | 'rpc';

/** `service` is a call of a provider's method, which no transport carries. */
export type Entry = Transport | 'service';

/** The `verb` of a gateway's handshake. */
export const CONNECT = 'CONNECT';

/** A method that Nest calls for a caller, as its transport describes it. */
export interface Handler {
  readonly type: Type;
  readonly method: string;
  /** `OrdersController.list` */
  readonly name: string;
  readonly transport: Entry;
  /** `GET`, `QUERY`, `MESSAGE` and so on. */
  readonly verb: string;
  /** Every address it answers at: paths, or the field, event or pattern. */
  readonly paths: readonly string[];
  readonly pathParameters: readonly string[];
  readonly parameters: readonly Parameter[];
  /** The functions by which a guard may come to know it: the class's method, and an instance's replacement. */
  readonly functions: readonly object[];
  /** A GraphQL field resolver: without a rule of its own it is as open as the query that leads to it. */
  readonly followsParent?: boolean;
  /** Whether its answer goes on for as long as the caller listens: server-sent events, or a subscription. */
  readonly streams?: boolean;
  /** For a generated handler: the name of its endpoint, such as `token`. */
  readonly endpoint?: string | undefined;
  /** The versions that it answers, where they are not part of the path. */
  readonly versions?: readonly string[] | undefined;
  /** Under versioning by URI: the segments that name its versions, such as `/v1`. */
  readonly versionSegments?: readonly string[] | undefined;
  /** Whether it only stands for an entry of `paths`. */
  readonly isPathRule?: boolean;
  /** For a provider's method. */
  readonly returnsPromise?: boolean;
  /** Whether its class is made anew for each request. Only to be asked after the boot. */
  readonly isRequestScoped: () => boolean;
}

/** `GET /users/:id` */
export function routeName({ verb, paths }: Handler): string {
  return `${verb} ${paths.join(', ')}`;
}

/** What a transport calls the data that the caller sends. */
export function bodyName({ transport }: Handler): string {
  return transport === 'http' ? 'body' : transport === 'graphql' || transport === 'service' ? 'arguments' : 'payload';
}

export function pathParametersOf(path: string): string[] {
  return [...path.matchAll(/[:*]([$\p{ID_Continue}]+)/gu)].map(([, name = '']) => name);
}

/** `/users (version 1, 2)` */
export function withVersions(address: string, versions: readonly string[] | undefined): string {
  return versions ? `${address} (version ${versions.join(', ')})` : address;
}

export function siteOf({ type, method }: Handler): HandlerSite {
  return { prototype: type.prototype as object, method };
}
