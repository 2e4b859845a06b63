import type { Type } from '@nestjs/common';
import type { Duration } from '../../core/duration.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { OptionReader, toTextList } from '../../core/option-reader.js';
import { InvalidValue, type Problems } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { isRecord } from '../../core/values.js';
import { withoutRolePrefix, type Role } from '../../identity/role-model.js';
import type { ListRule } from '../check.js';
import type { AccessContext, AccessEvaluator } from '../condition.js';

/** Every part given must hold. Of each list the caller needs any entry, or all with its `requireAll…`. */
export interface SecuredOptions {
  /** The caller has one of these roles. */
  roles?: Role | readonly Role[];
  /** The caller has one of these permissions. */
  permissions?: string | readonly string[];
  /** The caller has one of these scopes. */
  scopes?: string | readonly string[];
  /** The caller is in one of these groups. */
  groups?: string | readonly string[];
  /** All of `roles`. */
  requireAll?: boolean;
  /** The caller needs all of `permissions`. */
  requireAllPermissions?: boolean;
  /** The caller needs all of `scopes`. */
  requireAllScopes?: boolean;
  /** The caller needs all of `groups`. */
  requireAllGroups?: boolean;
  /** The token's `iss` is this, or one of these. */
  issuer?: string | readonly string[];
  /** The caller has signed in no longer ago than this, by the claim `auth_time`. */
  maxAge?: Duration;
  /** The caller has signed in with more than one factor, by the claim `amr`. */
  mfa?: boolean;
  /** The claim `acr` is this, or one of these. */
  acr?: string | readonly string[];
  /** Only `true` passes. */
  condition?: (context: AccessContext) => MaybeAsync<boolean>;
  /** A provider whose `canAccess` must return `true`. */
  evaluator?: Type<AccessEvaluator>;
  /** What a refused caller is told. */
  message?: string;
}

/** Anything that `@Secured` takes as its one argument. */
export type AccessRule = Role | readonly Role[] | SecuredOptions;

export const LISTS = {
  roles: { noun: 'role', all: 'requireAll' },
  permissions: { noun: 'permission', all: 'requireAllPermissions' },
  scopes: { noun: 'scope', all: 'requireAllScopes' },
  groups: { noun: 'group', all: 'requireAllGroups' },
} as const;

export interface SecuredRule extends Pick<SecuredOptions, 'condition' | 'evaluator' | 'message'> {
  readonly place: string;
  readonly lists: readonly ListRule[];
  readonly issuers: readonly string[] | undefined;
  readonly maxAgeSeconds: number | undefined;
  readonly mfa: boolean;
  readonly acr: readonly string[] | undefined;
}

const FIELDS = Object.keys(LISTS) as ListRule['field'][];
const RESTRICTIONS = [
  ...FIELDS,
  ...FIELDS.map((field) => LISTS[field].all),
  'issuer',
  'maxAge',
  'mfa',
  'acr',
  'condition',
  'evaluator',
] as const;

export const SECURED_OPTIONS = [...RESTRICTIONS, 'message'] as const;

export function readSecuredRule(rule: unknown, place: string, problems: Problems): SecuredRule {
  return readSecuredOptions(
    new OptionReader(isRecord(rule) ? rule : { roles: rule }, SECURED_OPTIONS, place, problems),
  );
}

export function readSecuredOptions(options: OptionReader<SecuredOptions>): SecuredRule {
  options.neverUndefined(...RESTRICTIONS);
  return {
    place: options.place,
    lists: FIELDS.flatMap((field) => readList(options, field) ?? []),
    issuers: options.list('issuer'),
    maxAgeSeconds: options.seconds('maxAge', 1),
    mfa: options.boolean('mfa') ?? false,
    acr: options.read('acr', (value) => toTextList(value).map(toAcr)),
    condition: options.callback('condition'),
    evaluator: options.callback('evaluator'),
    message: options.text('message'),
  };
}

// It is repeated in the WWW-Authenticate header, in a list with spaces between.
function toAcr(name: string): string {
  if (/^[!#-[\]-~]+$/.test(name)) return name;
  throw new InvalidValue(
    `${quote(name)} is not one value. List each apart, in ASCII without spaces, quotes or backslashes.`,
  );
}

function readList(options: OptionReader<SecuredOptions>, field: ListRule['field']): ListRule | undefined {
  const flag = LISTS[field].all;
  const all = options.boolean(flag) ?? false;
  if (all && !options.names(field)) {
    const meant = FIELDS.find((other) => options.has(other));
    options.problemWith(
      flag,
      `applies to ${field}, and none are given.${meant ? ` Did you mean '${LISTS[meant].all}'?` : ''}`,
    );
  }
  const names = options.list(field);
  // RFC 6749 §3.3. A scope is also repeated in the WWW-Authenticate header.
  const badScope = field === 'scopes' ? names?.find((name) => !/^[!#-[\]-~]+$/.test(name)) : undefined;
  if (badScope !== undefined) {
    options.problemWith(
      field,
      `${quote(badScope)} is not one scope. List each apart, in ASCII without spaces, quotes or backslashes.`,
    );
  }
  return names && { field, all, names: [...new Set(field === 'roles' ? names.map(withoutRolePrefix) : names)] };
}
