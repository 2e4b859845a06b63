import { AuthError } from '../../../core/auth-error.js';
import { OptionReader } from '../../../core/option-reader.js';
import { Problems } from '../../../core/problems.js';
import { quote } from '../../../core/quote.js';
import { type Fields, scalarText } from '../../../core/values.js';
import { PRESET, type PresetRecord } from '../../../issuers/provider-profile.js';
import type { SignInOptions } from '../../../federation/oidc/oidc.options.js';
import { usualProfile } from '../../../federation/oidc/usual-profile.js';

/** A provider's option that admits only the users of some domains or workspaces. */
export interface Restriction {
  readonly preset: string;
  readonly option: string;
  /** The claim of the ID token that must be among the option's values. */
  readonly claim: string;
  /** The parameter by which the provider's page offers the right account. Users can change it, so it decides nothing. */
  readonly hint: string;
}

/** Returns the entry with the restriction that `given` has under the name `option`, if it has one. */
export function restricted(
  defaults: Omit<SignInOptions, 'clientId'>,
  given: SignInOptions,
  { preset, option, claim, hint }: Restriction,
): SignInOptions {
  const { [option]: stated, ...options } = given as SignInOptions & Fields;
  const entry = {
    ...defaults,
    ...(options as unknown as SignInOptions),
    parameters: { ...defaults.parameters, ...given.parameters },
  };
  if (!(option in given)) return entry;

  const read = (place: string, problems: Problems): string[] =>
    new OptionReader<Fields>({ [option]: stated }, [option], `${place}: ${preset}`, problems)
      .required(option)
      .list(option) ?? [];
  const allowed = read('', new Problems());
  const record: PresetRecord = { check: (place, problems) => void read(place, problems) };
  const { profile = usualProfile } = entry;
  return {
    ...entry,
    parameters: { ...(allowed.length === 1 && { [hint]: allowed.join() }), ...entry.parameters },
    profile(claims, get, callback) {
      if (allowed.some((each) => each.toLowerCase() === scalarText(claims[claim])?.toLowerCase()))
        return profile(claims, get, callback);
      throw new AuthError('sign_in_refused', {
        message: 'This account may not sign in here.',
        detail: `expected ${claim} among ${quote(allowed)}, received ${quote(claims[claim])}`,
      });
    },
    ...{ [PRESET]: record },
  };
}
