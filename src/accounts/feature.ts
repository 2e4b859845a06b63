import type { Type } from '@nestjs/common';
import type { Handler } from '../access/handler.js';
import type { MemberRoles } from '../access/member/member-roles.js';
import type { Clock } from '../core/clock.js';
import type { OptionReader } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import type { Fields } from '../core/values.js';
import type { RoleModel } from '../identity/role-model.js';
import type { AuthStore } from '../stores/auth-store.js';
import type { AccountServices } from './account-services.js';
import type { Action, EndpointDefinitions, Endpoints } from './endpoints/endpoint.js';
import type { AccountsSettings } from './shared.options.js';

/** A method of one of the application's classes. */
export interface MethodSite {
  readonly type: Type;
  readonly method: string;
}

/** What a feature reads its settings from. */
export interface FeatureOptions<Own> {
  /** The option `accounts`. Nothing where only `oauth` or a handler such as `@Login` needs sessions. */
  readonly accounts: OptionReader<Own> | undefined;
  /** All of the module's options. */
  readonly root: OptionReader<Fields>;
  readonly shared: AccountsSettings;
  /** Every method of the application's controllers and providers. */
  readonly methods: readonly MethodSite[];
  /** The features that come before it in the list, and are on. */
  readonly earlier: readonly ConfiguredFeature[];
  readonly roles: RoleModel;
  readonly clock: Clock;
}

/** One thing that accounts can do. Its file is always loaded, so it imports what is heavy only in `start`. */
export interface Feature<Own = Fields> {
  /** Its options in `accounts`. */
  readonly options?: readonly string[];
  /**
   * What the application can inject. Its constructor gets the running feature's `implementation`, or nothing when that
   * is off.
   */
  readonly service?: new (implementation: never) => object;
  /** Nothing when it is off. */
  configure(options: FeatureOptions<Own>): ConfiguredFeature | undefined;
}

export interface ConfiguredFeature {
  readonly endpoints?: EndpointDefinitions;
  /** The application's handlers that it answers for. */
  readonly handlers?: readonly (MethodSite & { readonly place: string })[];
  /** A provider of the application whose users it signs in. */
  readonly users?: Type | undefined;
  /** Further providers that it calls, which may be request-scoped. */
  readonly providers?: readonly unknown[];
  /** Fields of bodies that the audit trail must not keep. */
  readonly secretFields?: readonly unknown[];
  /** Whether it lets people sign up by a route of the application. */
  readonly signsUp?: boolean;
  /** The roles that `@Member` may ask for. */
  readonly memberRoles?: MemberRoles;
  /** The optional parts that the store must have, and for which option. */
  readonly needs?: readonly { readonly option: string; readonly part: keyof AuthStore }[];
  /** The option for whose sake it stores secrets. */
  readonly sealsSecrets?: string | undefined;
  /** The ways beside a token in which it lets callers prove who they are, as OpenAPI's security schemes. */
  readonly schemes?: readonly (readonly [name: string, scheme: object])[];
  /** Once all features are configured. */
  check?(endpoints: Endpoints, features: readonly ConfiguredFeature[]): void;
  start(services: AccountServices, endpoints: Endpoints): Promise<RunningFeature>;
}

export interface RunningFeature {
  /** By the endpoint's name. */
  readonly actions?: Readonly<Record<string, Action>>;
  /** For its `service`. */
  readonly implementation?: object | undefined;
  /** For one of its `handlers`. */
  actionOf?(handler: MethodSite): Action | undefined;
  /** Once the application's providers and routes are known. Gives the endpoints that cannot be served. */
  inspect?(problems: Problems, handlers: readonly Handler[]): readonly string[];
  onApplicationBootstrap?(): Promise<void>;
  stop?(): void;
  /** Writes what it holds in memory, before the store closes. */
  flush?(): Promise<void>;
}
