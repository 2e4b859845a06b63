import type { Type } from '@nestjs/common';
import type { Duration } from '../../core/duration.js';
import { log } from '../../core/log.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import { type OptionReader, toText } from '../../core/option-reader.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { hasMethods } from '../../core/values.js';
import type { Mail, MailContent, Mailer, TokenMailKind } from './mailer.js';

export interface MailOptions {
  /** Your page that asks for a new password. `{token}` in it is replaced; without that, `?token=` is added. */
  resetUrl?: string | undefined;
  /** Your page that confirms an email, in the same form. */
  verifyUrl?: string | undefined;
  /** How long a reset link is valid. Default: 30 minutes. */
  resetExpiresIn?: Duration;
  /** How long a link that confirms an email is valid. Default: 24 hours. */
  verifyExpiresIn?: Duration;
  /** Tells the owner when the account's password, email or second factor has changed. With `newDevice`, also of a sign-in from a new browser. */
  notices?: boolean | { newDevice?: boolean };
  /** For an SMTP URL: the sender, such as `Shop <no-reply@example.com>`. */
  from?: string | undefined;
  /** For an SMTP URL: your own words. */
  compose?: (mail: Mail) => MaybeAsync<MailContent>;
}

export interface MailSettings {
  readonly mailer: Mailer | Type<Mailer> | string;
  readonly kinds: Record<TokenMailKind, { readonly page: string | undefined; readonly lifetimeMs: number }>;
  readonly notices: boolean;
  readonly noticesNewDevice: boolean;
  readonly from: string;
  readonly compose: MailOptions['compose'];
}

const KNOWN = ['resetUrl', 'verifyUrl', 'resetExpiresIn', 'verifyExpiresIn', 'notices', 'from', 'compose'] as const;
const DEFAULT_SENDER = 'no-reply@localhost';

export function readMailOptions(
  accounts: OptionReader<{ mailer?: unknown; mail?: unknown }>,
): MailSettings | undefined {
  const mailer = accounts.warnIfUndefined('mailer', 'nobody can reset a password').read('mailer', toMailer);
  const options = accounts.section<MailOptions>('mail', KNOWN).neverUndefined('resetUrl', 'verifyUrl', 'from');
  if (accounts.has('mail') && !accounts.names('mailer'))
    options.problem('has no mailer to send with. Set accounts.mailer.');
  if (mailer === undefined) return undefined;

  const isSmtp = typeof mailer === 'string';
  for (const name of ['from', 'compose'] as const)
    if (!isSmtp && mailer !== LOG_MAILER && options.has(name))
      options.problemWith(name, 'is for an SMTP URL. Your own mailer writes its mail itself.');
  if (isSmtp && !options.has('from'))
    options.problems.warn(options.placeOf('from'), `is not set, and many servers refuse mail from ${DEFAULT_SENDER}.`);
  const lifetime = (name: 'resetExpiresIn' | 'verifyExpiresIn', fallback: number): number =>
    Math.round((options.seconds(name, 1, 30 * 86_400) ?? fallback) * 1000);
  const verification = {
    page: options.read('verifyUrl', toMailedPage),
    lifetimeMs: lifetime('verifyExpiresIn', 86_400),
  };
  const notices = options.optIn<{ newDevice?: boolean }>('notices', ['newDevice']);
  return {
    mailer,
    notices: notices !== undefined,
    noticesNewDevice: notices?.boolean('newDevice') ?? false,
    kinds: {
      'password-reset': {
        page: options.read('resetUrl', toMailedPage),
        lifetimeMs: lifetime('resetExpiresIn', 30 * 60),
      },
      'email-verification': verification,
      'email-change': verification,
    },
    from: options.read('from', toSender) ?? DEFAULT_SENDER,
    compose: options.callback('compose'),
  };
}

/**
 * From the options alone. A link built from the request's Host header would send the token wherever the caller says.
 */
export function linkTo(page: string, token: string): string {
  if (page.includes('{token}')) return page.replaceAll('{token}', token);
  const url = new URL(page);
  url.searchParams.set('token', token);
  return url.href;
}

export const LOG_MAILER: Mailer = {
  send: ({ kind, to, code, url, token }) =>
    log.log([`Mail to ${quote(to)} (${kind}):`, code, url ?? token].filter(Boolean).join(' ')),
};

function toMailer(value: unknown): MailSettings['mailer'] {
  if (typeof value === 'function' || hasMethods(value, 'send')) return value as Mailer;
  if (value === 'log' && process.env.NODE_ENV?.trim().toLowerCase() !== 'production') return LOG_MAILER;
  if (value === 'log')
    throw new InvalidValue(
      "is 'log' under NODE_ENV=production, where logs are kept and would hold every reset link. Give an SMTP URL.",
    );
  if (typeof value === 'string' && /^smtps?:\/\/./.test(value.trim()) && URL.canParse(value)) return value.trim();
  throw new InvalidValue(
    "must have send(mail), be the class of a provider that has, or be a URL such as 'smtps://user:password@host', percent-encoded.",
  );
}

export function toMailedPage(value: unknown): string {
  const page = toText(value).trim();
  if (/^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(page) && URL.canParse(page)) return page;
  throw new InvalidValue(
    `${quote(page)} is not a whole address. Write it as in 'https://app.example.com/reset#{token}'.`,
  );
}

function toSender(value: unknown): string {
  const sender = toText(value);
  if (/^[^\r\n]+@[^\r\n]+$/.test(sender)) return sender;
  throw new InvalidValue(`${quote(sender)} is not a sender. Write it as in 'Shop <no-reply@example.com>'.`);
}
