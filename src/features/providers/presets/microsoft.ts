import { OptionReader } from '../../../core/option-reader.js';
import { scalarText } from '../../../core/values.js';
import { matching } from '../../../issuers/presets/preset.js';
import { PRESET, type PresetRecord } from '../../../issuers/provider-profile.js';
import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';
import { usualProfile } from '../../../federation/oidc/usual-profile.js';

export interface MicrosoftOptions extends SignInOptions {
  /**
   * One directory's id, `organizations` for work and school accounts, or `consumers` for personal ones. Default:
   * `common`, for all.
   */
  tenant?: string | undefined;
}

/**
 * Sign-in with a Microsoft account. Its email counts as verified only with the optional claim `xms_edov`.
 *
 * @example
 * signIn: { microsoft: microsoft({ clientId, clientSecret, tenants: [directoryId] }) }
 */
export function microsoft(given: MicrosoftOptions): SignInOptions {
  const { tenant = 'common', ...options } = given;
  const record: PresetRecord = {
    check(place, problems) {
      const own = new OptionReader<MicrosoftOptions>(
        'tenant' in given ? { tenant: given.tenant } : {},
        ['tenant'],
        `${place}: microsoft`,
        problems,
      );
      const pattern = /^(common|organizations|consumers|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i;
      own
        .neverUndefined('tenant')
        .read('tenant', matching(pattern, "a directory's GUID, 'common', 'organizations' or 'consumers'"));
    },
  };
  return {
    issuer: `https://login.microsoftonline.com/${tenant.toLowerCase()}/v2.0`,
    profile: (claims) => ({ ...usualProfile(claims), emailVerified: scalarText(claims.xms_edov) === 'true' }),
    ...options,
    ...{ [PRESET]: record },
  };
}
