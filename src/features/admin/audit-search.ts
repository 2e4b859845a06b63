import type { AccountCore } from '../../accounts/account-core.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import type { OutputOf } from '../../accounts/endpoints/endpoint.js';
import type { HandlerCall } from '../../accounts/endpoints/handlers.js';
import { accountName } from '../../accounts/users/change-event.js';
import { loginKey } from '../../accounts/users/login-name.js';
import { cutPage, readPaging } from '../../accounts/users/paging.js';
import { usableId, type UserSource } from '../../accounts/users/user-source.js';
import { asList, dataReader } from '../../core/values.js';
import type { OrganizationStore } from '../../stores/organization-store.js';
import type { ADMIN } from './admin.endpoints.js';
import { EVENT_KINDS } from './event-kinds.js';

type Trail = NonNullable<AccountCore['auditTrail']>;
type Event = Awaited<ReturnType<Trail['query']>>[number];

const REMOVAL = 'auth.remove';

/** Searches the audit trail by the names that people know, and gives its events those names. */
export class AuditSearch {
  constructor(
    private readonly trail: Trail,
    private readonly users: UserSource,
    /** What `Principal.id` has before an account's id. */
    private readonly idPrefix: string,
    private readonly organizations: OrganizationStore | undefined,
  ) {}

  async page({ request, read }: HandlerCall<typeof ADMIN.adminAudit>): Promise<OutputOf<typeof ADMIN.adminAudit>> {
    const { limit, after } = readPaging(request.query);
    const { user, actor, kind, ...filter } = read([
      'userId',
      'actorId',
      'organizationId',
      'user',
      'actor',
      'action',
      'kind',
      'from',
      'to',
    ]);
    for (const name of ['from', 'to'] as const)
      if (filter[name] !== undefined && Number.isNaN(Date.parse(filter[name])))
        throw invalidField(name, `${name} must be a time in ISO 8601`);
    const most = Math.min(limit, 999);
    const query = {
      ...filter,
      ...(user !== undefined && { userId: await this.idOf(user, '') }),
      ...(actor !== undefined && { actorId: await this.idOf(actor, this.idPrefix) }),
      before: after || undefined,
      limit: most + 1,
    };
    const ofKind =
      kind &&
      EVENT_KINDS[kind].map((action) => `auth.${action}`).filter((action) => action === (filter.action ?? action));
    const found: Event[] = [];
    for (const action of ofKind ?? [filter.action]) found.push(...(await this.trail.query({ ...query, action })));
    const page = cutPage(
      found.sort((a, b) => (a.id < b.id ? 1 : -1)),
      most,
      ({ id }) => id,
    );
    return { ...page, items: await this.named(page.items) };
  }

  /** A deleted account is found among the last thousand removals. A name that nobody has is taken for an id. */
  private async idOf(given: string, prefix: string): Promise<string> {
    const name = given.trim() || given;
    const user = usableId(name) === undefined ? undefined : await this.users.find(name);
    if (user) return prefix + user.id;
    const isTheirs = ({ userName, data }: Event): boolean =>
      [userName, dataReader('email')(data)].some(
        (each) => typeof each === 'string' && loginKey(each) === loginKey(name),
      );
    const { userId } = (await this.trail.query({ action: REMOVAL, limit: 1_000 })).find(isTheirs) ?? {};
    return userId === undefined ? name : prefix + userId;
  }

  /** Only the event of a change holds the names. Any other gets today's, or the last ones of a deleted account. */
  private async named(events: readonly Event[]): Promise<Event[]> {
    const ids = events.flatMap(({ userId, userName, actorId, actorName }) => [
      userName ? undefined : userId,
      actorName ? undefined : actorId,
    ]);
    const names = new Map<string | undefined, string | undefined>();
    for (const id of new Set(ids)) if (id !== undefined) names.set(id, await this.nameBy(id));
    const organizationOf = ({ organizationId, data }: Event): string[] =>
      asList(usableId(organizationId ?? dataReader('organizationId')(data)) ?? []) as string[];
    const organizationIds = [...new Set(events.flatMap(organizationOf))];
    const organizations = organizationIds.length > 0 ? await this.organizations?.findAll(organizationIds) : [];
    return events.map((event) => {
      const organizationName = organizations?.find(({ id }) => id === organizationOf(event)[0])?.name;
      const [userName, actorName] = [
        event.userName ?? names.get(event.userId),
        event.actorName ?? names.get(event.actorId),
      ];
      return {
        ...event,
        ...(userName !== undefined && { userName }),
        ...(actorName !== undefined && { actorName }),
        ...(organizationName !== undefined && { organizationName }),
      };
    });
  }

  private async nameBy(given: string): Promise<string | undefined> {
    const userId = usableId(given.startsWith(this.idPrefix) ? given.slice(this.idPrefix.length) : given);
    if (userId === undefined) return undefined;
    const user = await this.users.findById(userId);
    return user ? accountName(user) : (await this.trail.query({ userId, action: REMOVAL, limit: 1 }))[0]?.userName;
  }
}
