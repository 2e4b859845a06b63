import type { EventAction } from '../../core/event-actions.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { callerOf } from '../../identity/caller.js';
import type { AccountEventMessage } from '../../stores/changes/account-events.js';
import { actorIdOf } from '../endpoints/callers.js';
import { addressOf, type HookContext } from './account-hooks.js';
import type { User } from './user-source.js';

/** What people call an account. */
export function accountName({
  username,
  email,
}: {
  username?: string | undefined;
  email?: string | undefined;
}): string | undefined {
  return username ?? email;
}

/** The administrator behind a request. Their name is kept with the event, since their account may go before the event does. */
export function actorOfRequest(request: AuthRequest | undefined): Pick<AccountEventMessage, 'actorId' | 'actorName'> {
  const caller = callerOf(request);
  if (!caller) return {};
  return {
    actorId: actorIdOf(request),
    actorName: caller.credential.actorId ? undefined : accountName(caller.principal),
  };
}

/** The event of a change to an account. It says whose that is, and who has made the change. */
export function changeEvent(action: EventAction, user: User, context: HookContext, data?: Fields): AccountEventMessage {
  return {
    action,
    outcome: 'success',
    userId: user.id,
    userName: accountName(user),
    ...(context.method === 'admin' && actorOfRequest(context.request)),
    method: context.method,
    address: addressOf(context),
    ...(data && { data }),
  };
}
