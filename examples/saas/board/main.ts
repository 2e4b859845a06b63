import { Module, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AuthModule } from 'nestjs-secured';
import { FOLLOWER_SECRET, ISSUER } from '../settings.js';
import { BoardController } from './board.controller.js';

// A second service. It has no database and no key, and follows the documents service.
@Module({
  imports: [
    AuthModule.forRoot({ issuers: [{ issuer: ISSUER, audience: 'saas', follow: { secret: FOLLOWER_SECRET } }] }),
  ],
  controllers: [BoardController],
})
class BoardModule {}

const app = await NestFactory.create(BoardModule);
app.useGlobalPipes(new ValidationPipe({ whitelist: true }));
app.enableShutdownHooks();
await app.listen(process.env.BOARD_PORT ?? 3001, process.env.HOST ?? '127.0.0.1');
console.log(`The notice board is at ${await app.getUrl()}/orgs/:orgId/notices`);
