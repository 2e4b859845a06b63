import type { OnApplicationShutdown } from '@nestjs/common';
import type { Refusals } from '../../access/refusals.js';
import { callersSession } from '../../accounts/endpoints/callers.js';
import { AuthError } from '../../core/auth-error.js';
import { dataReader } from '../../core/values.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import type { OAuthActions } from '../oauth.controller.js';
import { withParameter } from './return-to.js';
import { exchangeCode, SignInFlow, type SignInEnvironment } from './sign-in-flow.js';
import type { SignInSettings } from './sign-in.options.js';

type Action = NonNullable<OAuthActions['signIn']>;

/** Loaded on demand. */
export function createSignIn(
  providers: readonly SignInSettings[],
  environment: SignInEnvironment,
  refusals: Refusals,
): OAuthActions & OnApplicationShutdown {
  const flows = new Map<unknown, SignInFlow>(
    providers.map((settings) => [settings.name, new SignInFlow(settings, environment)]),
  );
  const flowOf = (request: AuthRequest): SignInFlow => {
    const flow = flows.get(dataReader('provider')(request.params));
    if (flow) return flow;
    throw new AuthError('not_found', { message: 'There is no such provider.' });
  };

  /** For a browser that is on its way: `work` gives where to send it. */
  const redirect =
    (name: string, work: (flow: SignInFlow, request: AuthRequest, reply: Reply) => Promise<string>): Action =>
    async (request, reply) => {
      let flow: SignInFlow | undefined;
      let address: string;
      // The address of this page holds the provider's code.
      reply.header('Referrer-Policy', 'no-referrer');
      try {
        address = await work((flow = flowOf(request)), request, reply);
      } catch (error) {
        const refusal = refusals.report(error, name, request, reply);
        const page = flow?.settings.errorUrl;
        if (page === undefined || !(error instanceof AuthError)) throw refusal;
        address = withParameter(page, 'error', error.errorCode);
      }
      reply.header('Location', address);
      // RFC 9700 §4.12: after a POST, only 303 is sure to drop the body.
      reply.status(request.method === 'POST' ? 303 : 302).send();
    };

  const json =
    (name: string, work: (request: AuthRequest, reply: Reply) => Promise<object>): Action =>
    async (request, reply) => {
      const body = await work(request, reply).catch((error: unknown) => {
        throw refusals.report(error, name, request, reply);
      });
      reply.status(200).send(body);
    };

  return {
    signIn: redirect('the start of a sign-in', (flow, request, reply) => flow.begin(request, reply, request.query)),
    callback: redirect('the callback of a sign-in', (flow, request, reply) => flow.finish(request, reply)),
    callbackByPost: redirect('the callback of a sign-in', (flow, request, reply) => flow.finishPosted(request, reply)),
    link: json('the linking of a provider', async (request, reply) => ({
      url: await flowOf(request).begin(request, reply, request.body, callersSession(request)),
    })),
    exchange: json('the exchange of a code', (request, reply) => exchangeCode(request, reply, environment)),
    onApplicationShutdown() {
      for (const flow of flows.values()) flow.stop();
    },
  };
}
