import type { AccountParts, AccountsEnvironment } from '../account-parts.js';
import { toAccount } from '../account.js';
import { profileReader } from '../bodies/register-dto.js';
import type { LoginHandler, OwnHandler, RegisterHandler } from '../own-handlers/read-own-handlers.js';
import type { Realm } from '../passwords/password-login.js';
import { USUAL_FIELDS } from '../users/read-user.js';
import { me, validate } from './caller-endpoints.js';
import type { Action, GeneratedActions } from './endpoint-runner.js';
import { FrontDesk } from './front-desk.js';
import { MailEndpoints } from './mail-endpoints.js';
import { PasswordEndpoints } from './password-endpoints.js';
import { RegisterEndpoint, type Registration } from './register-endpoint.js';
import { SessionEndpoints } from './session-endpoints.js';
import { SignInEndpoints, type Login } from './sign-in-endpoints.js';
import { TokenCookies } from './token-cookies.js';

/** What other ways of signing in share with login. */
export interface Entrance {
  readonly desk: FrontDesk;
  readonly realm: Realm;
  readonly signingIn: SignInEndpoints;
}

/** What each generated endpoint and each of the application's account handlers does. */
export async function createActions(
  environment: AccountsEnvironment,
  parts: AccountParts,
): Promise<{ generated: GeneratedActions; own: Map<OwnHandler, Action>; entrance: Entrance }> {
  const { settings, ownHandlers, jwt, counters, addresses, trustedOrigins, events } = environment;
  const { users, passwordLogin, passwordChanges, mailedTokens, outbox } = parts;
  const { refresh, rateLimit, registerDto } = settings;
  const cookies =
    settings.cookies &&
    new TokenCookies(settings.cookies, Math.max(Math.ceil(refresh.lifetimeMs / 1000), jwt.expiresInSeconds));
  const desk = new FrontDesk(rateLimit, counters, addresses, cookies && trustedOrigins);

  const readProfile =
    registerDto && (await profileReader({ type: registerDto, place: 'accounts.registerDto' }, USUAL_FIELDS));
  const registration: Registration = { users, fields: USUAL_FIELDS, readProfile, outbox };
  const lockout = parts.lockouts.create(settings.lockout);
  const login: Login = {
    users,
    lockout,
    name: undefined,
    findsById: true,
    fields: USUAL_FIELDS,
    claims: undefined,
    includeUser: true,
  };
  const logins = [login];

  const registering = new RegisterEndpoint(desk, parts.directory, lockout, settings);
  const signingIn = new SignInEndpoints(desk, passwordLogin, parts.sessions, cookies, logins);
  const sessions = new SessionEndpoints(desk, parts.sessions, parts.revoker, cookies, events);
  const passwords = new PasswordEndpoints(
    desk,
    login,
    passwordLogin,
    parts.sessions,
    passwordChanges,
    mailedTokens,
    settings.minPasswordLength,
  );
  const mail = new MailEndpoints(
    desk,
    login,
    mailedTokens,
    outbox,
    passwordLogin,
    environment.identity,
    parts.ownership,
  );

  const own = new Map<OwnHandler, Action>();
  for (const handler of ownHandlers) {
    if (handler.kind === 'register') {
      own.set(handler, registering.register.bind(registering, await registrationOf(handler, environment, parts)));
    } else if (handler.kind === 'login') {
      const way = loginOf(handler, environment, parts);
      logins.push(way);
      own.set(handler, signingIn.login.bind(signingIn, way));
    } else {
      own.set(handler, signingIn.refresh.bind(signingIn, handler));
    }
  }

  const generated: GeneratedActions = {
    register: (request) => registering.register(registration, request),
    login: (request, response) => signingIn.login(login, request, response),
    refresh: (request, response) => signingIn.refresh({ ...refresh, field: 'refresh_token' }, request, response),
    logout: (request, response) => sessions.logout(request, response),
    me,
    validate,
    sessions: (request) => sessions.list(request),
    removeSession: (request, response) => sessions.remove(request, response),
    changePassword: (request) => passwords.change(request),
    forgotPassword: (request) => mail.requestMail('password-reset', request),
    resetPassword: (request) => passwords.reset(request),
    verifyEmail: (request) => mail.verify(request),
    resendVerification: (request) => mail.requestMail('email-verification', request),
  };
  return { generated, own, entrance: { desk, realm: login, signingIn } };
}

async function registrationOf(
  { place, service, fields, dto }: RegisterHandler,
  { settings }: AccountsEnvironment,
  { binder, users, outbox }: AccountParts,
): Promise<Registration> {
  return {
    users: service ? binder.bind(place, service, fields) : users,
    fields,
    readProfile: dto && (await profileReader(dto, fields)),
    outbox: !service || service.type === settings.users ? outbox : undefined,
  };
}

function loginOf(handler: LoginHandler, { settings }: AccountsEnvironment, parts: AccountParts): Login {
  const { type, method, place, service, fields, claims, includeUser } = handler;
  return {
    name: `${type.name}.${method}`,
    users: service ? parts.binder.bind(place, service, fields) : parts.users,
    findsById: !service || service.type === settings.users,
    lockout: parts.lockouts.create(handler.lockout),
    fields,
    includeUser,
    claims:
      claims &&
      ((user) => {
        const known: Record<string, unknown> = user.own ? { ...user.own } : { ...user.profile, ...toAccount(user) };
        return typeof claims === 'function'
          ? claims(known)
          : Object.fromEntries(claims.filter((name) => name in known).map((name) => [name, known[name]]));
      }),
  };
}
