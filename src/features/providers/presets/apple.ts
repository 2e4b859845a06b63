import { OptionReader } from '../../../core/option-reader.js';
import { Problems } from '../../../core/problems.js';
import { PRESET, type PresetRecord } from '../../../issuers/provider-profile.js';
import { type KeyInput, readPrivateKey } from '../../../tokens/read-key.js';
import { SigningKey } from '../../../tokens/signing-key.js';
import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';
import { APPLE_ISSUER, appleProfile } from '../../../federation/oidc/apple-profile.js';

export interface AppleOptions extends Omit<SignInOptions, 'clientSecret'> {
  teamId: string | undefined;
  /** The id of the key for Sign in with Apple. */
  keyId: string | undefined;
  /** That key, as Apple's `.p8` file holds it. */
  privateKey: KeyInput | undefined;
}

/**
 * Sign in with Apple. `clientId` is the Services ID. Any option may be replaced.
 *
 * @example
 * signIn: { apple: apple({ clientId: 'com.example.web', teamId, keyId, privateKey: './AuthKey.p8' }) }
 */
export function apple({ teamId, keyId, privateKey, ...options }: AppleOptions): SignInOptions {
  const readKey = (place: string, problems: Problems): SigningKey | undefined => {
    const own = new OptionReader<AppleOptions>(
      { teamId, keyId, privateKey },
      ['teamId', 'keyId', 'privateKey'],
      place,
      problems,
    );
    own.required('teamId', 'keyId', 'privateKey').text('teamId');
    const kid = own.text('keyId');
    return own.read('privateKey', (value) => new SigningKey(readPrivateKey(value), 'ES256', kid));
  };
  const key = readKey('apple', new Problems());
  const record: PresetRecord = { check: (place, problems) => void readKey(`${place}: apple`, problems) };

  const defaults: Omit<SignInOptions, 'clientId'> = {
    issuer: APPLE_ISSUER,
    scopes: ['name', 'email'],
    responseMode: 'form_post',
    authMethod: 'post',
    pkce: false,
    clientSecret() {
      const iat = Math.floor(Date.now() / 1000);
      return key?.sign({ iss: teamId, sub: options.clientId, aud: APPLE_ISSUER, iat, exp: iat + 300 }, {}) ?? '';
    },
    profile: appleProfile,
  };
  return { ...defaults, ...options, ...{ [PRESET]: record } };
}
