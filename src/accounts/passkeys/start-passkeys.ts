import type { AccountServices } from '../account-services.js';
import type { RunningFeature } from '../feature.js';
import { Ceremonies, type PasskeySettings, type WebAuthnLibrary } from './ceremonies.js';
import { PasskeyEndpoints } from './passkey-endpoints.js';
import { PasskeyProof } from './passkey-proof.js';
import { methodNameOfPasskey, PasskeyRecords } from './passkey-records.js';

export function startPasskeys(
  services: AccountServices,
  settings: PasskeySettings,
  library: WebAuthnLibrary,
): RunningFeature {
  const { factors, store, revoker, limiter, pipeline, answers, users, signInMethods, clock } = services;
  const ceremonies = new Ceremonies(library, settings, store.oneTimeTokens, clock);
  const records = new PasskeyRecords(factors.store, store, revoker.passkeyStamps, clock);
  const proof = new PasskeyProof(
    ceremonies,
    records,
    users,
    revoker.signInStamps,
    services.outsideChanges,
    services.states,
    services.events,
  );
  const endpoints = new PasskeyEndpoints(
    ceremonies,
    records,
    factors,
    services.enrollment,
    services.callers,
    services.changes,
    signInMethods,
  );

  factors.proofs.set('passkey', proof);
  signInMethods.push({ namesOf: async (user) => (await records.liveOf(user)).map(methodNameOfPasskey) });
  services.reproofs.push({
    isIn: (body) => 'passkey' in body,
    confirm: async (user, request, earlier) => ({ amr: await proof.confirm(user, request, earlier) }),
  });

  return {
    actions: {
      passkeys: (request) => endpoints.list(request),
      passkeyOptions: (request) => endpoints.begin(request),
      addPasskey: (request, reply) => endpoints.add(request, reply),
      renamePasskey: (request) => endpoints.rename(request),
      removePasskey: (request) => endpoints.remove(request),
      async passkeyLoginOptions(request) {
        await limiter.admit('passkeyLoginOptions', request);
        return ceremonies.requestOptions();
      },
      async passkeyLogin(request, reply) {
        await limiter.admit('passkeyLogin', request);
        return answers.login(await pipeline.run(await proof.signIn(request)), reply);
      },
    },
  };
}
