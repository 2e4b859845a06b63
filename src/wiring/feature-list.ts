import type { EndpointsOptions } from '../accounts/endpoints/endpoints.options.js';
import type { Feature } from '../accounts/feature.js';
import type { SharedOptions } from '../accounts/shared.options.js';
import * as builtIn from './features.js';

/** @internal */
export const FEATURES = Object.values(builtIn) as readonly Feature[];

/** @internal The names of their options at the root. */
export const FEATURE_OPTIONS = FEATURES.flatMap(({ options }) => options?.root ?? []);

type Types = NonNullable<(typeof builtIn)[keyof typeof builtIn]['types']>;
type MemberOf<Each, Name extends string> = Each extends Record<Name, infer Value> ? Value : never;
type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The options at the root that belong to a feature. */
export interface FeatureRootOptions extends AllOf<MemberOf<Types, 'root'>> {
  /** The providers that users may sign in through, by name. Needs `accounts`. */
  signIn?: Readonly<Record<string, MemberOf<Types, 'signIn'>>>;
}

/** The names in `accounts.endpoints`. */
export type EndpointName = 'jwks' | MemberOf<Types, 'endpoints'>;

export interface AccountsOptions extends SharedOptions, AllOf<MemberOf<Types, 'accounts'>> {
  /** Takes, by the name of an endpoint, `false` to remove it, or `path` and the options of `@Secured`. `false` in its place mounts none, for an application that has endpoints in its own shape. */
  endpoints?: boolean | EndpointsOptions<EndpointName>;
}
