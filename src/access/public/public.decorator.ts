import { declaring, type RuleDecorator } from '../declarations.js';

export interface PublicOptions {
  /** Answers a bad token with 401, instead of treating its sender as a stranger. */
  rejectInvalid?: boolean;
}

/**
 * Opens a handler, or every handler of a class, to anyone. A valid token still yields the user.
 *
 * @example
 * \@Public() @Get('health') health() {}
 */
export function Public(options?: PublicOptions): RuleDecorator {
  return declaring({ kind: 'public', options });
}
