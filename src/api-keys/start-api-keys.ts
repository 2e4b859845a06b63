import { OWNER } from '../access/member/member-roles.js';
import type { AccountServices } from '../accounts/account-services.js';
import { pickFields } from '../accounts/bodies/body-fields.js';
import { invalidField } from '../accounts/bodies/field-errors.js';
import { signedIn } from '../accounts/endpoints/callers.js';
import type { EndpointLimiter } from '../accounts/endpoints/endpoint-limiter.js';
import type { Action } from '../accounts/endpoints/endpoint.js';
import type { RunningFeature } from '../accounts/feature.js';
import type { SharedByFeatures } from '../accounts/users/shared-by-features.js';
import { AuthError } from '../core/auth-error.js';
import { log } from '../core/log.js';
import { causeOf } from '../core/outage.js';
import { dataReader } from '../core/values.js';
import type { AuthRequest } from '../identity/auth-request.js';
import type { KeyOwner } from '../stores/api-key-store.js';
import { partOf } from '../stores/custom-store.js';
import { ApiKeys, type ApiKeySettings } from './api-keys.js';
import { KeyCallers } from './key-callers.js';
import { KeyCheck } from './key-check.js';
import { KeyProofs } from './key-proofs.js';
import { KeyUses } from './key-uses.js';

export function startApiKeys(services: AccountServices, settings: ApiKeySettings): RunningFeature {
  const { callers, changes, limiter, shared, clock } = services;
  const store = partOf(services.store, 'apiKeys');
  const uses = new KeyUses(store);
  const { users, states, outsideChanges, principals, revocations } = services;
  principals.usersHaveScopes = settings.userScopes;
  const keyCallers = new KeyCallers(users, states, outsideChanges, principals, shared.organizations);
  const keys = new ApiKeys(store, uses, keyCallers, services.revoker, changes, services.events, settings, clock);
  const proofs = new KeyProofs(revocations, clock);
  services.identity.acceptKeys(new KeyCheck(store, keyCallers, proofs, uses, settings.prefix, clock));
  shared.apiKeys = keys;

  const ownOf = async (request: AuthRequest): Promise<KeyOwner> => ({
    ownerKind: 'account',
    ownerId: (await callers.of(request)).user.id,
  });
  return {
    actions: {
      apiKeys: async (request) => keys.list(await ownOf(request), request.query),
      async createApiKey(request) {
        const { user, confirm } = await callers.of(request, 'createApiKey');
        return changes.run(user.id, async () =>
          keys.create({ ownerKind: 'account', ownerId: (await confirm()).id }, request),
        );
      },
      removeApiKey: async (request) => keys.remove(await ownOf(request), dataReader('id')(request.params), request),
      ...(shared.organizations && organizationKeyActions(keys, shared.organizations, limiter)),
    },
    onApplicationBootstrap() {
      uses.task.start();
      return Promise.resolve();
    },
    async flush() {
      await uses.task.stop();
      await uses
        .flush()
        .catch((error: unknown) => log.warn(`The last use of some API keys was not recorded: ${causeOf(error)}`));
    },
  };
}

function organizationKeyActions(
  keys: ApiKeys,
  organizations: NonNullable<SharedByFeatures['organizations']>,
  limiter: EndpointLimiter,
): Record<string, Action> {
  const { roles } = organizations;
  const asManager = <T>(request: AuthRequest, work: (owner: KeyOwner, role: string) => Promise<T>): Promise<T> => {
    const ownerId = String(dataReader('id')(request.params));
    return organizations.asManager(ownerId, request, (role) => work({ ownerKind: 'organization', ownerId }, role));
  };
  return {
    organizationKeys: (request) => asManager(request, (owner) => keys.list(owner, request.query)),
    async createOrganizationKey(request) {
      await limiter.count('createApiKey', request);
      return asManager(request, (owner, own) => {
        const { role = roles.lowest } = pickFields(request.body, ['role']);
        const offered = roles.names.filter((name) => name !== OWNER || roles.names.length === 1);
        if (typeof role !== 'string' || !offered.includes(role))
          throw invalidField('role', `role must be one of ${offered.join(', ')}`);
        if (!roles.includes(own, role))
          throw new AuthError('role_missing', { message: `This needs the role ${role} in the organization.` });
        const maker = signedIn(request);
        return keys.create(owner, request, { role, createdBy: maker.principal.id, isByOwnUser: maker.own });
      });
    },
    removeOrganizationKey: (request) =>
      asManager(request, (owner) => keys.remove(owner, dataReader('keyId')(request.params), request)),
  };
}
