import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { CONTENDERS } from './contenders.js';

const [platform, name = '', jwksUri = ''] = process.argv.slice(2);
const module = CONTENDERS[name]?.(jwksUri);
if (!module) throw new Error(`There is no contender named ${name}.`);

Logger.overrideLogger(['error']);
const app = await NestFactory.create(module, platform === 'Fastify' ? new FastifyAdapter() : new ExpressAdapter());
await app.listen(0, '127.0.0.1');
process.on('disconnect', () => process.exit());
process.on('message', () => process.send?.(process.cpuUsage()));
process.send?.(await app.getUrl());
