import { type MemberRoles, OWNER } from '../../access/member/member-roles.js';
import {
  readSecuredOptions,
  readSecuredRule,
  SECURED_OPTIONS,
  type SecuredOptions,
} from '../../access/secured/secured-rule.js';
import { type OptionReader, toOneOf } from '../../core/option-reader.js';
import { toPath } from '../../core/url-path.js';
import type { Fields } from '../../core/values.js';
import type { AccountsSettings } from '../shared.options.js';
import type { Endpoint } from './endpoint.js';
import { type Endpoints, type MountedEndpoint, nameOf } from './mounted-endpoint.js';
import { JWKS_PATH } from './well-known.js';

/** Moves an endpoint, or restricts it as `@Secured` would. */
export interface EndpointOptions extends SecuredOptions {
  /** Below `accounts.path`; for `jwks`, below the global prefix. */
  path?: string;
}

/** `false` removes an endpoint, and `only` all that it does not list. */
export type EndpointsOptions<Name extends string> = Partial<Record<Name, boolean | EndpointOptions>> & {
  /** Mounts just these. */
  only?: readonly Name[];
};

// No other credential says who the caller is, and so none could meet the application's rule.
const NEEDS_CALLER = { hasOtherCredential: undefined };

type Options = OptionReader<{ endpoints?: unknown; mailer?: unknown; recentSignIn?: unknown }>;

/** Decides which of the features' endpoints are mounted, where, and for whom. */
export function readEndpoints(
  options: Options,
  definitions: Readonly<Record<string, Endpoint>>,
  { path: base, recentSignInSeconds }: AccountsSettings,
  memberRoles: MemberRoles | undefined,
): Endpoints {
  const all = Object.entries(definitions);
  const names = all.filter(([, { follows, isFixed }]) => follows === undefined && !isFixed).map(([name]) => name);
  const section = options.switchable<Fields>('endpoints', [...names, 'only'])?.neverUndefined(...names, 'only');
  const only = section ? readOnly(section, names) : [];
  const endpoints: Record<string, MountedEndpoint> = {};

  const lacksMailer = ({ needs }: Endpoint): boolean => needs === 'mailer' && !options.has('mailer');
  for (const [name, definition] of all)
    if (definition.isFixed && !lacksMailer(definition))
      endpoints[name] = { ...definition, path: definition.paths?.[0] ?? joined(base, definition.path) };

  for (const [name, definition] of all) {
    if (!section || !names.includes(name)) continue;
    const given = section.switchable<EndpointOptions>(name, ['path', ...SECURED_OPTIONS]);
    const stated = section.has(name) || only?.includes(name) === true;
    if (given && section.has(name) && only?.includes(name) === false)
      given.problem('is not in only. Add it there, or remove it here.');
    if (!given || only?.includes(name) === false) continue;
    if (lacksMailer(definition)) {
      if (stated && !options.names('mailer')) given.problem('needs accounts.mailer. Set it.');
      continue;
    }
    const own = given.read('path', toPath) ?? definition.path;
    const path = name === 'jwks' ? own : joined(base, own);
    const [twin] =
      Object.entries(endpoints).find(([, other]) => other.path === path && other.method === definition.method) ?? [];
    if (twin) given.problem(`has the same path as ${twin}, /${path}. Move one.`);
    const rule = SECURED_OPTIONS.some((option) => given.names(option)) ? readSecuredOptions(given) : undefined;
    const isWellKnown = path === JWKS_PATH;
    endpoints[name] = { ...definition, path, rule, stated, isWellKnown, ...(rule && NEEDS_CALLER) };
  }

  for (const [name, definition] of all) {
    const leader = endpoints[definition.follows ?? ''];
    if (leader)
      endpoints[name] = {
        ...definition,
        path: joined(leader.path, definition.path),
        memberRole: leastRoleOf(name, definition, memberRoles),
        ...(definition.rule ? { leaderRule: leader.rule } : { rule: leader.rule }),
        ...(leader.rule && NEEDS_CALLER),
      };
  }
  const served = Object.entries(endpoints).flatMap(([name, endpoint]): [string, MountedEndpoint][] => {
    if (endpoint.serves === undefined) return [[name, endpoint]];
    const other = endpoints[nameOf(endpoint.serves, endpoints) ?? ''];
    return other ? [[name, endpoint.sharesRule ? { ...endpoint, rule: other.rule } : endpoint]] : [];
  });
  return withRecentSignIns(Object.fromEntries(served), options, recentSignInSeconds);
}

function leastRoleOf(
  name: string,
  { member, sharesLeast }: Endpoint,
  roles: MemberRoles | undefined,
): string | undefined {
  if (member === undefined) return undefined;
  if (!roles) return OWNER;
  if (member === 'any') return roles.lowest;
  return roles.leastFor(roles.extensions.least?.has(name) ? name : (sharesLeast ?? name), member);
}

function readOnly(section: OptionReader<Fields>, names: readonly string[]): string[] | undefined {
  if (!section.has('only')) return undefined;
  return section
    .items('only')
    .flatMap((name) => section.problems.attempt(section.placeOf('only'), () => toOneOf(name, names)) ?? []);
}

function withRecentSignIns(endpoints: Record<string, MountedEndpoint>, options: Options, seconds: number): Endpoints {
  const isNeeded = options.has('recentSignIn') || Object.values(endpoints).some(({ caller }) => caller === 'recent');
  const entries = Object.entries(endpoints).flatMap(([name, endpoint]): [string, MountedEndpoint][] => {
    // A page leads there from any rule with `maxAge` or `mfa`.
    const isOfUse = isNeeded || Object.values(endpoints).some(({ controller }) => controller === 'pages');
    if (endpoint.needs === 'recent sign-ins' && !isOfUse && !endpoint.stated) return [];
    if (endpoint.caller !== 'recent' && !(endpoint.isRecentIfAny && isNeeded)) return [[name, endpoint]];
    const rule = endpoint.rule ?? readSecuredRule({}, options.placeOf('recentSignIn'), options.problems);
    return [[name, { ...endpoint, rule: { ...rule, maxAgeSeconds: rule.maxAgeSeconds ?? seconds } }]];
  });
  return Object.fromEntries(entries);
}

function joined(base: string, path: string): string {
  return [base, path].filter(Boolean).join('/');
}
