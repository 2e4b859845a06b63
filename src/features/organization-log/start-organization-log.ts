import type { AccountCore } from '../../accounts/account-core.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { type HandlerCall, handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import type { Page } from '../../accounts/users/account-query.js';
import { cutPage, readPaging } from '../../accounts/users/paging.js';
import { type CustomerEvent, forCustomer } from '../../audit/customer-event.js';
import { toCsv } from './csv.js';
import { ORGANIZATION_LOG } from './organization-log.endpoints.js';

type Call = HandlerCall<typeof ORGANIZATION_LOG.organizationAudit>;

// The trail gives a thousand at a time, and a page asks for one more than it shows.
const MOST_PER_QUERY = 999;
const MOST_PER_FILE = 50_000;

const COLUMNS = [
  'id',
  'time',
  'action',
  'outcome',
  'userId',
  'userName',
  'actorId',
  'actorName',
  'address',
  'resourceType',
  'errorCode',
] as const;

export function startOrganizationLog({ auditTrail, limiter }: AccountCore): RunningFeature {
  async function pageOfLog({ params, read }: Call, before: string, limit: number): Promise<Page<CustomerEvent>> {
    const filter = read(['action', 'userId', 'actorId', 'from', 'to']);
    for (const name of ['from', 'to'] as const)
      if (filter[name] !== undefined && Number.isNaN(Date.parse(filter[name])))
        throw invalidField(name, `${name} must be a time in ISO 8601`);
    const query = { ...filter, organizationId: params.id, before: before || undefined, limit: limit + 1 };
    return cutPage(((await auditTrail?.query(query)) ?? []).map(forCustomer), limit, ({ id }) => id);
  }

  /** A file has all events that match, up to a limit. A header then says where the next file begins. */
  async function fileOfLog(call: Call): Promise<string> {
    const { request, reply, sent } = call;
    await limiter.count('organizationAudit', request);
    const { limit, after } = readPaging(request.query);
    const most = sent().limit === undefined ? MOST_PER_FILE : limit;
    const events: CustomerEvent[] = [];
    let page: Page<CustomerEvent>;
    do {
      page = await pageOfLog(call, events.at(-1)?.id ?? after, Math.min(MOST_PER_QUERY, most - events.length));
      events.push(...page.items);
    } while (page.nextCursor !== undefined && events.length < most);
    if (page.nextCursor !== undefined) reply.header('Next-Cursor', page.nextCursor);
    reply.header('Content-Type', 'text/csv; charset=utf-8');
    reply.header('Content-Disposition', 'attachment; filename="audit.csv"');
    reply.header('X-Content-Type-Options', 'nosniff');
    const toRow = (event: CustomerEvent): (string | undefined)[] => [
      ...COLUMNS.map((name) => event[name]),
      JSON.stringify(event.data),
    ];
    return toCsv([...COLUMNS, 'data'], events.map(toRow));
  }

  return {
    handlers: handlersFor(ORGANIZATION_LOG, {
      async organizationAudit(call) {
        const { request, read } = call;
        const format = read(['format']).format ?? (/^text\/csv\b/i.test(request.headers.accept ?? '') ? 'csv' : 'json');
        // The schema describes the answer in JSON, which is the one that the client and the pages ask for.
        if (format === 'csv') return (await fileOfLog(call)) as never;
        const { limit, after } = readPaging(request.query);
        return pageOfLog(call, after, Math.min(limit, MOST_PER_QUERY));
      },
    }),
  };
}
