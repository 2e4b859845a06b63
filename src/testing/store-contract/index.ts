import { ACCOUNTS } from './accounts.js';
import type { StoreContractCase } from './case.js';
import { CHANGES } from './changes.js';
import { COUNTERS } from './counters.js';
import { FACTORS } from './factors.js';
import { MANAGEMENT } from './management.js';
import { ORGANIZATIONS } from './organizations.js';
import { RECORDS } from './records.js';
import { SESSIONS } from './sessions.js';

export type { StoreContractCase };

/**
 * What an `AuthStore` of your own must do, for any test runner.
 *
 * @example
 * for (const { name, run } of storeContract) it(name, async () => run(await emptyStore()));
 */
export const storeContract: readonly StoreContractCase[] = Object.entries({
  ...ACCOUNTS,
  ...SESSIONS,
  ...COUNTERS,
  ...RECORDS,
  ...MANAGEMENT,
  ...FACTORS,
  ...ORGANIZATIONS,
  ...CHANGES,
}).map(([name, run]) => ({ name, run }));
