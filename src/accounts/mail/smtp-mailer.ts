import { loadOptional } from '../../core/optional-package.js';
import { reasonOf } from '../../core/quote.js';
import { isRecord } from '../../core/values.js';
import { FinalFailure } from '../../stores/jobs/job.js';
import type { MailSettings } from './mail.options.js';
import type { Mail, MailContent, Mailer, NoticeKind } from './mailer.js';

// Exchange Online allows a mailbox three connections. A mail whose connection breaks is tried again as a job.
const DEFAULTS = {
  pool: 'true',
  maxConnections: '2',
  maxRequeues: '0',
  connectionTimeout: '20000',
  greetingTimeout: '20000',
  socketTimeout: '20000',
};

const WORDS = {
  'password-reset': {
    subject: 'Reset your password',
    action: 'choose a new password',
    otherwise: 'If you did not ask for this, ignore this mail. Your password stays as it is.',
  },
  'email-verification': {
    subject: 'Confirm your email address',
    action: 'confirm your email address',
    otherwise: 'If you did not create an account, ignore this mail.',
  },
  invitation: {
    subject: 'You are invited',
    action: 'join',
    otherwise: 'If you do not know what this is about, ignore this mail.',
  },
  'email-change': {
    subject: 'Confirm your new email address',
    action: 'make this the email address of your account',
    otherwise: 'If you did not ask for this, ignore this mail.',
  },
};

const NOTICES = {
  'password-changed': {
    subject: 'Your password was changed',
    otherwise: 'If that was not you, reset your password now.',
  },
  'email-changed': {
    subject: 'Your email address was changed',
    otherwise: 'If that was not you, contact us now: this address can no longer reset the password.',
  },
  'factor-changed': {
    subject: 'Your passkeys or second factors were changed',
    otherwise: 'If that was not you, sign in and check them now, or contact us.',
  },
};

export interface SmtpMailer extends Mailer {
  close(): void;
}

export async function smtpMailer(url: string, { from, compose = plainWords }: MailSettings): Promise<SmtpMailer> {
  const { default: nodemailer } = await loadOptional('accounts.mailer', 'nodemailer', () => import('nodemailer'));
  const transport = nodemailer.createTransport(withDefaults(url));
  return {
    async send(mail) {
      const { subject, text, html } = await compose(mail);
      // As an object, the address is one recipient whatever it holds.
      await transport
        .sendMail({ from, to: { name: '', address: mail.to }, subject, text, html })
        .catch((error: unknown) => {
          throw isRefusedForGood(error) ? new FinalFailure(reasonOf(error)) : error;
        });
    },
    close: () => transport.close(),
  };
}

// RFC 5321 §4.2.1. Any other refusal, as of the password or the sender, is one that an operator can mend.
function isRefusedForGood(error: unknown): boolean {
  return isRecord(error) && error.command === 'RCPT TO' && [550, 551, 553].includes(Number(error.responseCode));
}

/** A reset token is as good as the password, so it leaves this machine only over TLS, unless the URL says otherwise. */
export function withDefaults(text: string): string {
  const url = new URL(text);
  const { searchParams: given } = url;
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(url.hostname);
  if (url.protocol === 'smtp:' && !given.has('requireTLS') && !given.has('ignoreTLS'))
    given.set(isLoopback ? 'ignoreTLS' : 'requireTLS', 'true');
  for (const [name, value] of Object.entries(DEFAULTS)) if (!given.has(name)) given.set(name, value);
  return url.href;
}

// Nothing that a user typed goes in: whoever registers with a stranger's address would be writing to that stranger.
function plainWords({ kind, token, code, organization, url, expiresAt }: Mail): MailContent {
  const time = `${expiresAt.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  if (code !== undefined) {
    const link = url === undefined ? '' : `Or open this link:\n\n${url}\n\n`;
    return {
      subject: 'Your sign-in code',
      text: `Enter this code to sign in:\n\n${code}\n\n${link}It works once, until ${time}. Give it to nobody.\nIf you did not ask for it, ignore this mail.\n`,
    };
  }
  if (kind in NOTICES) {
    const { subject, otherwise } = NOTICES[kind as NoticeKind];
    return { subject, text: `${subject} at ${time}.\n${otherwise}\n` };
  }
  const { subject, action, otherwise } = WORDS[kind as keyof typeof WORDS];
  // The one exception, since an invitation must say to what. Without dots, colons and slashes no mail program makes a link of it.
  const place = organization
    ? ` the organization "${organization.name.normalize('NFKC').replace(/[.:/@。]/g, ' ')}"`
    : '';
  const lead = `${url === undefined ? 'Enter this code' : 'Open this link'} to ${action}${place}:`;
  return { subject, text: `${lead}\n\n${url ?? token}\n\nIt works once, until ${time}.\n${otherwise}\n` };
}
