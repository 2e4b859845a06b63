import type { AuditEvent } from '../../audit/audit-event.js';
import type { AuditTrail } from '../../audit/audit-trail.service.js';
import type { Fields } from '../../core/values.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { type Account, toAccount } from '../account.js';
import { describeSession, type Session, type Sessions } from '../sessions/sessions.js';
import type { IdentityLinks } from './identity-links.js';
import type { User } from './user-source.js';

/** All that the module keeps about one account, as JSON can hold it, and without any secret. */
export interface AccountExport {
  account: Account;
  sessions: Session[];
  /** The linked providers. */
  identities: { provider: string; suspended: boolean }[];
  factors: { kind: string; createdAt: Date; usedAt: Date | undefined }[];
  /** The events about them, with the audit sink `store`. The latest come first. */
  events: AuditEvent[];
  /** What the features keep, such as `organizations`, `apiKeys` and `consents`. */
  [part: string]: unknown;
}

/** Returns a feature's share of an export, by the names of its parts. */
export type ExportPart = (user: User) => Promise<Fields>;

const PAGE = 1_000;
const MOST_EVENTS = 100_000;

/** Gathers what is kept about an account, for the person whose it is. */
export class AccountExports {
  constructor(
    private readonly parts: readonly ExportPart[],
    private readonly store: AuthStore,
    private readonly sessions: Sessions,
    private readonly links: IdentityLinks,
    private readonly trail: Pick<AuditTrail, 'query'> | undefined,
    private readonly idPrefix: string,
  ) {}

  async of(user: User): Promise<AccountExport> {
    const { store } = this;
    const links = store.management ? await this.links.listOf(user.id) : [];
    const factors = (await store.factors?.listOf(user.id)) ?? [];
    const all: AccountExport = {
      account: toAccount(user),
      sessions: (await this.sessions.listOf(user.id)).map(describeSession),
      identities: links.map(({ provider, isSuspended }) => ({ provider, suspended: isSuspended })),
      factors: factors.map(({ kind, createdAt, usedAt }) => ({
        kind,
        createdAt: new Date(createdAt),
        usedAt: usedAt === undefined ? undefined : new Date(usedAt),
      })),
      events: await this.eventsOf(user),
    };
    for (const part of this.parts) Object.assign(all, await part(user));
    return all;
  }

  private async eventsOf({ id }: User): Promise<AuditEvent[]> {
    const events: AuditEvent[] = [];
    for (const userId of new Set([id, this.idPrefix + id])) {
      let before: string | undefined;
      do {
        const page = (await this.trail?.query({ userId, before, limit: PAGE })) ?? [];
        events.push(...page.map(forItsUser));
        before = page.length === PAGE ? page.at(-1)?.id : undefined;
      } while (before !== undefined && events.length < MOST_EVENTS);
    }
    return events.sort((a, b) => (a.id < b.id ? 1 : -1));
  }
}

/** What a handler has recorded may not be for the caller's eyes, and an administrator's name and address are their own. */
function forItsUser(event: AuditEvent): AuditEvent {
  const withheld = ['request', 'response', 'actorName', event.route && 'data', event.actorId && 'address'];
  return Object.fromEntries(Object.entries(event).filter(([field]) => !withheld.includes(field))) as AuditEvent;
}
