import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { addSecuritySchemes } from 'nestjs-secured';
import { AppModule } from './app.module.js';
import { ISSUER, PORT } from './settings.js';

const app = await NestFactory.create(AppModule);
app.useGlobalPipes(new ValidationPipe({ whitelist: true }));
app.enableShutdownHooks();
const document = SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Documents').build());
SwaggerModule.setup('docs', app, addSecuritySchemes(app, document), { swaggerOptions: { validatorUrl: null } });
await app.listen(PORT, process.env.HOST ?? '127.0.0.1');
console.log(`Sign in at ${ISSUER}/auth/ui/login, and try the API at ${ISSUER}/docs`);
