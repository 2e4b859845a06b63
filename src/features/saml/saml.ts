import type { Feature } from '../../accounts/feature.js';
import { PROTOCOL, type ProtocolReader } from '../../accounts/sign-in/sign-in-protocol.js';
import type { OptionReader } from '../../core/option-reader.js';
import { loadSamlLibraries } from '../../federation/saml/libraries.js';
import {
  LONGEST_RESPONSE,
  readSamlOptions,
  SAML_OPTIONS,
  type SamlOptions,
} from '../../federation/saml/saml.options.js';

/** An entry of `signIn` that `saml()` has made. */
export interface SamlEntry extends SamlOptions {
  readonly [PROTOCOL]: unknown;
}

/** It adds only a type of entry to `signIn`. The feature `providers` reads and runs each entry through its protocol. */
export const samlEntries: Feature<{ signIn: SamlEntry }> = { id: 'saml', configure: () => undefined };

const SAML: ProtocolReader = {
  options: SAML_OPTIONS,
  read(options, clock) {
    const settings = readSamlOptions(options as unknown as OptionReader<SamlOptions>);
    return {
      postsAnswer: true,
      hasMetadata: true,
      largestAnswer: LONGEST_RESPONSE,
      // An assertion calls no address verified, but `profile` can.
      mayVouchForAnyEmail: settings.profile !== undefined,
      setsRoles: settings.roles !== undefined,
      async start(store) {
        const { library, parser } = await loadSamlLibraries(settings.place);
        return new (await import('../../federation/saml/saml-client.js')).SamlClient(
          settings,
          library,
          parser,
          store,
          clock,
        );
      },
    };
  },
};

/**
 * Sign-in through a SAML 2.0 identity provider. Needs the package `@node-saml/node-saml`.
 *
 * @example
 * signIn: { corp: saml({ metadataUrl: 'https://idp.example.com/metadata', entityId: 'https://app.example.com' }) }
 */
export function saml(options: SamlOptions): SamlEntry {
  return { ...options, [PROTOCOL]: SAML };
}
