import type { OrganizationRecord } from '../../stores/organization-store.js';

export interface Organization {
  id: string;
  name: string;
  /** Unique, and fit for an address. */
  slug: string;
  createdAt: Date;
  /** In a user's own list: their role. */
  role?: string;
  /** The application's own facts about it, such as its plan. Its members neither see nor change them. */
  metadata?: Record<string, unknown>;
}

export interface Invitation {
  id: string;
  email: string;
  role: string;
  invitedBy?: string | undefined;
  expiresAt: Date;
  /** Only when it is made, and only without a mailer. */
  token?: string;
}

/** An invitation as the person sees it to whom it was sent. */
export interface ReceivedInvitation extends Pick<Invitation, 'id' | 'role' | 'expiresAt'> {
  organization: { id: string; name: string };
}

export function toOrganization({ id, name, slug, createdAt }: OrganizationRecord, role?: string): Organization {
  return { id, name, slug, createdAt: new Date(createdAt), ...(role !== undefined && { role }) };
}

/** The `accountId` of an organization's documents. No account's id begins like this. */
export function holderOf(organizationId: string): string {
  return `organization:${organizationId}`;
}
