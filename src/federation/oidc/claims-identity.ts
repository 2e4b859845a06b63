import { type Identity, rolesBy } from '../../accounts/sign-in/sign-in-protocol.js';
import { AuthError } from '../../core/auth-error.js';
import { quote } from '../../core/quote.js';
import { idText, pathReader, scalarText } from '../../core/values.js';
import { timeOf } from '../../tokens/claim-checks.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { SignInSettings } from './oidc.options.js';
import { TENANT } from './tenants.js';
import { usualProfile } from './usual-profile.js';

/** What a profile function gets beside the claims. */
export interface ProfileSources {
  readonly get: (url: string) => Promise<unknown>;
  readonly callback: Readonly<Record<string, string | undefined>>;
}

/** Returns whom a provider's checked claims are about. `issuer` is that of its discovery document, if it has one. */
export async function identityOfClaims(
  claims: Claims,
  { get, callback }: ProfileSources,
  issuer: unknown,
  { place, plain, provider, profile = usualProfile, roles }: SignInSettings,
): Promise<Identity> {
  const refused = (detail: string): AuthError => new AuthError('sign_in_refused', { detail: `${place}: ${detail}` });
  const { subject: stated, email, emailVerified, name } = await profile(claims, get, callback);
  const hasTooManyGroups =
    claims.groups === undefined &&
    (claims.hasgroups === true || pathReader('_claim_names.groups')(claims) !== undefined);
  const pointers = hasTooManyGroups ? ['hasgroups', '_claim_names', '_claim_sources'] : [];
  const found = {
    email,
    emailVerified,
    name,
    roles: await rolesBy(roles, claims, { groups: ['groups'], pointers, place }),
  };

  const authTime =
    plain || claims.auth_time === undefined || claims.auth_time === null ? undefined : timeOf(claims.auth_time);
  if (authTime !== undefined && !Number.isFinite(authTime))
    throw refused(`the ID token has the auth_time ${quote(claims.auth_time)}, which is no time`);
  const subject = idText(stated);
  if (subject === undefined)
    throw refused(`found no subject among the claims ${quote(Object.keys(claims))}. Give profile`);
  if (!String(issuer).includes(TENANT))
    return { ...found, authTime, source: provider.issuer ?? plain?.authorizationUrl ?? '', subject };

  // Anyone can make a directory, and give its users any email. Only this claim says that the domain is theirs.
  const isOwnDomain = scalarText(claims.xms_edov) === 'true';
  return {
    ...found,
    ...(profile === usualProfile && { emailVerified: isOwnDomain }),
    authTime,
    source: String(claims.iss),
    subject,
  };
}
