import type { AccessRule, SecuredRule } from '../../access/secured/secured-rule.js';
import type { AuthError } from '../../core/auth-error.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { StandardSchema } from '../bodies/standard-schema.js';

/**
 * Who may call an endpoint. `anyone` looks at no credential, and `optional` knows the caller if there is one. `recent` needs a
 * sign-in within `accounts.recentSignIn`.
 */
export type EndpointCaller = 'anyone' | 'optional' | 'signed in' | 'recent';

/** What `defineEndpoint` takes. The members that are marked as internal are for the built-in features. */
export interface EndpointDeclaration<Path extends string = string, Input = OptionalSchema, Output = OptionalSchema> {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** It is below `accounts.path`, and may have parameters such as `:id`. */
  readonly path: Path;
  readonly caller: EndpointCaller;
  /** The schema of the query for GET, and of the body for any other method. */
  readonly input?: Input;
  /** The schema of the answer's body. */
  readonly output?: Output;
  /** Default: 200 with `output`, and else 204. */
  readonly status?: number;
  /** This and `refusals` are for OpenAPI. */
  readonly summary?: string;
  /** The statuses with which the handler may refuse. */
  readonly refusals?: readonly number[];
  /** What a caller needs beyond being signed in, as for `@Secured`. */
  readonly secured?: AccessRule;
  /**
   * `person` needs the person themselves, in a session. `self` also takes their API key, and `any` an impersonation too. Default for
   * an application's feature: `any` for GET, and else `person`.
   */
  readonly credential?: 'person' | 'self' | 'any';

  /** @internal It is `secured`, checked. */
  readonly rule?: SecuredRule | undefined;
  /** @internal The endpoint needs a recent sign-in only where another endpoint does. */
  readonly isRecentIfAny?: boolean;
  /** @internal It tells whether a request carries another credential, which the handler checks itself. */
  readonly hasOtherCredential?: ((request: AuthRequest) => boolean) | undefined;
  /** @internal The access map names this as what the handler of an open endpoint checks itself. */
  readonly checks?: string;
  /**
   * @internal The least role that the caller has in the organization `:id`, unless `organizations.least` gives another.
   * With `any` the guard lets every member in, and the handler applies that option.
   */
  readonly member?: 'any' | 'lowest' | 'manager' | 'owner';
  /** @internal The endpoint whose entry in `organizations.least` it takes, if it has none of its own. */
  readonly sharesLeast?: string;
  /** @internal The option `rateLimit` does not count it. */
  readonly isUnlimited?: boolean;
  /** @internal Without it, the endpoint is not mounted. */
  readonly needs?: 'mailer' | 'recent sign-ins';
  /** @internal The endpoint whose options it shares, and below whose path it is. */
  readonly follows?: string;
  /** @internal The endpoint without which it is not mounted. With `sharesRule`, it has that one's rule. */
  readonly serves?: EndpointRef | undefined;
  /** @internal */
  readonly sharesRule?: boolean | undefined;
  /** @internal `accounts.endpoints` has no say in it. */
  readonly isFixed?: boolean;
  /** @internal Its whole paths, for an endpoint that is not below `accounts.path`. */
  readonly paths?: readonly string[] | undefined;
  /** @internal It stays at the root, outside the global prefix and any version (RFC 8615 §3). */
  readonly isWellKnown?: boolean;
  /** @internal It reads no cookie, and the pages of any origin may call it without credentials. */
  readonly isForAnyOrigin?: boolean;
  /** @internal Its callers are programs that follow a standard, so no filter of the application may change a refusal. */
  readonly isStandard?: boolean;
  /** @internal The handler writes the response itself, which no interceptor can then wrap. */
  readonly writesResponse?: boolean;
  /** @internal It takes a form, and refuses as RFC 6749 §5.2 says. */
  readonly isForm?: boolean;
  /** @internal It takes a form of this many bytes, whatever the limit of the application's body parser. */
  readonly largestForm?: number | undefined;
  /** @internal No parser touches its body, whatever its type. The handler reads it, with `ownBodyOf`. */
  readonly readsOwnBody?: boolean;
  /** @internal The body to send for a request that the body parser has refused. */
  readonly parserRefusal?: (refusal: AuthError) => object;
  /** @internal Default: `auth`. */
  readonly controller?: 'oauth' | 'pages';
}

export type OptionalSchema = StandardSchema | undefined;

/** An endpoint, as `defineEndpoint` returns it. */
export interface Endpoint<
  Path extends string = string,
  Input = OptionalSchema,
  Output = OptionalSchema,
> extends EndpointDeclaration<Path, Input, Output> {
  /** It identifies the endpoint, also in a copy that the options have changed. */
  readonly key: symbol;
}

/** An endpoint, or the name of one that belongs to another feature. */
export type EndpointRef = Endpoint | string;

/**
 * Defines an endpoint. Its validation, its handler's types, OpenAPI and the calls of pages all follow from this.
 *
 * @example
 * const rename = defineEndpoint({ method: 'PATCH', path: 'pets/:id', caller: 'signed in', input: z.object({ name: z.string() }) });
 */
export function defineEndpoint<
  const Path extends string,
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
>(declaration: EndpointDeclaration<Path, Input, Output>): Endpoint<Path, Input, Output> {
  return { ...declaration, key: Symbol(declaration.path) };
}

type TypesOf<Schema> = Schema extends StandardSchema ? NonNullable<Schema['~standard']['types']> : never;

/** What the handler of an endpoint gets, once the request is validated. */
export type InputOf<E> =
  E extends Endpoint<string, infer Schema, unknown>
    ? Schema extends StandardSchema
      ? TypesOf<Schema>['output']
      : unknown
    : never;

/** What the handler of an endpoint returns. */
export type OutputOf<E> =
  E extends Endpoint<string, unknown, infer Schema>
    ? Schema extends StandardSchema
      ? TypesOf<Schema>['output']
      : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler without a return statement gives void
        void
    : never;

type ParameterNames<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer More}`
    ? Name | ParameterNames<More>
    : Rest
  : never;

/** The parameters in the path of an endpoint. */
export type ParamsOf<E extends Endpoint> = Readonly<Record<ParameterNames<E['path']>, string>>;

export function statusOf({ status, output }: Endpoint): number {
  return status ?? (output ? 200 : 204);
}
