import { OWNER, stateMembership } from '../access/member/member-roles.js';
import type { Route } from '../access/route.js';
import type { Clock } from '../core/clock.js';
import { OptionReader } from '../core/option-reader.js';
import { InvalidValue, Problems } from '../core/problems.js';
import { asList, deepFreeze, idText } from '../core/values.js';
import { type Caller, vouchedCaller } from '../identity/caller.js';
import { type Principal, toPrincipal } from '../identity/principal.js';
import type { RoleModel } from '../identity/role-model.js';
import { ClaimMapping } from '../tokens/claim-mapping.js';
import type { Claims } from '../tokens/decode-token.js';
import type { Persona, Reach } from './persona.js';

const KNOWN = [
  'id',
  'username',
  'email',
  'issuer',
  'roles',
  'permissions',
  'scopes',
  'groups',
  'mfa',
  'acr',
  'signedInAgo',
  'member',
  'claims',
] as const;

/** `more` are claims that the persona may replace. */
export function principalOf(
  persona: Persona,
  { roles, clock }: { roles: RoleModel; clock: Clock },
  more: Claims = {},
): Principal {
  const problems = new Problems();
  const options = new OptionReader<Persona>(persona, KNOWN, 'persona', problems).neverUndefined('id');
  const list = (name: 'roles' | 'permissions' | 'scopes' | 'groups'): string[] | undefined =>
    asList(options.raw(name)).length === 0 ? [] : options.list(name);
  const ago = options.seconds('signedInAgo');
  const claims = {
    sub: options.read('id', toId) ?? 'test-user',
    iss: options.text('issuer'),
    preferred_username: options.text('username'),
    email: options.text('email'),
    roles: list('roles'),
    permissions: list('permissions'),
    scope: list('scopes')?.join(' '),
    groups: list('groups'),
    amr: options.boolean('mfa') ? ['pwd', 'otp', 'mfa'] : undefined,
    acr: options.text('acr'),
    auth_time: ago === undefined ? undefined : Math.floor(clock.now() / 1000 - ago),
    ...more,
    ...options.record('claims'),
  };
  const member = options.optIn<NonNullable<Persona['member']>>('member', ['role', 'of', 'id', 'teams', 'permissions']);
  const membership = member && {
    role: member.text('role') ?? OWNER,
    teams: member.list('teams'),
    permissions: member.list('permissions'),
    organization: member.text('id') ?? member.oneOf('of', ['this', 'another']) !== 'another',
  };
  problems.throwAsTypeError();
  const principal = toPrincipal(deepFreeze(JSON.parse(JSON.stringify(claims)) as Claims), new ClaimMapping(), roles);
  if (principal && membership) stateMembership(principal, membership);
  if (principal) return principal;
  throw new TypeError('persona.claims.sub: is no subject. Leave it out, and give id.');
}

/** Runs none of the application's code. */
export function reachOf({ access, checks }: Route, principal: Principal | undefined): Reach {
  if (access !== 'checked') return access === 'public' && checks.length === 0 ? 'allowed' : 'depends on the request';
  if (!principal) return 'refused';
  const caller: Caller = { ...vouchedCaller(principal, 'persona'), token: '' };
  const forecasts = checks.map((check) => check.foresee?.(caller));
  if (forecasts.includes(false)) return 'refused';
  return forecasts.includes(undefined) ? 'depends on the request' : 'allowed';
}

function toId(value: unknown): string {
  const id = idText(value);
  if (id !== undefined) return id;
  throw new InvalidValue('must be a non-empty string or a whole number.');
}
