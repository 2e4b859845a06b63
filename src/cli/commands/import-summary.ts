import type { ImportOutcome } from '../../migration/account-import.js';
import type { ImportedUser } from '../../migration/imported-user.js';
import type { Entry, Survey } from '../../migration/survey.js';
import { counted, type Report } from '../output.js';

type Place = Pick<Entry, 'line' | 'entry'>;

// With their ids kept, a list of more would only repeat the file.
const MOST_LISTED = 10_000;

/** Counts what becomes of each row. */
export class ImportSummary {
  private readonly counts = { created: 0, existing: 0, disabled: 0, withoutPassword: 0 };
  private readonly bad: { place: string; line: number; reason: string }[] = [];
  private readonly leftOut = new Map<string, number>();
  private readonly users: { place: string; id: string; formerId: string | undefined; created: boolean }[] | undefined;

  constructor(
    private readonly found: Survey,
    { json, keepsIds }: { json: boolean; keepsIds: boolean },
  ) {
    this.users = json && (!keepsIds || found.count <= MOST_LISTED) ? [] : undefined;
  }

  get done(): number {
    return this.counts.created + this.counts.existing + this.bad.length;
  }

  add({ user, ...at }: Entry, outcome: ImportOutcome): void {
    const place = placeOf(at);
    if (!('id' in outcome)) {
      const reason =
        outcome.state === 'bad'
          ? outcome.reason
          : `it repeats the user of ${at.entry === undefined ? 'line' : 'entry'} ${outcome.earlier}`;
      this.bad.push({ place, line: at.line, reason });
      return;
    }
    const { disabled, passwordHash, id: formerId } = user as ImportedUser;
    const created = outcome.state === 'created';
    this.counts[outcome.state]++;
    if (disabled && !outcome.staysEnabled) this.counts.disabled++;
    if (created && passwordHash === undefined) this.counts.withoutPassword++;
    for (const what of outcome.leftOut) this.leftOut.set(what, (this.leftOut.get(what) ?? 0) + 1);
    // A copy, because a new UUID is a tree of small strings, ten times its size.
    this.users?.push({ place, id: Buffer.from(outcome.id).toString(), formerId, created });
  }

  report(): Report {
    const { bad, users, counts } = this;
    const { unreadColumns: ignored, passedOver } = this.found;
    const lines: Report['lines'] = [
      ...bad.map(
        ({ place, line, reason }) =>
          ['red', `${place}: ${reason}${place.startsWith('entry') ? ` (line ${line})` : ''}`] as const,
      ),
      ...(ignored.length > 0 ? [`Columns left out: ${ignored.join(', ')}.`] : []),
      ...[...this.leftOut].map(
        ([what, count]) => ['yellow', `Left out for ${counted(count, 'user')}: ${what}.`] as const,
      ),
      ...[...passedOver].map(([what, count]) => `Passed over ${counted(count, 'row')}: ${what}.`),
      ...(counts.disabled > 0 ? [`${counted(counts.disabled, 'user')} disabled.`] : []),
      ...(counts.withoutPassword > 0 ? [`${counted(counts.withoutPassword, 'user')} without a password.`] : []),
      `${counted(counts.created, 'user')} imported, ${counts.existing} there already, ${counted(bad.length, 'bad row')}.`,
    ];
    return {
      data: { ...counts, bad, ignored, leftOut: Object.fromEntries([...this.leftOut, ...passedOver]), users },
      lines,
      failed: bad.length > 0,
    };
  }
}

export function placeOf({ line, entry }: Place): string {
  return entry === undefined ? `line ${line}` : `entry ${entry}`;
}
