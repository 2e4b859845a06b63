export { saml, type SamlEntry } from './saml.js';
export type { SamlAssertion, SamlAttributes, SamlOptions } from '../../federation/saml/saml.options.js';
