import type { OptionReader } from '../core/option-reader.js';
import type { Fields } from '../core/values.js';

/** For a feature that builds on organizations: its option within theirs, and its limit in `max`. Returns undefined when it is off. */
export function limitOfPart(
  earlier: readonly { readonly organizationOptions?: Record<'options' | 'max', OptionReader<Fields>> }[],
  option: string,
  usual: number,
): number | undefined {
  const { options, max } = earlier.find((each) => each.organizationOptions)?.organizationOptions ?? {};
  return options?.boolean(option) ? (max?.integer(option, 1, 1_000) ?? usual) : undefined;
}
