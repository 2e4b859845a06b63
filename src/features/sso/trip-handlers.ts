import { HttpException } from '@nestjs/common';
import type { AccountCore } from '../../accounts/account-core.js';
import { optionalText } from '../../accounts/bodies/body-fields.js';
import { callersSession } from '../../accounts/endpoints/callers.js';
import type { Endpoint } from '../../accounts/endpoints/endpoint.js';
import { type HandlerCall, handlersFor } from '../../accounts/endpoints/handlers.js';
import type { Action } from '../../accounts/endpoints/mounted-endpoint.js';
import type { Onward } from '../../accounts/sign-in/onward.js';
import { AuthError } from '../../core/auth-error.js';
import { dataReader, scalarText } from '../../core/values.js';
import { AnotherAccount } from '../../federation/linked-accounts.js';
import { SignInPurposes } from '../../federation/sign-in-purpose.js';
import { beyondLogin, redirect } from '../../federation/trips.js';
import { NotVouchedFor } from './connection-accounts.js';
import type { ConnectionClients } from './connection-clients.js';
import { addressesOf } from './connection-rows.js';
import type { ConnectionTests, TestStep } from './connection-tests.js';
import type { Connections } from './connections.js';
import { REFUSED_TRIPS, RESUME, type SsoFlow } from './sso-flow.js';
import type { ConnectionRow } from './sso-tables.js';
import { SSO_CALLS, SSO_TRIPS } from './sso.endpoints.js';

export interface TripSettings {
  readonly returnTo: readonly string[];
  readonly errorUrl: string | undefined;
}

type Exchange = Pick<HandlerCall<Endpoint>, 'request' | 'reply'>;

/** The endpoints that a browser passes on its way to a provider and back. */
export function tripHandlers(
  core: AccountCore,
  { returnTo, errorUrl }: TripSettings,
  {
    flow,
    tests,
    connections,
    clients,
  }: { flow: SsoFlow; tests: ConnectionTests; connections: Connections; clients: ConnectionClients },
): Record<string, Action> {
  const { limiter, added } = core;
  const purposes = new SignInPurposes(core.trustedOrigins, core.settings.recentSignInSeconds, core.cookies, core.clock);
  const allowed = (): string[] => [...returnTo, ...(added.pages ? [added.pages.address('login')] : [])];
  const existing = async (id: unknown): Promise<ConnectionRow> => {
    const row = await connections.find(id);
    if (row) return row;
    throw new AuthError('not_found', { message: 'There is no such connection.' });
  };

  /** `work` gives where to send the browser. Only a test may end in something to show. */
  const onward = (name: string, exchange: Exchange, work: () => Promise<TestStep | string>): Promise<void> => {
    const { request, reply } = exchange;
    const pageFor = (error: HttpException): string | undefined => {
      const wanted = REFUSED_TRIPS.get(error)?.returnTo ?? scalarText(dataReader('returnTo')(request.query));
      const cause = error instanceof NotVouchedFor ? 'domain' : error instanceof AnotherAccount ? 'another' : undefined;
      return errorUrl ?? added.pages?.address('sso', { returnTo: beyondLogin(wanted, added.pages), cause });
    };
    const next = async (): Promise<Onward | undefined> => {
      const step = await work();
      if (typeof step === 'string') return step;
      if ('onward' in step) return step.onward;
      reply.header('X-Content-Type-Options', 'nosniff');
      reply.status(200).send(step.result);
      return undefined;
    };
    return redirect(core, name, exchange, next, pageFor);
  };

  return handlersFor(
    { ...SSO_TRIPS, ...SSO_CALLS },
    {
      sso: ({ request, reply }) =>
        onward('the start of a single sign-on', { request, reply }, async () => {
          await limiter.countStart('sso', request);
          const [ticket, begun, id] = ['test', RESUME, 'connection'].map((name) => optionalText(request.query, name));
          if (ticket !== undefined) return tests.begin(ticket, reply);
          if (begun !== undefined) return { onward: await flow.resume(await existing(id), begun, request) };
          return flow.begin(request.query, purposes.of(request), allowed(), reply);
        }),
      async linkSso({ request, reply, sent }) {
        await limiter.countStart('sso', request);
        return { url: (await flow.begin(sent(), { session: callersSession(request) }, allowed(), reply)).address };
      },
      async ssoLookup({ request, read }) {
        await limiter.countStart('sso', request);
        return { sso: (await flow.find(read())) !== undefined };
      },
      ssoCallback: ({ request, reply, params }) =>
        onward('the callback of a single sign-on', { request, reply }, async () => {
          await limiter.countStart('ssoCallback', request);
          const row = await existing(params.connectionId);
          const answer = new URLSearchParams(request.url.replace(/^[^?]*/, ''));
          const test =
            row.type === 'oidc' ? await tests.finish(row, answer.get('state') ?? '', request, reply) : undefined;
          return test ?? flow.finish(row, answer, request, reply);
        }),
      // Checking a signed document is work, and strangers can post one.
      ssoCallbackByPost: ({ request, reply, params }) =>
        onward('the callback of a single sign-on', { request, reply }, () =>
          limiter.countAttempt('ssoCallbackByPost', request, async () => {
            const row = await existing(params.connectionId);
            const test =
              row.type === 'saml'
                ? await tests.finish(row, optionalText(request.body, 'RelayState') ?? '', request, reply)
                : undefined;
            return test ?? flow.finishPosted(row, request, reply);
          }),
        ),
      async ssoMetadata({ params, reply }) {
        const row = await existing(params.connectionId);
        if (row.type !== 'saml') throw new AuthError('not_found', { message: 'This connection needs no metadata.' });
        const xml = await clients.withNew(row, undefined, (client) => client.metadata?.(addressesOf(row).redirectUri));
        reply.header('Content-Type', 'application/samlmetadata+xml');
        reply.status(200).send(xml);
      },
    },
  );
}
