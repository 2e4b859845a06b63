import type { Provenance } from '../../identity/provenance.js';
import type { Details } from '../../stores/auth-store.js';

/** It is stored as JSON, so its names must never change. */
export interface KeyDetails extends Details {
  readonly name: string;
  /** The key's last characters, by which its owner knows it. */
  readonly hint: string;
  readonly scopes?: string[] | undefined;
  /** Of the session that has made a user's key. */
  readonly provenance?: Provenance;
  /** This and the next two are of an organization's key. */
  readonly role?: string | undefined;
  readonly createdBy?: string | undefined;
  /** Whether its maker had a token of ours. */
  readonly isByOwnUser?: boolean;
}
