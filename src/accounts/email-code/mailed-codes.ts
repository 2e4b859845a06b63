import { randomInt } from 'node:crypto';
import type { Clock } from '../../core/clock.js';
import type { CounterStore, OneTimeTokenStore } from '../../stores/auth-store.js';
import { OneTimeTokens } from '../../stores/one-time-tokens.js';
import { optionalText } from '../bodies/body-fields.js';
import { readTexts } from '../bodies/text-rules.js';
import { readCode, toDigits, wrongCode } from '../bodies/typed-code.js';
import { linkTo } from '../mail/mail.options.js';
import type { Outbox } from '../mail/outbox.js';
import { hashOfToken, newOpaqueToken } from '../opaque-token.js';
import { asciiSpelling, loginKey } from '../users/login-name.js';

const CODE = 'sign-in-mail';

const LIFETIME_MS = 10 * 60_000;
const TRIES = 3;
// With three tries each, that leaves a stranger one chance in 17,000 a day.
const UNUSED_PER_DAY = 20;
const DAY_MS = 86_400_000;

/** What the reader of a mail may sign in to. */
export interface MailClaim {
  /** Where the mail went. */
  readonly email: string;
  /** Nothing for an address that had no account. */
  readonly account?: { readonly id: string; readonly stamp: string };
}

/**
 * Mails codes and links, and takes them back. The store has neither the challenge nor the code, so a copy of it gives
 * no way to try codes.
 */
export class MailedCodes {
  private readonly codes: OneTimeTokens<{ readonly claim: MailClaim }>;
  private readonly links: OneTimeTokens<{ readonly codeHash: string }>;

  constructor(
    store: OneTimeTokenStore,
    private readonly counters: CounterStore,
    private readonly outbox: Outbox | undefined,
    private readonly page: string | undefined,
    private readonly clock: Clock,
  ) {
    this.codes = new OneTimeTokens(store, CODE, clock);
    this.links = new OneTimeTokens(store, 'sign-in-link', clock);
  }

  /**
   * Gives the challenge, or refuses with `rate_limited`. All that depends on whether the address has an account happens after
   * the response.
   */
  async send(email: string, findClaim: () => Promise<MailClaim | undefined>): Promise<string> {
    const challenge = newOpaqueToken().text;
    if (!this.outbox) return challenge;
    const recipient = await this.outbox.reserve('sign-in', { id: `address ${addressKey(email)}` });
    this.outbox.queue('sign-in', recipient, email, async () => {
      const claim = await findClaim();
      const now = Math.floor(this.clock.now());
      if (!claim) return undefined;
      if (!(await this.counters.take(`${CODE} ${addressKey(claim.email)}`, UNUSED_PER_DAY, DAY_MS, now)).taken)
        throw new Error(`it has had ${UNUSED_PER_DAY} codes in a day, and used none`);
      const code = String(randomInt(1_000_000)).padStart(6, '0');
      const link = newOpaqueToken();
      const hash = hashOfToken(`${challenge} ${code}`);
      const accountId = claim.account?.id;
      const expiresAt = now + LIFETIME_MS;
      await this.codes.keepUntil({ hash, accountId, details: { claim } }, expiresAt);
      // It points to the code's row, so the two work once together.
      await this.links.keepUntil({ hash: link.hash, accountId, details: { codeHash: hash } }, expiresAt);
      return {
        to: claim.email,
        code,
        token: link.text,
        url: this.page && linkTo(this.page, link.text),
        expiresAt: new Date(expiresAt),
      };
    });
    return challenge;
  }

  /** Spends the `challenge` and `code` of a body, or its `token`. */
  async take(body: unknown): Promise<MailClaim> {
    const token = optionalText(body, 'token');
    const hash = await (token === undefined ? this.hashOfCode(body) : this.hashOfLink(token));
    const claim = hash === undefined ? undefined : (await this.codes.take(hash))?.details.claim;
    if (!claim) throw wrongCode('a mailed code or link is wrong, used, expired or out of tries');
    await this.counters.reset(`${CODE} ${addressKey(claim.email)}`);
    return claim;
  }

  private async hashOfCode(body: unknown): Promise<string | undefined> {
    const { challenge } = readTexts(body, { challenge: [] });
    const code = readCode(body, 'six digits', toDigits);
    // Counted before the check, and for longer than the code lives.
    const { taken } = await this.counters.take(
      `tries ${hashOfToken(challenge)}`,
      TRIES,
      2 * LIFETIME_MS,
      Math.floor(this.clock.now()),
    );
    return taken ? hashOfToken(`${challenge} ${code}`) : undefined;
  }

  private async hashOfLink(token: string): Promise<string | undefined> {
    return (await this.links.take(hashOfToken(token)))?.details.codeHash;
  }
}

function addressKey(email: string): string {
  return loginKey(asciiSpelling(email));
}
