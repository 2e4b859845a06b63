import type { SecuredRule } from '../../access/secured/secured-rule.js';
import type { AccountCore } from '../../accounts/account-core.js';
import { toAccount } from '../../accounts/account.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import type { AdminPort } from '../../accounts/ports.js';
import { sessionList } from '../../accounts/sessions/session-list.js';
import { describeSession } from '../../accounts/sessions/sessions.js';
import type { RemovalCheck } from '../../accounts/users/account-removal.js';
import { accountName, actorOfRequest } from '../../accounts/users/change-event.js';
import { existingUser, mailAddressOf, type User, withHash } from '../../accounts/users/user-source.js';
import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import type { AdminAction } from '../../core/event-actions.js';
import { failureOf } from '../../core/failure.js';
import { dataReader } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { AccountEventMessage } from '../../stores/changes/account-events.js';
import { AdminRule } from './admin-rule.js';
import { ADMIN } from './admin.endpoints.js';
import { Administrators } from './administrators.js';
import { AuditSearch } from './audit-search.js';
import { Impersonation } from './impersonation.js';
import { Rank } from './rank.js';
import { signInStateOf } from './sign-in-state.js';
import { adminContext, UserAdmin } from './user-admin.js';

export function startAdmin(core: AccountCore, rule: SecuredRule): RunningFeature {
  const { users, changes, administration, removal, sessions, revoker, events, principals, roles } = core;
  const adminRule = new AdminRule(core, rule);
  const administrators = new Administrators(core, adminRule);
  const rank = new Rank(principals, roles);
  const accounts = new UserAdmin(core, administrators, rank, roles.defaults);
  const impersonation = new Impersonation(core, administrators, rank);
  const search =
    core.auditTrail && new AuditSearch(core.auditTrail, users, core.jwt.idPrefix ?? '', core.store.organizations);
  // The application and the command line are the way back in, and may remove anyone.
  const keepLast: RemovalCheck = async (user, { request }) =>
    request && administrators.requireOneLeft(user, undefined, request);
  const userOf = (request: AuthRequest): Promise<User> => existingUser(users, dataReader('id')(request.params));

  /** Records who has tried to do it. `work` commits the event of a success with its change. */
  const audited = async <T>(
    action: AdminAction,
    request: AuthRequest,
    work: (event: AccountEventMessage) => Promise<T>,
  ): Promise<T> => {
    const about = { ...actorOfRequest(request), address: plainAddress(request.ip) };
    const event: AccountEventMessage = { action: `admin.${action}`, outcome: 'success', ...about };
    try {
      return await work(event);
    } catch (error) {
      const { outcome, errorCode } = failureOf(error);
      events.emit({ ...event, outcome, errorCode });
      throw error;
    }
  };
  const onUser: AdminPort['change'] = (action, request, work) =>
    audited(action, request, async (event) => {
      const user = await userOf(request);
      Object.assign(event, { userId: user.id, userName: accountName(user) });
      await rank.requireOver(request, user);
      return work(user, event);
    });
  /** It is for work that is one change, and calls no hook before its commit. */
  const change: AdminPort['change'] = (action, request, work) =>
    onUser(action, request, (user, event) =>
      changes.run(user.id, async () => {
        const answer = await work(user, event);
        events.emit(event);
        return answer;
      }),
    );

  return {
    adds: { admin: { change }, removalChecks: [keepLast] },
    handlers: handlersFor(ADMIN, {
      adminUsers({ sent, read }) {
        return accounts.list(
          pickFields(sent(), ['search', 'role', 'disabled', 'limit', 'cursor']),
          read(['order']).order,
        );
      },
      async adminUser({ request, read }) {
        const user = await userOf(request);
        return { ...toAccount(user), ...(read().include && { signIn: await signInStateOf(core, user) }) };
      },
      adminSessions: async ({ request, sent }) =>
        sessionList((await sessions.listOf((await userOf(request)).id)).map(describeSession), sent()),
      adminAudit: (call) => search?.page(call) ?? { items: [] },

      adminCreateUser: ({ request }) =>
        audited('create', request, async (event) =>
          toAccount(
            await accounts.create(request, (user) =>
              events.emit({ ...event, userId: user.id, userName: accountName(user), data: { roles: user.roles } }),
            ),
          ),
        ),
      adminUpdateUser: ({ request }) =>
        onUser('update', request, async (user, event) => {
          await accounts.update(user, request, ({ roles, disabled, ...edits }) =>
            events.emit({ ...event, data: { roles, disabled, fields: Object.keys(edits) } }),
          );
          return toAccount(await userOf(request));
        }),
      adminRemoveUser: ({ request, read }) =>
        onUser('remove', request, ({ id }, event) =>
          removal.remove(id, adminContext(request), { event, erase: read().erase }),
        ),
      adminEndSessions: ({ request }) => change('logout', request, ({ id }) => administration.revokeSessions(id)),
      adminEndSession: ({ request, params }) =>
        change('logout', request, async ({ id }, event) => {
          const session = (await sessions.listOf(id)).find((each) => each.id === params.sessionId);
          if (!session) throw new AuthError('not_found', { message: 'The account has no session with this id.' });
          event.data = { session: session.id };
          await revoker.endSession(session.id);
        }),
      adminResetMfa: ({ request }) =>
        change('mfa_reset', request, ({ id }) => core.factors.reset(id, adminContext(request))),
      adminUnlock: ({ request }) =>
        change('unlock', request, ({ id }) => administration.unlock(id, adminContext(request))),
      adminResetPassword: ({ request }) =>
        change('password_reset', request, async (user) => {
          await core.externalPasswords.refuseOwnPassword((await withHash(user, users)) ?? user);
          if (user.disabled || mailAddressOf(user) === undefined)
            throw invalidField('email', 'email is missing, or the account is disabled');
          await core.outbox?.post(
            'password-reset',
            user,
            request,
            await core.outbox.reserve('password-reset', user.id),
          );
          return { message: 'A mail is on its way.' };
        }),
      impersonate: ({ request }) =>
        onUser('impersonate', request, async (user, event) => {
          const answer = await impersonation.tokenAs(user, request);
          // The token is handed out only once its event is committed.
          await events.withWrite(event, () => Promise.resolve());
          return answer;
        }),
    }),

    inspect(problems) {
      const { provider } = users;
      if (provider && !core.providers.has(provider, ['list', 'update', 'remove']))
        problems.add(
          'accounts.admin',
          `needs ${provider.name} to have list(query), update(id, changes) and remove(id). Add them.`,
        );
      return core.auditTrail ? [] : ['adminAudit'];
    },
  };
}
