import type { HttpException } from '@nestjs/common';
import type { MemberRoles, MembershipSource } from '../../access/member/member-roles.js';
import type { Fields } from '../../core/values.js';
import type { AuthRequest, Reply } from '../../identity/auth-request.js';
import type { KeyOwner } from '../../stores/api-key-store.js';
import type { Page } from './account-query.js';
import type { User } from './user-source.js';

/** What one feature offers the others, which cannot import it. Each is there once its feature has started. */
export interface SharedByFeatures {
  organizations?: MembershipSource & {
    readonly roles: MemberRoles;
    /** It tells `watch`, before it reads an owner, under which targets a change to that owner is announced. */
    hasEnabledOwner(organizationId: string, watch: (targets: readonly string[]) => void): Promise<boolean>;
    /** Whether this `Principal.id` is, or was, that of one of our own tokens. */
    isOwnUser(userId: string): Promise<boolean>;
    /** Runs `work` under the organization's lock, if the caller manages it then. It gets the caller's role. */
    asManager<T>(organizationId: string, request: AuthRequest, work: (role: string) => Promise<T>): Promise<T>;
  };
  pages?: {
    address(
      name: 'login' | 'confirm' | 'consent' | 'device' | 'logout',
      query?: Readonly<Record<string, string | undefined>>,
    ): string;
    showFailure(error: HttpException, request: AuthRequest, reply: Reply): void;
  };
  /** By the names in `signIn`. */
  providerSources?: ReadonlyMap<string, string | undefined>;
  /** From the token server. */
  consentActions?: Partial<Record<string, (request: AuthRequest, reply: Reply) => unknown>>;
  apiKeys?: {
    list(owner: KeyOwner, query: unknown): Promise<Page<object>>;
    remove(owner: KeyOwner, id: unknown, request: AuthRequest): Promise<void>;
  };
}

/** Sees a sign-up's body before the account is made. Gives nothing if there is nothing in it for this feature. */
export type SignUpStep = (
  body: Fields,
  email: string | undefined,
) => Promise<
  | {
      readonly field: string;
      readonly provesEmail: boolean;
      /** Those that `finish` takes. */
      readonly locks: readonly string[];
      /** It is a part of the sign-up's change, which fails with it. */
      finish(user: User, request: AuthRequest): Promise<void>;
    }
  | undefined
>;
