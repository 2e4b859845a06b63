import type * as NodeSaml from '@node-saml/node-saml';
import { loadOptional } from '../../core/optional-package.js';
import { InvalidValue } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import type { XmlParser } from './xml.js';

/** The optional packages that SAML needs. */
export interface SamlLibraries {
  readonly library: typeof NodeSaml;
  readonly parser: XmlParser;
}

/** `place` is the option that needs them. */
export async function loadSamlLibraries(place: string): Promise<SamlLibraries> {
  const library = await loadOptional(place, '@node-saml/node-saml', () => import('@node-saml/node-saml'));
  const xml = await loadOptional(place, '@xmldom/xmldom', () => import('@xmldom/xmldom'));
  return { library, parser: new xml.DOMParser({ errorHandler: refuse }) };
}

// The parser would log what is wrong, and go on.
function refuse(_level: string, message: unknown): never {
  throw new InvalidValue(`is not well-formed XML: ${quote(String(message).split('\n')[0])}.`);
}
