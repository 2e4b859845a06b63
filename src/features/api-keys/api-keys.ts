import { randomUUID } from 'node:crypto';
import type { AccountCore } from '../../accounts/account-core.js';
import { pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { readLabel } from '../../accounts/bodies/text-rules.js';
import { actorIdOf, signedIn } from '../../accounts/endpoints/callers.js';
import { keySubject } from '../../accounts/lifecycle/key-removal.js';
import { hashOfToken } from '../../accounts/opaque-token.js';
import type { Page } from '../../accounts/users/account-query.js';
import { actorOfRequest } from '../../accounts/users/change-event.js';
import { pageOf } from '../../accounts/users/paging.js';
import { plainAddress } from '../../core/address.js';
import { AuthError } from '../../core/auth-error.js';
import { toSeconds } from '../../core/duration.js';
import type { OrganizationAction } from '../../core/event-actions.js';
import { Problems } from '../../core/problems.js';
import { asList } from '../../core/values.js';
import type { AuthRequest } from '../../identity/auth-request.js';
import type { ApiKeyRecord, ApiKeyStore, KeyOwner } from '../../stores/api-key-store.js';
import type { ListedKey } from './api-keys.endpoints.js';
import type { KeyCallers } from './key-callers.js';
import type { KeyDetails } from './key-details.js';
import { newApiKey } from './key-text.js';
import type { KeyUses } from './key-uses.js';

export interface ApiKeySettings {
  readonly prefix: string;
  readonly scopes: readonly string[];
  readonly max: number;
  readonly userScopes: boolean | undefined;
}

const NEVER = Number.MAX_SAFE_INTEGER;

/** Makes, lists and removes keys. Its arguments come unchecked. */
export class ApiKeys {
  constructor(
    private readonly core: Pick<AccountCore, 'announcer' | 'changes' | 'events' | 'clock'>,
    private readonly store: ApiKeyStore,
    private readonly uses: KeyUses,
    private readonly callers: KeyCallers,
    private readonly settings: ApiKeySettings,
  ) {}

  /** The caller holds the owner's lock. */
  async create(
    owner: KeyOwner,
    request: AuthRequest,
    more: Pick<KeyDetails, 'role' | 'createdBy' | 'isByOwnUser' | 'provenance'> = {},
  ): Promise<ListedKey & { key: string }> {
    const { body } = request;
    const name = readLabel(body, 'name');
    const scopes = this.readScopes(body);
    const lifetimeMs = readLifetime(body);
    const { max, prefix } = this.settings;
    const isOfOrganization = owner.ownerKind === 'organization';
    if (isOfOrganization && scopes)
      await this.core.changes.outside('scopes', () => this.callers.requireHeld(signedIn(request), scopes));
    if ((await this.live(owner)).length >= max)
      throw new AuthError('limit_reached', {
        message: `There can be ${max} API key${max === 1 ? '' : 's'}. Remove one first.`,
      });
    const key = newApiKey(prefix);
    const createdAt = Math.floor(this.core.clock.now());
    const details: KeyDetails = { name, hint: key.slice(-4), scopes, ...more };
    const record = {
      id: randomUUID(),
      hash: hashOfToken(key),
      ...owner,
      details,
      createdAt,
      expiresAt: lifetimeMs === undefined ? NEVER : createdAt + lifetimeMs,
      usedAt: undefined,
    };
    await this.store.insert(record);

    this.record('api_key_create', record, request);
    return { ...this.describe(record), key };
  }

  async list(owner: KeyOwner, query: unknown): Promise<Page<ListedKey>> {
    const { expired } = pickFields(query, ['expired']);
    const all = expired === true || expired === 'true' ? await this.store.listOf(owner) : await this.live(owner);
    const { items, ...rest } = pageOf(all, query, ({ id }) => id);
    return { items: items.map((record) => this.describe(record)), ...rest };
  }

  /** With those that have expired. */
  async all(owner: KeyOwner): Promise<ListedKey[]> {
    return (await this.store.listOf(owner)).map((record) => this.describe(record));
  }

  remove(owner: KeyOwner, id: unknown, request: AuthRequest): Promise<void> {
    // For an organization's key, the caller holds that lock.
    return this.core.changes.run(owner.ownerKind === 'account' ? owner.ownerId : [], async () => {
      const record = (await this.store.listOf(owner)).find((each) => each.id === id);
      if (!record) throw new AuthError('not_found', { message: 'There is no API key with this id.' });
      await this.store.remove(record.id);
      await this.core.announcer.announceChange(keySubject(record));
      this.record('api_key_remove', record, request);
    });
  }

  private async live(owner: KeyOwner): Promise<ApiKeyRecord[]> {
    return (await this.store.listOf(owner)).filter(({ expiresAt }) => this.core.clock.now() < expiresAt);
  }

  private readScopes(body: unknown): string[] | undefined {
    const { scopes } = pickFields(body, ['scopes']);
    if (scopes === undefined) return undefined;
    const { scopes: offered } = this.settings;
    const list = typeof scopes === 'string' ? scopes.split(' ') : asList(scopes);
    // An empty list could be taken to mean no access, and would give all.
    if (list.length > 0 && list.every((each): each is string => offered.includes(each as string)))
      return [...new Set(list)];
    throw invalidField(
      'scopes',
      offered.length > 0
        ? `scopes must be one or more of ${offered.join(', ')}, or be left out`
        : 'scopes must be left out, because apiKeys.scopes offers none',
    );
  }

  private describe({ id, details, createdAt, expiresAt, usedAt }: ApiKeyRecord): ListedKey {
    const lastUse = this.uses.latest(id) ?? usedAt;
    const { name, hint, scopes, role, createdBy } = details as KeyDetails;
    return {
      id,
      name,
      hint,
      scopes,
      role,
      createdBy,
      createdAt: new Date(createdAt),
      expiresAt: expiresAt === NEVER ? undefined : new Date(expiresAt),
      lastUsedAt: lastUse ? new Date(lastUse) : undefined,
    };
  }

  private record(
    action: OrganizationAction,
    { id, ownerKind, ownerId, details: { name, scopes } }: ApiKeyRecord,
    request: AuthRequest,
  ): void {
    const actorId = actorIdOf(request);
    const [userId, organizationId] = ownerKind === 'account' ? [ownerId] : [actorId, ownerId];
    this.core.events.emit({
      action,
      outcome: 'success',
      userId,
      ...(actorId !== userId && { actorId }),
      ...(organizationId !== undefined && { organizationId, userName: actorOfRequest(request).actorName }),
      address: plainAddress(request.ip),
      data: { id, name, scopes, organizationId },
    });
  }
}

function readLifetime(body: unknown): number | undefined {
  const { expiresIn } = pickFields(body, ['expiresIn']);
  if (expiresIn === undefined) return undefined;
  const seconds = new Problems().attempt('', () => toSeconds(expiresIn)) ?? 0;
  if (seconds >= 1) return Math.round(seconds * 1000);
  throw invalidField('expiresIn', "expiresIn must be seconds, or text such as '90d'");
}
