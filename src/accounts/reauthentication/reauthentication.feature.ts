import { BootError } from '../../core/problems.js';
import { FIELD, objectOf, tokenFields } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';

/** Lets a user prove again who they are, for what needs a recent sign-in. */
export const reauthentication: Feature = {
  configure: ({ accounts, shared }) =>
    accounts && {
      endpoints: {
        reauthenticate: {
          method: 'POST',
          path: 'reauthenticate',
          status: 200,
          caller: 'signed in',
          needs: 'recent sign-ins',
          schema: {
            summary: 'Prove again who you are',
            body: objectOf(
              {},
              { password: FIELD.password, code: FIELD.text, challenge: FIELD.text, passkey: { type: 'object' } },
            ),
            answer: objectOf(tokenFields(shared.cookies !== undefined)),
            refusals: [400, 429],
          },
        },
      },
      async start(
        { limiter, sessions, renewal, subjects, passwordSource, passwordCheck, reproofs, answers, events, store },
        endpoints,
      ) {
        if (endpoints.reauthenticate && !store.management)
          throw new BootError(['store: has no part management, which /reauthenticate needs. Add it.']);
        const { Reauthentication } = await import('./reauthentication.js');
        const endpoint = new Reauthentication(
          limiter,
          sessions,
          renewal,
          subjects,
          passwordSource,
          passwordCheck,
          reproofs,
          events,
        );
        return {
          actions: { reauthenticate: async (request, reply) => answers.tokens(await endpoint.run(request), reply) },
        };
      },
    },
};
