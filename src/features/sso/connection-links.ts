import type { Identity, IdentityName } from '../../accounts/sign-in/sign-in-protocol.js';
import type { IdentityLinks } from '../../accounts/users/identity-links.js';
import { withoutLastSlash } from '../../issuers/discovery.js';
import type { OwnTable } from '../../stores/tables.js';
import type { ConnectionRow, LinkRow } from './sso-tables.js';

const AT_ONCE = 1_000;

/** Keeps one connection's links apart from every other's, and finds them to drop them. */
export class ConnectionLinks {
  constructor(
    private readonly table: OwnTable<LinkRow>,
    private readonly links: IdentityLinks,
  ) {}

  /** Puts our id of the connection before each name that the provider has chosen. Otherwise it could take another's. */
  scoped(identity: Identity, { id, link_epoch: epoch }: ConnectionRow): Identity {
    const scope = (source: string): string => `connection ${id} ${epoch} ${source}`;
    // An issuer with and without its last slash is the same one.
    const sourceOf = ({ source }: IdentityName): string => scope(withoutLastSlash(source));
    return {
      ...identity,
      source: sourceOf(identity),
      otherNames: identity.otherNames?.map((name) => ({ ...name, source: sourceOf(name) })) ?? [],
      lastsAt: identity.lastsAt && scope(identity.lastsAt),
    };
  }

  /** It is a part of the change that stores or moves the link. */
  async note({ id }: ConnectionRow, key: string, accountId: string): Promise<void> {
    const row = { connection_id: id, link_key: key };

    await this.table.remove(row);
    await this.table.insertAll([{ ...row, account_id: accountId }]);
  }

  /** It is a part of a change. */
  async dropAll({ id }: ConnectionRow): Promise<void> {
    for (let rows; (rows = await this.table.list({ connection_id: id }, { limit: AT_ONCE })).length > 0;) {
      const keys = rows.map((row) => row.link_key);
      await this.links.removeAll(keys);
      await this.table.remove({ connection_id: id, link_key: { in: keys } });
    }
  }
}
