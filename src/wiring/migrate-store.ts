import type { AuthOptions } from '../auth.options.js';
import { OptionReader } from '../core/option-reader.js';
import { Problems } from '../core/problems.js';
import type { Fields } from '../core/values.js';
import { openStore } from '../stores/open-store.js';
import { readStoreOption, type SqlPool, type SqlStoreOptions } from '../stores/store.options.js';
import { FEATURES } from './feature-list.js';

/**
 * Brings the tables up to date without starting the application, for a store with `migrate: false`.
 *
 * @example
 * await migrateStore({ url: process.env.DATABASE_OWNER_URL, tablePrefix: 'login_' }, { features: [terms] });
 */
export async function migrateStore(
  store: string | SqlPool | SqlStoreOptions | undefined,
  { features }: Pick<AuthOptions, 'features'> = {},
): Promise<void> {
  const problems = new Problems();
  const options = new OptionReader<Fields>({ store, features }, ['store', 'features'], '', problems).required('store');
  const settings = readStoreOption(options);
  const own = features ? (await import('../feature/read-features.js')).readFeatures(options, []) : [];
  if ('custom' in settings) options.problemWith('store', 'is a store of your own, which has no migrations here.');
  problems.throwAsTypeError();
  const tables = [...FEATURES, ...own].flatMap((feature) => feature.tables ?? []);
  await (await openStore({ ...settings, migrate: true, features: tables }, Date.now())).close();
}
