import { setImmediate as afterResponse } from 'node:timers/promises';
import { isEmail } from 'class-validator';
import { AuthError, retryAfter } from '../../core/auth-error.js';
import type { Clock } from '../../core/clock.js';
import { withDeadline } from '../../core/deadline.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { causeOf } from '../../core/outage.js';
import { quote } from '../../core/quote.js';
import { ThrottledLog } from '../../core/throttled-log.js';
import type { Count, CounterStore } from '../../stores/auth-store.js';
import { accountKey } from '../users/login-name.js';
import { mailAddressOf, type User } from '../users/user-source.js';
import { linkTo, type MailSettings } from './mail.options.js';
import type { MailedTokens } from './mailed-tokens.js';
import type { Mail, Mailer, MailKind, NoticeKind, TokenMailKind } from './mailer.js';

const MOST_UNDER_WAY = 500;
const PATIENCE_MS = 60_000;
const PATIENCE_AT_SHUTDOWN_MS = 5_000;

// So that nobody's inbox can be flooded through us.
const PER_ACCOUNT = { mails: 5, windowMs: 15 * 60_000 };

/** Gives nothing to call the mail off, and `to` for another spelling of the address. */
type ContentMaker = (to: string) => MaybeAsync<(Omit<Mail, 'kind' | 'to'> & { to?: string }) | undefined>;

/** Whom the mails are counted for: an account, or an address that has none. */
export interface Recipient extends Pick<User, 'id'> {
  /** Whether `reserve` has counted this mail. */
  readonly isCounted?: true;
}

/** Sends mail after the response, whose content and time then say nothing about whether the address has an account. */
export class Outbox {
  /** The page for a mail whose own option names none. */
  usualPage: ((kind: MailKind) => string | undefined) | undefined;
  private readonly underWay = new Set<Promise<void>>();
  private readonly log: ThrottledLog;

  constructor(
    private readonly mailer: () => MaybeAsync<Mailer>,
    private readonly tokens: MailedTokens,
    private readonly counters: CounterStore,
    private readonly settings: Pick<MailSettings, 'kinds' | 'notices'>,
    private readonly clock: Clock,
  ) {
    this.log = new ThrottledLog(clock);
  }

  /**
   * Counts a mail before the response, and refuses with `rate_limited` where it would not be sent. It is for a caller who
   * may know that, or who is about to replace the last link. Give its result as the recipient.
   */
  async reserve(kind: MailKind, { id }: Recipient): Promise<Recipient> {
    const { taken, expiresAt } = await this.count(kind, id);
    if (taken) return { id, isCounted: true };
    throw new AuthError('rate_limited', {
      message: 'Too many of these mails have been sent. The last one still works.',
      detail: `${quote(id)} has had ${PER_ACCOUNT.mails} ${kind} mails`,
      headers: retryAfter(expiresAt - this.clock.now()),
    });
  }

  private count(kind: MailKind, id: string): Promise<Count> {
    return this.counters.take(`${kind} ${accountKey(id)}`, PER_ACCOUNT.mails, PER_ACCOUNT.windowMs, this.clock.now());
  }

  /** Mails a token to the account's address. */
  post(kind: 'password-reset' | 'email-verification', user: User, recipient: Recipient = user): void {
    this.postToken(kind, recipient, mailAddressOf(user), (to, lifetimeMs) =>
      this.tokens.issue(kind, user, to, lifetimeMs),
    );
  }

  /** Mails a token that `issue` makes, if the mail is sent at all. */
  postToken(
    kind: TokenMailKind,
    user: Recipient,
    address: string | undefined,
    issue: (to: string, lifetimeMs: number) => Promise<Pick<Mail, 'token' | 'expiresAt'>>,
  ): void {
    const { page, lifetimeMs } = this.settings.kinds[kind];
    this.queue(kind, user, address, async (to) => {
      const { token, expiresAt } = await issue(to, lifetimeMs);
      return { token, url: page && linkTo(page, token), expiresAt };
    });
  }

  /** Tells of a change, with `mail.notices`. `user` is as they were before it. */
  notify(kind: NoticeKind, user: User): void {
    const address = mailAddressOf(user);
    const time = new Date(this.clock.now());
    if (this.settings.notices && address !== undefined)
      this.queue(kind, user, address, () => ({ token: '', url: undefined, expiresAt: time }));
  }

  /** `contentFor` runs after the response, and only if the recipient may get another mail. */
  queue(kind: MailKind, user: Recipient, address: string | undefined, contentFor: ContentMaker): void {
    if (this.underWay.size >= MOST_UNDER_WAY) {
      this.report('error', kind, user, `${MOST_UNDER_WAY} others are waiting for the mailer`);
      return;
    }
    const delivery = this.deliver(kind, user, address ?? '', contentFor)
      .catch((error: unknown) => this.report('error', kind, user, causeOf(error)))
      .finally(() => this.underWay.delete(delivery));
    this.underWay.add(delivery);
  }

  async drain(): Promise<void> {
    await withDeadline(Promise.all(this.underWay), PATIENCE_AT_SHUTDOWN_MS, 'the mailer').catch(() => {
      this.log.write('error', 'shutdown', `Shutting down with ${this.underWay.size} mails unsent.`);
    });
  }

  private async deliver(kind: MailKind, user: Recipient, to: string, contentFor: ContentMaker): Promise<void> {
    await afterResponse();
    if (!isEmail(to, { require_tld: false }) || /\p{Cc}/u.test(to)) throw new Error('its email is not a valid address');
    const { mails, windowMs } = PER_ACCOUNT;
    if (!user.isCounted && !(await this.count(kind, user.id)).taken) {
      this.report('warn', kind, user, `it has had ${mails} in ${windowMs / 60_000} minutes`);
      return;
    }
    const content = await contentFor(to);
    if (!content) return;
    try {
      const page = content.url === undefined ? this.usualPage?.(kind) : undefined;
      const sent = (await this.mailer()).send({
        kind,
        to,
        ...content,
        ...(page && { url: linkTo(page, content.token) }),
      });
      await withDeadline(Promise.resolve(sent), PATIENCE_MS, 'the mailer');
    } catch (error) {
      // A mail service's error may repeat the message.
      this.report(
        'error',
        kind,
        user,
        [content.token, content.code].reduce<string>(
          (text, secret) => (secret ? text.replaceAll(secret, '[token]') : text),
          causeOf(error),
        ),
      );
    }
  }

  private report(level: 'warn' | 'error', kind: MailKind, { id }: Recipient, reason: string): void {
    this.log.write(level, level, `The ${kind} mail for ${quote(id)} was not sent: ${reason}.`);
  }
}
