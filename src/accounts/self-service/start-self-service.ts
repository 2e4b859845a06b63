import type { AccountServices } from '../account-services.js';
import type { Endpoints } from '../endpoints/endpoint.js';
import type { RunningFeature } from '../feature.js';
import type { AccountsSettings } from '../shared.options.js';
import { AccountEndpoints } from './account-endpoints.js';
import { EmailChange } from './email-change.js';
import { profileFields } from './profile-fields.js';
import { SignInMethodEndpoints } from './sign-in-method-endpoints.js';

export async function startSelfService(
  services: AccountServices,
  endpoints: Endpoints,
  { registerDto }: AccountsSettings,
): Promise<RunningFeature> {
  const { users, callers, updates, mailedTokens, revoker } = services;
  const account = new AccountEndpoints(
    callers,
    await profileFields(registerDto),
    updates,
    services.removal,
    services.cookies,
  );
  const emailChange = new EmailChange(
    services.changes,
    callers,
    users,
    mailedTokens,
    services.outbox,
    updates,
    revoker.signInStamps,
  );
  const methods = new SignInMethodEndpoints(
    callers,
    services.links,
    services.unlinking,
    services.signInMethods,
    services.policy,
    services.passwordChanges,
  );
  services.emailConfirmations.push((...args) => emailChange.confirm(...args));

  return {
    actions: {
      account: (request) => account.show(request),
      updateAccount: (request) => account.update(request),
      removeAccount: (request, reply) => account.remove(request, reply),
      changeEmail: (request) => emailChange.request(request),
      setPassword: (request) => methods.setPassword(request),
      identities: (request) => methods.identities(request),
      removeIdentity: (request) => methods.removeIdentity(request),
    },

    inspect(problems) {
      const lacking = [
        ...(users.canUpdate ? [] : ['updateAccount', 'setPassword'].map((name) => [name, 'update(id, changes)'])),
        ...(users.canRemove ? [] : [['removeAccount', 'remove(id)']]),
      ];
      for (const [name = '', method = ''] of lacking.filter(([each]) => endpoints[each ?? '']))
        problems.add(
          'accounts.selfService',
          `needs ${users.provider?.name ?? ''} to have ${method}. Add it, or set endpoints.${name} to false.`,
        );
      return [];
    },
  };
}
