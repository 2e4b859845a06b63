import type { Clock } from '../core/clock.js';
import { OptionReader } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import type { Fields } from '../core/values.js';
import type { RoleModel } from '../identity/role-model.js';
import type { StoreSettings } from '../stores/store.options.js';
import { JWKS, type EndpointDefinitions, type Endpoints } from './endpoints/endpoint.js';
import { readEndpoints } from './endpoints/endpoints.options.js';
import type { ConfiguredFeature, Feature, MethodSite } from './feature.js';
import { FEATURES } from './features.js';
import { readSharedOptions, SHARED_OPTIONS, type AccountsSettings } from './shared.options.js';

/** The option `accounts`, checked and with its defaults. */
export interface ConfiguredAccounts {
  /** Whether the option is given. Without it, `oauth` and handlers such as `@Login` still have sessions. */
  readonly isOn: boolean;
  readonly shared: AccountsSettings;
  readonly features: readonly (ConfiguredFeature & Pick<Feature, 'service'>)[];
  readonly endpoints: Endpoints;
}

export function readAccounts(
  root: OptionReader<Fields>,
  methods: readonly MethodSite[],
  roles: RoleModel,
  clock: Clock,
): ConfiguredAccounts {
  const known = [...SHARED_OPTIONS, 'endpoints', ...FEATURES.flatMap(({ options = [] }) => options)];
  const accounts = root.optIn<Fields>('accounts', known);
  const options = accounts ?? new OptionReader<Fields>({}, [], 'accounts', root.problems);
  const shared = readSharedOptions(options);
  const features: ConfiguredAccounts['features'][number][] = [];
  for (const feature of FEATURES) {
    const configured = feature.configure({ accounts, root, shared, methods, earlier: features, roles, clock });
    if (configured) features.push({ ...configured, service: feature.service });
  }

  const definitions = Object.assign(
    accounts ? { jwks: JWKS } : {},
    ...features.map(({ endpoints }) => endpoints),
  ) as EndpointDefinitions;
  const endpoints = readEndpoints(options, definitions, shared);
  for (const feature of features) feature.check?.(endpoints, features);
  return { isOn: accounts !== undefined, shared, features, endpoints };
}

/** What the features need of a store that the application has written itself. */
export function reportMissingParts(
  { features, shared }: ConfiguredAccounts,
  store: StoreSettings,
  problems: Problems,
): void {
  if (!('custom' in store)) return;
  const { custom } = store;
  for (const { option, part } of features.flatMap(({ needs = [] }) => needs))
    if (!custom[part])
      problems.add(option, `needs the part ${part} of AuthStore, which your store does not have. Add it.`);
  if (shared.refresh.rotate && shared.refresh.graceMs > 0 && !custom.sessions.spendsAllTokens)
    problems.warn(
      'store',
      'does not state sessions.spendsAllTokens, so a refresh token that is stolen and repeated within accounts.refresh.grace goes unnoticed. Implement it, or set grace: 0.',
    );
}
