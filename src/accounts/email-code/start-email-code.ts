import { plainAddress } from '../../core/address.js';
import { failureOf } from '../../core/failure.js';
import type { AccountServices } from '../account-services.js';
import { optionalText } from '../bodies/body-fields.js';
import { readEmail } from '../bodies/credentials.js';
import type { RunningFeature } from '../feature.js';
import { newOpaqueToken } from '../opaque-token.js';
import { mailAddressOf } from '../users/user-source.js';
import { MailboxOwners } from './mailbox-owners.js';
import { MailedCodes } from './mailed-codes.js';

export function startEmailCode(services: AccountServices, register: boolean, page: string | undefined): RunningFeature {
  const { changes, users, outbox, limiter, pipeline, answers, revoker, events, clock } = services;

  const owners = new MailboxOwners(
    users,
    changes,
    services.exclusive,
    services.creation,
    services.passwordChanges,
    services.ownership,
    services.factors,
    services.states,
    services.endings,
    services.outsideChanges,
    revoker.signInStamps,
    register,
  );

  const codes = new MailedCodes(changes, outbox, (email) => owners.claimTo(email), page, clock);

  pipeline.confirmEmail = (user, email) => owners.confirmAddress(user, email);
  services.signInMethods.push({
    isImplicit: true,
    namesOf: (user) => Promise.resolve(mailAddressOf(user) === undefined ? [] : ['a mailed code']),
  });
  services.reproofs.push({
    isIn: (body) => 'challenge' in body || 'token' in body,
    confirm: async (user, request) => owners.confirm(user, await codes.check(request.body)),
  });

  return {
    actions: {
      /** Answers alike for any address. */
      async emailCode(request) {
        await limiter.admit('emailCode', request);
        const email = readEmail(request.body);
        const earlier = optionalText(request.body, 'challenge');
        try {
          return { challenge: await codes.send(email) };
        } catch (error) {
          if (failureOf(error).errorCode !== 'rate_limited') throw error;
          services.refusals.report(error, 'a sign-in mail', request);
          // No mail goes out, so the code that came last must go on working.
          return { challenge: earlier ?? newOpaqueToken().text };
        }
      },
      async emailLogin(request, reply) {
        await limiter.admit('emailLogin', request);
        const claim = await codes.check(request.body).catch((error: unknown) => {
          const { outcome, errorCode } = failureOf(error);
          if (errorCode !== 'validation_failed')
            events.emit({ action: 'login', outcome, errorCode, address: plainAddress(request.ip) });
          throw error;
        });
        return answers.login(await pipeline.run(await owners.signIn(claim, request)), reply);
      },
    },
  };
}
