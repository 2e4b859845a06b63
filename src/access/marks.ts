import type { Problems } from '../core/problems.js';
import type { AuthRequest } from '../identity/auth-request.js';
import type { SecuredRule } from './secured-rule.js';

/** What a decorator leaves behind. Its arguments are judged at boot, where the place is known. */
export type Mark = PublicMark | SecuredMark | OwnerMark | MatchClaimMark;

export interface PublicMark {
  readonly kind: 'public';
  readonly options?: unknown;
  /** The handler has no use for a caller, so credentials are not even looked at. */
  readonly anonymous?: boolean;
  /** For the access map: how the handler itself checks its callers. */
  readonly checks?: string | undefined;
  /** Implied by another decorator, so it lifts no rule and contradicts none. */
  readonly yields?: boolean;
}

export interface SecuredMark {
  readonly kind: 'secured';
  read(place: string, problems: Problems): SecuredRule;
  /** Whether a request without a good token carries another credential, which the handler checks itself. */
  readonly hasOtherCredential?: ((request: AuthRequest) => boolean) | undefined;
}

export interface OwnerMark {
  readonly kind: 'owner';
  readonly argument: unknown;
}

export interface MatchClaimMark {
  readonly kind: 'match-claim';
  readonly index: number;
  readonly claim: unknown;
  readonly options: unknown;
}

const MARKS = 'nestjs-secured:marks';

/** A decorator for a class or a method. */
export type RuleDecorator = ClassDecorator & MethodDecorator;

export function marking(mark: Mark): RuleDecorator {
  return (target: object, method?: string | symbol, descriptor?: PropertyDescriptor): void => {
    if (method === undefined) prepend(mark, target);
    else markMethod(mark, target, method, descriptor?.value as object | undefined);
  };
}

/**
 * A mark is kept under the method's name, which survives a decorator that wraps the function,
 * and on the function, which survives a mixin that copies it to another class.
 */
export function markMethod(
  mark: Mark,
  prototype: object,
  method: string | symbol,
  implementation = functionAt(prototype, method),
): void {
  Reflect.defineMetadata(MARKS, [mark, ...stored(prototype, method)], prototype, method);
  if (implementation) prepend(mark, implementation);
}

export function clearMethodMarks(prototype: object, method: string): void {
  Reflect.deleteMetadata(MARKS, prototype, method);
  Reflect.deleteMetadata(MARKS, functionAt(prototype, method) ?? {});
}

/** Without those of base classes. */
export function classMarks(type: object): readonly Mark[] {
  return stored(type);
}

/** Without those of a method that this one overrides. */
export function methodMarks(prototype: object, method: string): readonly Mark[] {
  return [...new Set([...stored(prototype, method), ...stored(functionAt(prototype, method) ?? {})])];
}

// Decorators run from the bottom up; prepending restores the order they were written in.
function prepend(mark: Mark, target: object): void {
  Reflect.defineMetadata(MARKS, [mark, ...stored(target)], target);
}

function stored(target: object, method?: string | symbol): Mark[] {
  const marks: unknown =
    method === undefined ? Reflect.getOwnMetadata(MARKS, target) : Reflect.getOwnMetadata(MARKS, target, method);
  return (marks ?? []) as Mark[];
}

function functionAt(prototype: object, method: string | symbol): object | undefined {
  const value: unknown = Object.getOwnPropertyDescriptor(prototype, method)?.value;
  return typeof value === 'function' ? value : undefined;
}
