import type { Type } from '@nestjs/common';
import type { Problems } from '../core/problems.js';
import { accountParts, type AccountParts, type AccountsEnvironment } from './account-parts.js';
import { createDevUser } from './dev-user.js';
import { createActions, type Entrance } from './endpoints/actions.js';
import { isAuthController } from './endpoints/auth.controller.js';
import type { Action, GeneratedActions } from './endpoints/endpoint-runner.js';
import type { EndpointName } from './endpoints/endpoints.options.js';

export interface Accounts {
  readonly parts: AccountParts;
  readonly entrance: Entrance;
  actionOf(type: Type, method: string): Action | undefined;
  /** Checks the providers that the options name, once they exist. Gives the endpoints that they cannot serve. */
  inspect(problems: Problems): EndpointName[];
  /** Whether one of those providers is made for each request. */
  needsRequest(): boolean;
  onApplicationBootstrap(): Promise<void>;
  beforeApplicationShutdown(): Promise<void>;
}

/** Loaded on demand, so that an application which only verifies tokens never loads what accounts need. */
export async function createAccounts(environment: AccountsEnvironment): Promise<Accounts> {
  const { settings, ownHandlers, roles, storage, providers } = environment;
  const parts = await accountParts(environment);
  const { generated, own, entrance } = await createActions(environment, parts);
  return {
    parts,
    entrance,

    actionOf(type, method) {
      if (isAuthController(type)) return generated[method as keyof GeneratedActions];
      const handler = ownHandlers.find((each) => each.type === type && each.method === method);
      return handler && own.get(handler);
    },

    inspect(problems) {
      const { hasher, mail, users, endpoints } = settings;
      if (typeof hasher === 'function')
        problems.attempt('accounts.password.hasher', () => providers.find(hasher, ['hash', 'verify']));
      const mailer = mail?.mailer;
      if (typeof mailer === 'function') problems.attempt('accounts.mailer', () => providers.find(mailer, ['send']));
      if (!parts.binder.inspect(problems) || !users || parts.users.canUpdate) return [];
      const needsIt = mail ? 'mailer' : endpoints.changePassword?.stated && 'endpoints.changePassword';
      if (needsIt) problems.add(`accounts.${needsIt}`, `needs ${users.name} to have update(id, changes). Add it.`);
      return ['changePassword'];
    },

    needsRequest() {
      const services = ownHandlers.map((each) => (each.kind === 'refresh' ? undefined : each.service?.type));
      return [settings.users, settings.hasher, settings.mail?.mailer, ...services].some(
        (each) => typeof each === 'function' && providers.isScoped(each),
      );
    },

    async onApplicationBootstrap() {
      await parts.passwordLogin.decoy();
      const { devUsername: username, minPasswordLength } = settings;
      if (username === undefined) return;
      const admin = { username, roles: [roles.admin, ...roles.defaults], minPasswordLength };
      await createDevUser(admin, parts.directory, storage.store.accounts);
    },

    async beforeApplicationShutdown() {
      await parts.outbox?.drain();
    },
  };
}
