import type { AccountServices } from '../account-services.js';
import { profileReader } from '../bodies/register-dto.js';
import type { Endpoints } from '../endpoints/endpoint.js';
import type { RunningFeature } from '../feature.js';
import { MailRequests } from '../mail/mail-requests.js';
import type { AccountsSettings } from '../shared.options.js';
import { USUAL_FIELDS } from '../users/user-fields.js';
import { createDevUser } from './dev-user.js';
import { LoginEndpoint } from './login-endpoint.js';
import { PasswordEndpoints } from './password-endpoints.js';
import { RegisterEndpoint } from './register-endpoint.js';

interface PasswordSettings extends AccountsSettings {
  readonly signsIn: boolean;
  readonly devUsername: string | undefined;
}

export async function startPassword(
  services: AccountServices,
  endpoints: Endpoints,
  settings: PasswordSettings,
): Promise<RunningFeature> {
  const { users, limiter, outbox, passwordSource, policy, roles } = services;
  const { registerDto, devUsername } = settings;
  const readProfile =
    registerDto && (await profileReader({ type: registerDto, place: 'accounts.registerDto' }, USUAL_FIELDS));
  const register = registerEndpoint(services, settings);
  const login = new LoginEndpoint(limiter, services.passwordSignIn, services.answers);
  const passwords = new PasswordEndpoints(
    limiter,
    passwordSource,
    services.passwordCheck,
    services.sessions,
    services.passwordChanges,
    services.mailedTokens,
    policy,
  );
  const mail = new MailRequests(limiter, users, outbox, (user) => services.externalPasswords.manages(user));

  return {
    actions: {
      register: (request, reply) =>
        register.register(
          { users, fields: USUAL_FIELDS, readProfile, outbox, signsIn: settings.signsIn },
          request,
          reply,
        ),
      login: (request, reply) =>
        login.login({ source: passwordSource, fields: USUAL_FIELDS, includeUser: true }, request, reply),
      changePassword: (request) => passwords.change(request),
      forgotPassword: (request) => mail.answer('password-reset', request),
      resetPassword: (request) => passwords.reset(request),
    },

    inspect(problems) {
      if (users.canUpdate) return [];
      if (endpoints.changePassword?.stated && !outbox)
        problems.add(
          'accounts.endpoints.changePassword',
          `needs ${users.provider?.name ?? ''} to have update(id, changes). Add it.`,
        );
      return ['changePassword'];
    },

    async onApplicationBootstrap() {
      if (devUsername === undefined) return;
      const admin = {
        username: devUsername,
        roles: [roles.admin, ...roles.defaults],
        minPasswordLength: settings.passwordPolicy.minLength,
      };
      await createDevUser(admin, services.creation, services.store.accounts);
    },
  };
}

export function registerEndpoint(
  { limiter, creation, policy, passwordSource, pipeline, answers, signUpSteps }: AccountServices,
  { requireVerifiedEmail }: AccountsSettings,
): RegisterEndpoint {
  return new RegisterEndpoint(
    limiter,
    creation,
    policy,
    passwordSource.lockout,
    pipeline,
    answers,
    requireVerifiedEmail,
    signUpSteps,
  );
}
