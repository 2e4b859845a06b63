import type { AuthStore, Details, DocumentRecord } from './auth-store.js';
import { rowSetsOf } from './bulk-store.js';
import { managementOf } from './custom-store.js';
import type { NoDetails } from './one-time-tokens.js';
import { replaceDocument } from './replace-document.js';

export interface StoredDocument<Kept> {
  readonly name: string;
  readonly accountId: string | undefined;
  /** They are stored as JSON, and earlier releases have stored them too. So a new field must be optional. */
  readonly details: Kept;
}

/** The documents of one kind, with the type of what they hold. */
export class Documents<Kept extends object = NoDetails> {
  /** `kind` is stored, so it must never change. */
  constructor(
    private readonly store: AuthStore,
    private readonly kind: string,
  ) {}

  async find(name: string): Promise<StoredDocument<Kept> | undefined> {
    return (await this.store.documents.find(this.kind, name)) as StoredDocument<Kept> | undefined;
  }

  /** By name. */
  async list(): Promise<StoredDocument<Kept>[]> {
    return (await this.store.documents.list(this.kind)) as StoredDocument<Kept>[];
  }

  async listOf(accountId: string): Promise<StoredDocument<Kept>[]> {
    return (await managementOf(this.store).documentsOf(accountId, this.kind)) as StoredDocument<Kept>[];
  }

  /** Returns `false` when the name is taken. The document goes with the account that it is given. */
  insert(name: string, details: Kept, accountId?: string): Promise<boolean> {
    return this.store.documents.insert(this.recordOf({ name, details, accountId }));
  }

  /** Outside a change, the document is missing for a moment. */
  async replace(name: string, details: Kept, accountId?: string): Promise<void> {
    await replaceDocument(this.store.documents, this.recordOf({ name, details, accountId }));
  }

  replaceAll(documents: readonly StoredDocument<Kept>[]): Promise<void> {
    return rowSetsOf(this.store).replaceDocuments(documents.map((document) => this.recordOf(document)));
  }

  /** Returns `false` when there is none. */
  remove(name: string): Promise<boolean> {
    return this.store.documents.remove(this.kind, name);
  }

  removeAll(names: readonly string[]): Promise<void> {
    return rowSetsOf(this.store).removeDocuments(this.kind, names);
  }

  private recordOf({ name, accountId, details }: StoredDocument<Kept>): DocumentRecord {
    return { kind: this.kind, name, accountId, details: details as Details };
  }
}
