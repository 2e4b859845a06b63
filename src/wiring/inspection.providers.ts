import type { Provider } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { AccessMap } from '../access/access-map.js';
import { AccountsService } from '../accounts/accounts.service.js';
import { AuditRecorder } from '../audit/audit-recorder.js';
import { AuthError } from '../core/auth-error.js';
import { Clock } from '../core/clock.js';
import { provideWith } from '../core/provide.js';
import { RequestIdentity } from '../identity/request-identity.js';
import { SourceDirectory } from '../identity/source-directory.js';
import { TokenVerifier } from '../identity/token-verifier.js';
import { type Inspector, INSPECTOR } from '../inspection/inspector.js';
import { securitySchemes } from '../openapi/security-schemes.js';
import { SigningKeys } from '../stores/keys/signing-keys.service.js';
import { openStore } from '../stores/open-store.js';
import { describeLocation } from '../stores/store.options.js';
import { TokenOpener } from '../tokens/token-opener.js';
import { ApplicationRoutes } from '../transports/application-routes.js';
import { ACCOUNTS } from './accounts.providers.js';
import { FEATURES } from './feature-list.js';
import { POLICY_ENGINE } from './policy.providers.js';
import { RouteCompilation } from './route-compilation.js';
import { SETTINGS } from './settings.js';

export const inspectionProviders: Provider[] = [
  provideWith(
    { token: INSPECTOR },
    {
      settings: SETTINGS,
      compilation: RouteCompilation,
      routes: ApplicationRoutes,
      map: AccessMap,
      verifier: TokenVerifier,
      opener: TokenOpener,
      sources: SourceDirectory,
      identity: RequestIdentity,
      accounts: AccountsService,
      moduleRef: ModuleRef,
      keys: SigningKeys,
      clock: Clock,
      running: ACCOUNTS,
      recorder: AuditRecorder,
      policies: POLICY_ENGINE,
    },
    ({ settings, routes, accounts, running, recorder, clock, ...parts }): Inspector => ({
      map: parts.map,
      accounts,
      serviceOf: (id) => parts.moduleRef.get(FEATURES.find((feature) => feature.id === id)?.service ?? id),
      keys: parts.keys,
      policies: parts.policies,
      clock,
      AuthError,
      roles: settings.roles,
      verifier: settings.tokenReader && parts.verifier,
      prepare: () => parts.compilation.settleRoutes(),
      routes: () => routes.table.all,
      defaultRule: () => routes.defaultRule,
      describedHandlers: () =>
        (settings.openApi ? routes.table.routes : [])
          .filter(({ handler, access }) => handler.transport === 'http' && access === 'checked')
          .map(({ handler }) => handler),
      securitySchemes: () => securitySchemes(settings, routes.table.routes),
      async explain(question) {
        const { explain } = await import('../inspection/explain.js');
        return explain(question, { ...parts, table: routes.table, clock });
      },
      async checklist() {
        const { checkDeployment } = await import('../inspection/checklist.js');
        const { store, signs, jwt, sealsSecrets, redis } = settings;
        const users = settings.accounts?.isOn ? settings.accounts.shared : undefined;
        return checkDeployment({
          store,
          sealsSecrets,
          jwt: signs ? jwt : undefined,
          accounts: users,
          hasRedis: redis !== undefined,
          egress: settings.memberRoles && settings.accounts?.egress,
          rateLimit: settings.rateLimit,
        });
      },
      async flush() {
        await running?.beforeApplicationShutdown();
        await recorder.close();
      },
      auditIdle: () => recorder.flush(),
      async transfer(isStandIn) {
        // It says how to turn them on.
        await accounts.find('');
        if (!running || !settings.store) throw new Error('This application has no accounts.');
        const { AccountTransfer } = await import('../migration/account-transfer.js');
        return new AccountTransfer(
          running.core,
          isStandIn ? { keySecrets: [], keys: [] } : settings.jwt,
          settings.store,
        );
      },
      async migrate() {
        const { store } = settings;
        if (!store || 'custom' in store) throw new Error('This application has no SQL store to migrate.');
        await (await openStore({ ...store, migrate: true }, clock.now())).close();
        return describeLocation(store.location);
      },
    }),
  ),
];
