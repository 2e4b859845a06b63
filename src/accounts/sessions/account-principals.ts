import { deepFreeze } from '../../core/values.js';
import { type Principal, toPrincipal } from '../../identity/principal.js';
import type { RoleModel } from '../../identity/role-model.js';
import { ClaimMapping, claimNamesOf } from '../../tokens/claim-mapping.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { JwtSettings } from '../../tokens/jwt.options.js';
import type { Account } from '../account.js';
import type { User } from '../users/user-source.js';
import { accountClaims } from './session-tokens.js';

const MAPPING = new ClaimMapping();

/** Works out what an account has, for a credential that is no signed token and for comparing accounts. */
export class AccountPrincipals {
  /** The option `apiKeys.userScopes`: a user whose claims name no scope has none, and not all. */
  usersHaveScopes: boolean | undefined;

  constructor(
    private readonly jwt: JwtSettings<Account>,
    private readonly roles: RoleModel,
  ) {}

  /** What a token would say of the account now, without a sign-in. */
  async claimsOf(user: User): Promise<Claims> {
    const noSignIn = { amr: undefined, acr: undefined, auth_time: undefined, sid: undefined, act: undefined };
    return { ...(await accountClaims(user, this.jwt, {})), ...noSignIn, sub: user.id, sub_type: undefined };
  }

  /** The Principal that a token of ours with these claims would give. They must have a `sub`. */
  principalOf(claims: Claims, idPrefix = this.jwt.idPrefix): Principal {
    const stated = deepFreeze(JSON.parse(JSON.stringify({ iss: this.jwt.issuer, ...claims })) as Claims);
    return toPrincipal(stated, MAPPING, this.roles, idPrefix) as Principal;
  }

  /** Those of `scopes` that a user with these claims may hand on to a key or a client. */
  heldAmong(scopes: readonly string[], claims: Claims): string[] {
    if (!this.usersHaveScopes && !claimNamesOf('scopes').some((name) => name in claims)) return [...scopes];
    const held = MAPPING.list('scopes', claims);
    return scopes.filter((scope) => held.includes(scope));
  }
}
