import type { Details, DocumentRecord, DocumentStore } from '../../stores/auth-store.js';
import { replaceDocument } from '../../stores/replace-document.js';
import { accountKey } from './login-name.js';

/** Documents of one kind, of which an account has at most one. They go when the account does. */
export class AccountDocuments {
  /** `kind` is stored, so it must never change. */
  constructor(
    private readonly documents: DocumentStore,
    private readonly kind: string,
  ) {}

  async find(accountId: string): Promise<Details | undefined> {
    return (await this.documents.find(this.kind, accountKey(accountId)))?.details;
  }

  /** `false` when the account has one. */
  insert(accountId: string, details: Details): Promise<boolean> {
    return this.documents.insert(this.documentOf(accountId, details));
  }

  async replace(accountId: string, details: Details): Promise<void> {
    await replaceDocument(this.documents, this.documentOf(accountId, details));
  }

  async remove(accountId: string): Promise<void> {
    await this.documents.remove(this.kind, accountKey(accountId));
  }

  private documentOf(accountId: string, details: Details): DocumentRecord {
    return { kind: this.kind, name: accountKey(accountId), accountId, details };
  }
}
