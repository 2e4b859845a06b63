import type { Clock } from '../core/clock.js';
import { OptionReader } from '../core/option-reader.js';
import type { Fields } from '../core/values.js';
import { JWKS, type EndpointDefinitions, type Endpoints } from './endpoints/endpoint.js';
import { readEndpoints } from './endpoints/endpoints.options.js';
import type { ConfiguredFeature, MethodSite } from './feature.js';
import { FEATURES } from './features.js';
import { readSharedOptions, SHARED_OPTIONS, type AccountsSettings } from './shared.options.js';

/** The option `accounts`, checked and with its defaults. */
export interface ConfiguredAccounts {
  /** Whether the option is given. Without it, `oauth` and handlers such as `@Login` still have sessions. */
  readonly isOn: boolean;
  readonly shared: AccountsSettings;
  readonly features: readonly ConfiguredFeature[];
  readonly endpoints: Endpoints;
}

export function readAccounts(
  root: OptionReader<Fields>,
  methods: readonly MethodSite[],
  clock: Clock,
): ConfiguredAccounts {
  const known = [...SHARED_OPTIONS, 'endpoints', ...FEATURES.flatMap(({ options = [] }) => options)];
  const accounts = root.optIn<Fields>('accounts', known);
  const options = accounts ?? new OptionReader<Fields>({}, [], 'accounts', root.problems);
  const shared = readSharedOptions(options);
  const features = FEATURES.flatMap((feature) => feature.configure({ accounts, root, shared, methods, clock }) ?? []);

  const definitions = Object.assign(
    { jwks: JWKS },
    ...features.map(({ endpoints }) => endpoints),
  ) as EndpointDefinitions;
  const endpoints = accounts ? readEndpoints(accounts, definitions, shared) : {};
  for (const feature of features) feature.check?.(endpoints, features);
  return { isOn: accounts !== undefined, shared, features, endpoints };
}
