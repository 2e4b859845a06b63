import type { AccountCore } from '../../accounts/account-core.js';
import { usableName } from '../../accounts/bodies/credentials.js';
import type { Identity } from '../../accounts/sign-in/sign-in-protocol.js';
import { isSameAddress } from '../../accounts/users/login-name.js';
import { type User, mailAddressOf } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import type { AuthorizationRequest } from '../../federation/authorization-requests.js';
import {
  AnotherAccount,
  type LinkRules,
  type LinkedAccounts,
  type ProvedAccount,
} from '../../federation/linked-accounts.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { ConnectionLinks } from './connection-links.js';
import { providerNameOf } from './connection-rows.js';
import type { Domains } from './domains.js';
import type { ConnectionRow } from './sso-tables.js';

/** Why a provider's word counts for nobody. */
export class NotVouchedFor extends AuthError {
  constructor(readonly problem: 'email_missing' | 'email_unverified' | 'domain_unverified') {
    const detail = {
      email_missing: 'it has given no email address',
      email_unverified: 'it does not vouch for the address',
      domain_unverified: "the address is in none of the organization's verified domains",
    }[problem];
    super('sign_in_refused', {
      message: "This provider speaks only for addresses in its organization's verified domains.",
      detail,
    });
  }
}

/** Finds the account behind a sign-in through a connection. A provider speaks only for addresses in its organization's verified domains. */
export class ConnectionAccounts {
  constructor(
    private readonly core: Pick<AccountCore, 'roles' | 'principals' | 'changes'>,
    private readonly accounts: LinkedAccounts,
    private readonly domains: Domains,
    private readonly links: ConnectionLinks,
  ) {}

  /** Returns the address for which the provider may speak. */
  async vouchedAddress(row: ConnectionRow, identity: Identity): Promise<string> {
    const email = usableName('email', identity.email);
    if (email === undefined) throw new NotVouchedFor('email_missing');
    if (identity.emailVerified === false) throw new NotVouchedFor('email_unverified');
    if (!(await this.domains.has(row.organization_id, email))) throw new NotVouchedFor('domain_unverified');
    return email;
  }

  async accountOf(
    row: ConnectionRow,
    identity: Identity,
    pending: AuthorizationRequest,
    request: AuthRequest,
  ): Promise<ProvedAccount> {
    const email = await this.vouchedAddress(row, identity);
    const rules: LinkRules = {
      ...{ name: providerNameOf(row), allowed: undefined, register: true, linkByEmail: true },
      afterLink: (key, accountId) => this.links.note(row, key, accountId),
      vet: async (user, way) => {
        if (way === 'link') await this.requireInDomains(row, user);
        // Otherwise a colleague's session at the provider, in a shared browser, would be linked to this account.
        if (way === 'session' && !isSameAddress(mailAddressOf(user), email)) throw new AnotherAccount();
        if (way === 'email' && (await this.isPrivileged(user)))
          throw new AuthError('account_exists', {
            message:
              'An account with this email already exists. Sign in to it first, and link the provider from there.',
            detail: 'the account has more than the default roles',
          });
      },
    };
    return this.accounts.accountOf(
      { ...this.links.scoped(identity, row), email, emailVerified: true, roles: undefined },
      rules,
      pending,
      request,
    );
  }

  /** An account that has moved to another address is no longer the organization's to open. */
  async requireInDomains(row: ConnectionRow, user: User): Promise<void> {
    if (!(await this.domains.has(row.organization_id, mailAddressOf(user))))
      throw new AuthError('sign_in_refused', {
        detail: `the present address of the account ${quote(user.id)} is in none of the organization's verified domains`,
      });
  }

  private async isPrivileged(user: User): Promise<boolean> {
    const { roles, principals, changes } = this.core;
    // `jwt.claims` may give roles that the account itself does not have.
    const claims = await changes.outside(`claims of ${user.id}`, () => principals.claimsOf(user));
    const usual = roles.expand(roles.defaults);
    return [...roles.expand(user.roles), ...principals.principalOf(claims).roles].some((role) => !usual.includes(role));
  }
}
