import type { AccountCore } from '../../accounts/account-core.js';
import { toAccount } from '../../accounts/account.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { FieldErrors, invalidField } from '../../accounts/bodies/field-errors.js';
import type { OutputOf } from '../../accounts/endpoints/endpoint.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import { SHARED } from '../../accounts/endpoints/shared.endpoints.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { keepLastMethod } from '../../accounts/sign-in/sign-in.js';
import type { User } from '../../accounts/users/user-source.js';
import type { Fields } from '../../core/values.js';
import { EmailChange } from './email-change.js';
import { profileFields } from './profile-fields.js';
import { ACCOUNT_EXPORT, SELF_SERVICE } from './self-service.endpoints.js';

export const ALL = { account: SHARED.account, identities: SHARED.identities, ...SELF_SERVICE };

export async function startSelfService(core: AccountCore, erase: boolean): Promise<RunningFeature> {
  const { users, callers, updates, endpoints } = core;
  const fields = await profileFields(core.settings.registerDto);
  const emailChange = new EmailChange(core);

  // The other columns of the application's table are not its users' to see.
  const profileOf = ({ own, profile }: User): Fields =>
    own ? Object.fromEntries(fields.names.flatMap((name) => (own[name] === null ? [] : [[name, own[name]]]))) : profile;
  const describe = (user: User, { passwordHash }: User): OutputOf<typeof SHARED.account> => ({
    ...toAccount(user),
    profile: profileOf(user),
    hasPassword: passwordHash !== '',
  });

  return {
    adds: {
      emailConfirmations: [(...args) => emailChange.confirm(...args)],
      linkPreviewers: [{ kind: 'email-change', preview: (...args) => emailChange.preview(...args) }],
    },
    handlers: handlersFor(
      { ...ALL, ...ACCOUNT_EXPORT },
      {
        async exportAccount({ request, reply }) {
          const { user } = await callers.of(request, 'exportAccount');
          const all = await core.exports.of(user);
          reply.header('Content-Disposition', 'attachment; filename="account.json"');
          return { ...all, account: { ...all.account, profile: profileOf(user) } };
        },
        async account({ request }) {
          const { user } = await callers.of(request);
          return { ...describe(user, user), emailChange: await emailChange.stateOf(user) };
        },

        async updateAccount({ request }) {
          const { user, context, confirm } = await callers.of(request, 'updateAccount');
          const errors = new FieldErrors();
          // Other fields are dropped, as at register. These two would look as if they had been changed.
          const { email = user.email, password } = pickFields(request.body, ['email', 'password']);
          if (email !== user.email)
            errors.add('email', 'email is changed at an endpoint of its own, which confirms the address');
          if (password !== undefined) errors.add('password', 'password is changed at an endpoint of its own');
          const sent = pickFields(request.body, ['username', ...fields.names]);
          const profile = await fields.read(
            sent,
            { username: user.username, email: user.email, ...profileOf(user) },
            errors,
          );
          errors.throwIfAny();
          const changes = { username: sent.username as string | undefined, profile };
          return describe(await updates.update(user.id, changes, context, { confirm }), user);
        },

        async removeAccount({ request, reply }) {
          const { user, context, confirm } = await callers.of(request);
          await core.removal.remove(user.id, context, { confirm, erase });
          core.cookies?.clear(reply);
        },

        async changeEmail({ request, read, sent }) {
          const owner = await callers.of(request, 'changeEmail');
          if (sent().cancel === true) return emailChange.cancel(owner);
          const { email } = read(['email']);
          if (email === undefined) throw invalidField('email', 'email is required');
          return emailChange.request(owner, email);
        },

        async setPassword({ request, read }) {
          const { session, user, context, confirm } = await callers.of(request, 'setPassword');
          const { password } = read(['password'], { password: core.policy.rulesFor(withoutPassword(user)) });
          if ((user.username ?? user.email) === undefined)
            throw invalidField('password', 'password needs a name to sign in with. Give the account a username first');
          await core.policy.requireUnbreached(password);
          await core.passwordChanges.change(session, password, {
            context,
            confirm: () => confirm().then(withoutPassword),
          });
        },

        async identities({ request }) {
          const links = await core.links.listOf((await callers.of(request)).user.id);
          return [...new Set(links.map(({ provider }) => provider))].sort().map((provider) => ({
            provider,
            suspended: links.every((link) => link.provider !== provider || link.isSuspended),
          }));
        },

        async removeIdentity({ request, params: { provider } }) {
          const { user, context, confirm } = await callers.of(request);
          await core.unlinking.unlink(user.id, provider, context, async () =>
            keepLastMethod(await confirm(), provider, core.added.signInMethods),
          );
        },
      },
    ),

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

function withoutPassword(user: User): User {
  if (user.passwordHash === '') return user;
  throw invalidField('password', 'password is set already. Change it with the current one');
}
