export interface OrganizationRecord {
  readonly id: string;
  readonly name: string;
  /** Unique. */
  readonly slug: string;
  readonly createdAt: number;
}

export interface MemberRecord {
  readonly organizationId: string;
  /** A `Principal.id`, of at most 255 characters. */
  readonly userId: string;
  readonly role: string;
  /** As it was when they joined. */
  readonly email: string | undefined;
  readonly createdAt: number;
}

export interface InvitationRecord {
  readonly id: string;
  /** Of its token. */
  readonly hash: string;
  readonly organizationId: string;
  readonly email: string;
  readonly role: string;
  /** It is undefined for one that the application has made. */
  readonly invitedBy: string | undefined;
  /** Whether only the mail has had its token. */
  readonly isMailed: boolean;
  readonly createdAt: number;
  readonly expiresAt: number;
}

export interface OrganizationStore {
  /** Stores both or neither. Returns `false` when the slug is taken. */
  insert(organization: OrganizationRecord, owner: MemberRecord): Promise<boolean>;
  /** Those that exist, in any order. */
  findAll(ids: readonly string[]): Promise<OrganizationRecord[]>;
  /** Only `OrganizationsService.findBySlug` needs it. */
  findBySlug?(slug: string): Promise<OrganizationRecord | undefined>;
  /** Up to `limit`, by `slug`, from after `after`. `search` is a part of the name or the slug. Only `admin.organizations` needs it. */
  list?(after: string, limit: number, search?: string): Promise<OrganizationRecord[]>;
  /** Those of these users who are members, in any order. Without it, each is looked up alone. */
  membersAmong?(organizationId: string, userIds: readonly string[]): Promise<MemberRecord[]>;
  /** Returns `false` when the slug is taken. */
  update(id: string, changes: Pick<OrganizationRecord, 'name' | 'slug'>): Promise<boolean>;
  /** With its members and its invitations. */
  remove(id: string): Promise<void>;

  /** By `organizationId`. */
  membershipsOf(userId: string): Promise<MemberRecord[]>;
  /** Up to `limit`, by `userId`, from after `after`. With `role`, a store may leave out those who have another. */
  members(organizationId: string, after: string, limit: number, role?: string): Promise<MemberRecord[]>;
  /** With `role`, only those who have it. */
  countMembers(organizationId: string, role?: string): Promise<number>;
  /** Adds the member, or changes the role of one who is there. */
  saveMember(member: MemberRecord): Promise<void>;
  removeMember(organizationId: string, userId: string): Promise<void>;

  insertInvitation(invitation: InvitationRecord): Promise<void>;
  findInvitation(hash: string): Promise<InvitationRecord | undefined>;
  /** By `id`, expired ones too. `sweep` deletes those. */
  invitations(organizationId: string): Promise<InvitationRecord[]>;
  /** Those to one of these addresses in any letter case, expired ones too. `accounts.signUp: 'invited'` and a user's own invitations need it. */
  invitationsTo?(emails: readonly string[]): Promise<InvitationRecord[]>;
  /** Of calls made together, one gets `true`. */
  removeInvitation(id: string): Promise<boolean>;
}
