import type { Provider } from '@nestjs/common';
import type { CompilerEnvironment } from '../access/compiler-environment.js';
import { Clock } from '../core/clock.js';
import { key, provide } from '../core/provide.js';
import { ProviderFinder } from '../nest/provider-finder.js';
import { Policies } from '../policy/policies.service.js';
import { policyCheck } from '../policy/policy-check.js';
import type { PolicyEngine } from '../policy/policy-engine.js';
import { ACCOUNTS } from './accounts.providers.js';
import { membershipsOf, SETTINGS, type Settings } from './settings.js';

export const POLICY_ENGINE = key<PolicyEngine | null>('PolicyEngine');

export const policyProviders: Provider[] = [
  provide(POLICY_ENGINE, [SETTINGS, ProviderFinder, Clock, ACCOUNTS], async (settings, providers, clock, accounts) => {
    if (settings.policies.length === 0) return null;
    const { PolicyEngine } = await import('../policy/policy-engine.js');
    const memberships = membershipsOf(settings, accounts?.core.added.organizations);
    return new PolicyEngine(settings.policies, { providers, clock, memberships });
  }),
  provide(Policies, [POLICY_ENGINE], (engine) => new Policies(engine)),
];

/** Without an engine, the checks only describe their routes. */
export function policyCompiler(
  { policies: listed }: Settings,
  engine: PolicyEngine | null,
): CompilerEnvironment['policies'] {
  return {
    check: (declaration, handler, problems) =>
      policyCheck(declaration, handler, problems, { listed, enforce: (use) => engine?.enforce(use) }),
    report: (problems) => engine?.report(problems),
  };
}
