import type { OrganizationPart, OrganizationsPort } from '../../accounts/organizations-port.js';
import { type SessionConnection, sessionDetails } from '../../accounts/sessions/session-details.js';
import type { SignIn } from '../../accounts/sign-in/sign-in.js';
import { mailAddressOf } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import type { SessionRecord } from '../../stores/auth-store.js';
import type { OwnTable } from '../../stores/tables.js';
import type { ConnectionAccounts } from './connection-accounts.js';
import type { Connections } from './connections.js';
import type { Domains } from './domains.js';
import type { ConnectionRow, FormerMemberRow } from './sso-tables.js';

/** Sees each session through a connection begin and go on, and makes the membership of someone who comes for the first time. */
export class Arrivals {
  constructor(
    private readonly organizations: OrganizationsPort,
    private readonly parts: readonly OrganizationPart[],
    private readonly connections: Connections,
    private readonly accounts: ConnectionAccounts,
    private readonly domains: Domains,
    private readonly former: OwnTable<FormerMemberRow>,
  ) {}

  /** It is a part of the change that starts the session. A code or a second factor may have taken minutes since the provider answered. */
  async admit({ user, details: { connection, clientId } = {}, context: { request } }: SignIn): Promise<undefined> {
    if (!connection) return;
    const row = await this.liveRow(connection, 'sign_in_refused');
    if (clientId !== undefined) return;
    await this.accounts.requireInDomains(row, user);
    const { members } = this.organizations;
    const [id, userId, email = ''] = [row.organization_id, this.organizations.userIdOf(user.id), mailAddressOf(user)];
    const isMember = async (): Promise<boolean> => (await this.organizations.membersAmong(id, [userId])).length > 0;
    // Most sign-ins end here, and so do not wait for each other.
    if (await isMember()) return;
    await members.hold(id, userId, async () => {
      if (
        (await isMember()) ||
        (request && user.emailVerified && (await members.acceptInvited(id, email, { userId, request })))
      )
        return;
      if (await this.wasSentAway(id, user.id, email)) return;
      const role = this.organizations.roles.names.includes(row.default_role)
        ? row.default_role
        : this.organizations.roles.lowest;
      await members.admit({ organizationId: id, userId, role, email }, { connectionId: row.id });
    });
  }

  async requireLive(session: SessionRecord): Promise<void> {
    const { connection } = sessionDetails(session);
    if (connection) await this.liveRow(connection, 'refresh_invalid');
  }

  /** It is a part of the change that ends these memberships. Only an invitation or the directory brings one back. */
  async noteLeaving(userId: string, organizationIds: readonly string[]): Promise<void> {
    const accountId = this.organizations.accountIdOf(userId);
    const ids = new Set(
      (await this.domains.table.all({ organization_id: { in: organizationIds } })).map((row) => row.organization_id),
    );
    if (accountId === undefined || ids.size === 0) return;
    await this.former.remove({ account_id: accountId, organization_id: { in: [...ids] } });
    await this.former.insertAll([...ids].map((id) => ({ account_id: accountId, organization_id: id })));
  }

  async forget(organizationId: string): Promise<void> {
    await this.former.remove({ organization_id: organizationId });
  }

  private async wasSentAway(organizationId: string, accountId: string, email: string): Promise<boolean> {
    for (const part of this.parts) if (await part.hasDismissed?.(organizationId, email)) return true;
    return (await this.former.find({ account_id: accountId, organization_id: organizationId })) !== undefined;
  }

  private async liveRow(
    { id, generation }: SessionConnection,
    refusal: 'sign_in_refused' | 'refresh_invalid',
  ): Promise<ConnectionRow> {
    const row = await this.connections.find(id);
    if (row?.generation === generation && row.enabled_at !== null) return row;
    throw new AuthError(refusal, { detail: `the connection ${id} has been switched off, changed or removed` });
  }
}
