import { isEmail } from 'class-validator';
import { setImmediate as afterResponse } from 'node:timers/promises';
import type { Clock } from '../../core/clock.js';
import { withDeadline } from '../../core/deadline.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { causeOf } from '../../core/outage.js';
import { quote } from '../../core/quote.js';
import { ThrottledLog } from '../../core/throttled-log.js';
import type { CounterStore } from '../../stores/auth-store.js';
import { accountKey } from '../users/login-name.js';
import { mailAddressOf, type User } from '../users/user-source.js';
import { linkTo, type MailSettings } from './mail.options.js';
import type { MailedTokens } from './mailed-tokens.js';
import type { Mailer, MailKind } from './mailer.js';

const MOST_UNDER_WAY = 500;
const PATIENCE_MS = 60_000;
const PATIENCE_AT_SHUTDOWN_MS = 5_000;

// So that nobody's inbox can be flooded through us.
const PER_ACCOUNT = { mails: 5, windowMs: 15 * 60_000 };

/** Mails tokens after the response, whose content and time then say nothing about whether the address has an account. */
export class Outbox {
  private readonly underWay = new Set<Promise<void>>();
  private readonly log: ThrottledLog;

  constructor(
    private readonly mailer: () => MaybeAsync<Mailer>,
    private readonly tokens: MailedTokens,
    private readonly counters: CounterStore,
    private readonly kinds: MailSettings['kinds'],
    private readonly clock: Clock,
  ) {
    this.log = new ThrottledLog(clock);
  }

  post(kind: MailKind, user: User): void {
    if (this.underWay.size >= MOST_UNDER_WAY) {
      this.report('error', kind, user, `${MOST_UNDER_WAY} others are waiting for the mailer`);
      return;
    }
    const delivery = this.deliver(kind, user)
      .catch((error: unknown) => this.report('error', kind, user, causeOf(error)))
      .finally(() => this.underWay.delete(delivery));
    this.underWay.add(delivery);
  }

  async drain(): Promise<void> {
    await withDeadline(Promise.all(this.underWay), PATIENCE_AT_SHUTDOWN_MS, 'the mailer').catch(() => {
      this.log.write('error', 'shutdown', `Shutting down with ${this.underWay.size} mails unsent.`);
    });
  }

  private async deliver(kind: MailKind, user: User): Promise<void> {
    await afterResponse();
    const [{ id }, to = ''] = [user, mailAddressOf(user)];
    if (!isEmail(to, { require_tld: false }) || /\p{Cc}/u.test(to)) throw new Error('its email is not a valid address');
    const { mails, windowMs } = PER_ACCOUNT;
    if (!(await this.counters.take(`${kind} ${accountKey(id)}`, mails, windowMs, this.clock.now())).taken) {
      this.report('warn', kind, user, `it has had ${mails} in ${windowMs / 60_000} minutes`);
      return;
    }
    const { page, lifetimeMs } = this.kinds[kind];
    const { token, expiresAt } = await this.tokens.issue(kind, user, to, lifetimeMs);
    try {
      const sent = (await this.mailer()).send({ kind, to, token, url: page && linkTo(page, token), expiresAt });
      await withDeadline(Promise.resolve(sent), PATIENCE_MS, 'the mailer');
    } catch (error) {
      // A mail service's error may repeat the message.
      this.report('error', kind, user, causeOf(error).replaceAll(token, '[token]'));
    }
  }

  private report(level: 'warn' | 'error', kind: MailKind, { id }: User, reason: string): void {
    this.log.write(level, level, `The ${kind} mail for ${quote(id)} was not sent: ${reason}.`);
  }
}
