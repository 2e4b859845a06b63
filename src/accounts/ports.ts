import type { HttpException } from '@nestjs/common';
import type { Navigation } from '../access/browser-answer.js';
import type { AdminAction } from '../core/event-actions.js';
import type { Fields } from '../core/values.js';
import type { AuthRequest, Reply } from '../identity/auth-request.js';
import type { VerifiedToken } from '../identity/token-cache.js';
import type { AccountEventMessage } from '../stores/changes/account-events.js';
import type { MailKind } from './mail/mailer.js';
import type { MailPages } from './mail/outbox.js';
import type { User } from './users/user-source.js';

/** What the feature `admin` offers. */
export interface AdminPort {
  /** Runs `work` as a change to the account `:id`, if the caller may manage it, and records the event `admin.<action>`. */
  change<T>(
    action: AdminAction,
    request: AuthRequest,
    work: (user: User, event: AccountEventMessage) => Promise<T>,
  ): Promise<T>;
}

/** What the feature `pages` offers. */
export interface PagesPort extends MailPages {
  address(name: string, query?: Readonly<Record<string, string | undefined>>): string;
  /** The whole address of an endpoint. It is undefined without `pages.url`. */
  publicAddress(endpoint: string): string | undefined;
  /** The path above all pages as the router has it, and the page that it leads to. */
  entrance(): { path: string; location: string } | undefined;
  showFailure(error: HttpException, request: AuthRequest, reply: Reply): void;
  /** Returns one of the pages' texts in the language of the request. */
  translate(text: string, request: AuthRequest): { language: string; text: string };
  readonly navigation: Navigation;
}

/** Sees a sign-up's body before the account is made. Returns undefined if there is nothing in it for this feature. */
export type SignUpStep = (
  body: Fields,
  email: string | undefined,
) => Promise<
  | {
      readonly field: string;
      readonly provesEmail: boolean;
      readonly isInvitation: boolean;
      /** Those that `finish` takes. */
      readonly locks: readonly string[];
      /** It is a part of the sign-up's change, which fails with it. */
      finish(user: User, request: AuthRequest): Promise<void>;
    }
  | undefined
>;

/** What a mailed link would do. Whoever has its token may know that. */
export interface LinkPreview {
  /** The address that the mail went to. */
  readonly email: string;
  readonly accountId?: string;
  /** Whether the account has a password, and nothing shows yet that the reader of the mail has chosen it. */
  readonly needsPassword?: boolean;
  readonly isChange?: boolean;
  readonly invitation?: {
    readonly organizationId: string;
    readonly organization: string;
    readonly role: string;
    readonly sender: string | undefined;
    /** The role that the caller has there already. */
    readonly ownRole: string | undefined;
  };
}

/** Looks at the token of one kind of mail, and spends nothing. */
export interface LinkPreviewer {
  readonly kind: MailKind;
  /** Returns undefined for a token that does not work. */
  preview(token: string, request: AuthRequest): Promise<LinkPreview | undefined>;
}

/** How a page shows a captcha. */
export interface CaptchaWidget {
  readonly script: string;
  readonly className: string;
  readonly siteKey: string;
  /** The field that the script adds to the form. */
  readonly field: string;
  /** What the Content Security Policy must allow for it. */
  readonly sources: string;
}

/** What the feature `captcha` offers. */
export interface BotCheck {
  readonly widget: CaptchaWidget | undefined;
  /** Refuses with `captcha_required` unless the body's `captcha` is good. */
  require(request: AuthRequest): Promise<void>;
  /** Runs a login, and requires a captcha for it after failures with this name or from this address. */
  guardLogin<T>(request: AuthRequest, login: string, attempt: () => Promise<T>): Promise<T>;
}

/** What the feature `api-keys` offers, for followers. */
export interface KeyChecksPort {
  readonly prefix: string;
  /** From the store as it is now. A change to what it has read is announced under one of `targets`. */
  checkAnew(key: string): Promise<VerifiedToken & { readonly targets: readonly string[] }>;
}
