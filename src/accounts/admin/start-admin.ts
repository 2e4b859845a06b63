import type { SecuredRule } from '../../access/secured/secured-rule.js';
import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import { failureOf } from '../../core/failure.js';
import { dataReader } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { KeyOwner } from '../../stores/api-key-store.js';
import type { AccountEventMessage } from '../../stores/changes/account-events.js';
import type { AccountServices } from '../account-services.js';
import { toAccount } from '../account.js';
import { optionalText } from '../bodies/body-fields.js';
import { invalidField } from '../bodies/field-errors.js';
import { actorIdOf } from '../endpoints/callers.js';
import type { Action } from '../endpoints/endpoint.js';
import type { RunningFeature } from '../feature.js';
import { sessionList } from '../sessions/session-list.js';
import { describeSession } from '../sessions/sessions.js';
import type { Page } from '../users/account-query.js';
import { cutPage, readPaging } from '../users/paging.js';
import { existingUser, mailAddressOf, type User, withHash } from '../users/user-source.js';
import { AdminRule } from './admin-rule.js';
import { Administrators } from './administrators.js';
import { Impersonation } from './impersonation.js';
import { Rank } from './rank.js';
import { adminContext, UserAdmin } from './user-admin.js';

export function startAdmin(services: AccountServices, rule: SecuredRule): RunningFeature {
  const { users, changes, editor, removal, sessions, revoker, shared, events } = services;
  const { principals, roles, revocations, clock } = services;
  const adminRule = new AdminRule(rule, principals, services.identity, roles, services.providers, clock);
  const administrators = new Administrators(users, changes, roles, adminRule, revoker, removal);
  const rank = new Rank(principals, roles);
  const accounts = new UserAdmin(
    changes,
    users,
    administrators,
    rank,
    roles.defaults,
    services.creation,
    services.updates,
    editor,
  );
  const impersonation = new Impersonation(
    changes,
    revoker,
    users,
    administrators,
    rank,
    sessions,
    services.signer,
    revocations,
    services.jwt,
    clock,
  );
  // The application and the command line are the way back in, and may remove anyone.
  removal.checks.unshift(
    async (user, { request }) => request && administrators.requireOneLeft(user, undefined, request),
  );

  const param = ({ params }: AuthRequest, name: string): unknown => dataReader(name)(params);
  const named = (request: AuthRequest): Promise<User> => existingUser(users, param(request, 'id'));
  const keysOf = ({ id }: User): KeyOwner => ({ ownerKind: 'account', ownerId: id });

  /** Records who has tried to do it. `work` commits the event of a success with its change. */
  const audited =
    (action: string, work: (request: AuthRequest, event: AccountEventMessage) => Promise<unknown>): Action =>
    async (request) => {
      const address = plainAddress(request.ip);
      const event: AccountEventMessage = {
        action: `admin.${action}`,
        outcome: 'success',
        actorId: actorIdOf(request),
        address,
      };
      try {
        return await work(request, event);
      } catch (error) {
        const { outcome, errorCode } = failureOf(error);
        events.emit({ ...event, outcome, errorCode });
        throw error;
      }
    };
  const onUser = (
    action: string,
    work: (user: User, request: AuthRequest, event: AccountEventMessage) => Promise<unknown>,
  ): Action =>
    audited(action, async (request, event) => {
      const user = await named(request);
      event.userId = user.id;
      await rank.requireOver(request, user);
      return work(user, request, event);
    });
  /** For work that is one change, and calls no hook before its commit. */
  const changing = (action: string, work: Parameters<typeof onUser>[1]): Action =>
    onUser(action, (user, request, event) =>
      changes.run(user.id, async () => {
        const answer = await work(user, request, event);
        events.emit(event);
        return answer;
      }),
    );

  return {
    actions: {
      adminUsers: (request) => accounts.list(request),
      adminUser: async (request) => toAccount(await named(request)),
      adminSessions: async (request) =>
        sessionList((await sessions.listOf((await named(request)).id)).map(describeSession), request.query),
      adminKeys: async (request) => shared.apiKeys?.list(keysOf(await named(request)), request.query),
      adminAudit: (request) => auditPage(services.auditTrail, request.query),
      adminCreateUser: audited('create', async (request, event) =>
        toAccount(
          await accounts.create(request, ({ id, roles }) => events.emit({ ...event, userId: id, data: { roles } })),
        ),
      ),
      adminUpdateUser: onUser('update', async (user, request, event) => {
        await accounts.update(user, request, ({ roles, disabled, ...edits }) =>
          events.emit({ ...event, data: { roles, disabled, fields: Object.keys(edits) } }),
        );
        return toAccount(await named(request));
      }),
      adminRemoveUser: onUser('remove', ({ id }, request, event) =>
        removal.remove(id, adminContext(request), { event }),
      ),
      adminEndSessions: changing('logout', ({ id }) => editor.revokeSessions(id)),
      adminEndSession: changing('logout', async ({ id }, request, event) => {
        const session = (await sessions.listOf(id)).find((each) => each.id === param(request, 'sessionId'));
        if (!session) throw new AuthError('not_found', { message: 'The account has no session with this id.' });
        event.data = { session: session.id };
        await revoker.endSession(session.id);
      }),
      adminResetMfa: changing('mfa_reset', ({ id }, request) => services.factors.reset(id, adminContext(request))),
      adminUnlock: changing('unlock', ({ id }, request) => editor.unlock(id, adminContext(request))),
      adminResetPassword: changing('password_reset', async (user) => {
        await services.externalPasswords.refuseOwnPassword((await withHash(user, users)) ?? user);
        if (user.disabled || mailAddressOf(user) === undefined)
          throw invalidField('email', 'email is missing, or the account is disabled');
        await services.outbox?.post('password-reset', user, await services.outbox.reserve('password-reset', user.id));
        return { message: 'A mail is on its way.' };
      }),
      adminRemoveKey: changing('api_key_remove', async (user, request) =>
        shared.apiKeys?.remove(keysOf(user), param(request, 'keyId'), request),
      ),
      impersonate: onUser('impersonate', async (user, request, event) => {
        const answer = await impersonation.tokenAs(user, request);
        // The token is handed out only once its event is committed.
        await events.withWrite(event, () => Promise.resolve());
        return answer;
      }),
    },
    inspect(problems) {
      const { provider } = users;
      if (provider && !services.providers.has(provider, ['list', 'update', 'remove']))
        problems.add(
          'accounts.admin',
          `needs ${provider.name} to have list(query), update(id, changes) and remove(id). Add them.`,
        );
      return services.auditTrail ? [] : ['adminAudit'];
    },
  };
}

async function auditPage(trail: AccountServices['auditTrail'], query: unknown): Promise<Page<object>> {
  const { limit, after } = readPaging(query);
  const filter = Object.fromEntries(
    ['userId', 'action', 'from', 'to']
      .map((name) => [name, optionalText(query, name)])
      .filter(([, value]) => value !== undefined),
  ) as Record<string, string>;
  for (const name of ['from', 'to'])
    if (name in filter && Number.isNaN(Date.parse(filter[name] ?? '')))
      throw invalidField(name, `${name} must be a time in ISO 8601`);
  const most = Math.min(limit, 999);
  return cutPage(
    (await trail?.query({ ...filter, before: after || undefined, limit: most + 1 })) ?? [],
    most,
    ({ id }) => id,
  );
}
