import type { AccountCore } from '../../accounts/account-core.js';
import { PASSWORD, readTexts } from '../../accounts/bodies/text-rules.js';
import { callersSession } from '../../accounts/endpoints/callers.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { sessionDetails } from '../../accounts/sessions/session-details.js';
import type { NewProof } from '../../accounts/sign-in/sign-in.js';
import { type User, withHash } from '../../accounts/users/user-source.js';
import { plainAddress } from '../../core/address.js';
import { failureOf } from '../../core/failure.js';
import { BootError } from '../../core/problems.js';
import { isRecord } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { REAUTHENTICATION } from './reauthentication.endpoints.js';

export function startReauthentication(core: AccountCore): RunningFeature {
  const { limiter, sessions, users, events } = core;
  if (core.endpoints.reauthenticate && !core.store.management)
    throw new BootError(['store: has no part management, which /reauthenticate needs. Add it.']);

  const prove = async (
    user: User,
    request: AuthRequest,
    address: string,
    earlier: readonly string[],
  ): Promise<NewProof> => {
    const { body } = request;
    const method = isRecord(body) ? core.added.reauthenticationMethods.findLast((each) => each.isIn(body)) : undefined;
    if (method) return method.confirm(user, request, earlier);
    const { password } = readTexts(body, { password: PASSWORD });
    await core.passwordCheck.confirm(core.passwordSource, (await withHash(user, users)) ?? user, password, address);
    return { amr: ['pwd'] };
  };

  return {
    handlers: handlersFor(REAUTHENTICATION, {
      /** Issues new tokens in the caller's session. */
      async reauthenticate({ request, reply }) {
        const current = callersSession(request);
        const session = await sessions.requireOwn(current);
        const subject = core.subjects.of(session);
        const address = await limiter.admit('reauthenticate', request);
        const event = {
          action: 'reauthenticate' as const,
          userId: current.accountId,
          address: plainAddress(request.ip),
        };
        try {
          const user = await sessions.activeUser(current, subject, 'credentials_invalid');
          const proof = await prove(user, request, address, sessionDetails(session).amr ?? []);
          const tokens = await core.renewal.reauthenticate(current, subject, proof, { ...event, outcome: 'success' });
          return core.answers.tokens(tokens, reply, !core.cookies?.areIn(request));
        } catch (error) {
          const { outcome, errorCode } = failureOf(error);
          events.emit({ ...event, outcome, errorCode });
          throw error;
        }
      },
    }),
  };
}
