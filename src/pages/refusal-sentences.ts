import { type AuthErrorCode, standardOf } from '../core/auth-error.js';
import type { Translate } from '../core/texts.js';

type Sentence = (t: Translate, found: readonly string[]) => string;

/** What the API says of a field, after the field's name. The first of `found` is the field's label. */
const FAULTS: readonly (readonly [RegExp, Sentence])[] = [
  [/^or \w+ is required$/, (t) => t('Enter a username or an email address.')],
  [/^is required$/, (t) => t('Please fill this in.')],
  [
    /^must have at least (\d+)/,
    (t, [field = '', count = '']) => t('{field} must have at least {count} characters.', { field, count }),
  ],
  [
    /^must have at most (\d+)/,
    (t, [field = '', count = '']) => t('{field} must have at most {count} characters.', { field, count }),
  ],
  [/^must consist of printable/, (t) => t('This has a character that cannot be shown. Please type it anew.')],
  [/^must be an email address$/, (t) => t('Enter an email address, such as name@example.com.')],
  [/^may be an email address only/, (t) => t('A username can be an email address only if it is that of the account.')],
  [/^is in use already$/, (t) => t('This name is in use already.')],
  [/^must begin with https/, (t) => t('Enter an address that begins with https://.')],
  [
    /^must (lead to a public host|not hold a user name)/,
    (t) => t('Enter an address on the public internet, without a password in it.'),
  ],
  [/^must be one or more of auth\./, (t) => t('Choose at least one.')],
  [/^must be a name such as/, (t) => t('Enter a domain, such as example.com.')],
  [
    /^must not be that of a public mail/,
    (t) => t('Anyone can get an address at this domain. Enter that of your organization.'),
  ],
  [/^must be given, or else metadataUrl/, (t) => t('Give either the address of the metadata or its text.')],
  [/^cannot be read: (.*)/s, (t, [, reason = '']) => t('This address cannot be read: {reason}', { reason })],
  [
    /^(is not (well-formed )?XML|describes no SAML)/,
    (t) => t('This is not the metadata of a SAML provider. Download it again.'),
  ],
  [/^needs a verified domain/, (t) => t('First verify a domain, and switch a connection on.')],
  [/^needs a connection with trustMfa/, (t) => t('This needs a connection whose provider asks for a second factor.')],
  [/^is taken$/, (t) => t('Another account has this already.')],
  [/^(is too common|must not be a repetition)/, (t) => t('This password is too easy to guess. Choose another one.')],
  [/^must not contain the account's name$/, (t) => t('The password must not contain your name or your address.')],
  [
    /^has appeared in a data breach$/,
    (t) => t('This password is known from a data breach elsewhere. Choose another one.'),
  ],
  [/^is kept by another system/, (t) => t('This password is kept by another system. Change it there.')],
  [/^is set already/, (t) => t('The account has a password by now. Change it with the current one.')],
  [/^needs a name to sign in with/, (t) => t('Choose a username first, to sign in with.')],
  [/^must be six digits$/, (t) => t('Enter the six digits of the code.')],
  [/^must be six digits, or/, (t) => t('That is neither the six digits from an app nor a recovery code.')],
  [/^is the account's address already$/, (t) => t('That is your address already.')],
  [
    /^is missing, or the account is disabled$/,
    (t) => t('No mail was sent, because the account is disabled or has no address.'),
  ],
  [/^is for another email address$/, (t) => t('This invitation is for another email address.')],
  [/^is unknown, used/, (t) => t('This link or code no longer works. Ask for a new one.')],
  [
    /^must be at most 64 small letters/,
    (t) => t('Use at most 64 small letters and digits, with single dashes between them.'),
  ],
  [/^is that of a passkey/, (t) => t('This passkey has been added already.')],
];

/** What the API says where its code alone would tell too little. */
const MESSAGES: readonly (readonly [RegExp, Sentence])[] = [
  [/^You can pass on only what you have/, (t) => t('You can pass on only the permissions that you have yourself.')],
  [/^The name server has not/, (t) => t('A service that we need cannot be reached. Please try again shortly.')],
  [/^This team is a group/, (t) => t('This team is a group of your directory. Delete it there.')],
  [/^The current password is wrong/, (t) => t('That is not the password of this account.')],
  [/^The code is (wrong|unknown|of another)|^This code is unknown/, (t) => t('The code is wrong, used or expired.')],
  [/^The passkey is not accepted/, (t) => t('The passkey is not accepted. Try again.')],
  [/^This account has no password/, (t) => t('This account has no password. A password reset gives it one.')],
  [/^This account must have a second factor/, (t) => t('This account must have a second factor. Add another first.')],
  [/^This invitation is for another/, (t) => t('This invitation is for another email address.')],
  [/^A new account needs an invitation/, (t) => t('A new account needs an invitation.')],
  [/^An account with this email already/, (t) => t('An account with this username or email already exists.')],
  [/^The directory has locked/, (t) => t('This account is locked. Try again later, or ask your administrator.')],
  [/^Too many of these mails/, (t) => t('Too many of these mails have been sent. The last one still works.')],
  [/^The captcha cannot be checked/, (t) => t('A service that we need cannot be reached. Please try again shortly.')],
  [/^You may be the last administrator/, (t) => t('This is the last administrator. Make someone else one first.')],
  [
    /^An administrator or a disabled account/,
    (t) => t('You cannot act as an administrator, or as someone who is disabled.'),
  ],
  [
    /^(?:This needs|Changing .* needs) the role (.+?)(?: or .*| in the organization)?\.$/,
    (t, [, role = '']) => t('This needs the role {role}.', { role }),
  ],
  [
    /^(?:An? \w+|There) can \D*(\d+) /,
    (t, [, count = '']) => t('The limit of {count} is reached. Remove one first.', { count }),
  ],
  [
    /^This account is the last owner of (.*)\. Hand over/s,
    (t, [, names = '']) =>
      t('This account is the last owner of {names}. Make someone else an owner there, or delete the organization.', {
        names: names.replace(/" \([\w-]+\)/g, '"'),
      }),
  ],
];

const closed = (t: Translate): string =>
  t('Your account is not allowed to do this. Ask an administrator if you need it.');
const outage = (t: Translate): string => t('A service that we need cannot be reached. Please try again shortly.');

/** For a refusal with the standard message of its code. `minutes` is how long the caller has to wait. */
const CODES: Partial<Record<AuthErrorCode, (t: Translate, minutes: number) => string>> = {
  credentials_invalid: (t) => t('The name or the password is wrong.'),
  not_owner: (t) => t('This belongs to someone else.'),
  not_member: (t) => t('You are not a member of this organization.'),
  condition_failed: closed,
  email_unverified: (t) => t('Confirm your email address first.'),
  sign_up_closed: (t) => t('New accounts cannot be created here.'),
  captcha_required: (t) => t('Please show that you are not a robot, and send the form again.'),
  account_exists: (t) => t('An account with this username or email already exists.'),
  last_sign_in_method: (t) => t('This is the only way to sign in to the account. Add another first.'),
  last_owner: (t) => t('An organization must keep an owner. Make someone else an owner first.'),
  last_admin: (t) => t('This is the last administrator. Make someone else one first.'),
  in_use: (t) => t('Other data still refers to this. Remove that first.'),
  domain_unverified: (t) => t('The TXT record was not found. A new one can take some hours to spread.'),
  domain_taken: (t) => t('Another organization has verified this domain.'),
  slug_taken: (t) => t('Another organization has this short name.'),
  rate_limited: (t, minutes) => t('Too many requests. Try again in {minutes} min.', { minutes }),
  account_locked: (t, minutes) => t('Too many failed sign-ins. Try again in {minutes} min.', { minutes }),
  issuer_unavailable: outage,
  store_unavailable: outage,
  server_busy: outage,
};

/** The fields that a page fills in itself. A fault in one of them is nothing that a person could mend. */
const UNSEEN =
  /^(token|mfa_token|challenge|request|cursor|invitation|passkey|response|id|type|body|decision|order|kind|from|to)\b/;

/** Returns undefined for a message of the application's own, which is shown as it is. */
export function fieldSentence(t: Translate, message: string, name: string, label: string): string | undefined {
  // A field that is missing together with another is named second in that one's message.
  const fault = message.startsWith(`${name} `) ? message.slice(name.length + 1) : message.replace(/^\w+ (?=or )/, '');
  return sentenceOf(FAULTS, fault, t, label) ?? (UNSEEN.test(name) && label === name ? outdated(t) : undefined);
}

/** Returns undefined for a message of the application's own, which is shown as it is. */
export function refusalSentence(
  t: Translate,
  code: AuthErrorCode,
  message: string,
  minutes: number,
): string | undefined {
  const known = sentenceOf(MESSAGES, message, t, '');
  if (known !== undefined) return known;
  // Whatever the message of these is, it speaks of tokens, claims or ids.
  if (/^(token_|signature_|audience_|refresh_|step_up_|issuer_untrusted)/.test(code)) return t('Please sign in again.');
  if (/^(\w+_missing|claim_\w+|session_required)$/.test(code)) return closed(t);
  if (code === 'not_found') return t('This is no longer there.');
  if (code === 'csrf_failed' || code === 'validation_failed') return outdated(t);
  return message === standardOf(code)[1] && Object.hasOwn(CODES, code) ? CODES[code]?.(t, minutes) : undefined;
}

function outdated(t: Translate): string {
  return t('This page is out of date. Go back to where you began, and try again.');
}

function sentenceOf(
  all: readonly (readonly [RegExp, Sentence])[],
  text: string,
  t: Translate,
  label: string,
): string | undefined {
  const [pattern, sentence] = all.find(([each]) => each.test(text)) ?? [];
  return sentence?.(t, [label, ...(pattern?.exec(text)?.slice(1) ?? [])]);
}
