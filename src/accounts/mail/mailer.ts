export type MailKind = 'password-reset' | 'email-verification';

/** A token to send to the owner of an address. */
export interface Mail {
  readonly kind: MailKind;
  readonly to: string;
  readonly token: string;
  /** The page from `accounts.mail`, with the token. `undefined` when none is set. */
  readonly url: string | undefined;
  readonly expiresAt: Date;
}

/** Sends mail, as `accounts.mailer`. It runs after the response, and a failure is logged. */
export interface Mailer {
  send(mail: Mail): unknown;
}

export interface MailContent {
  subject: string;
  text: string;
  html?: string;
}
