import type { Clock } from '../core/clock.js';
import type { Problems } from '../core/problems.js';
import type { ProviderFinder } from '../core/provider-finder.js';
import type { AspectCompiler } from './aspect.js';

/** What rules are compiled against. */
export interface CompilerEnvironment {
  readonly adminRole: string;
  /** Every `iss` that a caller can have, or nothing when that is not known at boot. */
  readonly issuers: readonly string[] | undefined;
  readonly providers: Pick<ProviderFinder, 'find'>;
  readonly aspects: readonly AspectCompiler[];
  readonly hasGlobalInterceptors?: boolean;
  readonly clock: Clock;
  readonly problems: Problems;
}
