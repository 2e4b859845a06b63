import { usableName } from '../../accounts/bodies/credentials.js';
import {
  type Identity,
  type IdentityName,
  rolesBy,
  type SignInProfile,
} from '../../accounts/sign-in/sign-in-protocol.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { idText } from '../../core/values.js';
import type { SamlAssertion, SamlAttributes, SamlSettings } from './saml.options.js';
import type { XmlElement } from './xml.js';

const TRANSIENT = 'urn:oasis:names:tc:SAML:2.0:nameid-format:transient';
const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims';

// These are as Entra, Okta, Google and the universities' schemas name them.
const EMAIL = [
  'email',
  'mail',
  'Email',
  'emailAddress',
  'emailaddress',
  'EmailAddress',
  'User.email',
  'User.Email',
  `${CLAIMS}/emailaddress`,
  'urn:oid:0.9.2342.19200300.100.1.3',
];
const NAME = [
  'displayName',
  'http://schemas.microsoft.com/identity/claims/displayname',
  'urn:oid:2.16.840.1.113730.3.1.241',
  'name',
  'cn',
];

// Entra's name, AD FS's, and the universities' `isMemberOf`. An application reads each as `groups` too.
const GROUPS = [
  'groups',
  'http://schemas.microsoft.com/ws/2008/06/identity/claims/groups',
  'http://schemas.xmlsoap.org/claims/Group',
  'urn:oid:1.3.6.1.4.1.5923.1.5.1.1',
];
// Entra sends it in place of more than 150 groups.
const GROUPS_LINK = 'http://schemas.microsoft.com/claims/groups.link';
// Entra's, and the two of the SAML Subject Identifier Attributes Profile. None of them ever passes to someone else.
const LASTING = [
  'http://schemas.microsoft.com/identity/claims/objectidentifier',
  'urn:oasis:names:tc:SAML:attribute:subject-id',
  'urn:oasis:names:tc:SAML:attribute:pairwise-id',
];

/** Who a checked assertion is about. */
export async function identityIn(
  element: XmlElement,
  texts: Pick<SamlAssertion, 'xml' | 'response' | 'issuer'>,
  { profile, roles, place }: SamlSettings,
  onEmailAsSubject: () => void,
): Promise<Identity> {
  const [id] = element.all('assertion', 'Subject', 'NameID');
  const assertion = { ...texts, nameId: id?.text, nameIdFormat: id?.attribute('Format') };
  const sent = attributesOf(element);
  const groups = GROUPS.map((name) => sent[name]).find((each) => each !== undefined);
  const attributes: SamlAttributes = groups === undefined ? sent : { ...sent, groups };
  const pointers = groups === undefined && GROUPS_LINK in sent ? [GROUPS_LINK] : [];
  const first = (names: readonly string[]): string | undefined =>
    names.flatMap((name) => attributes[name] ?? []).find(Boolean);
  const usual: Partial<SignInProfile> = {
    // It is another at each sign-in, and would make a new account each time.
    subject: assertion.nameIdFormat === TRANSIENT ? undefined : assertion.nameId,
    email: first(EMAIL) ?? emailAsNameId(assertion),
    name: first(NAME),
  };
  const given = (await profile?.(attributes, assertion)) ?? {};
  const { subject: stated, email, emailVerified, name } = { ...usual, ...given };
  const subject = idText(stated);
  const lasting = lastingNames(attributes, texts.issuer);
  const [best, ...otherNames] = [
    ...('subject' in given ? [] : lasting),
    // Under a prefix, so that no OpenID provider with that issuer is taken for this one.
    ...(subject === undefined ? [] : [{ source: `saml ${texts.issuer}`, subject }]),
  ];
  if (!best)
    throw new InvalidValue(
      `names nobody for good: its NameID is transient or missing. Have the provider send a persistent one, or let profile give a subject from ${quote(Object.keys(attributes))}.`,
    );
  const isLasting = lasting.some((each) => each.subject === best.subject.toLowerCase());
  if (!isLasting && best.subject.includes('@')) onEmailAsSubject();
  return {
    ...best,
    otherNames,
    lastsAt: lasting.includes(best) ? `saml ${texts.issuer}` : undefined,
    email,
    emailVerified,
    name,
    keepsEmail: true,
    roles: await rolesBy(roles, attributes, { groups: GROUPS, pointers, place }),
  };
}

/** Okta, Google and JumpCloud state no format unless they are told to. A persistent NameID is opaque, whatever it looks like. */
function emailAsNameId({
  nameId,
  nameIdFormat = ':unspecified',
}: Pick<SamlAssertion, 'nameId' | 'nameIdFormat'>): string | undefined {
  if (nameIdFormat.endsWith(':emailAddress')) return nameId;
  return nameIdFormat.endsWith(':unspecified') ? usableName('email', nameId) : undefined;
}

/** Each has a source of its own, so that no NameID is taken for one. They are compared without regard to case. */
function lastingNames(attributes: SamlAttributes, issuer: string): IdentityName[] {
  return LASTING.flatMap((name) => {
    const value = attributes[name];
    return typeof value === 'string' && value !== ''
      ? [{ source: `saml-attribute ${name} ${issuer}`, subject: value.toLowerCase() }]
      : [];
  });
}

function attributesOf(assertion: XmlElement): SamlAttributes {
  const all = assertion.all('assertion', 'AttributeStatement', 'Attribute');
  const byKey = (key: string): Map<string, string[]> => {
    const values = new Map<string, string[]>();
    for (const attribute of all) {
      const name = attribute.attribute(key);
      if (name !== undefined)
        values.set(name, [
          ...(values.get(name) ?? []),
          ...attribute.all('assertion', 'AttributeValue').map(({ text }) => text),
        ]);
    }
    return values;
  };
  return Object.fromEntries(
    [...byKey('FriendlyName'), ...byKey('Name')].map(([name, values]) => [
      name,
      values.length > 1 ? values : values[0],
    ]),
  );
}
