import { domainToASCII } from 'node:url';
import { invalidField } from '../../accounts/bodies/field-errors.js';
import { readTexts } from '../../accounts/bodies/text-rules.js';
import { comparableAddress } from '../../accounts/users/login-name.js';

// Anyone can get an address at these. Nobody could prove one either, so the list only spares a vain try.
const PUBLIC_MAIL = new Set(
  `gmail.com googlemail.com msn.com icloud.com me.com mac.com privaterelay.appleid.com ymail.com rocketmail.com proton.me
  protonmail.com pm.me tuta.com tutanota.com fastmail.com hey.com duck.com zoho.com zohomail.com mail.com mailbox.org posteo.de
  web.de t-online.de freenet.de orange.fr wanadoo.fr free.fr laposte.net libero.it virgilio.it seznam.cz wp.pl o2.pl onet.pl
  mail.ru ya.ru ukr.net qq.com foxmail.com 163.com 126.com sina.com naver.com daum.net hanmail.net rediffmail.com uol.com.br
  bol.com.br comcast.net att.net verizon.net btinternet.com mailinator.com`.split(/\s+/),
);
const PUBLIC_EVERYWHERE = /^(outlook|hotmail|live|yahoo|aol|gmx|yandex)\.(com|net|(com?\.)?[a-z]{2})$/;
const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/;
// With the label of the TXT record before it, a name may have 253 characters.
const LONGEST = 230;

/** Returns the one spelling under which a domain is stored. */
export function readDomainName(given: unknown): string {
  const typed = readTexts({ domain: given }, { domain: [] })
    .domain.trim()
    .replace(/^@|\.$/g, '');
  // The URL parser would decode a percent sign, and stop at a slash.
  const name = /[%/\\?#:@\s]/.test(typed) ? '' : domainToASCII(typed);
  const labels = name.split('.');
  if (
    name.length > LONGEST ||
    labels.length < 2 ||
    !labels.every((label) => LABEL.test(label)) ||
    /^\d+$/.test(labels.at(-1) ?? '')
  )
    throw invalidField('domain', 'domain must be a name such as example.com');
  if (PUBLIC_MAIL.has(name) || PUBLIC_EVERYWHERE.test(name))
    throw invalidField('domain', 'domain must not be that of a public mail service');
  return name;
}

/** In the spelling under which domains are stored. It is undefined for what is no address. */
export function domainOf(email: string | undefined): string | undefined {
  const [, domain, more] = comparableAddress(email ?? '').split('@');
  return more === undefined && domain !== undefined && /^[a-z\d.-]{1,253}$/.test(domain) ? domain : undefined;
}
