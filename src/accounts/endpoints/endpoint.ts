import type { Need } from '../../access/declarations.js';
import type { SecuredRule } from '../../access/secured/secured-rule.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import { type EndpointSchema, listOf, objectOf } from './schemas.js';

/** A generated endpoint, as its feature defines it. */
export interface EndpointDefinition {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** Below `accounts.path`. */
  readonly path: string;
  /** Left out where the action writes the response itself, which no interceptor can then wrap. */
  readonly status?: number;
  /**
   * Who may call it. `anyone` looks at no credential, and `optional` knows the caller if there is one. `recent` needs a sign-in
   * within `accounts.recentSignIn`; `recent if any` does only where another endpoint does.
   */
  readonly caller: 'anyone' | 'optional' | 'signed in' | 'recent' | 'recent if any';
  /** Whether a request carries another credential, which the action checks itself. */
  readonly hasOtherCredential?: ((request: AuthRequest) => boolean) | undefined;
  /**
   * What it asks of the kind of credential. One that hands out access or destroys something needs `person`, as does every
   * one that needs a recent sign-in. Those that have always taken a user's key need `self`.
   */
  readonly credential?: Need;
  /** Who may call it, beyond being signed in. */
  readonly rule?: SecuredRule | undefined;
  /** The least role that the caller has in the organization `:id`. */
  readonly member?: string;
  /** Without it, the endpoint is not mounted. */
  readonly needs?: 'mailer' | 'recent sign-ins';
  /** The endpoint whose options it shares, and below whose path it is. */
  readonly follows?: string;
  /** Whether `accounts.endpoints` has no say in it. */
  readonly isFixed?: boolean;
  /** For one that is not in the usual controller. */
  readonly controller?: 'redirects' | 'pages';
  /** For a page: the endpoint without which it is not mounted. */
  readonly serves?: string;
  readonly schema: EndpointSchema;
}

export type EndpointDefinitions = Readonly<Record<string, EndpointDefinition>>;

/** An endpoint as the options have left it. */
export interface Endpoint extends EndpointDefinition {
  /** The rule of the endpoint that it follows, which holds beside its own. */
  readonly leaderRule?: SecuredRule | undefined;
  /** Whether the options name it, so that it must not be left out silently. */
  readonly stated?: boolean;
}

export type Endpoints = Partial<Record<string, Endpoint>>;

export type Action = (request: AuthRequest, reply: Reply) => unknown;

export const JWKS_PATH = '.well-known/jwks.json';

/** Also there without accounts. Its path is not below `accounts.path`, and the controller answers it by itself. */
export const JWKS: EndpointDefinition = {
  method: 'GET',
  path: JWKS_PATH,
  caller: 'anyone',
  schema: { summary: 'The public keys', answer: objectOf({ keys: listOf({ type: 'object' }) }) },
};
