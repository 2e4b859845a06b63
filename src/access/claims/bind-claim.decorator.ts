import { isRecord } from '../../core/values.js';
import { type Pipe, requestParameter } from '../../identity/caller.decorators.js';
import { callerOf } from '../../identity/caller.js';
import { type BindClaimOptions, ClaimBinding } from './claim-binding.js';

const boundClaim = requestParameter((binding: ClaimBinding, request) =>
  binding.bindOrFallBack(callerOf(request)?.principal.claims),
);

/**
 * Injects a claim as the parameter's declared type. A missing or unconvertible claim is refused with 403.
 *
 * @example
 * contacts(@BindClaim('max_contacts') max: number, @BindClaim('plan', { default: 'free' }) plan: string) {}
 */
export function BindClaim(
  claim: string,
  optionsOrPipe?: BindClaimOptions | Pipe,
  ...pipes: Pipe[]
): ParameterDecorator {
  const [options, allPipes] = isPipe(optionsOrPipe) ? [undefined, [optionsOrPipe, ...pipes]] : [optionsOrPipe, pipes];
  return (prototype, method, index) => {
    if (method === undefined)
      throw new TypeError("@BindClaim belongs on a handler's parameter, not on a constructor's.");
    const declaredTypes = Reflect.getMetadata('design:paramtypes', prototype, method) as unknown[] | undefined;
    boundClaim(new ClaimBinding(claim, options, declaredTypes?.[index]), ...allPipes)(prototype, method, index);
  };
}

function isPipe(value: unknown): value is Pipe {
  return typeof value === 'function' || (isRecord(value) && typeof value.transform === 'function');
}
