// `npm run client` writes this file from the definitions of the endpoints.

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
}

export interface Paging {
  limit?: number;
  cursor?: string;
}

export interface Tokens {
  expires_in: number;
  access_token?: string;
  refresh_token?: string;
  token_type?: string;
}

export interface User {
  id: string;
  roles: string[];
  username?: string;
  email?: string;
}

export interface SignedIn extends Tokens {
  user: User;
}

export interface Enrolled {
  recoveryCodes?: string[];
  expires_in?: number;
  access_token?: string;
  refresh_token?: string;
  token_type?: string;
  user?: User;
}

export interface Account extends User {
  profile: Record<string, unknown>;
  disabled: boolean;
  createdAt: string;
  emailVerified?: boolean;
}

export interface OwnAccount extends Account {
  hasPassword: boolean;
  emailChange?: { email: string; isCancelled: boolean };
}

export interface Session {
  id: string;
  createdAt: string;
  refreshedAt: string;
  expiresAt: string;
  current?: boolean;
  address?: string;
  userAgent?: string;
  clientId?: string;
}

export interface ApiKey {
  id: string;
  name: string;
  hint: string;
  createdAt: string;
  scopes?: string[];
  expiresAt?: string;
  lastUsedAt?: string;
  role?: string;
  createdBy?: string;
}

export interface CustomRole {
  id: string;
  name: string;
  permissions: string[];
  createdAt: string;
}

export interface AccessRequest {
  client: { id: string; name: string; verified: boolean; logo?: string; host?: string };
  scopes: string[];
  resources: string[];
  keepsAccess: boolean;
  destination?: string;
}

export interface OrganizationEvent {
  id: string;
  time: string;
  action: string;
  outcome: string;
  userId?: string;
  userName?: string;
  actorId?: string;
  actorName?: string;
  address?: string;
  resourceType?: string;
  errorCode?: string;
  [field: string]: unknown;
}

export interface Organization {
  id: string;
  name: string;
  slug: string;
  createdAt: string;
  role?: string;
}

export interface ManagedOrganization extends Organization {
  metadata?: Record<string, unknown>;
}

export interface Member {
  userId: string;
  role: string;
  joinedAt: string;
  username?: string;
  email?: string;
  teams?: string[];
  customRoles?: string[];
}

export interface Invitation {
  id: string;
  email: string;
  role: string;
  expiresAt: string;
  invitedBy?: string;
  token?: string;
}

export interface ReceivedInvitation {
  id: string;
  organization: { id: string; name: string };
  role: string;
  expiresAt: string;
}

export interface Passkey {
  id: string;
  name: string;
  backedUp: boolean;
  suspended: boolean;
  createdAt: string;
  lastUsedAt?: string;
}

export interface Directory {
  id: string;
  url: string;
  defaultRole: string;
  hasToken: boolean;
  createdAt: string;
}

export interface DirectoryRequest {
  time: string;
  method: string;
  path: string;
  status: number;
  error?: string;
  userName?: string;
}

export interface DirectoryGroup {
  id: string;
  name: string;
  role?: string;
  teamId?: string;
}

export interface Domain {
  id: string;
  domain: string;
  record: { name: string; value: string };
  verified: boolean;
  lapsesAt?: string;
}

export interface Connection {
  id: string;
  type: 'oidc' | 'saml';
  enabled: boolean;
  redirectUri: string;
  entityId: string;
  signInUrl: string;
  defaultRole: string;
  trustMfa: boolean;
  createdAt: string;
  issuer?: string;
  clientId?: string;
  metadataUrl?: string;
  certificateExpiresAt?: string;
  testedAt?: string;
}

export interface ConnectionTest {
  succeeded: boolean;
  time: string;
  claims: Record<string, unknown>;
  email?: string;
  name?: string;
  subject?: string;
  problem?:
    | 'unreachable'
    | 'denied'
    | 'client_rejected'
    | 'answer_invalid'
    | 'email_missing'
    | 'email_unverified'
    | 'domain_unverified';
  detail?: string;
}

export interface SecurityDemands {
  requireSso: boolean;
  requireMfa: boolean;
  maxAge: number | null;
}

export interface Team {
  id: string;
  name: string;
  createdAt: string;
}

export interface Webhook {
  id: string;
  url: string;
  events: string[];
  enabled: boolean;
  createdAt: string;
}

export interface Delivery {
  id: string;
  type: string;
  status: 'pending' | 'delivered' | 'failed';
  tries: number;
  createdAt: string;
  body: Record<string, unknown>;
  statusCode?: number;
  error?: string;
  triedAt?: string;
}

/** One method for each endpoint: first its path parameters, then its body or its query. Times are in ISO 8601. */
export interface Endpoints {
  refresh(body: { refresh_token: string }): Promise<Tokens>;
  account(): Promise<OwnAccount>;
  identities(): Promise<{ provider: string; suspended: boolean }[]>;
  adminUsers(query?: {
    search?: string;
    role?: string;
    disabled?: boolean;
    order?: 'oldest' | 'newest';
    limit?: number;
    cursor?: string;
  }): Promise<Page<Account>>;
  adminCreateUser(body?: {
    username?: string | null;
    email?: string | null;
    roles?: string[];
    profile?: Record<string, unknown>;
    emailVerified?: boolean;
    password?: string;
  }): Promise<Account>;
  adminUser(
    id: string,
    query?: { include?: 'signIn' },
  ): Promise<
    Account & {
      signIn?: {
        hasPassword: boolean;
        needsConfirmation: boolean;
        needsFactor: boolean;
        factors: string[];
        providers: string[];
        lockedUntil?: string;
      };
    }
  >;
  adminUpdateUser(
    id: string,
    body?: {
      username?: string | null;
      email?: string | null;
      roles?: string[];
      profile?: Record<string, unknown>;
      emailVerified?: boolean;
      disabled?: boolean;
    },
  ): Promise<Account>;
  adminRemoveUser(id: string, body?: { erase?: boolean }): Promise<void>;
  adminSessions(id: string, query: Paging): Promise<Session[] | Page<Session>>;
  adminSessions(id: string): Promise<Session[]>;
  adminEndSessions(id: string): Promise<void>;
  adminEndSession(id: string, sessionId: string): Promise<void>;
  adminResetMfa(id: string): Promise<void>;
  adminUnlock(id: string): Promise<void>;
  adminResetPassword(id: string): Promise<{ message: string }>;
  impersonate(id: string): Promise<{ access_token: string; token_type: string; expires_in: number }>;
  adminAudit(query?: {
    userId?: string;
    actorId?: string;
    organizationId?: string;
    user?: string;
    actor?: string;
    action?: string;
    kind?: 'sign-in' | 'account' | 'roles' | 'credentials' | 'organizations' | 'impersonation';
    from?: string;
    to?: string;
    limit?: number;
    cursor?: string;
  }): Promise<
    Page<{
      id: string;
      time: string;
      action: string;
      outcome: string;
      errorCode?: string;
      userId?: string;
      userName?: string;
      actorId?: string;
      actorName?: string;
      organizationId?: string;
      organizationName?: string;
      method?: string;
      address?: string;
      [field: string]: unknown;
    }>
  >;
  apiKeys(query?: { limit?: number; cursor?: string; expired?: boolean }): Promise<Page<ApiKey>>;
  createApiKey(body: {
    name: string;
    scopes?: string[];
    expiresIn?: string | number;
  }): Promise<ApiKey & { key: string }>;
  removeApiKey(id: string): Promise<void>;
  organizationKeys(id: string, query?: { limit?: number; cursor?: string; expired?: boolean }): Promise<Page<ApiKey>>;
  createOrganizationKey(
    id: string,
    body: { name: string; scopes?: string[]; expiresIn?: string | number; role?: string },
  ): Promise<ApiKey & { key: string }>;
  removeOrganizationKey(id: string, keyId: string): Promise<void>;
  adminKeys(id: string, query?: { limit?: number; cursor?: string; expired?: boolean }): Promise<Page<ApiKey>>;
  adminRemoveKey(id: string, keyId: string): Promise<void>;
  customRoles(id: string, query?: Paging): Promise<Page<CustomRole>>;
  createCustomRole(id: string, body: { name: string; permissions: string[] }): Promise<CustomRole>;
  updateCustomRole(id: string, roleId: string, body?: { name?: string; permissions?: string[] }): Promise<CustomRole>;
  removeCustomRole(id: string, roleId: string): Promise<void>;
  emailCode(body: { email: string; challenge?: string; captcha?: string }): Promise<{ challenge: string }>;
  emailLogin(body?: { challenge?: string; code?: string; token?: string }): Promise<SignedIn>;
  verifyEmail(body: { token: string; password?: string }): Promise<void>;
  resendVerification(body: { email: string; captcha?: string }): Promise<{ message: string }>;
  exchange(body: { code: string; code_verifier?: string }): Promise<SignedIn>;
  mfa(): Promise<{ methods: string[]; required: boolean; recoveryCodesLeft: number }>;
  beginTotp(body?: { mfa_token?: string | undefined }): Promise<{ secret: string; uri: string; qr: string }>;
  confirmTotp(body: { code: string; mfa_token?: string | undefined; stepUp?: boolean }): Promise<Enrolled>;
  removeTotp(): Promise<void>;
  recoveryCodes(): Promise<{ recoveryCodes: string[] }>;
  verifyMfa(body: {
    mfa_token: string | undefined;
    code?: string;
    passkey?: Record<string, unknown>;
    remember?: boolean;
  }): Promise<SignedIn>;
  consents(): Promise<{ clientId: string; name: string; scopes: string[]; grantedAt: string }[]>;
  removeConsent(clientId: string): Promise<void>;
  consentRequest(query: { request: string }): Promise<AccessRequest>;
  decideConsent(body: { request: string; decision: 'allow' | 'deny' }): Promise<{ url: string }>;
  deviceRequest(query: { user_code: string }): Promise<AccessRequest>;
  decideDevice(body: { user_code: string; decision: 'allow' | 'deny' }): Promise<void>;
  organizationAudit(
    id: string,
    query?: {
      action?: string;
      userId?: string;
      actorId?: string;
      from?: string;
      to?: string;
      format?: 'json' | 'csv';
      limit?: number;
      cursor?: string;
    },
  ): Promise<Page<OrganizationEvent>>;
  adminOrganizations(query?: { limit?: number; cursor?: string; search?: string }): Promise<Page<Organization>>;
  adminOrganization(id: string): Promise<ManagedOrganization>;
  adminUpdateOrganization(
    id: string,
    body?: { name?: string; slug?: string; metadata?: Record<string, unknown> },
  ): Promise<ManagedOrganization>;
  adminRemoveOrganization(id: string): Promise<void>;
  adminMembers(id: string, query?: { limit?: number; cursor?: string; search?: string }): Promise<Page<Member>>;
  adminUpdateMember(id: string, userId: string, body: { role: string }): Promise<Member>;
  adminRemoveMember(id: string, userId: string): Promise<void>;
  organizations(query?: Paging): Promise<Page<Organization>>;
  createOrganization(body: { name: string; slug?: string }): Promise<Organization>;
  organization(id: string): Promise<Organization>;
  updateOrganization(id: string, body?: { name?: string; slug?: string }): Promise<Organization>;
  removeOrganization(id: string): Promise<void>;
  members(id: string, query?: { limit?: number; cursor?: string; search?: string }): Promise<Page<Member>>;
  updateMember(id: string, userId: string, body?: { role?: string; customRoles?: string[] }): Promise<Member>;
  removeMember(id: string, userId: string): Promise<void>;
  invitations(id: string, query?: Paging): Promise<Page<Invitation>>;
  invite(id: string, body: { email: string; role?: string }): Promise<Invitation>;
  removeInvitation(id: string, invitationId: string): Promise<void>;
  acceptInvitation(body?: { token?: string; id?: string }): Promise<{ organizationId: string; role: string }>;
  ownInvitations(query?: Paging): Promise<Page<ReceivedInvitation>>;
  declineInvitation(id: string): Promise<void>;
  passkeys(): Promise<Passkey[]>;
  passkeyOptions(body?: { mfa_token?: string | undefined }): Promise<Record<string, unknown>>;
  addPasskey(body: {
    id: string;
    rawId: string;
    type: string;
    response: Record<string, unknown>;
    name?: string;
    mfa_token?: string | undefined;
    stepUp?: boolean;
  }): Promise<
    Passkey & {
      recoveryCodes?: string[];
      expires_in?: number;
      access_token?: string;
      refresh_token?: string;
      token_type?: string;
      user?: User;
    }
  >;
  renamePasskey(id: string, body: { name: string }): Promise<Passkey>;
  removePasskey(id: string): Promise<void>;
  passkeyLoginOptions(): Promise<Record<string, unknown>>;
  passkeyLogin(body: { id: string; rawId: string; type: string; response: Record<string, unknown> }): Promise<SignedIn>;
  register(body: {
    password: string;
    username?: string;
    email?: string;
    captcha?: string;
    [field: string]: unknown;
  }): Promise<{
    message: string;
    userId: string;
    expires_in?: number;
    access_token?: string;
    refresh_token?: string;
    token_type?: string;
    user?: User;
  }>;
  login(body: { password: string; username?: string; email?: string; captcha?: string }): Promise<SignedIn>;
  changePassword(body: { currentPassword: string; newPassword: string }): Promise<void>;
  forgotPassword(body: { email: string; captcha?: string }): Promise<{ message: string }>;
  resetPassword(body: { token: string; password: string }): Promise<void>;
  link(provider: string, body?: { returnTo?: string; code_challenge?: string }): Promise<{ url: string }>;
  signInWithToken(provider: string, body: { id_token: string; nonce: string; name?: string }): Promise<SignedIn>;
  reauthenticate(body?: {
    password?: string;
    code?: string;
    challenge?: string;
    passkey?: Record<string, unknown>;
  }): Promise<Tokens>;
  directories(id: string, query?: Paging): Promise<Page<Directory>>;
  createDirectory(id: string, body?: { defaultRole?: string }): Promise<Directory & { token: string }>;
  updateDirectory(id: string, directoryId: string, body?: { defaultRole?: string }): Promise<Directory>;
  removeDirectory(id: string, directoryId: string): Promise<void>;
  rotateDirectoryToken(id: string, directoryId: string): Promise<Directory & { token: string }>;
  directoryRequests(
    id: string,
    directoryId: string,
  ): Promise<{ requests: DirectoryRequest[]; errors: DirectoryRequest[] }>;
  directoryGroups(id: string, directoryId: string, query?: Paging): Promise<Page<DirectoryGroup>>;
  updateDirectoryGroup(
    id: string,
    directoryId: string,
    groupId: string,
    body: { role: string | null },
  ): Promise<DirectoryGroup>;
  exportAccount(): Promise<{ account: Account; [field: string]: unknown }>;
  updateAccount(body?: { username?: string | null; [field: string]: unknown }): Promise<OwnAccount>;
  removeAccount(): Promise<void>;
  changeEmail(body?: { email?: string; cancel?: boolean }): Promise<{ message: string }>;
  setPassword(body: { password: string }): Promise<void>;
  removeIdentity(provider: string): Promise<void>;
  logout(body?: { everywhere?: boolean; refresh_token?: string }): Promise<void>;
  me(): Promise<
    User & { permissions: string[]; scopes: string[]; groups: string[]; issuer?: string; clientId?: string }
  >;
  sessions(query: Paging): Promise<Session[] | Page<Session>>;
  sessions(): Promise<Session[]>;
  removeSession(id: string): Promise<void>;
  domains(id: string, query?: Paging): Promise<Page<Domain>>;
  addDomain(id: string, body: { domain: string }): Promise<Domain>;
  verifyDomain(id: string, domainId: string): Promise<Domain>;
  removeDomain(id: string, domainId: string): Promise<void>;
  connections(id: string, query?: Paging): Promise<Page<Connection>>;
  createConnection(
    id: string,
    body: {
      type: 'oidc' | 'saml';
      issuer?: string;
      clientId?: string;
      clientSecret?: string;
      metadata?: string;
      metadataUrl?: string;
      defaultRole?: string;
      trustMfa?: boolean;
      draft?: boolean;
    },
  ): Promise<Connection>;
  updateConnection(
    id: string,
    connectionId: string,
    body?: {
      issuer?: string;
      clientId?: string;
      clientSecret?: string;
      metadata?: string;
      metadataUrl?: string;
      defaultRole?: string;
      trustMfa?: boolean;
      enabled?: boolean;
    },
  ): Promise<Connection>;
  removeConnection(id: string, connectionId: string): Promise<void>;
  testConnection(id: string, connectionId: string, body?: { returnTo?: string }): Promise<{ url: string }>;
  connectionTest(id: string, connectionId: string): Promise<{ result?: ConnectionTest }>;
  security(id: string): Promise<SecurityDemands>;
  updateSecurity(
    id: string,
    body?: { requireSso?: boolean; requireMfa?: boolean; maxAge?: number | null },
  ): Promise<SecurityDemands>;
  ssoLookup(query: { email: string }): Promise<{ sso: boolean }>;
  linkSso(body?: { returnTo?: string; code_challenge?: string }): Promise<{ url: string }>;
  teams(id: string, query?: Paging): Promise<Page<Team>>;
  createTeam(id: string, body: { name: string }): Promise<Team>;
  updateTeam(id: string, teamId: string, body: { name: string }): Promise<Team>;
  removeTeam(id: string, teamId: string): Promise<void>;
  teamMembers(id: string, teamId: string, query?: Paging): Promise<Page<Member>>;
  addTeamMember(id: string, teamId: string, userId: string): Promise<void>;
  removeTeamMember(id: string, teamId: string, userId: string): Promise<void>;
  webhooks(id: string, query?: Paging): Promise<Page<Webhook>>;
  createWebhook(id: string, body: { url: string; events?: string[] }): Promise<Webhook & { secret: string }>;
  updateWebhook(
    id: string,
    webhookId: string,
    body?: { url?: string; events?: string[]; enabled?: boolean },
  ): Promise<Webhook>;
  removeWebhook(id: string, webhookId: string): Promise<void>;
  rotateWebhookSecret(id: string, webhookId: string): Promise<Webhook & { secret: string }>;
  webhookDeliveries(id: string, webhookId: string, query?: Paging): Promise<Page<Delivery>>;
  resendDelivery(id: string, webhookId: string, deliveryId: string): Promise<Delivery>;
}

/** A star is a parameter. */
export const ROUTES: Record<keyof Endpoints, string> = {
  refresh: 'POST refresh',
  account: 'GET account',
  identities: 'GET identities',
  adminUsers: 'GET admin/users',
  adminCreateUser: 'POST admin/users',
  adminUser: 'GET admin/users/*',
  adminUpdateUser: 'PATCH admin/users/*',
  adminRemoveUser: 'DELETE admin/users/*',
  adminSessions: 'GET admin/users/*/sessions',
  adminEndSessions: 'DELETE admin/users/*/sessions',
  adminEndSession: 'DELETE admin/users/*/sessions/*',
  adminResetMfa: 'DELETE admin/users/*/mfa',
  adminUnlock: 'POST admin/users/*/unlock',
  adminResetPassword: 'POST admin/users/*/password-reset',
  impersonate: 'POST admin/users/*/impersonate',
  adminAudit: 'GET admin/audit',
  apiKeys: 'GET api-keys',
  createApiKey: 'POST api-keys',
  removeApiKey: 'DELETE api-keys/*',
  organizationKeys: 'GET organizations/*/api-keys',
  createOrganizationKey: 'POST organizations/*/api-keys',
  removeOrganizationKey: 'DELETE organizations/*/api-keys/*',
  adminKeys: 'GET admin/users/*/api-keys',
  adminRemoveKey: 'DELETE admin/users/*/api-keys/*',
  customRoles: 'GET organizations/*/roles',
  createCustomRole: 'POST organizations/*/roles',
  updateCustomRole: 'PATCH organizations/*/roles/*',
  removeCustomRole: 'DELETE organizations/*/roles/*',
  emailCode: 'POST email/code',
  emailLogin: 'POST email/login',
  verifyEmail: 'POST email/verify',
  resendVerification: 'POST email/resend',
  exchange: 'POST sign-in/exchange',
  mfa: 'GET mfa',
  beginTotp: 'POST mfa/totp',
  confirmTotp: 'POST mfa/totp/confirm',
  removeTotp: 'DELETE mfa/totp',
  recoveryCodes: 'POST mfa/recovery-codes',
  verifyMfa: 'POST mfa/verify',
  consents: 'GET consents',
  removeConsent: 'DELETE consents/*',
  consentRequest: 'GET consents/request',
  decideConsent: 'POST consents/request',
  deviceRequest: 'GET consents/device',
  decideDevice: 'POST consents/device',
  organizationAudit: 'GET organizations/*/audit',
  adminOrganizations: 'GET admin/organizations',
  adminOrganization: 'GET admin/organizations/*',
  adminUpdateOrganization: 'PATCH admin/organizations/*',
  adminRemoveOrganization: 'DELETE admin/organizations/*',
  adminMembers: 'GET admin/organizations/*/members',
  adminUpdateMember: 'PATCH admin/organizations/*/members/*',
  adminRemoveMember: 'DELETE admin/organizations/*/members/*',
  organizations: 'GET organizations',
  createOrganization: 'POST organizations',
  organization: 'GET organizations/*',
  updateOrganization: 'PATCH organizations/*',
  removeOrganization: 'DELETE organizations/*',
  members: 'GET organizations/*/members',
  updateMember: 'PATCH organizations/*/members/*',
  removeMember: 'DELETE organizations/*/members/*',
  invitations: 'GET organizations/*/invitations',
  invite: 'POST organizations/*/invitations',
  removeInvitation: 'DELETE organizations/*/invitations/*',
  acceptInvitation: 'POST invitations/accept',
  ownInvitations: 'GET invitations',
  declineInvitation: 'DELETE invitations/*',
  passkeys: 'GET passkeys',
  passkeyOptions: 'POST passkeys/options',
  addPasskey: 'POST passkeys',
  renamePasskey: 'PATCH passkeys/*',
  removePasskey: 'DELETE passkeys/*',
  passkeyLoginOptions: 'POST passkeys/login/options',
  passkeyLogin: 'POST passkeys/login',
  register: 'POST register',
  login: 'POST login',
  changePassword: 'POST password/change',
  forgotPassword: 'POST password/forgot',
  resetPassword: 'POST password/reset',
  link: 'POST sign-in/*/link',
  signInWithToken: 'POST sign-in/*/token',
  reauthenticate: 'POST reauthenticate',
  directories: 'GET organizations/*/directories',
  createDirectory: 'POST organizations/*/directories',
  updateDirectory: 'PATCH organizations/*/directories/*',
  removeDirectory: 'DELETE organizations/*/directories/*',
  rotateDirectoryToken: 'POST organizations/*/directories/*/token',
  directoryRequests: 'GET organizations/*/directories/*/requests',
  directoryGroups: 'GET organizations/*/directories/*/groups',
  updateDirectoryGroup: 'PATCH organizations/*/directories/*/groups/*',
  exportAccount: 'GET account/export',
  updateAccount: 'PATCH account',
  removeAccount: 'DELETE account',
  changeEmail: 'POST email/change',
  setPassword: 'POST password/set',
  removeIdentity: 'DELETE identities/*',
  logout: 'POST logout',
  me: 'GET me',
  sessions: 'GET sessions',
  removeSession: 'DELETE sessions/*',
  domains: 'GET organizations/*/domains',
  addDomain: 'POST organizations/*/domains',
  verifyDomain: 'POST organizations/*/domains/*/verify',
  removeDomain: 'DELETE organizations/*/domains/*',
  connections: 'GET organizations/*/connections',
  createConnection: 'POST organizations/*/connections',
  updateConnection: 'PATCH organizations/*/connections/*',
  removeConnection: 'DELETE organizations/*/connections/*',
  testConnection: 'POST organizations/*/connections/*/test',
  connectionTest: 'GET organizations/*/connections/*/test',
  security: 'GET organizations/*/security',
  updateSecurity: 'PATCH organizations/*/security',
  ssoLookup: 'GET sso/lookup',
  linkSso: 'POST sso/link',
  teams: 'GET organizations/*/teams',
  createTeam: 'POST organizations/*/teams',
  updateTeam: 'PATCH organizations/*/teams/*',
  removeTeam: 'DELETE organizations/*/teams/*',
  teamMembers: 'GET organizations/*/teams/*/members',
  addTeamMember: 'PUT organizations/*/teams/*/members/*',
  removeTeamMember: 'DELETE organizations/*/teams/*/members/*',
  webhooks: 'GET organizations/*/webhooks',
  createWebhook: 'POST organizations/*/webhooks',
  updateWebhook: 'PATCH organizations/*/webhooks/*',
  removeWebhook: 'DELETE organizations/*/webhooks/*',
  rotateWebhookSecret: 'POST organizations/*/webhooks/*/secret',
  webhookDeliveries: 'GET organizations/*/webhooks/*/deliveries',
  resendDelivery: 'POST organizations/*/webhooks/*/deliveries/*/resend',
};
