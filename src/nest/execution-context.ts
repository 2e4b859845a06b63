import { isDeepStrictEqual } from 'node:util';
import type { ExecutionContext, Type } from '@nestjs/common';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { requireInternals } from './changed-internals.js';
import { probeWith } from './probe.js';

/** The context that Nest would give a guard, for a call that does not come through Nest. */
export function executionContextOf(
  args: unknown[],
  type?: Type,
  implementation?: object,
  transport = 'http',
): ExecutionContext {
  const context = new ExecutionContextHost(args, type, implementation as () => void);
  context.setType(transport);
  return context;
}

export function checkExecutionContext(): void {
  requireInternals('Nest', 'a rule cannot be given the context of a call', () => {
    const { type, implementation } = probeWith([]);
    const context = executionContextOf(['first'], type, implementation, 'ws');
    return isDeepStrictEqual(
      [context.getArgs(), context.getClass(), context.getHandler(), context.getType()],
      [['first'], type, implementation, 'ws'],
    );
  });
}
