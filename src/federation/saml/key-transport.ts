import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { NAMESPACES, type XmlElement } from './xml.js';

const OAEP = `${NAMESPACES.encryption}rsa-oaep-mgf1p`;
const OAEP_11 = `${NAMESPACES.encryption11}rsa-oaep`;

/** For our metadata. A provider that reads it then chooses the name which the library knows. */
export const KEY_TRANSPORT = `<EncryptionMethod Algorithm="${OAEP}"/>`;

/**
 * XML Encryption 1.1 §5.5.2 has a second name for RSA-OAEP, which the library does not know. Returns the response under the first
 * name, or undefined if it needs no change. The response's own signature cannot survive that, so the assertion must have one.
 */
export function withKnownKeyTransport(response: XmlElement): string | undefined {
  const method = response
    .descendants()
    .find((each) => each.is('encryption', 'EncryptionMethod') && each.attribute('Algorithm')?.includes('#rsa-oaep'));
  if (!method) return undefined;
  const [digest] = method.all('signature', 'DigestMethod');
  const [hash, mask] = [digest, method.all('encryption11', 'MGF')[0]].map(
    (each) => /sha\d+$/.exec(each?.attribute('Algorithm') ?? 'sha1')?.[0] ?? '',
  );
  if (method.attribute('Algorithm') !== OAEP_11 && !digest?.attribute('Algorithm')?.startsWith(NAMESPACES.encryption))
    return undefined;
  // Node's RSA-OAEP takes one hash for both.
  if (hash !== mask || !['sha1', 'sha256', 'sha512'].includes(hash ?? ''))
    throw new InvalidValue(
      `encrypts its key by RSA-OAEP with ${quote(hash)}, and MGF1 with ${quote(mask)}. Set the provider to SHA-1 or SHA-256 for both.`,
    );

  method.setAttribute('Algorithm', OAEP);
  digest?.setAttribute('Algorithm', `${NAMESPACES.signature}${hash ?? ''}`);
  for (const signature of response.all('signature', 'Signature')) response.remove(signature);
  return Buffer.from(response.toXml()).toString('base64');
}
