import type { Fields } from '../../../core/values.js';
import type { AccountServices } from '../../account-services.js';
import { toAccount } from '../../account.js';
import { profileReader } from '../../bodies/register-dto.js';
import type { Action } from '../../endpoints/endpoint.js';
import { LogoutEndpoint } from '../../endpoints/logout-endpoint.js';
import { RefreshEndpoint, type RefreshRoute } from '../../endpoints/refresh-endpoint.js';
import type { RunningFeature } from '../../feature.js';
import type { LoginHandler } from '../../sessions/subject.js';
import type { AccountsSettings } from '../../shared.options.js';
import { LoginEndpoint } from '../login-endpoint.js';
import { registerEndpoint } from '../start-password.js';
import { placeOwnHandlers } from './place-own-handlers.js';
import type { OwnHandler, OwnLogin, RegisterHandler } from './read-own-handlers.js';

type Settings = AccountsSettings & { readonly signsIn: boolean };

export async function startOwnHandlers(
  handlers: readonly OwnHandler[],
  services: AccountServices,
  settings: Settings,
): Promise<RunningFeature> {
  const actions = new Map<OwnHandler, Action>();
  for (const handler of handlers) {
    if (handler.kind === 'register') actions.set(handler, await registerAction(handler, services, settings));
    else if (handler.kind === 'login') actions.set(handler, loginAction(handler, services, settings));
    else if (handler.kind === 'refresh') actions.set(handler, refreshAction(handler, services));
    else actions.set(handler, logoutAction(services));
  }
  return {
    actionOf: ({ type, method }) => [...actions].find(([each]) => each.type === type && each.method === method)?.[1],
    inspect(problems, all) {
      placeOwnHandlers(handlers, all, problems);
      return [];
    },
  };
}

async function registerAction(
  { place, service, fields, dto }: RegisterHandler,
  services: AccountServices,
  settings: Settings,
): Promise<Action> {
  const isOfAccounts = !service || service.type === settings.users;
  const registration = {
    users: service ? services.binder.bind(place, service, fields) : services.users,
    fields,
    readProfile: dto && (await profileReader(dto, fields)),
    outbox: isOfAccounts ? services.outbox : undefined,
    signsIn: isOfAccounts && settings.signsIn,
  };
  const endpoint = registerEndpoint(services, settings);
  return (request, reply) => endpoint.register(registration, request, reply);
}

function loginAction(own: OwnLogin, services: AccountServices, settings: Settings): Action {
  const { type, method, place, service, fields, claims, includeUser } = own;
  const handler: LoginHandler = {
    name: `${type.name}.${method}`,
    users: service ? services.binder.bind(place, service, fields) : services.users,
    findsById: !service || service.type === settings.users,
    claims:
      claims &&
      ((user) => {
        const known: Fields = user.own ? { ...user.own } : { ...user.profile, ...toAccount(user) };
        return typeof claims === 'function'
          ? claims(known)
          : Object.fromEntries(claims.filter((name) => name in known).map((name) => [name, known[name]]));
      }),
  };
  services.subjects.add(handler);
  const source = {
    ...(handler.findsById && services.passwordSource),
    users: handler.users,
    lockout: services.lockouts.create(own.lockout),
  };
  const endpoint = new LoginEndpoint(services.limiter, services.passwordSignIn, services.answers);
  return (request, reply) => endpoint.login({ source, fields, includeUser, handler }, request, reply);
}

function logoutAction({ changes, limiter, sessions, revoker, endings, cookies, events }: AccountServices): Action {
  const endpoint = new LogoutEndpoint(changes, limiter, sessions, revoker, endings, cookies, events);
  return (request, reply) => endpoint.logout(request, reply);
}

function refreshAction(
  route: RefreshRoute,
  { limiter, sessions, renewal, subjects, cookies, answers }: AccountServices,
): Action {
  const endpoint = new RefreshEndpoint(limiter, sessions, renewal, subjects, cookies, answers);
  return (request, reply) => endpoint.refresh(route, request, reply);
}
