import { NestFactory } from '@nestjs/core';
import { APP_URL, AppModule } from './app.module.js';

const app = await NestFactory.create(AppModule);
app.enableShutdownHooks();
await app.listen(process.env.PORT ?? 3000, process.env.HOST ?? '127.0.0.1');
console.log(`Give your MCP client this address, and nothing else: ${APP_URL}/mcp`);
