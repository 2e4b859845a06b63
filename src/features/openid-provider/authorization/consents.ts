import { randomUUID } from 'node:crypto';
import type { AccountCore } from '../../../accounts/account-core.js';
import type { OutputOf } from '../../../accounts/endpoints/endpoint.js';
import { CONSENT_KIND } from '../../../accounts/lifecycle/endings.js';
import { hashOfToken } from '../../../accounts/opaque-token.js';
import { plainAddress } from '../../../core/address.js';
import { AuthError } from '../../../core/auth-error.js';
import type { EventAction } from '../../../core/event-actions.js';
import type { Fields } from '../../../core/values.js';
import type { AuthRequest } from '../../../identity/auth-request.js';
import { Documents } from '../../../stores/documents.js';
import type { Client } from '../client.js';
import type { CONSENTS } from '../consents.endpoints.js';
import type { Approver } from './browser-sessions.js';
import type { RequestedAccess } from './requested-access.js';

const MOST = 200;

/** It is stored as JSON, so its names must never change. */
interface Consent {
  /** A consent that is withdrawn and given again has another. */
  readonly id: string;
  readonly clientId: string;
  readonly instance?: string | undefined;
  readonly name: string;
  readonly scopes: readonly string[];
  readonly audiences: readonly string[];
  readonly grantedAt: number;
}

/** What users have allowed the clients that are not `firstParty`. */
export class Consents {
  private readonly consents: Documents<Consent>;

  constructor(private readonly core: Pick<AccountCore, 'changes' | 'sessions' | 'revoker' | 'events' | 'clock'>) {
    this.consents = new Documents(core.changes.store, CONSENT_KIND);
  }

  /** A later client of the same id is another client. */
  async find(accountId: string, client: Client): Promise<Consent | undefined> {
    const consent = (await this.consents.find(nameOf(accountId, client.id)))?.details;
    return consent?.instance === client.instance ? consent : undefined;
  }

  /** The id of the consent that covers all of the request, if there is one. */
  async covering(
    accountId: string,
    client: Client,
    { scopes, audiences }: RequestedAccess,
  ): Promise<string | undefined> {
    const consent = await this.find(accountId, client);
    const isCovered =
      consent &&
      scopes.every((each) => consent.scopes.includes(each)) &&
      audiences.every((each) => consent.audiences.includes(each));
    return isCovered ? consent.id : undefined;
  }

  /** Whether a consent still covers these scopes. */
  async allows(accountId: string, client: Client, scopes: readonly string[]): Promise<boolean> {
    const isCovered = async (): Promise<boolean> =>
      (await this.covering(accountId, client, { scopes, audiences: [], namesAudiences: false })) !== undefined;
    // In a store without transactions, a consent that is being widened is missing for a moment.
    return (await isCovered()) || this.core.changes.run(accountId, isCovered);
  }

  /** Adds the requested access to what the client has. Returns the consent's id. */
  grant({ user, session }: Approver, client: Client, wanted: RequestedAccess, request: AuthRequest): Promise<string> {
    return this.core.changes.run(user.id, async () => {
      await this.core.sessions.requireOwn(session);
      const known = await this.find(user.id, client);
      const covering = await this.covering(user.id, client, wanted);
      if (covering !== undefined) return covering;
      if (!known && (await this.allOf(user.id)).length >= MOST)
        throw new AuthError('limit_reached', {
          message: `An account can give access to ${MOST} applications. Withdraw one first.`,
        });
      const consent: Consent = {
        id: known?.id ?? randomUUID(),
        clientId: client.id,
        instance: client.instance,
        name: client.name,
        grantedAt: this.core.clock.now(),
        scopes: [...new Set([...(known?.scopes ?? []), ...wanted.scopes])],
        audiences: [...new Set([...(known?.audiences ?? []), ...wanted.audiences])],
      };
      await this.consents.replace(nameOf(user.id, client.id), consent, user.id);
      this.record('consent_grant', user.id, request, { clientId: client.id, scopes: wanted.scopes });
      return consent.id;
    });
  }

  async list(accountId: string): Promise<OutputOf<typeof CONSENTS.consents>> {
    const all = (await this.allOf(accountId)).sort((a, b) => b.grantedAt - a.grantedAt);
    return all.map(({ clientId, name, scopes, grantedAt }) => ({
      clientId,
      name,
      scopes,
      grantedAt: new Date(grantedAt),
    }));
  }

  async withdraw(accountId: string, clientId: unknown, request: AuthRequest): Promise<void> {
    await this.core.changes.run(accountId, async () => {
      const wasGiven = await this.consents.remove(nameOf(accountId, String(clientId)));
      const held = (await this.core.changes.store.sessions.listOf(accountId)).filter(
        ({ details }) => details.clientId === clientId,
      );
      if (!wasGiven && held.length === 0)
        throw new AuthError('not_found', { message: 'You have given no access to this client.' });
      await this.core.revoker.endSessions(held.map(({ id }) => id));
      this.record('consent_withdraw', accountId, request, { clientId });
    });
  }

  private async allOf(accountId: string): Promise<Consent[]> {
    return (await this.consents.listOf(accountId)).map(({ details }) => details);
  }

  private record(action: EventAction, userId: string, { ip }: AuthRequest, data: Fields): void {
    this.core.events.emit({ action, outcome: 'success', userId, address: plainAddress(ip), data });
  }
}

function nameOf(accountId: string, clientId: string): string {
  return hashOfToken(JSON.stringify([accountId, clientId]));
}
