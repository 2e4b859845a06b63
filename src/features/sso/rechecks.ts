import type { AccountCore } from '../../accounts/account-core.js';
import type { OwnTable } from '../../stores/tables.js';

const EVERY_MS = 86_400_000;
// A sweep comes every ten minutes, so one instance gets through 70,000 a day.
const PER_SWEEP = 500;

interface Checked {
  id: string;
  checked_at: number | null;
}

/** Has `check` run once a day for each row that has a `checked_at`, as a job on any instance. Nothing runs at boot. */
export function recheckDaily(
  { storage, changes }: Pick<AccountCore, 'storage' | 'changes'>,
  what: 'domain' | 'connection',
  table: OwnTable<Checked>,
  check: (id: string) => Promise<void>,
): void {
  const jobs = storage.jobs.define<string>(`recheck-${what}`, {
    describe: (id) => `The ${what} ${id} was not checked again`,
    atOnce: 5,
    run: check,
  });
  storage.sweepers.push((time) =>
    changes.run(`recheck ${what}`, async () => {
      const ids = (await table.list({ checked_at: { lt: time - EVERY_MS } }, { limit: PER_SWEEP })).map(({ id }) => id);
      if (ids.length > 0) await table.set({ id: { in: ids }, checked_at: { lt: time } }, { checked_at: time });
      for (const id of ids) jobs.add(id);
    }),
  );
}
