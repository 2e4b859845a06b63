import { OptionReader } from '../core/option-reader.js';
import type { Problems } from '../core/problems.js';
import type { Fields } from '../core/values.js';
import type { EgressSettings } from '../egress/egress.options.js';
import type { StoreSettings } from '../stores/store.options.js';
import type { Endpoint } from './endpoints/endpoint.js';
import { readEndpoints } from './endpoints/endpoints.options.js';
import type { Endpoints } from './endpoints/mounted-endpoint.js';
import { JWKS } from './endpoints/well-known.js';
import type { ConfiguredFeature, Feature, FeatureOptions } from './feature.js';
import { type AccountsSettings, readSharedOptions, SHARED_OPTIONS } from './shared.options.js';

/** The option `accounts`, checked and with its defaults. */
export interface ConfiguredAccounts {
  /** Whether the option is given. Without it, `oauth` and handlers such as `@Login` still have sessions. */
  readonly isOn: boolean;
  readonly shared: AccountsSettings;
  /** Those that are on. */
  readonly features: readonly (ConfiguredFeature & { readonly id: string })[];
  readonly endpoints: Endpoints;
  readonly egress: EgressSettings;
}

type Given = Omit<FeatureOptions, 'accounts' | 'shared' | 'earlier'>;

/** Has each feature read its options. */
export async function configureFeatures(given: Given): Promise<ConfiguredAccounts> {
  const { root, all } = given;
  const known = [...SHARED_OPTIONS, 'endpoints', ...all.flatMap(({ options }) => options?.accounts ?? [])];
  const accounts = root.optIn<Fields>('accounts', known);
  const options = accounts ?? new OptionReader<Fields>({}, [], 'accounts', root.problems);
  const shared = readSharedOptions(options);

  const features: ConfiguredAccounts['features'][number][] = [];
  for (const feature of inOrder(all, root.problems)) {
    const configured = await feature.configure({ ...given, accounts, shared, earlier: features });
    const missing = configured && feature.requires?.find((id) => !features.some((each) => each.id === id));
    if (missing) root.problems.add(feature.id, `requires the feature ${missing}, which is off. Turn it on.`);
    if (configured) features.push({ ...configured, id: feature.id });
  }

  const definitions: Record<string, Endpoint> = accounts ? { jwks: JWKS } : {};
  for (const { id, endpoints = {} } of features)
    for (const [name, endpoint] of Object.entries(endpoints)) {
      if (name in definitions) root.problems.add(id, `has an endpoint ${name}, as another feature has. Rename it.`);
      definitions[name] = endpoint;
    }
  const memberRoles = features.map((feature) => feature.memberRoles).find(Boolean);
  const endpoints = readEndpoints(options, definitions, shared, memberRoles);
  for (const feature of features) feature.check?.(endpoints, features);
  return { isOn: accounts !== undefined, shared, features, endpoints, egress: given.egress };
}

/** Puts each feature after those that it names, and leaves the order as it is otherwise. */
function inOrder(features: readonly Feature[], problems: Problems): Set<Feature> {
  const ordered = new Set<Feature>();
  const visit = (feature: Feature, path: readonly Feature[]): void => {
    const { id, requires = [], after = [] } = feature;
    if (path.includes(feature)) {
      problems.add(id, `requires itself: ${[...path, feature].map((each) => each.id).join(' → ')}.`);
      return;
    }
    if (ordered.has(feature)) return;
    const isBefore = (other: Feature): boolean =>
      after === 'all' ? other !== feature : other.after !== 'all' && [...requires, ...after].includes(other.id);
    for (const other of features.filter(isBefore)) visit(other, [...path, feature]);
    ordered.add(feature);
  };
  for (const feature of features.toSorted((a, b) => Number(a.after === 'all') - Number(b.after === 'all')))
    visit(feature, []);
  return ordered;
}

/** What the features need of a store that the application has written itself. */
export function reportMissingParts(
  { features, shared }: ConfiguredAccounts,
  store: StoreSettings,
  problems: Problems,
): void {
  if (!('custom' in store)) return;
  const { custom } = store;
  for (const { id } of features.filter(({ tables }) => tables))
    problems.add(id, 'has tables, which a store of your own cannot hold. Use SQLite, PostgreSQL or MySQL.');
  for (const { option, part } of features.flatMap(({ needs = [] }) => needs))
    if (!custom[part])
      problems.add(option, `needs the part ${part} of AuthStore, which your store does not have. Add it.`);
  if (shared.refresh.rotate && shared.refresh.graceMs > 0 && !custom.sessions.spendsAllTokens)
    problems.warn(
      'store',
      'does not state sessions.spendsAllTokens, so a refresh token that is stolen and repeated within accounts.refresh.grace goes unnoticed. Implement it, or set grace: 0.',
    );
}
