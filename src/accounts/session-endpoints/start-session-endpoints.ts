import type { AccountServices } from '../account-services.js';
import { LogoutEndpoint } from '../endpoints/logout-endpoint.js';
import { RefreshEndpoint } from '../endpoints/refresh-endpoint.js';
import type { RunningFeature } from '../feature.js';
import type { AccountsSettings } from '../shared.options.js';
import { type DescribeCaller, describedCaller, me, validate } from './caller-endpoints.js';
import { SessionEndpoints } from './session-endpoints.js';

export function startSessionEndpoints(
  services: AccountServices,
  settings: AccountsSettings,
  describe: DescribeCaller | undefined,
): RunningFeature {
  const { limiter, sessions, cookies, users } = services;
  const refresh = new RefreshEndpoint(
    limiter,
    sessions,
    services.renewal,
    services.subjects,
    cookies,
    services.answers,
  );
  const logout = new LogoutEndpoint(
    services.changes,
    limiter,
    sessions,
    services.revoker,
    services.endings,
    cookies,
    services.events,
  );
  const own = new SessionEndpoints(sessions, logout, cookies);
  return {
    actions: {
      refresh: (request, reply) => refresh.refresh({ ...settings.refresh, field: 'refresh_token' }, request, reply),
      logout: (request, reply) => logout.logout(request, reply),
      me: describe ? (request) => describedCaller(request, users, describe) : me,
      validate,
      sessions: (request) => own.list(request),
      removeSession: (request, reply) => own.remove(request, reply),
    },
  };
}
