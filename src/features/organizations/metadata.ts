import { pickFields } from '../../accounts/bodies/body-fields.js';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { type Fields, isRecord } from '../../core/values.js';
import type { AuthStore } from '../../stores/auth-store.js';
import { Documents } from '../../stores/documents.js';
import { holderOf, type Organization } from './organization.js';

const MOST_BYTES = 8_192;

/** The application's own facts about each organization. They go with it. */
export class Metadata {
  private readonly documents: Documents<Fields>;

  constructor(store: AuthStore) {
    this.documents = new Documents(store, 'organization-metadata');
  }

  /** Adds them, if the organization has any. */
  async addTo(organization: Organization): Promise<Organization> {
    const metadata = (await this.documents.find(organization.id))?.details;
    return metadata ? { ...organization, metadata } : organization;
  }

  /** It is a part of a change. `null` takes a field away. */
  async merge(id: string, changes: Fields): Promise<void> {
    const all = Object.entries({ ...(await this.documents.find(id))?.details, ...changes }).filter(
      ([, value]) => value !== null,
    );
    const merged = Object.fromEntries(all);
    if (Buffer.byteLength(JSON.stringify(merged)) > MOST_BYTES)
      throw invalidField('metadata', `metadata must have at most ${MOST_BYTES} bytes as JSON`);
    await (all.length > 0 ? this.documents.replace(id, merged, holderOf(id)) : this.documents.remove(id));
  }
}

/** Returns the field `metadata` as JSON would keep it, or undefined if there is none. */
export function readMetadata(given: unknown): Fields | undefined {
  const { metadata } = pickFields(given, ['metadata']);
  if (metadata === undefined) return undefined;
  try {
    const copy = JSON.parse(JSON.stringify(metadata)) as unknown;
    if (isRecord(copy)) return copy;
  } catch {
    // JSON cannot hold a BigInt.
  }
  throw invalidField('metadata', 'metadata must be an object that JSON can hold');
}
