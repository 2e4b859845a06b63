import {
  readSecuredOptions,
  SECURED_OPTIONS,
  type SecuredOptions,
  type SecuredRule,
} from '../../access/secured-rule.js';
import type { OptionReader } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';

export const JWKS_PATH = '.well-known/jwks.json';

interface Shape {
  readonly method: 'GET' | 'POST' | 'DELETE';
  readonly path: string;
  readonly status: number;
  readonly open?: true;
  readonly needsMailer?: true;
}

const SHAPES_BY_NAME = {
  register: { method: 'POST', path: 'register', status: 201, open: true },
  login: { method: 'POST', path: 'login', status: 200, open: true },
  refresh: { method: 'POST', path: 'refresh', status: 200, open: true },
  logout: { method: 'POST', path: 'logout', status: 204 },
  me: { method: 'GET', path: 'me', status: 200 },
  validate: { method: 'GET', path: 'validate', status: 200 },
  sessions: { method: 'GET', path: 'sessions', status: 200 },
  removeSession: { method: 'DELETE', path: 'sessions/:id', status: 204 },
  changePassword: { method: 'POST', path: 'password/change', status: 204 },
  forgotPassword: { method: 'POST', path: 'password/forgot', status: 202, open: true, needsMailer: true },
  resetPassword: { method: 'POST', path: 'password/reset', status: 204, open: true, needsMailer: true },
  verifyEmail: { method: 'POST', path: 'email/verify', status: 204, open: true, needsMailer: true },
  resendVerification: { method: 'POST', path: 'email/resend', status: 202, open: true, needsMailer: true },
  jwks: { method: 'GET', path: JWKS_PATH, status: 200, open: true },
} satisfies Record<string, Shape>;

export type EndpointName = keyof typeof SHAPES_BY_NAME;

export const SHAPES: Record<EndpointName, Shape> = SHAPES_BY_NAME;
export const ENDPOINTS = Object.keys(SHAPES) as EndpointName[];

/** Moves an endpoint, or restricts it as `@Secured` would. */
export interface EndpointOptions extends SecuredOptions {
  /** Below `accounts.path`; for `jwks`, below the global prefix. */
  path?: string;
}

/** `false` removes an endpoint. `sessions` stands for both the list and the removal. */
export type EndpointsOptions = Partial<Record<Exclude<EndpointName, 'removeSession'>, boolean | EndpointOptions>>;

export interface Endpoint {
  readonly path: string;
  readonly rule: SecuredRule | undefined;
  /** Whether the options name it, so that it must not be left out silently. */
  readonly stated?: boolean;
  /** Open to all, with the caller known if there is one. */
  readonly callerOptional?: boolean;
}

export type Endpoints = Partial<Record<EndpointName, Endpoint>>;

export function readEndpoints(
  options: OptionReader<{ endpoints?: unknown; mailer?: unknown }>,
  base: string,
  hasCookies: boolean,
): Endpoints {
  const names = ENDPOINTS.filter((name) => name !== 'removeSession');
  const section = options.section<EndpointsOptions>('endpoints', names).neverUndefined(...names);
  const endpoints: Endpoints = {};
  for (const name of names) {
    const endpoint = section.switchable<EndpointOptions>(name, ['path', ...SECURED_OPTIONS]);
    if (!endpoint) continue;
    if (SHAPES[name].needsMailer && !options.has('mailer')) {
      if (section.has(name) && !options.names('mailer')) endpoint.problem('needs accounts.mailer. Set it.');
      continue;
    }
    const own = endpoint.read('path', toPath) ?? SHAPES[name].path;
    const path = name === 'jwks' ? own : [base, own].filter(Boolean).join('/');
    const twin = names.find((other) => endpoints[other]?.path === path);
    if (twin) endpoint.problem(`has the same path as ${twin}, /${path}. Move one.`);
    const rule = SECURED_OPTIONS.some((option) => endpoint.names(option)) ? readSecuredOptions(endpoint) : undefined;
    // A page cannot delete an HttpOnly cookie, so signing out must work after the access token has expired.
    endpoints[name] = {
      path,
      rule,
      stated: section.has(name),
      callerOptional: name === 'logout' && hasCookies && !rule,
    };
  }
  const { sessions } = endpoints;
  return sessions ? { ...endpoints, removeSession: { ...sessions, path: `${sessions.path}/:id` } } : endpoints;
}

export function toPath(value: unknown): string {
  if (typeof value === 'string' && /^[\w.~/-]*$/.test(value)) return value.split('/').filter(Boolean).join('/');
  throw new InvalidValue(
    `${quote(value)} is not a path. Use letters, digits, slashes, dots and dashes, as in 'api/auth'.`,
  );
}
