import { createHash, timingSafeEqual } from 'node:crypto';
import { statedMembership } from '../../access/member/member-roles.js';
import type { AccountCore } from '../../accounts/account-core.js';
import { optionalText } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { defineEndpoint, type Endpoint } from '../../accounts/endpoints/endpoint.js';
import type { Action } from '../../accounts/endpoints/mounted-endpoint.js';
import type { RunningFeature } from '../../accounts/feature.js';
import { AuthError } from '../../core/auth-error.js';
import { dataReader } from '../../core/values.js';
import {
  FOLLOW_PATH,
  type IssuerChanges,
  type IssuerFacts,
  type IssuerKey,
  type IssuerMemberships,
} from '../../follower/protocol.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import { provenanceOf } from '../../identity/provenance.js';

const SHARED = {
  caller: 'anyone',
  checks: "a follower's secret",
  status: 200,
  isFixed: true,
  isWellKnown: true,
  isStandard: true,
  isUnlimited: true,
  writesResponse: true,
  refusals: [401],
} as const;

const at = (method: 'GET' | 'POST', name: string, summary: string): Endpoint =>
  defineEndpoint({ ...SHARED, method, path: name, paths: [`${FOLLOW_PATH}/${name}`], summary });

export const FOLLOWING = {
  followChanges: at('GET', 'changes', 'For a follower: the revocations since a revision'),
  followMemberships: at('POST', 'memberships', "For a follower: a user's memberships"),
  followKey: at('POST', 'key', 'For a follower: who an API key stands for'),
};

/** Each answer comes from the store, and not from this instance's memory, which may be behind what the follower has heard from another. */
export function startFollowers(core: AccountCore, secrets: readonly string[]): RunningFeature {
  const { store, added } = core;
  const digests = secrets.map(digestOf);

  const answer =
    (work: (request: AuthRequest) => Promise<object>): Action =>
    async (request, reply) => {
      const sent = digestOf(String(request.headers['follower-secret'] ?? ''));
      if (!digests.some((digest) => timingSafeEqual(digest, sent)))
        throw new AuthError('credentials_invalid', {
          message: 'This is for followers.',
          detail: 'the secret is that of no follower',
        });
      reply.status(200).send(await work(request));
    };

  async function changes({ query }: AuthRequest): Promise<IssuerChanges> {
    const after = Number(optionalText(query, 'after') ?? 0);
    if (!Number.isSafeInteger(after) || after < 0) throw invalidField('after', 'after must be a revision');
    // The revision is read first, so that all up to it is in the answer.
    const revision = await store.revision();
    const revocations = revision === after ? [] : await store.revocations.since(revision < after ? 0 : after);
    // The keys are in memory. This instance must not withdraw one that another has just sent.
    if (core.storage.watcher.revision < revision) await core.revocations.catchUp();
    const facts = factsOf(core);
    const digest = digestOf(JSON.stringify(facts)).toString('hex').slice(0, 32);
    return { revision, revocations, digest, ...(optionalText(query, 'digest') !== digest && { facts }) };
  }

  async function memberships({ body }: AuthRequest): Promise<IssuerMemberships> {
    const userId = dataReader('userId')(body);
    const all = typeof userId === 'string' ? await added.organizations?.readMemberships(userId) : undefined;
    return {
      memberships: (all ?? []).map(({ organizationId, role, teams, permissions, demands }) => ({
        organizationId,
        role,
        teams,
        permissions,
        demands,
      })),
    };
  }

  async function key({ body }: AuthRequest): Promise<IssuerKey> {
    try {
      const verified = await added.keyChecks?.checkAnew(optionalText(body, 'key') ?? '');
      if (!verified) throw new AuthError('token_malformed');
      const { principal, credential, expiresAt, targets } = verified;
      const { kind, keyId, makerId } = credential;
      return {
        claims: principal.claims,
        credential: { kind, keyId, makerId },
        membership: statedMembership(principal),
        provenance: provenanceOf(principal.claims),
        expiresAt,
        targets,
      };
    } catch (error) {
      if (!(error instanceof AuthError) || error.getStatus() >= 500) throw error;
      return { refusal: { errorCode: error.errorCode, message: error.message } };
    }
  }

  return {
    handlers: { followChanges: answer(changes), followMemberships: answer(memberships), followKey: answer(key) },
  };
}

function factsOf({ jwt, signer, resources, added: { organizations, keyChecks } }: AccountCore): IssuerFacts {
  const roles = organizations?.roles;
  return {
    issuer: jwt.issuer ?? '',
    idPrefix: jwt.idPrefix ?? '',
    keys: signer.keys?.publicKeys() ?? [],
    audiences: jwt.audiences,
    resources: resources.map(({ id }) => id),
    keyPrefix: keyChecks?.prefix,
    roles: roles?.names.map((name) => ({ name, permissions: roles.permissionsOf(name) })),
    hasTeams: roles?.extensions.hasTeams ?? false,
  };
}

function digestOf(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
