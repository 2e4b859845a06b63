import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { idText } from '../../core/values.js';
import { rolesFrom, type Identity, type SignInProfile } from '../sign-in/sign-in-protocol.js';
import type { SamlAssertion, SamlAttributes, SamlSettings } from './saml.options.js';
import type { XmlElement } from './xml.js';

const TRANSIENT = 'urn:oasis:names:tc:SAML:2.0:nameid-format:transient';
const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims';

// As Entra, Okta, Google and the universities' schemas name them.
const EMAIL = ['email', 'mail', 'Email', 'emailAddress', `${CLAIMS}/emailaddress`, 'urn:oid:0.9.2342.19200300.100.1.3'];
const NAME = [
  'displayName',
  'http://schemas.microsoft.com/identity/claims/displayname',
  'urn:oid:2.16.840.1.113730.3.1.241',
  'name',
  'cn',
];

/** Who a checked assertion is about. */
export async function identityIn(
  element: XmlElement,
  texts: Pick<SamlAssertion, 'xml' | 'response' | 'issuer'>,
  { profile, roles }: SamlSettings,
): Promise<Identity> {
  const [id] = element.all('assertion', 'Subject', 'NameID');
  const assertion = { ...texts, nameId: id?.text, nameIdFormat: id?.attribute('Format') };
  const attributes = attributesOf(element);
  const first = (names: readonly string[]): string | undefined =>
    names.flatMap((name) => attributes[name] ?? []).find(Boolean);
  const usual: Partial<SignInProfile> = {
    // It is another at each sign-in, and would make a new account each time.
    subject: assertion.nameIdFormat === TRANSIENT ? undefined : assertion.nameId,
    email: first(EMAIL) ?? (assertion.nameIdFormat?.endsWith(':emailAddress') ? assertion.nameId : undefined),
    name: first(NAME),
  };
  const { subject: stated, email, emailVerified, name } = { ...usual, ...(await profile?.(attributes, assertion)) };
  const subject = idText(stated);
  if (subject === undefined)
    throw new InvalidValue(
      `names nobody for good: its NameID is transient or missing. Have the provider send a persistent one, or let profile give a subject from ${quote(Object.keys(attributes))}.`,
    );
  // Under a prefix, so that no OpenID provider with that issuer is taken for this one.
  return {
    source: `saml ${texts.issuer}`,
    subject,
    email,
    emailVerified,
    name,
    keepsEmail: true,
    roles: rolesFrom(await roles?.(attributes), 'roles'),
  };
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
