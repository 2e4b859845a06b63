export interface User {
  id: string;
  username?: string;
  email?: string;
  roles: string[];
}

/** What a sign-in answers. The client keeps the tokens. */
export interface SignedIn {
  user: User;
  expires_in: number;
}

export interface ClientOptions {
  /** The application's address, with its global prefix. In a browser it may be a path. */
  baseUrl: string;
  /** As `accounts.path`. Default: `auth`. */
  path?: string;
  /** Sends cookies to an application on another origin too. */
  cookies?: boolean;
  /** Where the session is kept. Default: `localStorage` in a browser, else memory. `false` is memory. */
  storage?: { getItem(key: string): string | null; setItem(key: string, value: string): void } | false;
  fetch?: typeof fetch;
}

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
}

export interface Paging {
  limit?: number;
  cursor?: string;
}

export interface Names {
  username?: string;
  email?: string;
}

/** Times are in ISO 8601. */
export interface Account extends User {
  emailVerified?: boolean;
  profile: Record<string, unknown>;
  disabled: boolean;
  createdAt: string;
}

export interface AccountChanges {
  username?: string | null;
  email?: string | null;
  emailVerified?: boolean;
  roles?: string[];
  profile?: Record<string, unknown>;
}

export interface Session {
  id: string;
  current?: boolean;
  createdAt: string;
  refreshedAt: string;
  expiresAt: string;
  address?: string;
  userAgent?: string;
  clientId?: string;
}

export interface Passkey {
  id: string;
  name: string;
  backedUp: boolean;
  suspended: boolean;
  createdAt: string;
  lastUsedAt?: string;
}

export interface Organization {
  id: string;
  name: string;
  slug: string;
  role?: string;
  createdAt: string;
}

export interface Member extends Names {
  userId: string;
  role: string;
  joinedAt: string;
}

export interface Invitation {
  id: string;
  email: string;
  role: string;
  expiresAt: string;
  /** Only without a mailer. */
  token?: string;
}

export interface NewKey {
  name: string;
  scopes?: string[];
  expiresIn?: string | number;
}

export interface ApiKey {
  id: string;
  name: string;
  hint: string;
  scopes?: string[];
  role?: string;
  createdAt: string;
  expiresAt?: string;
  lastUsedAt?: string;
}

export interface AccessRequest {
  client: { id: string; name: string; logo?: string; verified: boolean; host?: string };
  scopes: string[];
  resources: string[];
  destination?: string;
}

type Done = Promise<void>;
type Mailed = Promise<{ message: string }>;
type Decision = 'allow' | 'deny';
/** With the `mfa_token` of `mfa_enrollment_required`, for a sign-in that waits for a factor to be set up. */
interface Paused {
  mfa_token?: string | undefined;
}
type Enrolled = { recoveryCodes?: string[] } & Partial<SignedIn>;

/** One method for each endpoint: first its path parameters, then its body or its query. */
export interface Endpoints {
  register(
    account: Names & { password: string; invitation?: string; [field: string]: unknown },
  ): Promise<{ userId: string } & Partial<SignedIn>>;
  login(credentials: Names & { password: string }): Promise<SignedIn>;
  verifyMfa(proof: { mfa_token: string | undefined; code: string }): Promise<SignedIn>;
  /** When you ask again, send the earlier `challenge`. It comes back if no further mail can be sent. */
  emailCode(body: { email: string; challenge?: string }): Promise<{ challenge: string }>;
  emailLogin(proof: { challenge: string; code: string } | { token: string }): Promise<SignedIn>;
  /** Ends a sign-in through a provider. */
  exchange(proof: { code: string; code_verifier?: string }): Promise<SignedIn>;
  reauthenticate(proof: { password: string } | { code: string; challenge?: string }): Promise<{ expires_in: number }>;
  changePassword(body: { currentPassword: string; newPassword: string }): Done;
  forgotPassword(body: { email: string }): Mailed;
  resetPassword(body: { token: string; password: string }): Done;
  setPassword(body: { password: string }): Done;
  verifyEmail(body: { token: string; password?: string }): Done;
  resendVerification(body: { email: string }): Mailed;
  changeEmail(body: { email: string }): Mailed;
  account(): Promise<Account & { hasPassword: boolean }>;
  updateAccount(changes: { username?: string | null; [field: string]: unknown }): Promise<Account>;
  removeAccount(): Done;
  sessions(): Promise<Session[]>;
  removeSession(id: string): Done;
  identities(): Promise<{ provider: string; suspended: boolean }[]>;
  link(provider: string, options?: { returnTo?: string; code_challenge?: string }): Promise<{ url: string }>;
  removeIdentity(provider: string): Done;
  mfa(): Promise<{ methods: string[]; required: boolean; recoveryCodesLeft: number }>;
  beginTotp(body?: Paused): Promise<{ secret: string; uri: string; qr: string }>;
  confirmTotp(body: Paused & { code: string }): Promise<Enrolled>;
  removeTotp(): Done;
  recoveryCodes(): Promise<{ recoveryCodes: string[] }>;
  passkeys(): Promise<Passkey[]>;
  renamePasskey(id: string, body: { name: string }): Promise<Passkey>;
  removePasskey(id: string): Done;
  apiKeys(query?: Paging): Promise<Page<ApiKey>>;
  createApiKey(key: NewKey): Promise<ApiKey & { key: string }>;
  removeApiKey(id: string): Done;
  organizations(query?: Paging): Promise<Page<Organization>>;
  createOrganization(body: { name: string; slug?: string }): Promise<Organization>;
  organization(id: string): Promise<Organization>;
  updateOrganization(id: string, changes: { name?: string; slug?: string }): Promise<Organization>;
  removeOrganization(id: string): Done;
  members(id: string, query?: Paging): Promise<Page<Member>>;
  updateMember(id: string, userId: string, changes: { role: string }): Promise<Member>;
  removeMember(id: string, userId: string): Done;
  invitations(id: string, query?: Paging): Promise<Page<Invitation>>;
  invite(id: string, body: { email: string; role?: string }): Promise<Invitation>;
  removeInvitation(id: string, invitationId: string): Done;
  acceptInvitation(body: { token: string }): Promise<{ organizationId: string; role: string }>;
  organizationKeys(id: string, query?: Paging): Promise<Page<ApiKey>>;
  createOrganizationKey(id: string, key: NewKey & { role?: string }): Promise<ApiKey & { key: string }>;
  removeOrganizationKey(id: string, keyId: string): Done;
  consents(): Promise<{ clientId: string; name: string; scopes: string[]; grantedAt: string }[]>;
  removeConsent(clientId: string): Done;
  consentRequest(query: { request: string }): Promise<AccessRequest>;
  decideConsent(body: { request: string; decision: Decision }): Promise<{ url: string }>;
  deviceRequest(query: { user_code: string }): Promise<AccessRequest>;
  decideDevice(body: { user_code: string; decision: Decision }): Done;
  adminUsers(query?: Paging & { search?: string; role?: string; disabled?: boolean }): Promise<Page<Account>>;
  adminCreateUser(account: AccountChanges & { password?: string }): Promise<Account>;
  adminUser(id: string): Promise<Account>;
  adminUpdateUser(id: string, changes: AccountChanges & { disabled?: boolean }): Promise<Account>;
  adminRemoveUser(id: string): Done;
  adminSessions(id: string): Promise<Session[]>;
  adminEndSessions(id: string): Done;
  adminEndSession(id: string, sessionId: string): Done;
  adminResetMfa(id: string): Done;
  adminUnlock(id: string): Done;
  adminResetPassword(id: string): Mailed;
  adminKeys(id: string, query?: Paging): Promise<Page<ApiKey>>;
  adminRemoveKey(id: string, keyId: string): Done;
  /** Gives the token, and leaves the client's own session as it is. */
  impersonate(id: string): Promise<{ access_token: string; expires_in: number }>;
  adminAudit(
    query?: Paging & { userId?: string; action?: string; from?: string; to?: string },
  ): Promise<Page<Record<string, unknown>>>;
}

export interface Client extends Endpoints {
  /** The same object until it changes. `null` when nobody is signed in, as far as the client knows. */
  readonly user: User | null;
  /** Calls `listener` when `user` changes, in any tab. Gives the way to stop. */
  readonly subscribe: (listener: () => void) => () => void;
  /** As the browser's. A path is below `baseUrl`. Only requests to `baseUrl` get the token. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>;
  /** Asks who is signed in. It finds a session in cookies that the client has not begun itself. */
  me(): Promise<User>;
  refresh(): Promise<void>;
  /** In an outage it rejects, and the session stays. */
  logout(options?: { everywhere?: boolean }): Promise<void>;
  addPasskey(options?: Paused & { name?: string }): Promise<Passkey & Enrolled>;
  /** With the `mfa_token` of `mfa_required`, the passkey is the second factor. */
  loginWithPasskey(options?: Paused): Promise<SignedIn>;
  reauthenticateWithPasskey(): Promise<{ expires_in: number }>;
  /** Where to send the browser, to sign in through a provider. `confirm` is for a step-up. */
  signInUrl(provider: string, query?: { returnTo?: string; code_challenge?: string; confirm?: 'true' }): string;
}
