import { AuthError } from '../../core/auth-error.js';
import type { MaybeAsync } from '../../core/maybe-async.js';
import type { OptionReader } from '../../core/option-reader.js';
import { kindOf, quote, word } from '../../core/quote.js';
import { dataReader, idText, isRecord, propertyReader } from '../../core/values.js';
import type { Caller } from '../../identity/caller.js';
import { isClientToken } from '../../identity/client-token.js';
import { withoutRolePrefix } from '../../identity/role-model.js';
import type { Call, Check, Verdict } from '../check.js';
import { accessContextOf, ask } from '../condition.js';
import type { OwnerOptions } from './owner.decorator.js';

/** What every form of `@Owner` shares: who counts as the owner, who may pass anyway, and how others are refused. */
export class Ownership {
  /** Whether a stranger must not learn that the thing exists. */
  readonly conceals: boolean;
  private readonly principalField: string;
  private readonly identify: (caller: Caller) => unknown;
  private readonly bypassRoles: readonly string[];
  private readonly condition: OwnerOptions['condition'];

  constructor(options: OptionReader<OwnerOptions>, adminRole: string) {
    this.conceals = options.oneOf('statusCode', [403, 404]) === 404;
    this.condition = options.callback('condition');
    this.principalField = options.text('principalField') ?? 'id';
    const property = propertyReader(this.principalField);
    const claim = dataReader(this.principalField);
    this.identify =
      this.principalField === 'id'
        ? ({ principal }): unknown => principal.id
        : ({ principal, user }): unknown => property(principal) ?? property(user) ?? claim(principal.claims);

    const listed = options.list('bypassRoles')?.map(withoutRolePrefix) ?? [];
    const admin = (options.boolean('adminBypass') ?? true) ? [adminRole] : [];
    this.bypassRoles = options.boolean('strict') ? [] : [...new Set([...admin, ...listed])];
  }

  /** What a check on `subject` says about itself. */
  describe(subject: string): Pick<Check, 'description' | 'bypassRoles' | 'foresee' | 'observe'> {
    const by = this.principalField === 'id' ? '' : ` by ${this.principalField}`;
    const bypass = this.bypassRoles.length > 0 ? ` or role ${this.bypassRoles.map(word).join(' or ')}` : '';
    return {
      description: `owner of ${subject}${by}${bypass}${this.condition ? ', and a condition' : ''}`,
      bypassRoles: this.bypassRoles,
      foresee: (caller) => (!this.condition && this.bypasses(caller)) || undefined,
      observe: (caller) => ({ [this.principalField]: this.identify(caller), roles: caller.principal.roles }),
    };
  }

  /** Refuses unless `owner`, found at `where`, is the caller or the caller's role passes anyway. */
  judge({ caller }: Call, owner: unknown, where: string): Verdict {
    const isClientsSubject = isClientToken(caller.principal.claims) && /^(claims\.)?sub$/.test(this.principalField);
    const expected = isClientsSubject ? undefined : ownerText(this.identify(caller));
    if (expected !== undefined && expected === ownerText(owner)) return undefined;
    if (this.bypasses(caller)) return undefined;
    const received = typeof owner === 'object' ? kindOf(owner) : quote(owner);
    return new AuthError(this.conceals ? 'not_found' : 'not_owner', {
      detail: `expected ${where} to be the caller's ${this.principalField} ${quote(expected)}, received ${received}`,
    });
  }

  private bypasses({ principal }: Caller): boolean {
    return this.bypassRoles.some((role) => principal.roles.includes(role));
  }

  judgeCondition(call: Call, entity?: unknown): MaybeAsync<Verdict> {
    const { condition } = this;
    return condition && ask("the owner's condition", () => condition(accessContextOf(call, { entity })));
  }
}

export function ownerText(value: unknown): string | undefined {
  // MongoDB's ObjectId. Parsed JSON holds no functions, so a caller cannot pose as one.
  const isObjectId = isRecord(value) && typeof value.toHexString === 'function';
  return idText(isObjectId ? (value as { toHexString(): unknown }).toHexString() : value);
}
