import type { Type } from '@nestjs/common';
import type { Handler } from '../access/handler.js';
import type { Problems } from '../core/problems.js';
import { hasMethods } from '../core/values.js';
import type { ProviderFinder } from '../nest/provider-finder.js';
import { accountCalls, type AccountCalls } from './account-calls.js';
import { type AccountCore, createAccountCore, type ModuleServices } from './account-core.js';
import { addShare, noAdditions } from './additions.js';
import type { ConfiguredAccounts } from './configure-features.js';
import type { Action } from './endpoints/mounted-endpoint.js';
import type { RunningFeature } from './feature.js';
import type { AccountsSettings } from './shared.options.js';
import { HOOKS } from './users/account-hooks.js';
import type { UserSource } from './users/user-source.js';

/** Accounts, as the rest of the module sees them. */
export interface Accounts {
  readonly core: AccountCore;
  readonly calls: AccountCalls;
  actionOf(handler: Handler): Action | undefined;
  /** Returns what stands behind the service of the feature with this id. */
  implementationOf(feature: string): object | undefined;
  /** Checks the providers that the options name, once they exist. Returns the endpoints that they cannot serve. */
  inspect(problems: Problems, handlers: readonly Handler[]): string[];
  /** Whether one of those providers is made for each request. */
  needsRequest(): boolean;
  onApplicationBootstrap(): Promise<void>;
  beforeApplicationShutdown(): Promise<void>;
  onApplicationShutdown(): void;
}

/** Loaded on demand, so that an application which only verifies tokens never loads what accounts need. */
export async function createAccounts(
  { isOn, shared, features, endpoints, egress }: ConfiguredAccounts,
  module: ModuleServices,
): Promise<Accounts> {
  const { providers } = module;
  const ownUsers = shared.users ?? features.find(({ users }) => users)?.users;
  const actions = new Map<string, Action>();
  const added = noAdditions();
  const core = await createAccountCore(module, { shared, endpoints, actions, egress, ownUsers }, added);

  const running: RunningFeature[] = [];
  for (const feature of features) {
    const started = await feature.start(core);
    running.push(started);
    addShare(added, started.adds ?? {}, feature.id);
    for (const [name, action] of Object.entries(started.handlers ?? {})) actions.set(name, action);
  }
  module.identity.accept(added.credentials, added.keyVerifier);
  module.refusals.navigation = added.pages?.navigation;

  return {
    core,
    calls: accountCalls(core),
    implementationOf: (id) => running[features.findIndex((feature) => feature.id === id)]?.implementation,
    actionOf: (handler) =>
      handler.endpoint === undefined
        ? running.map((feature) => feature.actionOf?.(handler)).find(Boolean)
        : actions.get(handler.endpoint),

    inspect(problems, handlers) {
      const hasUsers = core.binder.inspect(problems);
      inspectProviders(shared, hasUsers ? core.users : undefined, providers, problems);
      // A feature that asks a provider which is missing meets the same problem again, and it is listed once.
      return running.flatMap(
        (feature) => problems.attempt('accounts.users', () => feature.inspect?.(problems, handlers)) ?? [],
      );
    },

    needsRequest: () =>
      [
        shared.users,
        shared.hasher,
        shared.mail?.mailer,
        shared.hooks,
        ...features.flatMap((feature) => feature.providers ?? []),
      ].some((each) => typeof each === 'function' && providers.isScoped(each as Type)),

    async onApplicationBootstrap() {
      if (isOn || features.some(({ ownHandlers }) => ownHandlers)) await core.passwordCheck.decoy();
      for (const feature of running) await feature.onApplicationBootstrap?.();
    },
    async beforeApplicationShutdown() {
      await module.storage.jobs.drain();
      for (const feature of running) await feature.flush?.();
    },
    onApplicationShutdown() {
      for (const feature of running) feature.stop?.();
    },
  };
}

function inspectProviders(
  { hasher, mail, hooks }: AccountsSettings,
  users: UserSource | undefined,
  providers: ProviderFinder,
  problems: Problems,
): void {
  const find = (option: string, type: unknown, ...methods: string[]): unknown =>
    typeof type === 'function' && problems.attempt(`accounts.${option}`, () => providers.find(type as Type, methods));
  find('password.hasher', hasher, 'hash', 'verify');
  find('mailer', mail?.mailer, 'send');
  const hasHook = (name: string): boolean =>
    typeof hooks === 'function' ? providers.has(hooks, [name]) : hasMethods(hooks, name);
  if (find('hooks', hooks) && !HOOKS.some(hasHook))
    problems.add('accounts.hooks', `has none of the methods ${HOOKS.join(', ')}.`);

  const name = users?.provider?.name ?? '';
  if (mail && users?.canUpdate === false)
    problems.add('accounts.mailer', `needs ${name} to have update(id, changes). Add it.`);
  if (hasHook('afterRegister') && users?.canRemove === false)
    problems.add(
      'accounts.hooks.afterRegister',
      `needs ${name} to have remove(id), to undo an account when the hook fails. Add it.`,
    );
}
