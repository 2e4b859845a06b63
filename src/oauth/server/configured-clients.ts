import { randomUUID } from 'node:crypto';
import type { AccountLock } from '../../accounts/users/account-lock.js';
import { log } from '../../core/log.js';
import { quote } from '../../core/quote.js';
import type { Details, DocumentStore } from '../../stores/auth-store.js';
import type { Client } from './client.js';

// Both are stored, so they must never change.
const KIND = 'oauth-configured-client';
const FIRST_BOOT = { kind: 'oauth-configured-clients', name: 'recorded', accountId: undefined, details: {} };

/** What the store remembers of a client of the options. */
interface Remembered extends Details {
  readonly isFirstParty: boolean;
  readonly lifetimeSeconds?: number | undefined;
  readonly instance?: string | undefined;
}

/** Ends a client's tokens, and runs `forget`, which takes away the record that its consents point to. */
export type EndClient = (
  id: string,
  lifetimeSeconds: number | undefined,
  forget: () => Promise<unknown>,
) => Promise<void>;

/** The clients of the options. The store remembers them, so that a boot notices one that has been taken out. */
export class ConfiguredClients {
  all: readonly Client[];

  constructor(
    private readonly stated: readonly Client[],
    private readonly documents: DocumentStore,
    private readonly lock: AccountLock,
    private readonly end: EndClient,
  ) {
    this.all = stated;
  }

  /** Runs at boot, before the first request. */
  async reconcile(): Promise<void> {
    let known = await this.remembered();
    const isCurrent =
      known?.size === this.stated.length && this.stated.every((client) => isSame(client, known?.get(client.id)));
    if (!isCurrent) known = await this.lock.hold(KIND, () => this.applyChanges());
    this.all = this.stated.map((client) => ({ ...client, instance: known?.get(client.id)?.instance }));
  }

  private async applyChanges(): Promise<Map<string, Remembered> | undefined> {
    const known = await this.remembered();
    for (const [id, { lifetimeSeconds }] of known ?? []) {
      if (this.stated.some((client) => client.id === id)) continue;
      await this.end(id, lifetimeSeconds, () => this.documents.remove(KIND, id));
      log.warn(`oauth.clients: ${quote(id)} is no longer among them, so its tokens and consents have ended.`);
    }

    for (const client of this.stated) {
      const before = known?.get(client.id);
      if (isSame(client, before)) continue;
      const { id, isFirstParty, lifetimeSeconds } = client;
      // The clients of the first boot keep what an earlier version has stored for them. A later one inherits nothing.
      const isNew = known !== undefined && !before;
      const details: Remembered = { isFirstParty, lifetimeSeconds, instance: isNew ? randomUUID() : before?.instance };
      if (isNew || (before?.isFirstParty && !isFirstParty))
        await this.end(id, before?.lifetimeSeconds, () => Promise.resolve());
      await this.documents.remove(KIND, id);
      await this.documents.insert({ kind: KIND, name: id, accountId: undefined, details });
    }
    await this.documents.insert(FIRST_BOOT);
    return this.remembered();
  }

  /** Returns undefined before the first boot has recorded all of its clients. */
  private async remembered(): Promise<Map<string, Remembered> | undefined> {
    if (!(await this.documents.find(FIRST_BOOT.kind, FIRST_BOOT.name))) return undefined;
    return new Map((await this.documents.list(KIND)).map(({ name, details }) => [name, details as Remembered]));
  }
}

function isSame({ isFirstParty, lifetimeSeconds }: Client, known: Remembered | undefined): boolean {
  return known?.isFirstParty === isFirstParty && known.lifetimeSeconds === lifetimeSeconds;
}
