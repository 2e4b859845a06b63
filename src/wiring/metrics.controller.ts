import { Controller, Inject, type Type } from '@nestjs/common';
import type { Declaration } from '../access/declarations.js';
import { defineHandler, mountHandler } from '../access/generated-routes.js';
import { readSecuredRule } from '../access/secured/secured-rule.js';
import type { AuthRequest, Reply } from '../identity/auth-request.js';
import type { Metrics } from '../monitoring/metrics.js';
import { METRICS } from './storage.providers.js';

/** Each module gets its own class, as routes live on the class. */
export function createMetricsController(): Type {
  @Controller()
  class MetricsController {
    constructor(@Inject(METRICS.token) readonly collected: Metrics) {}
  }
  async function metrics(this: MetricsController, _: AuthRequest, reply: Reply): Promise<void> {
    const { contentType, text } = await this.collected.exposition();
    reply.header('Content-Type', contentType);
    reply.header('Cache-Control', 'no-store');
    reply.send(text);
  }
  defineHandler(MetricsController.prototype, 'metrics', metrics, { passthrough: false });
  return MetricsController;
}

export function mountMetrics(controller: Type, path: string | undefined, adminRole: string): void {
  const declaration: Declaration = {
    kind: 'secured',
    isDefault: true,
    read: (place, problems) => readSecuredRule(adminRole, place, problems),
  };
  mountHandler(
    controller.prototype as object,
    'metrics',
    path === undefined ? undefined : { method: 'GET', path, declaration, unversioned: true },
  );
}
