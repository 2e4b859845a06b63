import type { DocumentRecord, DocumentStore } from './auth-store.js';

/** Stores the document in place of the one that has its name. A store can only insert and remove. */
export async function replaceDocument(documents: DocumentStore, document: DocumentRecord): Promise<void> {
  while (!(await documents.insert(document))) await documents.remove(document.kind, document.name);
}
