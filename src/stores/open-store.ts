import { OptionReader } from '../core/option-reader.js';
import { Problems } from '../core/problems.js';
import type { OpenStore } from './auth-store.js';
import { readStoreOption, type SqlPool, type SqlStoreOptions, type StoreSettings } from './store.options.js';

export async function openStore(settings: StoreSettings, now: number): Promise<OpenStore> {
  if ('custom' in settings) return { store: settings.custom, close: () => Promise.resolve() };
  const { openSqlStore } = await import('./sql/open-sql-store.js');
  return openSqlStore(settings, now);
}

/**
 * Brings the tables up to date without starting the application, for a store with `migrate: false`.
 *
 * @example
 * await migrateStore({ url: process.env.DATABASE_OWNER_URL, tablePrefix: 'login_' });
 */
export async function migrateStore(store: string | SqlPool | SqlStoreOptions | undefined): Promise<void> {
  const problems = new Problems();
  const options = new OptionReader<{ store: unknown }>({ store }, ['store'], '', problems).required('store');
  const settings = readStoreOption(options);
  if ('custom' in settings) options.problemWith('store', 'is a store of your own, which has no migrations here.');
  problems.throwAsTypeError();
  await (await openStore({ ...settings, migrate: true }, Date.now())).close();
}
