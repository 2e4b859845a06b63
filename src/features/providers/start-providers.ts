import { HttpException } from '@nestjs/common';
import type { AccountCore } from '../../accounts/account-core.js';
import { optionalText } from '../../accounts/bodies/body-fields.js';
import { callersSession } from '../../accounts/endpoints/callers.js';
import type { Endpoint } from '../../accounts/endpoints/endpoint.js';
import { type HandlerCall, handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { type Onward } from '../../accounts/sign-in/onward.js';
import type { User } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import { dataReader } from '../../core/values.js';
import { redirect, tripsOf } from '../../federation/trips.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import { AppSignIn } from './app-sign-in.js';
import { pageAfter } from './failed-trips.js';
import { KeptTokens } from './kept-tokens.js';
import { ProviderFlow, RESUME } from './provider-flow.js';
import { PROVIDERS, REDIRECTS } from './providers.endpoints.js';
import type { SignInEntry } from './sign-in-entries.js';
import { type Purpose, SignInPurposes } from '../../federation/sign-in-purpose.js';

const ALL = { ...REDIRECTS, ...PROVIDERS };

export async function startProviders(core: AccountCore, entries: readonly SignInEntry[]): Promise<RunningFeature> {
  const { store, users, links, limiter, sessions, endpoints, added, clock } = core;
  const { requests, accounts, codes, ending } = tripsOf(core);
  const apps = new AppSignIn(core, accounts, codes);
  const purposes = new SignInPurposes(core.trustedOrigins, endpoints.link?.rule?.maxAgeSeconds, core.cookies, clock);

  const kept = new KeptTokens(core);
  const flows = new Map<unknown, ProviderFlow>();
  for (const entry of entries) {
    const protocol = await entry.protocol.start(store.oneTimeTokens);
    flows.set(entry.name, new ProviderFlow(entry, protocol, requests, accounts, ending, kept));
    if (entry.protocol.keepsTokens) kept.providers.set(entry.name, protocol);
  }
  const linkedProviders = async ({ id }: User): Promise<string[]> =>
    (await links.listOf(id))
      .filter((link) => !link.isSuspended && flows.has(link.provider))
      .map(({ provider }) => provider);

  const flowOf = (request: AuthRequest): ProviderFlow => {
    const flow = flows.get(dataReader('provider')(request.params));
    if (flow) return flow;
    throw new AuthError('not_found', { message: 'There is no such provider.' });
  };

  const begin = async (
    request: AuthRequest,
    reply: Reply,
    input: unknown,
    purpose: Purpose,
  ): ReturnType<ProviderFlow['begin']> => {
    const flow = flowOf(request);
    await limiter.countStart('signIn', request);
    if (purpose.session) await sessions.requireOwn(purpose.session);
    return flow.begin(request, reply, input, purpose, added.pages?.address('login'));
  };
  /** For a browser that is on its way: `work` gives where to send it. */
  const onward =
    (name: string, work: (request: AuthRequest, reply: Reply) => Promise<Onward>) =>
    ({ request, reply }: Pick<HandlerCall<Endpoint>, 'request' | 'reply'>): Promise<void> => {
      const { errorUrl, name: provider } = flowOf(request).settings;
      const pageFor = (error: HttpException): string | undefined =>
        errorUrl ?? (added.pages && pageAfter(error, request, provider, added.pages));
      return redirect(core, name, { request, reply }, () => work(request, reply), pageFor);
    };

  return {
    implementation: kept,
    adds: {
      providerSources: new Map(entries.map(({ name, protocol }) => [name, protocol.source])),
      unlinkCleanUps: [(accountId, provider) => kept.drop(accountId, provider)],
      signInMethods: [{ namesOf: linkedProviders }],
    },
    inspect(problems) {
      for (const { name } of users.canUpdate ? [] : entries.filter(({ protocol }) => protocol.setsRoles))
        problems.add(
          `signIn.${name}.roles`,
          `needs ${users.provider?.name ?? ''} to have update(id, changes). Add it.`,
        );
      return [];
    },
    handlers: handlersFor(ALL, {
      signInMetadata({ request, reply }) {
        const xml = flowOf(request).metadata(request);
        reply.header('Content-Type', 'application/samlmetadata+xml');
        reply.status(200).send(xml);
      },
      signIn: onward('the start of a sign-in', async (request, reply) => {
        const begun = optionalText(request.query, RESUME);
        if (begun === undefined) return (await begin(request, reply, request.query, purposes.of(request))).onward;
        await limiter.countStart('signIn', request);
        return flowOf(request).resume(begun, request);
      }),
      callback: onward('the callback of a sign-in', (request, reply) => flowOf(request).finish(request, reply)),
      callbackByPost: onward('the callback of a sign-in', async (request, reply) => {
        // Checking a signed document is work, and strangers can post one.
        const finish = (): Promise<string> => flowOf(request).finishPosted(request, reply);
        return flowOf(request).settings.protocol.hasMetadata
          ? limiter.countAttempt('callback', request, finish)
          : finish();
      }),
      link: async ({ request, reply }) => ({
        url: (await begin(request, reply, request.body, { session: callersSession(request) })).address,
      }),
      signInWithToken: ({ request, reply, read }) =>
        limiter.admitAttempt('signInWithToken', request, async () =>
          core.answers.login(await apps.run(flowOf(request), read(), request), reply),
        ),
    }),
    stop() {
      for (const flow of flows.values()) flow.stop();
    },
  };
}
