import { isList, isRecord } from '../../core/values.js';
import { withoutRolePrefix } from '../../identity/role-model.js';

const DEEPEST = 3;

/** The path of a claim that holds one of `names`, for telling an operator where the provider put it. */
export function claimHolding(claims: unknown, names: readonly string[], depth = 0): string | undefined {
  if (!isRecord(claims) || depth === DEEPEST) return undefined;
  for (const [name, value] of Object.entries(claims)) {
    const entries = typeof value === 'string' ? value.split(/[ ,]+/) : isList(value) ? value : [];
    if (entries.some((entry) => typeof entry === 'string' && names.includes(withoutRolePrefix(entry)))) return name;
    const deeper = claimHolding(value, names, depth + 1);
    if (deeper !== undefined) return `${name}.${deeper}`;
  }
  return undefined;
}
