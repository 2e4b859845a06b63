import { stateMembership } from '../../access/member/member-roles.js';
import type { AccountCore } from '../../accounts/account-core.js';
import { keySubject } from '../../accounts/lifecycle/key-removal.js';
import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import type { Caller } from '../../identity/caller.js';
import type { Principal } from '../../identity/principal.js';
import { stateProvenance } from '../../identity/provenance.js';
import type { VerifiedToken } from '../../identity/token-cache.js';
import type { ApiKeyRecord } from '../../stores/api-key-store.js';
import { withoutClaims } from '../../tokens/claim-mapping.js';
import type { KeyDetails } from './key-details.js';

type KeyCaller = Pick<VerifiedToken, 'principal' | 'credential'>;

/** Works out who a key stands for now. */
export class KeyCallers {
  constructor(
    private readonly core: Pick<AccountCore, 'users' | 'states' | 'outsideChanges' | 'principals' | 'added'>,
  ) {}

  /** The application's table may have given the owner's id to someone else, which deletes the key. */
  async noticeChanges({ ownerKind, ownerId }: ApiKeyRecord): Promise<void> {
    const user = ownerKind === 'account' && this.core.users.provider && (await this.core.users.findById(ownerId));
    if (user) await this.core.outsideChanges.notice(user);
  }

  async ofAccount({ id, ownerId, details }: ApiKeyRecord): Promise<KeyCaller> {
    const user = await this.core.users.findById(ownerId);
    if (!user)
      throw new AuthError('token_revoked', {
        message: "The API key's owner is gone.",
        detail: `the API key ${id} has no owner`,
      });
    const { scopes, provenance } = details as KeyDetails;
    const credential = { kind: scopes ? 'scopedKey' : 'ownKey', keyId: id, accountId: user.id } as const;
    await this.core.states.require(credential.kind, user);

    const claims = { ...(await this.core.principals.claimsOf(user)), api_key: id };
    const narrowed = scopes && {
      ...withoutClaims('scopes'),
      scope: this.core.principals.heldAmong(scopes, claims).join(' '),
    };
    const principal = this.core.principals.principalOf({ ...claims, ...narrowed });
    stateProvenance(principal.claims, provenance);
    return { principal, credential };
  }

  /** `watch` is told under which targets a change to what is read here is announced. */
  async ofOrganization(record: ApiKeyRecord, watch: (targets: readonly string[]) => void): Promise<KeyCaller> {
    const { id, ownerId } = record;
    const { scopes, role = '', createdBy = '', isByOwnUser } = record.details as KeyDetails;
    if (!(await this.core.added.organizations?.hasEnabledOwner(ownerId, watch)))
      throw new AuthError('token_revoked', {
        message: "The API key's organization has no owner who is enabled.",
        detail: `no owner of the organization ${ownerId} is enabled, so its API key ${id} is stopped`,
      });

    // An earlier version did not record where the maker had come from.
    const hasOurIssuer = isByOwnUser ?? (await this.core.added.organizations?.isOwnUser(createdBy));
    const claims = {
      sub: keySubject(record),
      sub_type: 'organization_key',
      api_key: id,
      org_id: ownerId,
      scope: scopes?.join(' '),
    };
    const principal = this.core.principals.principalOf({ ...claims, ...(!hasOurIssuer && { iss: undefined }) }, '');
    stateMembership(principal, { organization: ownerId, role });
    const kind = scopes ? 'scopedOrganizationKey' : 'organizationKey';
    return { principal, credential: { kind, keyId: id, makerId: createdBy || undefined } };
  }

  /** An organization's key is never compared with its maker again, so it gets no scope that they lack now. */
  async requireHeld({ principal, credential: { accountId } }: Caller, scopes: readonly string[]): Promise<void> {
    const held = await this.heldAmong(scopes, principal, accountId);
    const lacking = scopes.filter((scope) => !held.includes(scope));
    if (lacking.length > 0)
      throw new AuthError('scope_missing', {
        message: `A key gets only scopes that you have, and you lack ${lacking.join(', ')}.`,
        detail: `expected the scopes ${quote(scopes)}, received ${quote(held)}`,
      });
  }

  private async heldAmong(
    scopes: readonly string[],
    principal: Principal,
    accountId: string | undefined,
  ): Promise<readonly string[]> {
    const { principals } = this.core;
    const user = accountId === undefined ? undefined : await this.core.users.findById(accountId);
    if (user) return principals.heldAmong(scopes, await principals.claimsOf(user));
    // An outside issuer's tokens have scopes of its own, also in an application whose users have none.
    if (principals.usersHaveScopes === false) return scopes;
    return principals.heldAmong(scopes, principal.scopes.length > 0 ? { scope: principal.scopes } : principal.claims);
  }
}
