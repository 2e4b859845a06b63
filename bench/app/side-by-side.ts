// Several applications in one process, which then share its luck. Their setups come as JSON.
import 'reflect-metadata';
import { Logger, Module, type NestApplicationOptions } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { protectionOf } from './protection.js';
import { ordersController } from './routes.js';
import type { Setup } from './setup.js';

Logger.overrideLogger(['error']);
const urls: string[] = [];
for (const setup of JSON.parse(process.argv[2] ?? '') as Setup[]) {
  const protection = await protectionOf(setup);

  @Module({
    imports: protection.imports ?? [],
    providers: protection.providers ?? [],
    controllers: [ordersController('users', protection.rules?.())],
  })
  class AppModule {}

  const options: NestApplicationOptions = { bodyParser: setup.guard !== 'better-auth' };
  const app = await NestFactory.create(
    AppModule,
    setup.platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter(),
    options,
  );
  await app.listen(0, '127.0.0.1');
  urls.push(await app.getUrl());
}

process.on('disconnect', () => process.exit());
process.on('message', () => {
  globalThis.gc?.();
  process.send?.({ cpuSeconds: 0, heapBytes: process.memoryUsage().heapUsed });
});
process.send?.({ urls });
