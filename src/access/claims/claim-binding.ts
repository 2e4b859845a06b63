import { AuthError } from '../../core/auth-error.js';
import { OptionReader, toOneOf, toText } from '../../core/option-reader.js';
import type { Problems } from '../../core/problems.js';
import { quote } from '../../core/quote.js';
import { dataReader, isRecord } from '../../core/values.js';
import type { Claims } from '../../tokens/decode-token.js';
import type { Check } from '../check.js';
import { type ClaimType, CONVERSIONS } from './claim-conversion.js';

export interface BindClaimOptions {
  /** Default: the parameter's declared type. `any` injects the claim as it is. */
  type?:
    | ClaimType
    | 'any'
    | StringConstructor
    | NumberConstructor
    | BooleanConstructor
    | DateConstructor
    | ArrayConstructor;
  /** Injects `undefined` when the claim is missing. */
  optional?: boolean;
  /** Injected when the claim is missing. */
  default?: unknown;
}

const TYPES = Object.keys(CONVERSIONS) as ClaimType[];
const BINDING = 'nestjs-secured:claim-binding';

/** One `@BindClaim` parameter: the guard checks it, and the parameter's factory reads it. */
export class ClaimBinding {
  readonly brand = BINDING;
  readonly required: boolean;
  private readonly type: ClaimType | undefined;
  private readonly fallback: unknown;
  private readonly readClaim: (claims: unknown) => unknown;

  constructor(
    private readonly claim: string,
    private readonly options: BindClaimOptions | undefined,
    private readonly declaredType: unknown,
  ) {
    this.fallback = options?.default;
    this.required = options?.optional !== true && this.fallback === undefined;
    // A union type, or a type inferred from an initial value, is recorded as Object.
    this.type =
      options?.type === 'any'
        ? undefined
        : (typeNamed(options?.type) ?? typeNamed(declaredType) ?? typeNamed(this.fallback?.constructor));
    this.readClaim = dataReader(typeof claim === 'string' ? claim : '');
  }

  static is(data: unknown): data is ClaimBinding {
    return isRecord(data) && data.brand === BINDING;
  }

  /** The value to inject, or the refusal. */
  bind(claims: Claims | undefined): unknown {
    const value = this.readClaim(claims);
    if (value === undefined || value === null) {
      return this.required ? this.refusal(value) : this.fallbackCopy();
    }
    return this.type ? (CONVERSIONS[this.type](value, this.claim) ?? this.refusal(value)) : value;
  }

  /** What a public route injects, since it never refuses. */
  bindOrFallBack(claims: Claims | undefined): unknown {
    const value = this.bind(claims);
    return value instanceof AuthError ? this.fallbackCopy() : value;
  }

  compile(handlerName: string, problems: Problems): Check {
    const place = `${handlerName}: @BindClaim`;
    const options = new OptionReader<BindClaimOptions>(this.options, ['type', 'optional', 'default'], place, problems);
    options.boolean('optional');
    options.read('type', (type) => type === 'any' || toOneOf(typeNamed(type), TYPES));
    // SWC records Object for an alias and a readonly array too, where tsc records the type behind them.
    if (this.type === undefined && !options.has('type') && isObjectType(this.declaredType))
      problems.warn(
        place,
        `the compiler recorded no type for ${quote(this.claim)}, so it is injected as it comes. Give { type }, or { type: 'any' }.`,
      );
    problems.attempt(`${place}'s claim`, () => toText(this.claim));
    return {
      description: `claim ${this.claim}${this.type ? ` as ${this.type}` : ''}${this.required ? '' : ' if present'}`,
      foresee: ({ principal }) => !(this.bind(principal.claims) instanceof AuthError),
      observe: ({ principal }) => this.readClaim(principal.claims),
      test: ({ caller }) => {
        const value = this.bind(caller.principal.claims);
        return value instanceof AuthError ? value : undefined;
      },
    };
  }

  // A handler that pushes to a default of [] must not change what the next request gets.
  private fallbackCopy(): unknown {
    const { fallback } = this;
    if (Array.isArray(fallback)) return [...(fallback as unknown[])];
    if (fallback instanceof Date) return new Date(fallback);
    return isRecord(fallback) && fallback.constructor === Object ? { ...fallback } : fallback;
  }

  private refusal(value: unknown): AuthError {
    return new AuthError('claim_invalid', {
      message: `This route needs the claim ${this.claim}${this.type ? ` as ${this.type}` : ''}.`,
      detail: `expected the claim ${this.claim} as ${this.type ?? 'any value'}, received ${quote(value)}`,
    });
  }
}

function isObjectType(type: unknown): boolean {
  return typeof type === 'function' && type.name === 'Object';
}

function typeNamed(type: unknown): ClaimType | undefined {
  const name = typeof type === 'function' ? type.name : type;
  return TYPES.find((each) => typeof name === 'string' && each === name.toLowerCase());
}
