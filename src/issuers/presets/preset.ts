import { OptionReader, toText } from '../../core/option-reader.js';
import { InvalidValue, Problems } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { type Fields, isRecord } from '../../core/values.js';
import type { Claims } from '../../tokens/decode-token.js';
import { withoutLastSlash } from '../discovery.js';
import { ISSUER_OPTIONS, type IssuerOptions, KEY_OPTIONS } from '../issuer.options.js';
import { PRESET, type PresetRecord, type ProviderProfile } from '../provider-profile.js';

/** A preset's own options, and any field of an entry, which wins over the preset's value. */
export type PresetOptions<Own> = Own & Partial<Omit<IssuerOptions, keyof Own>>;

/**
 * Makes an entry from a preset's options. `describe` gives the provider's defaults, and reads what it needs from
 * `options`.
 */
export function preset<Options extends object>(
  name: string,
  given: Options,
  own: readonly (keyof Options & string)[],
  describe: (options: OptionReader<Options>) => IssuerOptions & { profile?: ProviderProfile },
): IssuerOptions {
  const known = [...own, ...ISSUER_OPTIONS] as (keyof Options & string)[];
  const read = (place: string, problems: Problems): ReturnType<typeof describe> =>
    describe(new OptionReader(given, known, place, problems));
  const { profile, ...defaults } = read(name, new Problems());
  const stated: Fields = Object.fromEntries(
    Object.entries(isRecord(given) ? given : {}).filter(([field]) => !(own as readonly string[]).includes(field)),
  );
  if ([...KEY_OPTIONS, 'discoveryUrl'].some((field) => field in stated)) delete defaults.jwksUri;

  const record: PresetRecord = {
    ...profile,
    defaults,
    check: (place, problems) => void read(`${place}: ${name}`, problems),
  };
  const entry: Fields = { ...defaults, ...stated, [PRESET]: record };
  // Merged claim by claim, so that adding an allow-list does not drop the preset's own checks.
  for (const field of ['claims', 'require'] as const) {
    if (isRecord(stated[field])) entry[field] = { ...defaults[field], ...stated[field] };
    else if (field === 'claims' && stated[field] === undefined) entry[field] = defaults[field];
  }
  return entry as unknown as IssuerOptions;
}

/** A base address as people write it: with or without `https://` and a last slash. */
export function toBaseUrl(value: unknown): string {
  const text = withoutLastSlash(toText(value).trim());
  const url = text.includes('://') ? text : `https://${text}`;
  if (URL.canParse(url) && /^https?:\/\/[^?#@\s]+$/.test(url)) return url;
  throw new InvalidValue('is not a web address without a query or a password.');
}

export function matching(pattern: RegExp, what: string): (value: unknown) => string {
  return (value) => {
    const text = toText(value).trim();
    if (pattern.test(text)) return text;
    throw new InvalidValue(`${quote(text)} is not ${what}.`);
  };
}

/** At these providers anyone can sign up with any address, so it counts only once it is verified. */
export function verifiedEmail({ email, email_verified: verified }: Claims): unknown {
  return verified === true || verified === 'true' ? email : undefined;
}
