import type { Type } from '@nestjs/common';
import type { Handler } from '../access/handler.js';
import type { MemberRoles } from '../access/member/member-roles.js';
import type { Clock } from '../core/clock.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { OptionReader } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import type { Texts } from '../core/texts.js';
import type { Fields } from '../core/values.js';
import type { EgressSettings } from '../egress/egress.options.js';
import type { RoleModel } from '../identity/role-model.js';
import type { FeaturePages } from '../pages/page-request.js';
import type { AuthStore } from '../stores/auth-store.js';
import type { FeatureTables } from '../stores/tables.js';
import type { JwtSettings } from '../tokens/jwt.options.js';
import type { ProtectedResource } from '../tokens/protected-resource.js';
import type { AccountCore } from './account-core.js';
import type { Account } from './account.js';
import type { Additions } from './additions.js';
import type { Endpoint } from './endpoints/endpoint.js';
import type { Action, Endpoints } from './endpoints/mounted-endpoint.js';
import type { AccountsSettings } from './shared.options.js';

/** A method of one of the application's classes. */
export interface MethodSite {
  readonly type: Type;
  readonly method: string;
}

/** What a feature adds to the types of the options: members of `accounts` and of the root, names in `accounts.endpoints`, entries of `signIn`. */
export interface FeatureTypes {
  readonly accounts?: object;
  readonly root?: object;
  readonly endpoints?: string;
  readonly signIn?: object;
}

/** @internal What a feature reads its settings from. */
export interface FeatureOptions<Types extends FeatureTypes = FeatureTypes> {
  /** The option `accounts`. It is undefined where only `oauth` or a handler such as `@Login` needs sessions. */
  readonly accounts: OptionReader<Types['accounts'] & Fields> | undefined;
  /** All of the module's options. */
  readonly root: OptionReader<Fields>;
  readonly shared: AccountsSettings;
  readonly jwt: JwtSettings<Account>;
  /** Every method of the application's controllers and providers. */
  readonly methods: readonly MethodSite[];
  /** All features, whether or not they are on. */
  readonly all: readonly Feature[];
  /** The features that come before it, and are on. */
  readonly earlier: readonly ConfiguredFeature[];
  readonly roles: RoleModel;
  readonly egress: EgressSettings;
  readonly clock: Clock;
}

/** One thing that accounts can do. Its file is always loaded, so it imports the rest only when it is on. */
export interface Feature<Types extends FeatureTypes = FeatureTypes> {
  readonly id: string;
  /** It is never set. The types of the module's options are read from it. */
  readonly types?: Types;
  /** @internal The ids of the features that must be on. They come before it. */
  readonly requires?: readonly string[];
  /** @internal The ids of further features that come before it if they are on. */
  readonly after?: readonly string[] | 'all';
  /** @internal The names of its options. */
  readonly options?: { readonly accounts?: readonly string[]; readonly root?: readonly string[] };
  /** @internal The application can inject it. Its constructor gets the `implementation`, or undefined when the feature is off. */
  readonly service?: new (implementation: never) => object;
  /** @internal The tables that it may have. `migrateStore` knows no options, and so makes them all. */
  readonly tables?: FeatureTables | undefined;
  /** @internal The texts of its pages. */
  readonly texts?: () => Promise<{ readonly TEXTS: Texts }>;
  /** @internal Returns undefined when the feature is off. */
  configure(options: FeatureOptions<Types>): MaybeAsync<ConfiguredFeature | undefined>;
}

/** @internal What a feature adds, as far as its options decide that. */
export interface ConfiguredFeature {
  readonly endpoints?: Readonly<Record<string, Endpoint>>;
  /** It is called only with the option `accounts.pages`. */
  readonly pages?: () => Promise<{ readonly PAGES: FeaturePages }>;
  readonly tables?: FeatureTables | undefined;
  /** The application's handlers that it answers for. */
  readonly ownHandlers?: readonly (MethodSite & { readonly place: string })[];
  /** A provider of the application whose users it signs in. */
  readonly users?: Type | undefined;
  /** Further providers of the application that it calls, which may be request-scoped. */
  readonly providers?: readonly unknown[];
  /** Fields of bodies that the audit trail must not keep. */
  readonly secretFields?: readonly unknown[];
  /** Whether its sign-ins end in a code, which the feature `exchange` takes. */
  readonly issuesCodes?: boolean;
  /** Whether it lets people sign up by a route of the application. */
  readonly signsUp?: boolean;
  /** The roles that `@Member` may ask for. */
  readonly memberRoles?: MemberRoles;
  /** The option `organizations` and its `max`, from which the features that build on it read their own. */
  readonly organizationOptions?: { readonly options: OptionReader<Fields>; readonly max: OptionReader<Fields> };
  /** The optional parts that the store must have, and for which option. */
  readonly needs?: readonly { readonly option: string; readonly part: keyof AuthStore }[];
  /** The option for whose sake it stores secrets. */
  readonly sealsSecrets?: string | undefined;
  /** The ways beside a token in which it lets callers prove who they are, as OpenAPI's security schemes. */
  readonly schemes?: readonly (readonly [name: string, scheme: object])[];
  readonly tokenServer?: TokenServerFacts;
  /** It runs once all features are configured. */
  check?(endpoints: Endpoints, features: readonly ConfiguredFeature[]): void;
  start(core: AccountCore): Promise<RunningFeature>;
}

/** @internal What the guard and OpenAPI need to know of a feature that issues tokens to OAuth clients. */
export interface TokenServerFacts {
  readonly resources: readonly ProtectedResource[];
  readonly dpop: boolean;
  readonly clients: readonly { readonly scopes: readonly string[]; readonly grants: readonly string[] }[];
}

/** @internal */
export interface RunningFeature {
  /** By the endpoint's name, as `handlersFor` returns them. */
  readonly handlers?: Readonly<Record<string, Action>>;
  readonly adds?: Partial<Additions>;
  /** Its `service` is made with this. */
  readonly implementation?: object | undefined;
  /** Returns what answers for one of its `ownHandlers`. */
  actionOf?(handler: MethodSite): Action | undefined;
  /** It runs once the application's providers and routes are known, and returns the endpoints that cannot be served. */
  inspect?(problems: Problems, handlers: readonly Handler[]): readonly string[];
  onApplicationBootstrap?(): Promise<void>;
  stop?(): void;
  /** Writes what it holds in memory, before the store closes. */
  flush?(): Promise<void>;
}
