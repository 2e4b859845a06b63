import type { Clock } from '../../core/clock.js';
import { GroupCommit } from '../../stores/group-commit.js';
import type { OwnTable } from '../../stores/tables.js';
import type { DeliveryRow, WebhookRow } from './webhook-tables.js';

/** A delivery that is still to be made, with its webhook as it is now. */
export interface DueDelivery {
  readonly row: DeliveryRow;
  readonly webhook: WebhookRow;
}

const GATHER_MS = 5;

type Outcome = Pick<DeliveryRow, 'id' | 'status' | 'tries' | 'answer'>;

/** What each try reads and writes. Tries that run together share their trips to the database. */
export class DeliveryRows {
  private readonly reads = new GroupCommit<string, DueDelivery | undefined>((ids) => this.readAll(ids), GATHER_MS);
  private readonly writes = new GroupCommit<Outcome, undefined>((outcomes) => this.writeAll(outcomes), GATHER_MS);

  constructor(
    private readonly webhooks: OwnTable<WebhookRow>,
    private readonly table: OwnTable<DeliveryRow>,
    private readonly clock: Clock,
  ) {}

  /** Returns undefined for one that has been made or removed. */
  due(id: string): Promise<DueDelivery | undefined> {
    return this.reads.add(id);
  }

  record(outcome: Outcome): Promise<undefined> {
    return this.writes.add(outcome);
  }

  private async readAll(ids: readonly string[]): Promise<(DueDelivery | undefined)[]> {
    const rows = await this.table.all({ id: { in: ids }, status: 'pending' });
    const webhooks = await this.webhooks.all({ id: { in: [...new Set(rows.map((row) => row.webhook_id))] } });
    return ids.map((id) => {
      const row = rows.find((each) => each.id === id);
      const webhook = webhooks.find((each) => each.id === row?.webhook_id);
      return row && webhook && { row, webhook };
    });
  }

  private async writeAll(outcomes: readonly Outcome[]): Promise<undefined[]> {
    const alike = new Map<string, string[]>();
    for (const { id, ...values } of outcomes)
      alike.set(JSON.stringify(values), [...(alike.get(JSON.stringify(values)) ?? []), id]);
    for (const [values, ids] of alike)
      await this.table.set(
        { id: { in: ids }, status: 'pending' },
        { ...(JSON.parse(values) as Outcome), tried_at: Math.floor(this.clock.now()) },
      );
    return [];
  }
}
