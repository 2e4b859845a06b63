import { setTimeout as sleep } from 'node:timers/promises';
import { quote } from '../../core/quote.js';
import { dataReader, type Fields, parseJson } from '../../core/values.js';
import { bulkOf, type BulkStore } from '../../stores/bulk-store.js';
import type { Changes } from '../../stores/changes/changes.js';
import type { JobKind } from '../../stores/jobs/job.js';
import type { Jobs } from '../../stores/jobs/jobs.js';
import type { TextColumn } from '../../stores/tables.js';
import { isAddress, spellingsOf } from './login-name.js';
import { type Person, PersonalData } from './personal-data.js';
import type { User, UserSource } from './user-source.js';

// An instance refuses a removed account's token within a second. Until then it may still record an event with their name.
const STRAGGLERS_MS = 1_000;
const MOST_RENAMES = 1_000;

const EVENTS = { table: 'auth_audit_events', key: 'id', column: 'details' };
const JOBS = { table: 'auth_jobs', key: 'id', column: 'details' };
const INVITATIONS = { table: 'auth_invitations', key: 'id', column: 'email' };
const TOKENS = { table: 'auth_one_time_tokens', key: 'hash', column: 'details' };

/** Takes a removed account's names and addresses out of what outlives it. That reads whole tables, and so is a job. */
export class Erasure {
  private readonly erasures: JobKind<{ readonly erased: Person }>;

  /** `eventColumns` are where features keep copies of events. `flush` writes the events that wait in memory. */
  constructor(
    private readonly eventColumns: readonly TextColumn[],
    private readonly users: UserSource,
    private readonly changes: Changes,
    jobs: Jobs,
    private readonly idPrefix: string,
    private readonly flush: () => Promise<unknown>,
  ) {
    this.erasures = jobs.define('erase', {
      describe: ({ erased }) => `The names of the account ${quote(erased.ids[0])} were not erased`,
      lastsMs: 14 * 86_400_000,
      run: ({ erased }) => this.run(erased),
    });
  }

  /** With their earlier names, unless another account has one by now. It comes before the removal, and refuses a store of the application's own. */
  async personOf(user: User): Promise<Person> {
    const { store } = this.changes;
    if (!bulkOf(store))
      throw new Error('erase needs SQLite, PostgreSQL or MySQL. It cannot search a store of your own.');
    const filter = { userId: user.id, action: 'auth.update', from: undefined, below: undefined, limit: MOST_RENAMES };
    const renames = (await store.audit?.query(filter)) ?? [];
    const former = renames.flatMap((event) =>
      ['username', 'email'].map((field) => dataReader(`data.from.${field}`)(event)),
    );
    const logins = [user.username, user.email].filter((name) => name !== undefined);
    for (const name of new Set(former))
      if (typeof name === 'string' && ((await this.users.findByLogin(name))?.id ?? user.id) === user.id)
        logins.push(name);
    const ofProfile = Object.entries({ ...user.profile, ...user.own }).flatMap(([field, value]) =>
      /name$/i.test(field) && typeof value === 'string' && value !== '' ? [value] : [],
    );
    return {
      ids: [user.id, this.idPrefix + user.id],
      names: [...new Set([...logins, ...ofProfile])],
      addresses: [...new Set(logins.filter(isAddress).flatMap(spellingsOf))],
    };
  }

  /** It is a part of the change that removes the account. What it returns does the work, and is called after the commit. */
  async prepare(person: Person): Promise<() => Promise<void>> {
    const job = await this.erasures.hold({ erased: person });
    return async () => {
      try {
        await this.run(person);
        await job.finish([], () => undefined);
      } catch (error) {
        await job.abandon();
        throw error;
      }
    };
  }

  private async run(person: Person): Promise<void> {
    const { rewriteRows } = await import('../../stores/sql/rewrite-rows.js');
    const store = bulkOf(this.changes.store) as BulkStore;
    const data = new PersonalData(person);
    await sleep(STRAGGLERS_MS);
    await this.flush();
    for (const place of [INVITATIONS, TOKENS])
      await rewriteRows(store, place, (text) => (data.hasAddress(text) ? null : undefined));
    await rewriteRows(store, JOBS, (text) => withoutPersonInJob(text, data));
    for (const place of [EVENTS, ...this.eventColumns]) await rewriteRows(store, place, (text) => data.without(text));
  }
}

/** A mail to them is called off. An erasure keeps what it needs for another try, and goes with it. */
function withoutPersonInJob(details: string, data: PersonalData): string | null | undefined {
  const { erased, ticket, to } = { ...(dataReader('input')(parseJson(details)) as Fields | undefined) };
  if (erased !== undefined) return undefined;
  return ticket !== undefined && typeof to === 'string' && data.hasAddress(to) ? null : data.without(details);
}
