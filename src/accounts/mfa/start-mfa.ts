import type { AccountServices } from '../account-services.js';
import type { FactorPolicy } from '../factors/factors.js';
import type { RunningFeature } from '../feature.js';
import { CodeProof } from './code-proof.js';
import { factorStages, requiredFactorCondition, requiredFactorState } from './factor-stages.js';
import { MfaEndpoints } from './mfa-endpoints.js';
import { Totp } from './totp.js';

interface MfaSettings {
  readonly required: boolean | readonly string[];
  readonly issuer: string | undefined;
  readonly needsVerifiedEmail: boolean;
}

export function startMfa(
  services: AccountServices,
  { required, issuer, needsVerifiedEmail }: MfaSettings,
): RunningFeature {
  const { factors, changes, secrets, pipeline, roles, jwt, events, clock } = services;
  const policy: FactorPolicy = {
    needsVerifiedEmail,
    isRequired: (user) =>
      typeof required === 'boolean' ? required : roles.expand(user.roles).some((role) => required.includes(role)),
  };
  const name = issuer ?? (URL.canParse(jwt.issuer ?? '') ? new URL(jwt.issuer ?? '').hostname.replaceAll(':', '') : '');
  const totp = new Totp(factors.store, changes, secrets, name, clock);
  const codes = new CodeProof(totp, factors.store, services.passwordSource.lockout, events);
  const endpoints = new MfaEndpoints(
    factors,
    totp,
    codes,
    services.enrollment,
    services.callers,
    services.changes,
    pipeline,
    services.answers,
    services.limiter,
  );

  factors.policy = policy;
  factors.proofs.set('totp', codes);
  for (const stage of factorStages(factors, policy)) pipeline.addStage(stage);
  services.renewal.conditions.push(requiredFactorCondition(factors, policy));
  services.states.tests.factorRequired = requiredFactorState(factors, policy);
  services.reproofs.push({
    // A provider's code has 43 characters.
    isIn: ({ code }) => code !== undefined && !(typeof code === 'string' && /^[\w-]{43}$/.test(code)),
    async confirm(user, request, earlier) {
      const { amr, spend } = await codes.check(request.body)(user, earlier, request);
      return { amr: [...new Set([...earlier, ...amr])], spend };
    },
  });

  return {
    actions: {
      mfa: (request) => endpoints.show(request),
      beginTotp: (request) => endpoints.beginTotp(request),
      confirmTotp: (request, reply) => endpoints.confirmTotp(request, reply),
      removeTotp: (request) => endpoints.removeTotp(request),
      recoveryCodes: (request) => endpoints.renewRecoveryCodes(request),
      verifyMfa: (request, reply) => endpoints.verify(request, reply),
    },
    onApplicationBootstrap: () => totp.sealAllAnew(jwt.keySecrets.length > 1),
  };
}
