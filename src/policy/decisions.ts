import { AuthError } from '../core/auth-error.js';
import { kindOf, quote } from '../core/quote.js';
import { idText } from '../core/values.js';
import { bind } from './bind.js';
import type { CompiledPolicy } from './compiled-policy.js';
import { evaluate } from './evaluate.js';
import { Filter } from './filter.js';
import type { Viewer } from './operands.js';
import type { Rule } from './rule.js';
import { toOperand, type Value } from './values.js';

/** Returns undefined for what can name no row. An object in place of an id makes many ORMs match any. */
export function keyIn({ rows }: CompiledPolicy, id: unknown): Value | undefined {
  return id === '' || typeof id === 'boolean' ? undefined : toOperand(rows.key, id);
}

/**
 * The row, if the viewer may read it and do `action` with it. One that they may not read is refused like one that is not there.
 * `onReadable` gets a row that they may read, also before a refusal.
 */
export async function admit(
  policy: CompiledPolicy,
  action: string,
  target: { readonly row: object } | { readonly id: unknown; readonly request?: object },
  viewer: Viewer,
  onReadable?: (row: object) => void,
): Promise<object | AuthError> {
  const { rows, name } = policy;
  const read = policy.actions.get('read');
  const rule = policy.admission(action);
  const key = 'row' in target ? rows.keyOf(target.row) : keyIn(policy, target.id);
  const load = async (each: Rule): Promise<{ row?: object; passes: boolean }> => {
    if ('row' in target) return { row: target.row, passes: await rows.decide(each, target.row, viewer) };
    return key === undefined ? { passes: false } : rows.load(key, each, viewer, target.request);
  };
  const { row, passes } = await load(rule);
  const readAlone = async (): Promise<{ row?: object; passes: boolean }> => {
    if (read === undefined || action === 'read') return { passes: false };
    if (row) return { row, passes: await rows.decide(read, row, viewer) };
    return rows.isInQuery(rule) ? load(read) : { passes: false };
  };
  const { row: seen, passes: isReadable } = row && passes ? { row, passes } : await readAlone();
  if (seen && isReadable) onReadable?.(seen);
  if (row && passes) return row;
  const id =
    'id' in target && idText(target.id) === undefined ? kindOf(target.id) : quote('id' in target ? target.id : key);
  return isReadable
    ? new AuthError('action_denied', { detail: `the policy of ${name} does not allow ${action} for ${id}` })
    : new AuthError('not_found', { detail: `${name} has no row ${id} that the caller may read` });
}

/** A filter that knows whether it has been used. */
export class PolicyFilter extends Filter {
  isUsed = false;

  private constructor(
    private readonly combine: (own?: unknown) => unknown,
    private readonly decideAll: (rows: readonly object[]) => Promise<boolean[]>,
  ) {
    super();
  }

  static async of({ rows }: CompiledPolicy, rule: Rule, viewer: Viewer): Promise<PolicyFilter> {
    const predicate = (own: unknown) => (row: object) =>
      evaluate(rule, row, viewer, true) === true &&
      (own === undefined || Boolean((own as (row: object) => unknown)(row)));
    const combine = rows.provided ? predicate : await rows.adapter.where(bind(rule, viewer), 'list');
    return new PolicyFilter(combine, async (given) => rows.decideAll(rule, given, viewer));
  }

  where<Where>(own?: Where): Where {
    this.isUsed = true;
    return this.combine(own) as Where;
  }

  async keep<Each extends object>(rows: readonly Each[]): Promise<Each[]> {
    this.isUsed = true;
    const answers = await this.decideAll(rows);
    return rows.filter((_, index) => answers[index]);
  }
}
