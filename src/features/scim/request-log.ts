import { LRUCache } from 'lru-cache';
import type { Clock } from '../../core/clock.js';
import { Outage } from '../../core/outage.js';
import type { OwnTable, Where } from '../../stores/tables.js';
import { orderedId } from './resource-rows.js';
import type { DirectoryRow, RequestRow } from './scim-tables.js';
import type { DirectoryRequest } from './scim.endpoints.js';

const KEPT = 50;
const KEPT_MS = 30 * 86_400_000;

/** A directory's last requests and its last errors, for the owner who sets it up. It keeps no body and no query. */
export class RequestLog {
  private readonly outage = new Outage("Noting a directory's request", 'The requests themselves go on.');
  /** How many this instance has noted of each directory since it last cut that one's rows back. */
  private readonly counts = new LRUCache<string, number>({ max: 1_000 });

  constructor(
    private readonly table: OwnTable<RequestRow>,
    private readonly clock: Clock,
  ) {}

  /** A failure here must not turn a change that has been made into an error. */
  async note({ id }: DirectoryRow, request: Omit<DirectoryRequest, 'time'>): Promise<void> {
    const now = this.clock.now();
    const details = JSON.stringify({ ...request, time: new Date(now).toISOString() });
    const count = (this.counts.get(id) ?? 0) + 1;
    this.counts.set(id, count % KEPT);
    try {
      await this.table.insertAll([{ id: orderedId(now), directory_id: id, is_error: request.status >= 400, details }]);
      if (count === KEPT) for (const isError of [false, true]) await this.cutBack(id, isError);
      this.outage.worked();
    } catch (error) {
      this.outage.failed(error);
    }
  }

  /** The latest first. */
  async of({ id }: DirectoryRow): Promise<{ requests: DirectoryRequest[]; errors: DirectoryRequest[] }> {
    const latest = async (where: Where<RequestRow>): Promise<DirectoryRequest[]> =>
      (await this.table.list({ directory_id: id, ...where }, { descending: true, limit: KEPT })).map(
        ({ details }) => JSON.parse(details) as DirectoryRequest,
      );
    return { requests: await latest({}), errors: await latest({ is_error: true }) };
  }

  async sweep(time: number): Promise<void> {
    await this.table.remove({ id: { lt: orderedId(time - KEPT_MS) } });
  }

  private async cutBack(directoryId: string, isError: boolean): Promise<void> {
    const where = { directory_id: directoryId, is_error: isError };
    const oldest = (await this.table.list(where, { descending: true, limit: KEPT })).at(-1);
    if (oldest) await this.table.remove({ ...where, id: { lt: oldest.id } });
  }
}
