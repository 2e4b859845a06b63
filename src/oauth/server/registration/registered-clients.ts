import { randomUUID } from 'node:crypto';
import { newOpaqueToken } from '../../../accounts/opaque-token.js';
import type { AccountLock } from '../../../accounts/users/account-lock.js';
import { plainAddress } from '../../../core/address.js';
import { AuthError, retryAfter } from '../../../core/auth-error.js';
import type { Clock } from '../../../core/clock.js';
import type { AccountEvents } from '../../../core/events.js';
import type { AuthRequest } from '../../../identity/auth-request.js';
import type { AuthStore, DocumentRecord, DocumentStore } from '../../../stores/auth-store.js';
import { removeDocuments } from '../../../stores/bulk-store.js';
import type { Client } from '../client.js';
import { scopeText } from '../grants/grant.js';
import type { RegistrationSettings } from '../provider.options.js';
import { type ClientMetadata, readClientMetadata, selfRegisteredClient } from './client-metadata.js';

const KIND = 'oauth-registration';
const USE = 'oauth-registration-use';
const DAY_MS = 86_400_000;
/** How long one is kept that has never got a token, and one that has. */
const UNUSED_MS = DAY_MS;
const IDLE_MS = 90 * DAY_MS;
/** When there is no room, one that has had this long to get a token gives way. */
const GRACE_MS = 10 * 60_000;

interface Registration {
  readonly metadata: ClientMetadata;
  readonly secretDigest: string | undefined;
  readonly createdAt: number;
}

/** RFC 7591: the clients that have registered themselves. */
export class RegisteredClients {
  private readonly documents: DocumentStore;

  constructor(
    private readonly settings: RegistrationSettings,
    private readonly store: AuthStore,
    private readonly lock: AccountLock,
    private readonly events: AccountEvents,
    private readonly clock: Clock,
  ) {
    this.documents = store.documents;
  }

  /** §3.2.1 */
  async register({ body, ip }: AuthRequest): Promise<object> {
    const metadata = readClientMetadata(body, 'client_secret_basic');
    const secret = metadata.token_endpoint_auth_method.startsWith('client_secret') ? newOpaqueToken() : undefined;
    const id = randomUUID();
    const createdAt = Math.floor(this.clock.now());
    await this.lock.hold(KIND, async () => {
      await this.makeRoom(createdAt);
      await this.documents.insert({
        kind: KIND,
        name: id,
        accountId: undefined,
        details: { metadata, secretDigest: secret?.hash, createdAt } satisfies Registration,
      });
    });
    this.events.emit({
      action: 'client_register',
      outcome: 'success',
      address: plainAddress(ip),
      data: { clientId: id, name: metadata.client_name },
    });
    return {
      client_id: id,
      client_id_issued_at: Math.floor(createdAt / 1000),
      ...metadata,
      scope: scopeText(this.settings.scopes),
      ...(secret && { client_secret: secret.text, client_secret_expires_at: 0 }),
    };
  }

  async find(id: string): Promise<Client | undefined> {
    const record = await this.documents.find(KIND, id);
    const isLive = record && this.clock.now() < expiryOf(record, await this.documents.find(USE, id));
    return isLive ? this.toClient(record) : undefined;
  }

  async list(): Promise<Client[]> {
    return (await this.documents.list(KIND)).map((record) => this.toClient(record));
  }

  /** At most once a day. */
  async noteUse(id: string): Promise<void> {
    const known = await this.documents.find(USE, id);
    const at = Math.floor(this.clock.now());
    if (known && at - Number(known.details.at) < DAY_MS) return;
    await this.lock.hold(KIND, async () => {
      await this.documents.remove(USE, id);
      await this.documents.insert({ kind: USE, name: id, accountId: undefined, details: { at } });
    });
  }

  remove(id: string): Promise<void> {
    return removeDocuments(this.store, [KIND, USE], [id]);
  }

  private async makeRoom(now: number): Promise<void> {
    const uses = new Map((await this.documents.list(USE)).map((use) => [use.name, use]));
    const live: DocumentRecord[] = [];
    const expired: string[] = [];
    for (const record of await this.documents.list(KIND))
      if (now < expiryOf(record, uses.get(record.name))) live.push(record);
      else expired.push(record.name);
    await removeDocuments(this.store, [KIND, USE], expired);
    if (live.length < this.settings.max) return;
    const spare = live.find(({ name, details }) => !uses.has(name) && now - Number(details.createdAt) >= GRACE_MS);
    if (spare) return this.remove(spare.name);
    throw new AuthError('rate_limited', {
      detail: `there are ${live.length} registered clients. Raise oauth.registration.max`,
      headers: retryAfter(GRACE_MS),
    });
  }

  private toClient({ name, details }: DocumentRecord): Client {
    const { metadata, secretDigest } = details as unknown as Registration;
    return selfRegisteredClient(name, metadata, this.settings, secretDigest);
  }
}

function expiryOf({ details }: DocumentRecord, use: DocumentRecord | undefined): number {
  return use ? Number(use.details.at) + IDLE_MS : Number(details.createdAt) + UNUSED_MS;
}
