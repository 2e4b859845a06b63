// One server of the benchmark. Its setup comes as JSON.
import { Logger, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { protectionOf } from './protection.js';
import { ordersController, ProbesController } from './routes.js';
import type { Setup, Started, Usage } from './setup.js';

const setup = JSON.parse(process.argv[2] ?? '') as Setup;
const protection = await protectionOf(setup);
const paths = ['users', ...Array.from({ length: setup.otherRoutes ?? 0 }, (_, index) => `other${index}`)];

@Module({
  imports: protection.imports ?? [],
  providers: protection.providers ?? [],
  controllers: [
    ...paths.map((path) => ordersController(path, protection.rules?.())),
    ...(setup.probes ? [ProbesController] : []),
  ],
})
class AppModule {}

const adapter =
  setup.platform === 'Express'
    ? new (await import('@nestjs/platform-express')).ExpressAdapter()
    : new (await import('@nestjs/platform-fastify')).FastifyAdapter();

// In a burst, each shed login is an error.
Logger.overrideLogger(setup.probes ? ['fatal'] : ['error']);
const app = await NestFactory.create(AppModule, adapter);
const created = performance.now();
await app.init();
const initMs = performance.now() - created;
await app.listen(0, '127.0.0.1');

process.on('disconnect', () => process.exit());
process.on('message', (question) => {
  const { user, system } = process.cpuUsage();
  if (question === 'heap') globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  process.send?.({ cpuSeconds: (user + system) / 1e6, heapBytes: heapUsed + external } satisfies Usage);
});
process.send?.({ startUpMs: performance.now(), initMs, url: await app.getUrl() } satisfies Started);
