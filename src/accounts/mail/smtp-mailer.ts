import { loadOptional } from '../../core/optional-package.js';
import type { MailSettings } from './mail.options.js';
import type { Mail, MailContent, Mailer } from './mailer.js';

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
};

export async function smtpMailer(url: string, { from, compose = plainWords }: MailSettings): Promise<Mailer> {
  const { default: nodemailer } = await loadOptional('accounts.mailer', 'nodemailer', () => import('nodemailer'));
  const transport = nodemailer.createTransport(withDefaults(url));
  return {
    async send(mail) {
      const { subject, text, html } = await compose(mail);
      // As an object, the address is one recipient whatever it holds.
      await transport.sendMail({ from, to: { name: '', address: mail.to }, subject, text, html });
    },
  };
}

/** A reset token is as good as the password, so it leaves this machine only over TLS, unless the URL says otherwise. */
export function withDefaults(text: string): string {
  const url = new URL(text);
  const { searchParams: given } = url;
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(url.hostname);
  if (url.protocol === 'smtp:' && !given.has('requireTLS') && !given.has('ignoreTLS'))
    given.set(isLoopback ? 'ignoreTLS' : 'requireTLS', 'true');
  for (const name of ['connectionTimeout', 'greetingTimeout', 'socketTimeout'])
    if (!given.has(name)) given.set(name, '20000');
  return url.href;
}

// Nothing that a user typed goes in: whoever registers with a stranger's address would be writing to that stranger.
function plainWords({ kind, token, url, expiresAt }: Mail): MailContent {
  const { subject, action, otherwise } = WORDS[kind];
  const until = `${expiresAt.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  const lead = `${url === undefined ? 'Enter this code' : 'Open this link'} to ${action}:`;
  return { subject, text: `${lead}\n\n${url ?? token}\n\nIt works once, until ${until}.\n${otherwise}\n` };
}
