import { type MemberRoles, OWNER } from '../../access/member/member-roles.js';
import { hasSecondFactor } from '../../access/secured/step-up-checks.js';
import type { AccountCore } from '../../accounts/account-core.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { signedIn } from '../../accounts/endpoints/callers.js';
import { handlersFor } from '../../accounts/endpoints/handlers.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { actorOf, type OrganizationsPort } from '../../accounts/organizations-port.js';
import type { AdminPort } from '../../accounts/ports.js';
import { existingUser, type User } from '../../accounts/users/user-source.js';
import { AuthError } from '../../core/auth-error.js';
import { log } from '../../core/log.js';
import { causeOf } from '../../core/outage.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { KeyProofs } from '../../identity/key-proofs.js';
import { provenanceOf } from '../../identity/provenance.js';
import type { KeyOwner } from '../../stores/api-key-store.js';
import { partOf } from '../../stores/custom-store.js';
import { API_KEYS } from './api-keys.endpoints.js';
import { ApiKeys, type ApiKeySettings } from './api-keys.js';
import { KeyCallers } from './key-callers.js';
import { KeyCheck } from './key-check.js';
import { KeyUses } from './key-uses.js';

const ofAccount = ({ id }: User): KeyOwner => ({ ownerKind: 'account', ownerId: id });

export function startApiKeys(core: AccountCore, settings: ApiKeySettings): RunningFeature {
  const { callers, changes, users, added, clock } = core;
  const store = partOf(core.store, 'apiKeys');
  const uses = new KeyUses(store);
  const keyCallers = new KeyCallers(core);
  const keys = new ApiKeys(core, store, uses, keyCallers, settings);
  const keyVerifier = new KeyCheck(
    store,
    keyCallers,
    new KeyProofs(core.revocations, clock),
    uses,
    settings.prefix,
    clock,
  );

  const ownOf = async (request: AuthRequest): Promise<KeyOwner> => ofAccount((await callers.of(request)).user);
  // An endpoint that needs one of these is not mounted without it.
  const organizations = (): OrganizationsPort => added.organizations as OrganizationsPort;
  const admin = (): AdminPort => added.admin as AdminPort;
  const asManager = <T>(
    endpoint: keyof typeof API_KEYS,
    ownerId: string,
    request: AuthRequest,
    work: (owner: KeyOwner, role: string) => Promise<T>,
  ): Promise<T> =>
    organizations().change(endpoint, ownerId, actorOf(request), ({ own }) =>
      work({ ownerKind: 'organization', ownerId }, own.role),
    );

  return {
    adds: {
      keyVerifier,
      keyChecks: keyVerifier,
      usersHaveScopes: settings.userScopes,
      exportParts: [async (user) => ({ apiKeys: await keys.all(ofAccount(user)) })],
    },
    handlers: handlersFor(API_KEYS, {
      apiKeys: async ({ request, sent }) => keys.list(await ownOf(request), sent()),
      async createApiKey({ request }) {
        const { user, confirm } = await callers.of(request, 'createApiKey');
        const { claims } = signedIn(request).principal;
        const provenance = { connection: provenanceOf(claims)?.connection, hadFactor: hasSecondFactor(claims) };
        return changes.run(user.id, async () => keys.create(ofAccount(await confirm()), request, { provenance }));
      },
      removeApiKey: async ({ request, params }) => keys.remove(await ownOf(request), params.id, request),

      organizationKeys: ({ request, params, sent }) =>
        asManager('organizationKeys', params.id, request, (owner) => keys.list(owner, sent())),
      async createOrganizationKey({ request, params }) {
        await core.limiter.count('createApiKey', request);
        return asManager('createOrganizationKey', params.id, request, (owner, own) => {
          const role = readRole(organizations().roles, pickFields(request.body, ['role']).role, own);
          const maker = signedIn(request);
          return keys.create(owner, request, { role, createdBy: maker.principal.id, isByOwnUser: maker.own });
        });
      },
      removeOrganizationKey: ({ request, params }) =>
        asManager('removeOrganizationKey', params.id, request, (owner) => keys.remove(owner, params.keyId, request)),

      adminKeys: async ({ params, sent }) => keys.list(ofAccount(await existingUser(users, params.id)), sent()),
      adminRemoveKey: ({ request, params }) =>
        admin().change('api_key_remove', request, (user) => keys.remove(ofAccount(user), params.keyId, request)),
    }),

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

/** `own` is the role of the key's maker. */
function readRole(roles: MemberRoles, given: unknown, own: string): string {
  const role = given === undefined ? roles.lowest : given;
  const offered = roles.names.filter((name) => name !== OWNER || roles.names.length === 1);
  if (typeof role !== 'string' || !offered.includes(role))
    throw invalidField('role', `role must be one of ${offered.join(', ')}`);
  if (roles.includes(own, role)) return role;
  throw new AuthError('role_missing', { message: `This needs the role ${role} in the organization.` });
}
