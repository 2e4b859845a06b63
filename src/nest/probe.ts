import type { Type } from '@nestjs/common';

/** A class with one method, on which Nest's public decorators show where Nest keeps what they say. */
export interface Probe {
  readonly type: Type;
  readonly method: string;
  readonly implementation: () => void;
}

export function probeWith(
  onMethod: readonly MethodDecorator[],
  onParameters: readonly ParameterDecorator[] = [],
): Probe {
  class Sample {
    handle(): void {
      // It is never called.
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Sample.prototype, 'handle') as TypedPropertyDescriptor<() => void>;
  for (const [index, decorate] of onParameters.entries()) decorate(Sample.prototype, 'handle', index);
  for (const decorate of onMethod) decorate(Sample.prototype, 'handle', descriptor);
  return { type: Sample, method: 'handle', implementation: descriptor.value as () => void };
}
