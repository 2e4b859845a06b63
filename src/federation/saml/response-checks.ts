import type { Identity } from '../../accounts/sign-in/sign-in-protocol.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { LONGEST_RESPONSE } from './saml.options.js';
import { XmlElement, type XmlParser } from './xml.js';

const SUCCESS = 'urn:oasis:names:tc:SAML:2.0:status:Success';
const BEARER = 'urn:oasis:names:tc:SAML:2.0:cm:bearer';

// Checking a signature takes more than linear time. An assertion with a thousand groups has about half of this.
const MOST_MARKUP = 10_000;
const MOST_TRANSFORMS = 8;
// SHA-1 has collisions, and RSA with PKCS #1 v1.5 padding lets a stranger decrypt by trial.
const WEAK = /(?:xmldsig#(?:[a-z]+-)?sha1|-md5|#md5|#rsa-1_5|#tripledes-cbc)$/;

/** The provider has begun a sign-in by itself. Nothing ties its response to a browser, so it never counts. */
export class UnaskedResponse extends InvalidValue {}

/** What an answer must match. */
export interface Expected {
  readonly issuer: string;
  readonly callback: string;
  readonly requestId: string;
  readonly now: number;
  readonly clockSkewMs: number;
}

/** Throws `InvalidValue`, as do the others here. What is cheap comes before any signature is looked at. */
export function readResponse(encoded: string, parser: XmlParser): { response: XmlElement; text: string } {
  if (encoded.length > LONGEST_RESPONSE)
    throw new InvalidValue(`has ${encoded.length} characters, and at most ${LONGEST_RESPONSE} are read.`);
  const text = Buffer.from(encoded, 'base64').toString();
  if (text.split(/[<&]|=\s*["']/).length > MOST_MARKUP)
    throw new InvalidValue(`has more than ${MOST_MARKUP} tags and attributes.`);
  const response = XmlElement.parse(text, parser);
  if (!response.is('protocol', 'Response')) throw new InvalidValue(`is ${quote(response.name)}, and no Response.`);

  const statuses = response.all('protocol', 'Status').flatMap((status) => status.descendants());
  const codes = statuses.flatMap((each) => each.attribute('Value') ?? []);
  if (codes[0] !== SUCCESS) {
    const message = statuses.find((each) => each.is('protocol', 'StatusMessage'))?.text;
    throw new InvalidValue(
      `has the status ${quote(codes.map((code) => code.replace(/.*:/, '')))}${message ? `: ${quote(message)}` : ''}.`,
    );
  }
  checkAlgorithms(response);
  return { response, text };
}

export function checkAlgorithms(root: XmlElement): void {
  const all = root.descendants();
  if (all.filter(({ name }) => name === 'Transform' || name === 'Reference').length > MOST_TRANSFORMS)
    throw new InvalidValue('has more references and transforms than two signatures need.');
  // RSA-OAEP names SHA-1 too, where it does no harm.
  const methods = all.flatMap((each) =>
    each.name === 'SignedInfo' ? each.descendants() : each.name === 'EncryptionMethod' ? [each] : [],
  );
  const weak = methods.map((each) => each.attribute('Algorithm') ?? '').find((name) => WEAK.test(name));
  if (weak !== undefined)
    throw new InvalidValue(`uses ${quote(weak)}, which is broken. Set the provider to SHA-256, RSA-OAEP and AES.`);
}

/** SAML Profiles §4.1.4.2. The response may be unsigned, so the assertion must say the same. */
export function checkAddress(response: XmlElement, { issuer, callback, requestId }: Expected): void {
  if (response.attribute('InResponseTo') === undefined)
    throw new UnaskedResponse("answers no request. Point the provider's tile at the address that begins the sign-in.");
  expectSame('InResponseTo', requestId, response.attribute('InResponseTo'));
  expectSame('Destination', callback, response.attribute('Destination') ?? callback);
  expectSame('Issuer', issuer, response.all('assertion', 'Issuer')[0]?.text ?? issuer);
}

/**
 * §4.1.4.3, on the signed assertion. The library has checked its audience. Returns the time until which it could be
 * replayed.
 */
export function checkAssertion(
  assertion: XmlElement,
  { issuer, callback, requestId, now, clockSkewMs }: Expected,
): number {
  expectSame('Issuer', issuer, assertion.all('assertion', 'Issuer')[0]?.text);
  if (assertion.all('assertion', 'AuthnStatement').length === 0)
    throw new InvalidValue('has no AuthnStatement, and so says of no sign-in.');
  const confirmations = assertion
    .all('assertion', 'Subject', 'SubjectConfirmation')
    .filter((each) => each.attribute('Method') === BEARER)
    .flatMap((each) => each.all('assertion', 'SubjectConfirmationData'));
  const data = confirmations.find((each) => each.attribute('Recipient') === callback) ?? confirmations[0];
  if (data?.attribute('NotOnOrAfter') === undefined)
    throw new InvalidValue('has no bearer confirmation with an expiry.');
  expectSame('Recipient', callback, data.attribute('Recipient'));
  expectSame('InResponseTo', requestId, data.attribute('InResponseTo'));

  for (const window of [data, ...assertion.all('assertion', 'Conditions')]) {
    const from = window.attribute('NotBefore');
    const until = window.attribute('NotOnOrAfter');
    // Negated, so that a time which cannot be read refuses.
    if (!(now + clockSkewMs >= instantOf(from, -Infinity) && now - clockSkewMs < instantOf(until, Infinity)))
      throw new InvalidValue(
        `holds from ${quote(from)} until ${quote(until)}, and it is ${new Date(now).toISOString()}.`,
      );
  }
  return instantOf(data.attribute('NotOnOrAfter'), now) + clockSkewMs;
}

/** SAML Core §2.7.2: when the provider saw the user's credentials, and when it wants the session to end. */
export function sessionTimes(assertion: XmlElement, { now }: Expected): Pick<Identity, 'authTime' | 'endsAt'> {
  const statements = assertion.all('assertion', 'AuthnStatement');
  const stated = (name: string, absent: number): number[] =>
    statements.map((statement) => instantOf(statement.attribute(name), absent));
  const authTime = Math.max(...stated('AuthnInstant', now));
  // Profiles §4.1.4.3: of several, the nearest is honoured.
  const endsAt = Math.min(...stated('SessionNotOnOrAfter', Infinity));
  if (Number.isNaN(authTime)) throw new InvalidValue('has an AuthnInstant that is no time.');
  if (!(now < endsAt)) throw new InvalidValue('has a SessionNotOnOrAfter that has passed, or is no time.');
  return { authTime, endsAt: Number.isFinite(endsAt) ? endsAt : undefined };
}

// SAML Core §1.3.3: times are in UTC, with or without the Z.
function instantOf(text: string | undefined, absent: number): number {
  return text === undefined ? absent : Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`);
}

function expectSame(name: string, expected: string, received: string | undefined): void {
  if (received !== expected)
    throw new InvalidValue(`should have the ${name} ${quote(expected)}, and has ${quote(received)}.`);
}
