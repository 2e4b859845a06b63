import type { Clock } from '../core/clock.js';
import type { Problems } from '../core/problems.js';
import type { ProtectedResource } from '../tokens/protected-resource.js';
import type { AspectCompiler } from './aspect.js';
import type { Check } from './check.js';
import type { PolicyDeclaration } from './declarations.js';
import type { Handler } from './handler.js';
import type { MembershipEnvironment } from './member/member-roles.js';
import type { Providers } from './owner/orm-loaders.js';

/** What rules are compiled against. */
export interface CompilerEnvironment {
  readonly adminRole: string;
  /** Every `iss` that a caller can have, or undefined when that is not known at boot. */
  readonly issuers: readonly string[] | undefined;
  readonly resources: readonly ProtectedResource[];
  readonly providers: Providers;
  /** It is undefined without the option `organizations`, and without an issuer to follow. */
  readonly memberships: MembershipEnvironment | undefined;
  readonly policies: {
    check(declaration: PolicyDeclaration, handler: Handler, problems: Problems): Check | undefined;
    /** Adds the mistakes in the policies themselves. */
    report(problems: Problems): void;
  };
  readonly aspects: readonly AspectCompiler[];
  readonly hasGlobalInterceptors?: boolean;
  readonly clock: Clock;
  readonly problems: Problems;
}
