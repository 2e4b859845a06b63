import type { EndpointDefinitions } from '../endpoints/endpoint.js';
import { FIELD, loginSchema, objectOf } from '../endpoints/schemas.js';
import type { Feature } from '../feature.js';
import { toMailedPage } from '../mail/mail.options.js';

export interface EmailCodeOptions {
  /** Lets users sign in with a code or a link that is mailed to them. Needs `mailer`. */
  emailCode?:
    | boolean
    | {
        /** Makes an account for an address that has none. Default: `false`. */
        register?: boolean;
        /**
         * Your page for the link, which posts its token to `email/login`. `{token}` in it is replaced; without that,
         * `?token=` is added.
         */
        url?: string | undefined;
      };
}

function endpointsOf(hasCookies: boolean): EndpointDefinitions {
  const { text, email } = FIELD;
  return {
    emailCode: {
      method: 'POST',
      path: 'email/code',
      status: 202,
      caller: 'anyone',
      needs: 'mailer',
      schema: {
        summary: 'Ask for a sign-in code by mail',
        body: objectOf({ email }, { challenge: text }),
        answer: objectOf({ challenge: text }),
        refusals: [400, 429],
      },
    },
    emailLogin: {
      method: 'POST',
      path: 'email/login',
      status: 200,
      caller: 'anyone',
      needs: 'mailer',
      schema: {
        summary: "Sign in with a mailed code, or a link's token",
        body: objectOf({}, { challenge: text, code: text, token: text }),
        answer: loginSchema(hasCookies),
        refusals: [400, 401, 429],
      },
    },
  };
}

/** Sign-in by mail. */
export const emailCode: Feature<EmailCodeOptions & { mailer?: unknown }> = {
  options: ['emailCode'],
  configure({ accounts, shared }) {
    const options = accounts?.optIn<Exclude<EmailCodeOptions['emailCode'], boolean | undefined>>('emailCode', [
      'register',
      'url',
    ]);
    if (!accounts || !options) return undefined;
    if (!accounts.has('mailer')) options.problem('needs accounts.mailer. Set it.');
    const register = options.boolean('register') ?? false;
    const page = options.neverUndefined('url').read('url', toMailedPage);
    return {
      endpoints: endpointsOf(shared.cookies !== undefined),
      signsUp: register,
      start: async (services) => (await import('./start-email-code.js')).startEmailCode(services, register, page),
    };
  },
};
