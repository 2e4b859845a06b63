import type { Type } from '@nestjs/common';
import { DEFAULT_MEMBER_ROLES, MemberRoles, OWNER } from '../../access/member/member-roles.js';
import { type AccessRule, readSecuredRule, type SecuredRule } from '../../access/secured/secured-rule.js';
import { toMailedPage } from '../../accounts/mail/mail.options.js';
import type { Duration } from '../../core/duration.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { OptionReader, toOneOf, toTextList } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { kindOf, quote } from '../../core/quote.js';
import { didYouMean } from '../../core/suggest.js';
import { type Fields, isRecord } from '../../core/values.js';
import { ORGANIZATION_HOOKS, type OrganizationHooks } from './organization-hooks.js';

const LIMITS = ['organizations', 'members', 'invitations', 'teams', 'customRoles'] as const;

export interface SsoOptions {
  /** Where a sign-in may end, as for an entry of `signIn`. The first is the default. Default: `/`. */
  returnTo?: string | readonly string[];
  /** A page to send failures to, with `?error=` and the code. Default: the ready pages, or the refusal as JSON. */
  errorUrl?: string;
  /** Returns the TXT records of a name, as `resolveTxt` of `node:dns/promises` does. Default: the system's DNS servers. */
  resolveTxt?: (name: string) => MaybeAsync<readonly (string | readonly string[])[]>;
}

export interface OrganizationsOptions {
  /**
   * From the highest, which is `owner`, to the lowest. Each includes those after it. Default: `owner`, `admin`,
   * `member`.
   */
  roles?: readonly string[];
  /** What each role, and so every higher one, may do, such as `{ admin: ['billing:read'] }`. */
  permissions?: Readonly<Record<string, readonly string[]>>;
  /**
   * Who may make an organization, as for `@Secured`. `false` leaves that to `OrganizationsService`. Default: anyone
   * signed in.
   */
  creators?: AccessRule | boolean;
  /** The least role for an endpoint, by its name, such as `{ members: 'member' }`. */
  least?: Readonly<Record<string, string>>;
  /**
   * A number is `organizations`: how many one user may own. Default: 50, each with 10,000 members, 200 open invitations,
   * 200 teams and 50 custom roles.
   */
  max?:
    | number
    | { organizations?: number; members?: number; invitations?: number; teams?: number; customRoles?: number };
  /** Lets each organization put its members into teams. */
  teams?: boolean;
  /** Lets each organization define roles of its own, from `permissions`. */
  customRoles?: boolean;
  /** Lets each organization's admins read its events. Needs `audit: { sink: 'store' }`. */
  audit?: boolean;
  /** Lets each organization's owner verify its domains, connect its own OpenID or SAML provider, and require that. */
  sso?: boolean | SsoOptions;
  /** Lets each organization's directory manage its members and teams by SCIM 2. Needs `sso`. */
  scim?: boolean;
  /** Lets users see, accept and decline the invitations to their address without the mailed link. */
  ownInvitations?: boolean;
  /** An object, or the class of a provider. */
  hooks?: OrganizationHooks | Type<OrganizationHooks>;
  /** Your page that accepts an invitation. `{token}` in it is replaced; without that, `?token=` is added. */
  invitationUrl?: string | undefined;
  /** How long an invitation is valid. Default: 7 days. */
  invitationExpiresIn?: Duration;
}

export interface OrganizationSettings {
  readonly roles: MemberRoles;
  /** `false` for nobody, and nothing for anyone. */
  readonly creators: SecuredRule | false | undefined;
  readonly max: Record<'organizations' | 'members' | 'invitations', number>;
  readonly invitationUrl: string | undefined;
  readonly invitationMs: number;
  readonly hasOwnInvitations: boolean;
  readonly hooks: object | undefined;
  /** For the features that build on this one. */
  readonly readers: Record<'options' | 'max', OptionReader<Fields>>;
}

export function readOrganizations(root: OptionReader<Fields>): OrganizationSettings | undefined {
  const options = root.optIn<OrganizationsOptions>('organizations', [
    'roles',
    'permissions',
    'creators',
    'max',
    'invitationUrl',
    'invitationExpiresIn',
    'least',
    'teams',
    'customRoles',
    'audit',
    'sso',
    'scim',
    'ownInvitations',
    'hooks',
  ]);
  if (!options) return undefined;
  options.neverUndefined('creators', 'invitationUrl', 'least', 'hooks');
  const names = options.read('roles', toRoleList) ?? DEFAULT_MEMBER_ROLES;
  const permissions = new Map(options.entries('permissions', toTextList));
  for (const role of [...permissions.keys()].filter((each) => !names.includes(each)))
    options.problemWith('permissions', `${quote(role)} is no role of an organization.${didYouMean(role, names)}`);
  const given = options.raw('max');
  const max = new OptionReader<Fields>(
    typeof given === 'number' ? { organizations: given } : given,
    LIMITS,
    options.placeOf('max'),
    root.problems,
  );
  return {
    roles: new MemberRoles(names, permissions, {
      least: new Map(options.entries('least', (role) => toOneOf(role, names))),
      hasTeams: options.raw('teams') === true,
      hasCustomRoles: options.raw('customRoles') === true,
      hasDemands: Boolean(options.raw('sso')),
    }),
    hasOwnInvitations: options.boolean('ownInvitations') ?? false,
    hooks: options.read('hooks', (hooks) => toHooks(hooks, options)),
    readers: { options: options as OptionReader<Fields>, max },
    creators: options.read('creators', (rule) =>
      rule === true ? undefined : rule !== false && readSecuredRule(rule, options.placeOf('creators'), root.problems),
    ),
    max: {
      organizations: max.integer('organizations', 1, MOST_MEMBERSHIPS) ?? 50,
      members: max.integer('members', 1) ?? 10_000,
      invitations: max.integer('invitations', 1, 10_000) ?? 200,
    },
    invitationUrl: options.read('invitationUrl', toMailedPage),
    invitationMs: Math.round((options.seconds('invitationExpiresIn', 1, 90 * 86_400) ?? 7 * 86_400) * 1000),
  };
}

/** Of one user. They are read and cached together. */
export const MOST_MEMBERSHIPS = 1_000;

function toHooks(given: unknown, options: OptionReader<OrganizationsOptions>): object {
  // A misspelt hook would never run. The instance of a class may have other members.
  if (isRecord(given) && Object.getPrototypeOf(given) === Object.prototype)
    options.section<OrganizationHooks>('hooks', ORGANIZATION_HOOKS);
  if (isRecord(given) || typeof given === 'function') return given;
  throw new InvalidValue(`must be an object, or the class of a provider, but is ${kindOf(given)}.`);
}

function toRoleList(value: unknown): string[] {
  const names = toTextList(value);
  if (names[0] === OWNER && new Set(names).size === names.length && names.every((name) => /^[\w-]{1,64}$/.test(name)))
    return names;
  throw new InvalidValue("must list different plain names from the highest to the lowest, and begin with 'owner'.");
}
